using static RatedPaths.IO.MatrixCells;

namespace RatedPaths.IO;

/// <summary>A row and a column that may hold the labels of a matrix, and what they make of the cells within.</summary>
internal sealed class MatrixFrame
{
    private static readonly string[] WordsForNotes = ["note", "notes", "comment", "comments", "remark", "remarks"];
    private static readonly string[] WordsForIds = ["id", "index", "nr", "code", "zip", "postcode"];

    private readonly TableSample _sample;
    private readonly HashSet<string> _rowKeys;
    private readonly HashSet<string> _columnKeys;

    public MatrixFrame(SampleRow[] table, int top, int side, TableSample sample)
    {
        SampleRow[] below = table[(top + 1)..];
        (_sample, Table, Top, Side, Margin) = (sample, table, top, side, SampleRow.Margin(below));
        int early = Math.Min(3, below.Length - 1);
        below = [.. below[..early].Where(row => !NamesColumnsOfLabels(row, table[top])), .. below[early..]];
        _rowKeys = [.. below.Select(row => KeyOf(row[side])).Where(key => key != "")];
        (Header, Corner) = Align(table[top], below);
        _columnKeys = [.. Header.Cells.Skip(side + 1).Where(label => label != "" && !IsTotal(label)).Select(KeyOf)];
        Rows = [.. below.SkipWhile((row, above) => IsFurtherHeader(row, below.Length - above))];
        Totals = HasTotalsIn(Header.Width - 1) ? Header[Header.Width - 1] : null;
        _columnKeys.Remove(KeyOf(Totals ?? ""));
    }

    /// <summary>All the rows below the titles.</summary>
    public SampleRow[] Table { get; }

    /// <summary>The number of those that are above the row of labels.</summary>
    public int Top { get; }

    /// <summary>The row of labels, with each above its column.</summary>
    public SampleRow Header { get; }

    /// <summary>The column of labels.</summary>
    public int Side { get; }

    /// <summary>The first column that the rows below the labels have anything in.</summary>
    public int Margin { get; }

    /// <summary>The cell in which the row and the column meet, or null if the row has none for it.</summary>
    public string? Corner { get; }

    /// <summary>The rows from the first one of costs on.</summary>
    public SampleRow[] Rows { get; }

    /// <summary>The number of labels that are both along the top and down the side.</summary>
    public int Shared => _columnKeys.Count(_rowKeys.Contains);

    /// <summary>Whether the row and the column name the same things, for the most part.</summary>
    public bool Agrees => Shared >= 2 && 2 * Shared > Rows.Count(row => row.Width > Side + 1 && !IsTotal(row[Side]));

    /// <summary>
    /// The label of a last column that holds the sums or the means of the rows, whatever it is called.
    /// </summary>
    public string? Totals { get; }

    /// <summary>The columns that may stand for vertices. Those with no label do only in a square.</summary>
    public int[] Candidates =>
        field ??= [.. Enumerable.Range(Side + 1, Math.Max(Width - Side - 1, 0)).Where(MayBeVertex)];

    public int[] Labelled => field ??= Array.FindAll(Candidates, column => Header[column] != "");

    public string[] TopLabels => field ??= [.. Labelled.Select(column => Header[column])];

    /// <summary>The labels of the rows that hold anything more, apart from totals.</summary>
    public string[] SideLabels => field ??=
        [.. Rows.Where(row => row.Width > Side + 1 && !IsTotal(row[Side])).Select(row => row[Side])];

    public bool IsOutermost => Top == 0 && Side == Margin;

    public bool HasWordInCorner => IsWord(Corner ?? "");

    /// <summary>Whether the row is the header of a list of edges. A corner may well say "From/To" or "Cost".</summary>
    public bool NamesRoles => NameRoles(
        Header.Cells.Where((cell, column) => column > Side || !(IsPlainCorner(cell) || NameRoles([cell]))));

    public bool IsSpaced => _sample.Delimiter == ' ';

    public bool IsWhole => _sample.IsWhole;

    private int Width => Math.Max(Header.Width, Rows.Max(row => row.Width));

    public bool IsTotal(string label) => label == Totals || MatrixCells.IsTotal(label);

    public bool IsShared(string key) => _rowKeys.Contains(key) && _columnKeys.Contains(key);

    /// <summary>Whether another frame is inside this one, but before each vertex that has both its labels.</summary>
    public bool HasInItsCorner((int Top, int Side) inner) =>
        inner != (Top, Side) && inner.Top >= Top && inner.Side >= Side &&
        !Header.Cells.Take(inner.Side + 1).Skip(Side + 1).Any(label => IsShared(KeyOf(label))) &&
        !Rows.TakeWhile(row => row.Line <= Table[inner.Top].Line).Any(row => IsShared(KeyOf(row[Side])));

    /// <summary>The layout, with these columns for its vertices.</summary>
    public MatrixShape? Shape(int[] columns, Pairing pairing, Evidence evidence, string? doubt = null)
    {
        (int first, int growth) = (Side + 1, IsSpaced ? Growth(Rows) : 0);
        int labels = (IsSpaced ? Header.Width : Math.Max(Width, Header.Cells.Length)) - first;
        int length = growth == 0 ? labels : Rows[0].Width - first;
        bool isShort = IsSpaced && IsWhole && Rows.Max(row => row.Width) - first < labels - Math.Abs(growth);
        return isShort ? null : new(_sample.Delimiter, Rows, first)
        {
            Evidence = evidence,
            Doubt = doubt,
            Totals = Totals,
            Header = Header,
            OtherColumns = Enumerable.Range(first, labels).Except(columns).ToHashSet(),
            HasRowLabels = true,
            Pairing = pairing,
            Length = length,
            Growth = growth,
            ColumnsLeftOut = growth < 0 ? Math.Max(labels - length, 0) : 0,
        };
    }

    // R writes no corner, and between spaces an empty one is lost, while one of several words is several cells.
    private (SampleRow, string?) Align(SampleRow top, SampleRow[] rows)
    {
        int longest = rows.Max(row => row.Width) - Side - 1;
        if (IsSpaced)
        {
            string[] corner =
                [.. top.Cells.TakeWhile(cell => !_rowKeys.Contains(KeyOf(cell))).Take(top.Width - longest)];
            string words = string.Join(' ', corner);
            return (new(top.Line, [words, .. top.Cells[corner.Length..]], false), corner is [] ? null : words);
        }

        SampleRow first = rows[0];
        bool isShort =
            top[Side] != "" && top.Width - Side == longest && top.Cells.Length < rows.Max(row => row.Cells.Length);
        bool isOverDiagonal =
            KeyOf(top[Side + 1]) == KeyOf(first[Side]) && IsVoid(first[Side + 1]) && !IsVoid(first[Side + 2]);
        return isShort && !isOverDiagonal
            ? (new(top.Line, [.. top.Cells[..Side], "", .. top.Cells[Side..]], false), null)
            : (top, top[Side]);
    }

    // Below two rows of labels, pandas names the columns of labels.
    private bool NamesColumnsOfLabels(SampleRow row, SampleRow top) =>
        row.Filled > 1 && row.Filled == row.Width - Margin && row.Width < top.Width && row.Width >= Side + 1 &&
        row.Cells[Margin..row.Width].All(cell => IsWord(cell) && !MatrixEdges.IsCross(cell)) &&
        !top.Cells.Skip(row.Width).Contains(row[Side]);

    private bool IsFurtherHeader(SampleRow row, int rowsLeft)
    {
        string label = row[Side];
        bool isSurplus = Shared >= 2 && rowsLeft > (IsWhole ? _columnKeys.Count : 1) && !IsShared(KeyOf(label));
        return isSurplus &&
            (label == "" || ColumnRole.HasWord(label, WordsForIds) || AreNotes(row.Cells.Skip(Side + 1)));
    }

    private bool HasTotalsIn(int last)
    {
        bool IsSumOrMean(SampleRow row, bool isMean)
        {
            double[] costs = [.. row.Cells.Take(last).Skip(Side + 1).Select(ValueOf).Where(double.IsFinite)];
            double expected = isMean ? costs.Sum() / costs.Length : costs.Sum();
            bool isTelling = isMean ? costs.Distinct().Count() > 1 : costs.Count(cost => cost != 0) > 1;
            return isTelling && Math.Abs(ValueOf(row[last]) - expected) <= 0.002 * Math.Abs(expected);
        }

        // A vertex has no cost to itself, where a total has the grand total.
        SampleRow[] rows = [.. Rows.Take(20).Where(row => row[Side] != Header[last] && row.Width > Side + 1)];
        return last > Side + TableShape.UsualWidth && rows.Length >= TableShape.UsualWidth && IsWord(Header[last]) &&
            (rows.All(row => IsSumOrMean(row, isMean: false)) || rows.All(row => IsSumOrMean(row, isMean: true))) &&
            !Rows.Any(row => row[Side] == Header[last] && ValueOf(row[last]) == 0);
    }

    private bool MayBeVertex(int column)
    {
        string label = Header[column];
        if (IsTotal(label) || _rowKeys.Contains(KeyOf(label)))
        {
            return !IsTotal(label);
        }

        bool holdsIds = column == Side + 1 && ColumnRole.HasWord(label, WordsForIds) && Shared >= 2;
        IEnumerable<string> cells = SampleRow.FilledIn(Rows, column);
        return !holdsIds && !AreNotes(cells) && !WordsForNotes.Contains(label, StringComparer.OrdinalIgnoreCase) &&
            (label != "" || cells.Any());
    }
}
