using System.Globalization;

namespace RatedPaths.IO;

/// <summary>
/// Reads the format of the DIMACS challenges: comments (c), an optional problem line (p) with the numbers of vertices
/// and edges, directed edges (a) and undirected ones (e). Columns are counted after the line's letter.
/// </summary>
internal sealed class DimacsReader(TextSource text, EdgeCollector edges, ReadContext context)
{
    private readonly Tally _vertexLines = new(context, lines => $"passed over {lines} about vertices.", "line");
    private (int Line, int Vertices, int Edges)? _declared;
    private TableShape? _shape;
    private Columns _columns;
    private long _edgeLines;
    private bool _sawUndirected;
    private bool _sawZero;
    private bool _sawLast;

    /// <summary>Whether the first line that is not a comment is a problem line, or an edge with a cost.</summary>
    public static bool Recognizes(string sample)
    {
        foreach (ReadOnlySpan<char> line in sample.AsSpan().EnumerateLines())
        {
            string[] words = line.ToString().Split([' ', '\t'], 6, StringSplitOptions.RemoveEmptyEntries);
            if (words is not ([] or ["c", ..]) && !Comments.HasMark(line))
            {
                return IsProblem(words) || (words is ["a", var from, var to, _, ..] && AreDigits(from, to));
            }
        }

        return false;
    }

    public void Read()
    {
        using var row = new SpacedRowReader(text, context);
        while (row.MoveNext())
        {
            switch (row[0])
            {
                case "a" or "e":
                    ReadEdge(row);
                    break;
                case "p":
                    ReadProblem(row);
                    break;
                case "n" or "v":
                    _vertexLines.Add(row.Line);
                    break;
                case ['c', ..]:
                case var _ when row.Count == 0 || Comments.HasMark(row.Raw):
                    break;
                default:
                    throw context.Error(
                        row.Line,
                        $"a DIMACS line starts with c, p, a or e, not {ReadContext.Quote(row[0])}. " +
                        "Use --input-format if the file is not DIMACS.");
            }
        }

        if (_declared is (int line, int vertices, int count))
        {
            CheckEdgeCount(line, count);
            AddDeclaredVertices(line, vertices);
        }
    }

    private static bool IsProblem(string[] words) =>
        words is ["p", var kind, var vertices, var edges] && kind.Any(char.IsAsciiLetter) && AreDigits(vertices, edges);

    private static bool AreDigits(params string[] words) =>
        words.All(word => word.Length > 0 && word.All(char.IsAsciiDigit));

    private void ReadProblem(RowReader row)
    {
        if (_declared is not null || _edgeLines > 0)
        {
            throw context.Error(row.Line, "there may be only one p line, and it must come before the edges.");
        }

        if (!IsProblem(row.ToArray()))
        {
            throw context.Error(row.Line, "a p line must give the problem and two counts, as in \"p sp 4 5\".");
        }

        int Size(int column, string what) =>
            int.TryParse(row[column], CultureInfo.InvariantCulture, out int size) && size <= Limits.DeclaredSize
                ? size
                : throw context.Error(
                    row.Line,
                    $"the p line declares {ReadContext.Quote(row[column])} {what}, " +
                    $"but the limit is {Text.Count(Limits.DeclaredSize, what, what)}.");

        _declared = (row.Line, Size(2, "vertices"), Size(3, "edges"));
    }

    private void ReadEdge(RowReader row)
    {
        if (_shape is null)
        {
            _shape = new(' ', 0, null, [new(row.Line, row.ToArray()[1..], IsMarked: false)])
            {
                Width = Math.Max(row.Count - 1, TableShape.UsualWidth),
            };
            static int AfterLetter(int column) => column == Columns.None ? column : column + 1;
            (int source, int target, int cost, int duration) = new ColumnChooser(_shape, context).Choose();
            _columns = new(AfterLetter(source), AfterLetter(target), AfterLetter(cost), AfterLetter(duration));
            edges.ExpectsDurations = duration != Columns.None;
        }

        if (row.Count - 1 > _shape.Width)
        {
            throw context.Error(row.Line, $"the edge has more values than the one on line {Text.Number(_shape.Line)}.");
        }

        bool undirected = row[0] is "e";
        _sawUndirected |= undirected;
        _edgeLines++;
        edges.Add(row, _columns, undirected);
        if (_declared is (_, int vertices, _))
        {
            CheckVertex(row[_columns.Source], vertices, row.Line);
            CheckVertex(row[_columns.Target], vertices, row.Line);
        }
    }

    // The format counts from 1, but many files count from 0. No file may use both 0 and n.
    private void CheckVertex(ReadOnlySpan<char> name, int vertices, int line)
    {
        int number = VertexNames.NumberOf(name);
        _sawZero |= number == 0;
        _sawLast |= number == vertices;
        if (number < 0 || number > vertices || (_sawZero && _sawLast))
        {
            throw context.Error(
                line,
                $"vertex {ReadContext.Quote(name)} is not among the {Text.Count(vertices, "vertex", "vertices")} " +
                "that the p line declares. Correct that line, or remove it.");
        }
    }

    // Some files of undirected edges count each one twice.
    private void CheckEdgeCount(int line, int declared)
    {
        if (declared != _edgeLines && !(_sawUndirected && declared == 2 * _edgeLines))
        {
            throw context.Error(
                line,
                $"the p line declares {Text.Count(declared, "edge")}, " +
                $"but the file has {Text.Count(_edgeLines, "edge")}. If it is whole, correct or remove that line.");
        }
    }

    private void AddDeclaredVertices(int line, int vertices)
    {
        int absent = vertices - edges.VertexCount;
        if (absent > Limits.DeclaredOnlyVertices)
        {
            context.Notice(line, $"left out {Text.Count(absent, "vertex", "vertices")} that no edge names.");
            return;
        }

        for (int number = _sawZero ? 0 : 1; edges.VertexCount < vertices; number++)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            edges.AddVertex(number.ToString(CultureInfo.InvariantCulture));
        }
    }
}
