using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RatedPaths.Cli;

/// <summary>What was understood of a file, for a program.</summary>
internal static class InspectionJson
{
    private static readonly JsonWriterOptions Options =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, Indented = true, NewLine = "\n" };

    public static void Write(Stream stream, Inspection found)
    {
        JsonObject Edge(RatedEdge<string> edge) => new(
        [
            new("source", edge.Source),
            new("target", edge.Target),
            new("label", edge.Label),
            .. found.Ranges.Select(range => KeyValuePair.Create<string, JsonNode?>(range.Name, range.Of(edge))),
        ]);

        var all = new JsonObject
        {
            ["format"] = found.Format,
            ["delimiter"] = found.Reading.Ledger.Delimiter?.ToString(),
            ["sheet"] = found.Reading.Sheet,
            ["for"] = found.Purpose,
            ["columns"] = ArrayOf(found.Columns, column =>
                new JsonObject { ["number"] = column.Number, ["name"] = column.Name, ["part"] = column.Part }),
            ["vertices"] = found.Graph.VertexCount,
            ["edges"] = found.Graph.EdgeCount,
            ["loops"] = found.Loops,
            ["zones"] = found.Zones.Count,
            ["supplies"] = found.CountOf("supply"),
            ["demands"] = found.CountOf("demand"),
            ["ranges"] = new JsonObject(found.Ranges.Select(range => KeyValuePair.Create<string, JsonNode?>(
                range.Name, new JsonObject { ["least"] = range.Least, ["greatest"] = range.Greatest }))),
            ["firstEdges"] = ArrayOf(found.Graph.Take(Inspection.ShownEdges), Edge),
            ["notices"] = ArrayOf(found.Notices, notice => notice),
        };
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            all.WriteTo(json);
        }

        stream.Write("\n"u8);
        stream.Flush();
    }

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> nodeOf) =>
        new([.. items.Select(nodeOf)]);
}
