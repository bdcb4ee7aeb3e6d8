using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each source and a column for each sink.</summary>
internal static class MatrixTable
{
    private const int MostColumns = 10;

    public static void Write(Page page, CostMatrix<string> matrix, Listing<string> listing)
    {
        page.Table(
            listing.Entries.Chunk(matrix.Sinks.Count).Take(Page.MostRows),
            [
                new("From \\ to", row => Display.ShortName(row[0].Vertex)),
                .. matrix.Sinks.Take(MostColumns).Select((sink, column) =>
                    new Column<Entry<string>[]>(
                        Display.ShortName(sink), row => Display.CostOrOutcome(row[column]), IsNumber: true)),
            ]);
        page.NoteCut(matrix.Sources.Count, "sources");
        page.NoteCut(matrix.Sinks.Count, "sinks", MostColumns);
        Sentences.Summarize(page, listing.Entries.Select(entry => entry.Outcome), "pair", "pairs");
    }
}
