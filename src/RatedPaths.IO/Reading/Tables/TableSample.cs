namespace RatedPaths.IO;

/// <summary>A row of a <see cref="TableSample"/>. One that starts with a comment mark is marked.</summary>
internal sealed record SampleRow(int Line, string[] Cells, bool IsMarked)
{
    /// <summary>The number of cells, without the empty ones at the end.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>Whether the row has two names and a number.</summary>
    public bool LooksLikeEdge => Cells.Count(cell => cell.Length > 0) >= 3 && HasNumber;

    public bool HasNumber => Cells.Any(cell => NumberReader.IsNumber(cell));

    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";
}

/// <summary>The first rows of a table as one delimiter parts them, without blank rows and plain comments.</summary>
internal sealed class TableSample
{
    private const int MostRows = 1000;

    private readonly List<SampleRow> _rows = [];

    public TableSample(string text, int linesBefore, char delimiter, ReadContext context)
    {
        Delimiter = delimiter;
        using RowReader reader = RowReader.Open(new StringReader(text), delimiter, context, linesBefore);
        try
        {
            while (_rows.Count < MostRows && reader.MoveNext())
            {
                if (!reader.IsBlankFrom(0) && !Comments.IsPlain(reader.Raw))
                {
                    _rows.Add(new(reader.Line, reader.ToArray(), Comments.HasMark(reader.Raw)));
                }
            }
        }
        catch (GraphFormatException fault)
        {
            // The delimiter may be the wrong one, or the sample may end inside a quoted cell.
            Fault = fault;
        }
    }

    public char Delimiter { get; }

    public IReadOnlyList<SampleRow> Rows => _rows;

    /// <summary>What ended the sample early, if anything did.</summary>
    public GraphFormatException? Fault { get; }

    /// <summary>The number of rows that this delimiter makes into two ends and then a number.</summary>
    public int EdgeRows => _rows.Count(row =>
        HasEnds(row) && row.Cells.Skip(2).Any(cell => NumberReader.IsNumber(cell)));

    /// <summary>The number of rows that this delimiter makes into at least two ends.</summary>
    public int PairRows => _rows.Count(HasEnds);

    // Spaces would part "Route 1,Route 66" into three cells, of which the last is a number.
    private bool HasEnds(SampleRow row) =>
        row.Width >= 2 && (Delimiter != ' ' || !(row[0] + row[1]).AsSpan().ContainsAny(",;"));
}
