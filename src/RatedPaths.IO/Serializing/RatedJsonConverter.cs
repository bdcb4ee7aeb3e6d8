using System.Text.Json;
using System.Text.Json.Serialization;

namespace RatedPaths.IO;

/// <summary>
/// Has System.Text.Json use the JSON of the <c>rated-paths</c> command. It writes each result that
/// <see cref="ResultWriter"/> takes, with null for a cost that is not finite, and it reads and writes edges.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices. Add one converter for each such type.</typeparam>
/// <param name="paths">For a tree, a plan or the paths from one source: whether to give each whole walk.</param>
/// <param name="moves">For a policy: whether to give every move with its worth, best first.</param>
/// <param name="name">
/// Gives the name of a vertex in a result. An edge by itself has its vertices as the serializer writes them, so that it
/// can be read back.
/// </param>
/// <example><code>options.Converters.Add(new RatedJsonConverter&lt;string&gt;());</code></example>
public sealed class RatedJsonConverter<TVertex>(
    bool paths = false, bool moves = false, Func<TVertex, string>? name = null) : JsonConverterFactory
    where TVertex : notnull
{
    private readonly ResultConverter<TVertex> _results = new(new(paths, moves), name);

    /// <summary>Whether the type is an edge, a result, a list of walks, or the intervals of a sweep.</summary>
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert == typeof(RatedEdge<TVertex>) || _results.CanConvert(typeToConvert);

    /// <summary>The converter for such a type. That of a result refuses to read, since JSON lacks the graph.</summary>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        typeToConvert == typeof(RatedEdge<TVertex>) ? new EdgeConverter<TVertex>() : _results;
}
