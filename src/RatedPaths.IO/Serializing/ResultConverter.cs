using System.Text.Json;
using System.Text.Json.Serialization;

namespace RatedPaths.IO;

/// <summary>Writes a result as one object, with the serializer's own escapes and indentation.</summary>
internal sealed class ResultConverter<TVertex>(Details details, Func<TVertex, string>? name) : JsonConverter<object>
    where TVertex : notnull
{
    public override bool CanConvert(Type typeToConvert) =>
        typeof(IRatedResult<TVertex>).IsAssignableFrom(typeToConvert)
        || typeof(IEnumerable<IRatedWalk<TVertex>>).IsAssignableFrom(typeToConvert)
        || typeof(IEnumerable<LambdaInterval<TVertex>>).IsAssignableFrom(typeToConvert);

    public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(
            "A result cannot be read back, since its JSON does not hold its graph. Read it into a type of your own.");

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        Answer<TVertex> answer = value switch
        {
            IRatedResult<TVertex> result => Answer.Of(result, details, CancellationToken.None),
            IEnumerable<IRatedWalk<TVertex>> walks => WalkListing.Of(walks, count: null, CancellationToken.None),
            IEnumerable<LambdaInterval<TVertex>> intervals => SweepListing.Of(intervals),
            _ => throw Answer.Unknown(value),
        };
        answer.Named(name).WriteTo(new JsonOutput(writer));
    }
}
