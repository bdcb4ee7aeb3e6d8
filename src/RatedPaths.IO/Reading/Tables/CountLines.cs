namespace RatedPaths.IO;

/// <summary>
/// First lines such as "n m", "n m p", or "n" and then "m", which give the numbers of vertices and edges. Only the
/// whole file can tell whether they do, so they are set aside, and judged at its end.
/// </summary>
internal sealed class CountLines
{
    private const int MostNumbers = 4;
    private const string What = "this line";

    private readonly SampleRow _row;
    private readonly int _vertices;
    private readonly int[] _edgeCounts;
    private readonly ReadContext _context;
    private Reading _reading;

    private CountLines(SampleRow row, int[] numbers, ReadContext context)
    {
        (_row, _vertices, _context) = (row, numbers[0], context);

        // A sparse matrix starts with its rows, its columns and its entries.
        _edgeCounts = numbers is [int rows, int columns, int entries] && rows == columns
            ? [columns, entries]
            : [.. numbers.Skip(1).Take(1)];
    }

    private enum Reading
    {
        // The line is no edge, so the file is refused if it disagrees.
        Counts,

        // The line has the shape of an edge, but one to a vertex that the counts rule out.
        CountsOrEdge,

        // The line is an edge even if the file agrees with it.
        Edge,
    }

    /// <summary>The layout with its counts, or null if it has none.</summary>
    public static TableShape? Find(TableShape table, ReadContext context)
    {
        IReadOnlyList<SampleRow> rows = table.Rows;
        int lines = rows is [{ Width: 1 }, { Width: 1 }, ..] ? 2 : 1;
        IEnumerable<string> cells = rows.Take(lines).SelectMany(row => row.Cells[..row.Width]);
        int[] numbers = [.. cells.Select(cell => VertexNames.NumberOf(cell))];
        if (rows.Count <= lines || numbers.Length > MostNumbers || numbers.Contains(-1) || numbers[0] == 0)
        {
            return null;
        }

        var counts = new CountLines(rows[0], numbers, context);
        var rest = new TableShape(table.Delimiter, rows[lines].Line, table.Header, [.. rows.Skip(lines)]);
        bool isNumbered = rest.Rows.All(row => VertexNames.NumberOf(row[0]) >= 0 && VertexNames.NumberOf(row[1]) >= 0);
        bool lacksCost = rows[0].Width < rest.Width && context.Options.MissingCost == MissingCost.Refuse;
        bool hasTooMuch = rows[0].Width > Math.Max(rest.Width, TableShape.UsualWidth) &&
            context.Options.CostColumn is null;
        if (rows[0].Width == 1 || lacksCost || hasTooMuch || rest.Width > table.Width)
        {
            return rest with { Counts = counts };
        }

        if (counts._edgeCounts.Max() < rest.Rows.Count || (isNumbered && rest.Rows.Any(counts.NamesTooHigh)))
        {
            return null;
        }

        bool hasNumbers = rest.Rows.Any(row => VertexNames.NumberOf(row[0]) >= 0 || VertexNames.NumberOf(row[1]) >= 0);
        if (hasNumbers && rows[0].Width == rest.Width && numbers[1] <= numbers[0])
        {
            counts._reading = Reading.Edge;
            return table with { Counts = counts };
        }

        counts._reading = Reading.CountsOrEdge;
        return table with { FirstLine = rest.FirstLine, Counts = counts };
    }

    /// <summary>Judges the lines, once this many rows of edges have been read.</summary>
    public void Settle(long rows, Columns columns, EdgeCollector edges, bool undirected)
    {
        rows -= _reading == Reading.Edge ? 1 : 0;
        var size = new DeclaredSize(What, _row.Line, _vertices, _context);
        VertexNames names = edges.Vertices;
        bool isNumbered = names.All(name => VertexNames.NumberOf(name) >= 0);
        bool hasTheVertices = isNumbered ? names.All(name => size.Admits(name)) : names.Count <= _vertices;
        bool agrees = hasTheVertices && (_edgeCounts.Length == 0 || _edgeCounts.Any(count => count == rows));
        string found = $"{Text.Count(names.Count, "vertex", "vertices")} and {Text.Count(rows, "edge")}";
        const string Remedy = "Put \"# \" before it if it holds counts.";
        switch (_reading)
        {
            case Reading.Edge when agrees:
                _context.Notice(_row.Line, $"took this for an edge, but it could also count the rest. {Remedy}");
                break;
            case not Reading.Edge when agrees:
                _context.Notice(_row.Line, "took this for counts and no edge, since the rest agrees with them.");
                if (isNumbered)
                {
                    size.AddVertices(names);
                }

                break;
            case Reading.CountsOrEdge:
                edges.Prepend(new SampleCells(_row, columns), undirected);
                if (hasTheVertices && rows >= TableShape.UsualWidth)
                {
                    _context.Notice(
                        _row.Line, $"took this for an edge, and not for counts, since the rest has {found}. {Remedy}");
                }

                break;
            case Reading.Counts:
                throw _context.Error(
                    _row.Line,
                    $"this is no whole edge, and the rest does not agree with it as counts: that has {found}. " +
                    "Correct or remove it.");
        }
    }

    private bool NamesTooHigh(SampleRow row) =>
        Math.Max(VertexNames.NumberOf(row[0]), VertexNames.NumberOf(row[1])) > _vertices;
}
