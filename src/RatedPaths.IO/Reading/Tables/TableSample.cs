namespace RatedPaths.IO;

/// <summary>The first rows of a table as one delimiter parts them, without blank rows and plain comments.</summary>
internal sealed class TableSample
{
    /// <summary>How far down a header or a matrix is looked for.</summary>
    public const int MostTitleRows = 30;

    private const int MostRows = 1000;

    private readonly List<SampleRow> _rows = [];

    /// <param name="reader">The rows.</param>
    /// <param name="delimiter">What parts their cells.</param>
    /// <param name="context">The reading.</param>
    /// <param name="reachesEnd">Whether the reader's last row is the table's.</param>
    public TableSample(RowReader reader, char delimiter, ReadContext context, bool reachesEnd)
    {
        Delimiter = delimiter;
        (long cells, bool isInRemarks) = (0, true);
        try
        {
            while (_rows.Count < MostRows && cells < Limits.RowLength && reader.MoveNext())
            {
                if (reader.IsBlankFrom(0) || Comments.IsPlain(reader.Raw))
                {
                    continue;
                }

                if (reader.Count > Limits.Columns)
                {
                    throw context.Error(reader.Line, $"the row has more than {Text.Count(Limits.Columns, "column")}.");
                }

                _rows.Add(new(reader.Line, reader.ToArray(), Comments.HasMark(reader.Raw)));
                cells += reader.Count;

                // Of the comments at the top only the last can matter, and the others must not crowd the table out.
                isInRemarks &= _rows[^1] is { IsMarked: true, LooksLikeEdge: false };
                if (isInRemarks && _rows.Count > MostTitleRows / 2)
                {
                    cells -= _rows[0].Cells.Length;
                    _rows.RemoveAt(0);
                }
            }

            IsWhole = reachesEnd && _rows.Count < MostRows && cells < Limits.RowLength;
        }
        catch (GraphFormatException fault)
        {
            // The delimiter may be the wrong one, or the sample may end inside a quoted cell.
            Fault = fault;
        }
    }

    public char Delimiter { get; }

    public IReadOnlyList<SampleRow> Rows => _rows;

    /// <summary>Whether the table is known to have no more rows than these.</summary>
    public bool IsWhole { get; }

    /// <summary>What ended the sample early, if anything did.</summary>
    public GraphFormatException? Fault { get; }

    /// <summary>
    /// The numbers of rows that this delimiter makes into two ends and then a number: without a comment mark, and in
    /// all.
    /// </summary>
    public (int Unmarked, int All) EdgeRows => (_rows.Count(row => !row.IsMarked && IsEdge(row)), _rows.Count(IsEdge));

    /// <summary>The number of rows that this delimiter makes into at least two ends.</summary>
    public int PairRows => _rows.Count(HasEnds);

    /// <summary>Whether tabs part every row. Then spaces belong to names.</summary>
    public bool IsTabbed => Delimiter == '\t' && _rows.Count > 0 && PairRows == _rows.Count;

    public static TableSample Of(string text, int linesBefore, char delimiter, ReadContext context, bool isWhole)
    {
        using RowReader reader = RowReader.Open(new StringReader(text), delimiter, context, linesBefore);
        return new(reader, delimiter, context, isWhole);
    }

    // The sort is stable, so the delimiters' order breaks ties.
    public static TableSample Likeliest(List<TableSample> samples) =>
        samples[0].IsTabbed
            ? samples.Where(table => table.Delimiter != ' ').OrderByDescending(table => table.EdgeRows).First()
            : samples.OrderByDescending(table => (table.EdgeRows, table.PairRows)).First();

    /// <summary>Whether the rows below a header, if there are any, include one that is just as wide.</summary>
    public bool HasRowsLike(SampleRow header) =>
        _rows[^1] == header || _rows.Any(row => row.Line > header.Line && row.Width == header.Width && HasEnds(row));

    /// <summary>Enters the rows above a line in the ledger, apart from comments and the header.</summary>
    public void LeaveAsideAbove(int line, SampleRow? header, ReadContext context)
    {
        foreach (SampleRow row in _rows.Where(row => row.Line < line && row.Line != header?.Line && !row.IsMarked))
        {
            context.Ledger.LeaveRow(row.Line, Delimiter == ' ' ? [string.Join(' ', row.Cells)] : row.Cells);
        }
    }

    // A tuple may hold commas, and so may a number after the ends.
    private static bool HoldsDelimiter(string cell, int column) =>
        cell is not ['(', .., ')'] && cell.AsSpan().ContainsAny(",;|") && (column < 2 || !NumberReader.IsNumber(cell));

    private bool IsEdge(SampleRow row) => HasEnds(row) && row.Cells.Skip(2).Any(cell => NumberReader.IsNumber(cell));

    // Spaces would part "Route 1,Route 66" into three cells, of which the last is a number.
    private bool HasEnds(SampleRow row) =>
        row.Width >= 2 && (Delimiter != ' ' || !row.Cells.Where(HoldsDelimiter).Any());
}
