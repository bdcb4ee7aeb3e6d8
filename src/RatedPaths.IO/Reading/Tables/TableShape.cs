namespace RatedPaths.IO;

/// <summary>How a table is laid out, as its opening shows.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="LinesBefore">The lines that come before the table.</param>
/// <param name="Header">The row that names the columns, if there is one.</param>
/// <param name="Rows">The first rows of edges. Without a header there is at least one.</param>
internal sealed record TableShape(char Delimiter, int LinesBefore, SampleRow? Header, IReadOnlyList<SampleRow> Rows)
{
    /// <summary>The columns of a source, a target and a cost.</summary>
    public const int UsualWidth = 3;

    // The least likely in a name comes first.
    private const string Delimiters = "\t;|, ";

    /// <summary>The line that sets the number of columns.</summary>
    public int Line => (Header ?? Rows[0]).Line;

    /// <summary>The number of columns. The first edge may lack its cost.</summary>
    public int Width { get; init; } =
        Header?.Cells.Length ?? Math.Max(Rows[0].Width, Math.Min(UsualWidth, Rows.Max(row => row.Width)));

    public static TableShape Detect(string sample, Preamble preamble, ReadContext context)
    {
        GraphReadOptions options = context.Options;
        char? given = options.Delimiter ?? (options.Format == GraphFormat.EdgeList ? ' ' : preamble.Delimiter);
        string text = LineBreaks.Skip(sample.AsMemory(), preamble.Lines).ToString();
        var headers = new HeaderFinder(context);
        List<TableSample> samples = [];
        foreach (char delimiter in given?.ToString() ?? Delimiters)
        {
            var table = new TableSample(text, preamble.Lines, delimiter, context);
            if (headers.WithKnownNames(table) is SampleRow header)
            {
                return Under(header, delimiter, table.Rows);
            }

            samples.Add(table);
        }

        TableSample best = Likeliest(samples);
        SampleRow[] rows = [.. best.Rows.Where(row => !row.IsMarked || row.LooksLikeEdge)];
        if (rows.Length == 0 || best.PairRows == 0)
        {
            throw samples.Select(table => table.Fault).LastOrDefault(fault => fault is not null) ?? context.Error(
                rows.FirstOrDefault()?.Line ?? 1,
                rows.Length == 0
                    ? EdgeCollector.NoEdges
                    : "a row needs a source and a target. Use --delimiter to say what parts them.");
        }

        return headers.WithOtherNames(rows) is SampleRow other
            ? Under(other, best.Delimiter, rows)
            : new(best.Delimiter, preamble.Lines, headers.InComment(preamble, best), rows);
    }

    private static TableShape Under(SampleRow header, char delimiter, IEnumerable<SampleRow> rows) =>
        new(delimiter, header.Line - 1, header, [.. rows.Where(row => row.Line > header.Line)]);

    // Where every row has a tab, spaces belong to names. The sort is stable, so the delimiters' order breaks ties.
    private static TableSample Likeliest(List<TableSample> samples) =>
        samples[0] is { Delimiter: '\t', PairRows: > 0 } tabs && tabs.PairRows == tabs.Rows.Count
            ? samples.Where(table => table.Delimiter != ' ').OrderByDescending(table => table.EdgeRows).First()
            : samples.OrderByDescending(table => (table.EdgeRows, table.PairRows)).First();
}
