namespace RatedPaths.IO;

/// <summary>How a table is laid out, as its opening shows.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="LinesBefore">The lines that come before the table.</param>
/// <param name="Header">The row that names the columns, if there is one.</param>
/// <param name="Rows">The first rows of edges.</param>
internal sealed record TableShape(char Delimiter, int LinesBefore, SampleRow? Header, IReadOnlyList<SampleRow> Rows)
{
    private const int MostTitleRows = 30;
    private const string Delimiters = "\t;|, ";

    private static readonly string[] Blanks = ["", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none", "inf"];

    /// <summary>The line that sets the number of columns.</summary>
    public int Line => (Header ?? Rows[0]).Line;

    // Without a header, only a second column of numbers could make the cost ambiguous, so a longer row is refused.
    public int Width { get; } = Header?.Cells.Length ?? Math.Max(Rows[0].Width, Math.Min(3, Rows.Max(row => row.Width)));

    public static TableShape Detect(string sample, Preamble preamble, ReadContext context)
    {
        GraphReadOptions options = context.Options;
        char? given = options.Delimiter ?? (options.Format == GraphFormat.EdgeList ? ' ' : preamble.Delimiter);
        string text = LineBreaks.Skip(sample.AsMemory(), preamble.Lines).ToString();
        List<TableSample> samples = [];
        foreach (char delimiter in given?.ToString() ?? Delimiters)
        {
            samples.Add(new(text, preamble.Lines, delimiter, context));
            if (UnderKnownHeader(samples[^1], context) is TableShape shape)
            {
                return shape;
            }
        }

        // The sort is stable, so the order of the delimiters breaks ties.
        TableSample best = samples.OrderByDescending(table => (table.EdgeRows, table.PairRows)).First();
        SampleRow[] rows = [.. best.Rows.Where(row => !row.IsMarked || row.LooksLikeEdge)];
        if (rows.Length == 0 || best.PairRows == 0)
        {
            throw samples.Select(table => table.Fault).LastOrDefault(fault => fault is not null) ?? (rows.Length == 0
                ? context.Error(1, "the file has no edges.")
                : context.Error(rows[0].Line, "a row needs a source and a target. Use --delimiter to say what parts them."));
        }

        if (IsHeaderOfOtherNames(rows, options))
        {
            return new(best.Delimiter, rows[0].Line - 1, rows[0], rows[1..]);
        }

        return new(best.Delimiter, preamble.Lines, HeaderInComment(preamble, best.Delimiter, rows[0], context), rows);
    }

    private static bool NamesBothEnds(SampleRow row, GraphReadOptions options)
    {
        bool Names(ColumnRole role) => role.Matches(row.Cells, options).Length > 0;

        // In an edge list, u and v are as likely to be vertices.
        return !row.HasNumber && Names(ColumnRole.Source) && Names(ColumnRole.Target);
    }

    private static TableShape? UnderKnownHeader(TableSample table, ReadContext context)
    {
        // Spaces part any title into words, and "from" and "to" are common ones.
        int reach = table.Delimiter == ' ' ? 1 : MostTitleRows;
        foreach ((int index, SampleRow row) in table.Rows.Take(reach).Index())
        {
            if (NamesBothEnds(row, context.Options) && (table.Delimiter != ' ' || FitsBelow(row, table)))
            {
                if (table.Rows.Take(index).Count(title => !title.IsMarked) is > 0 and int titles)
                {
                    context.Notice(row.Line, $"passed over {Text.Count(titles, "row")} above this header.");
                }

                return new(table.Delimiter, row.Line - 1, row, [.. table.Rows.Skip(index + 1)]);
            }

            if (row.LooksLikeEdge && !row.IsMarked)
            {
                break;
            }
        }

        return null;
    }

    private static bool FitsBelow(SampleRow header, TableSample table) =>
        table.Rows.Count == 1 || table.Rows.Skip(1).Any(row => row.Width == header.Width);

    /// <summary>Whether the first row has words above a column of numbers, or the name of the costs.</summary>
    private static bool IsHeaderOfOtherNames(SampleRow[] rows, GraphReadOptions options)
    {
        static bool IsBlank(string cell) => Blanks.Contains(cell, StringComparer.OrdinalIgnoreCase);
        SampleRow first = rows[0];
        bool HeadsNumbers(int column) =>
            !IsBlank(first[column]) &&
            rows.Skip(1).Any(row => NumberReader.IsNumber(row[column])) &&
            rows.Skip(1).All(row => NumberReader.IsNumber(row[column]) || IsBlank(row[column]));

        if (first.HasNumber || first.Width < 2)
        {
            return false;
        }

        // A row whose ends are named again below is an edge with a bad cost.
        bool endsRecur = rows.Skip(1).Any(row => row.Cells.Take(2).Intersect(first.Cells.Take(2)).Any());
        return ColumnRole.Cost.Matches(first.Cells, options).Length > 0 && first.Width > 2 ||
            (!endsRecur && Enumerable.Range(0, first.Width).Any(HeadsNumbers));
    }

    private static SampleRow? HeaderInComment(Preamble preamble, char delimiter, SampleRow first, ReadContext context) =>
        preamble.LastComment is (int line, string text) &&
        new TableSample(text, line - 1, delimiter, context).Rows is [SampleRow row] &&
        row.Width == first.Width &&
        NamesBothEnds(row, context.Options)
            ? row
            : null;
}
