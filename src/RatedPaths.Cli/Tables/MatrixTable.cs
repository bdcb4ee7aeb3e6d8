using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each source and a column for each sink.</summary>
internal static class MatrixTable
{
    private const int MostColumns = 10;
    private const int UsualColumnWidth = 16;

    public static void Write(Page page, MatrixListing<string> listing)
    {
        CostMatrix<string> matrix = listing.Matrix;
        int columns = Math.Clamp((page.Width / UsualColumnWidth) - 1 ?? MostColumns, 1, MostColumns);
        Column<Entry<string>[]> ColumnOf(string sink, int column) =>
            new(Display.ShortName(sink), row => Display.CostOrOutcome(row[column], digits: 7), IsNumber: true);

        Column<Entry<string>[]> sources = new("From \\ to", row => Display.ShortName(row[0].Vertex));
        page.Table(
            listing.Rows.Take(Page.MostRows),
            [sources, .. matrix.Sinks.Take(columns).Select(ColumnOf)]);
        page.NoteCut(matrix.Sources.Count, "sources");
        page.NoteCut(matrix.Sinks.Count, "sinks", columns);
        Sentences.Summarize(page, listing.Entries.Select(entry => entry.Outcome), "pair", "pairs", listing.Wording);
    }
}
