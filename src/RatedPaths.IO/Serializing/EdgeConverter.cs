using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace RatedPaths.IO;

/// <summary>
/// An edge with the members of a step, less those that have their defaults. Reading refuses a member that it does not
/// know, since a mistyped one would otherwise give another edge in silence.
/// </summary>
internal sealed class EdgeConverter<TVertex> : JsonConverter<RatedEdge<TVertex>>
    where TVertex : notnull
{
    private const string Members = "from, to, cost, duration, factor, label, departure, probability, capacity, minimum";

    public override void Write(Utf8JsonWriter writer, RatedEdge<TVertex> value, JsonSerializerOptions options)
    {
        void Add(string member, double? number, double? usual)
        {
            if (number is double given && given != usual)
            {
                writer.WriteNumber(member, given);
            }
        }

        writer.WriteStartObject();
        Add("edge", value.Index, -1);
        writer.WritePropertyName("from");
        JsonSerializer.Serialize(writer, value.Source, VerticesIn(options));
        writer.WritePropertyName("to");
        JsonSerializer.Serialize(writer, value.Target, VerticesIn(options));
        if (value.Label is not null)
        {
            writer.WriteString("label", value.Label);
        }

        Add("cost", value.Cost, null);
        Add("duration", value.Duration, 1);
        Add("factor", value.Factor, 1);
        Add("departure", value.Departure, null);
        Add("probability", value.Probability, 1);
        Add("capacity", value.Capacity, null);
        Add("minimum", value.Minimum, 0);
        writer.WriteEndObject();
    }

    public override RatedEdge<TVertex> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var whole = JsonElement.ParseValue(ref reader);
        if (whole.ValueKind != JsonValueKind.Object)
        {
            throw new JsonException($"An edge must be an object, with some of the members {Members}.");
        }

        RatedEdge<TVertex> edge = new();
        HashSet<string> seen = [];
        foreach (JsonProperty member in whole.EnumerateObject().Where(m => m.Value.ValueKind != JsonValueKind.Null))
        {
            string name = member.Name.ToLowerInvariant();
            name = name switch { "source" => "from", "target" => "to", _ => name };
            edge = seen.Add(name) ? With(edge, name, member, options) : throw Fault(member, "is given twice");
        }

        return Array.Find(["from", "to", "cost"], name => !seen.Contains(name)) is string missing
            ? throw new JsonException($"An edge needs the member \"{missing}\".")
            : edge;
    }

    private static RatedEdge<TVertex> With(
        RatedEdge<TVertex> edge, string name, JsonProperty member, JsonSerializerOptions options)
    {
        JsonElement value = member.Value;
        double Number() => value.ValueKind == JsonValueKind.Number && double.IsFinite(value.GetDouble())
            ? value.GetDouble()
            : throw Fault(member, "must be a finite number");

        return name switch
        {
            "from" => edge with { Source = VertexOf(member, options) },
            "to" => edge with { Target = VertexOf(member, options) },
            "cost" => edge with { Cost = Number() },
            "duration" => edge with { Duration = Number() },
            "factor" => edge with { Factor = Number() },
            "probability" => edge with { Probability = Number() },
            "capacity" => edge with { Capacity = Number() },
            "minimum" => edge with { Minimum = Number() },
            "label" when value.ValueKind == JsonValueKind.String => edge with { Label = value.GetString() },
            "label" => throw Fault(member, "must be text"),
            "departure" when Number() is >= 0 and <= int.MaxValue && double.IsInteger(Number()) =>
                edge with { Departure = (int)Number() },
            "departure" => throw Fault(member, "must be a whole number of at least 0"),

            // A graph numbers its own edges.
            "edge" or "index" => edge,
            _ => throw Fault(member, $"is none of {Members}"),
        };
    }

    private static TVertex VertexOf(JsonProperty member, JsonSerializerOptions options)
    {
        try
        {
            return member.Value.Deserialize(VerticesIn(options)) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            // Its path would start at the vertex. A new one gets that of the edge.
            throw Fault(member, $"is no vertex of the type {typeof(TVertex).Name}");
        }
    }

    private static JsonException Fault(JsonProperty member, string what) =>
        new($"The member {ReadContext.Quote(member.Name)} of an edge {what}.");

    private static JsonTypeInfo<TVertex> VerticesIn(JsonSerializerOptions options)
    {
        JsonTypeInfo vertices = options.GetTypeInfo(typeof(TVertex));
        return vertices.Kind != JsonTypeInfoKind.Object || vertices.Properties.Any(member => member.Get is not null)
            ? (JsonTypeInfo<TVertex>)vertices
            : throw new NotSupportedException(
                $"The serializer sees no member of {typeof(TVertex).Name}, so all vertices would be alike. " +
                "For tuples set IncludeFields, or add a converter for that type.");
    }
}
