using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>What was understood of a file, for a person.</summary>
internal static class InspectionTable
{
    public static void Write(Page page, Inspection found)
    {
        string delimiter = found.Reading.Ledger.Delimiter switch
        {
            null => "",
            ' ' => ", parted by spaces",
            '\t' => ", parted by tabs",
            char other => $", parted by \"{other}\"",
        };
        string sheet = found.Reading.Sheet is string name ? $", in the sheet {ReadContext.Quote(name)}" : "";
        string purpose = found.Purpose == "walks" ? "" : $", read for a {found.Purpose}";
        page.Line($"Format: {found.Format}{delimiter}{sheet}{purpose}");
        (int? Number, string Name, string? Part)[] columns = [.. found.Columns];
        if (columns.Length > 0)
        {
            page.Table(
                columns.Take(Page.MostRows),
                new("Column", column => column.Number is int number ? Display.Number(number) : null, IsNumber: true),
                new("Name", column => column.Name == "" ? null : Display.ShortName(column.Name)),
                new("Part", column => column.Part ?? "left aside"));
        }

        if (columns.Length > Page.MostRows)
        {
            page.Line(
                $"Shown: {Page.MostRows} of {Display.Count(columns.Length, "column")}. Use --format json for all.");
        }

        WriteCounts(page, found);
        WriteEdges(page, found);
        page.Line(found.Notices.Count == 0 ? "No notices." : "Notices:");
        foreach (string notice in found.Notices)
        {
            page.Line($"  {Display.Visible(notice)}");
        }
    }

    private static void WriteCounts(Page page, Inspection found)
    {
        (int Count, string One, string? Many)[] counts =
        [
            (found.Graph.VertexCount, "vertex", "vertices"),
            (found.Graph.EdgeCount, "edge", null),
            (found.Loops, "loop", null),
            (found.Zones.Count, "zone", null),
            (found.CountOf("supply"), "supply", "supplies"),
            (found.CountOf("demand"), "demand", null),
        ];
        IEnumerable<string> given = counts.Where((one, place) => place < 2 || one.Count > 0)
            .Select(one => Display.Count(one.Count, one.One, one.Many));
        page.Line($"Counts: {string.Join(", ", given)}");
        if (found.Ranges.Count > 0)
        {
            IEnumerable<string> ranges =
                found.Ranges.Select(range => $"{range.Name} {Page.Cell(range.Least)} to {Page.Cell(range.Greatest)}");
            page.Line($"Ranges: {string.Join(", ", ranges)}");
        }
    }

    private static void WriteEdges(Page page, Inspection found)
    {
        if (found.Graph.EdgeCount == 0)
        {
            return;
        }

        page.Table<(int Index, RatedEdge<string> Item)>(
            found.Graph.Take(Inspection.ShownEdges).Index(),
            [
                new("Edge", edge => Display.Number(edge.Index), IsNumber: true),
                new("From", edge => Display.ShortName(edge.Item.Source)),
                new("To", edge => Display.ShortName(edge.Item.Target)),
                new("Label", edge => edge.Item.Label is string label ? Display.ShortName(label) : null),
                .. found.Ranges.Select(range => new Column<(int Index, RatedEdge<string> Item)>(
                    char.ToUpperInvariant(range.Name[0]) + range.Name[1..],
                    edge => Page.Cell(range.Of(edge.Item)),
                    IsNumber: true)),
            ]);
    }
}
