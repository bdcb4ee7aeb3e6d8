namespace RatedPaths.IO;

/// <summary>
/// Reads the format of the DIMACS challenges: comments (c), an optional problem line (p) with the numbers of vertices
/// and edges, directed edges (a) and undirected ones (e). Columns are counted after the line's letter. For a flow, a
/// problem of the kind "min" also has a minimum and a capacity before each cost, and exact supplies (n).
/// </summary>
internal sealed class DimacsReader(TextSource text, EdgeCollector edges, ReadContext context)
{
    private const string What = "the p line";
    private const int FlowWidth = 5;

    private readonly Tally _vertexLines = new(context, lines => $"passed over {lines} about vertices.", "line");
    private (DeclaredSize Size, int Edges)? _declared;
    private (TableShape Shape, RowCells Cells)? _table;
    private long _edgeLines;
    private bool _sawUndirected;
    private string? _kindOfFlow;

    // Vertices are numbered as the edges name them, so these wait for the end.
    private readonly List<(string Vertex, double Supply, int Line)> _supplies = [];

    /// <summary>Whether the first line that is not a comment is a problem line, or an edge with a cost.</summary>
    public static bool Recognizes(string sample)
    {
        bool sawEdge = false;
        foreach (ReadOnlySpan<char> line in sample.AsSpan().EnumerateLines())
        {
            string[] words = line.ToString().Split([' ', '\t'], 6, StringSplitOptions.RemoveEmptyEntries);
            if (words is not [var first, ..] || IsCommentMark(first) || Comments.HasMark(line))
            {
                continue;
            }

            // The rows of a matrix may be labelled a, b and so on.
            if (sawEdge)
            {
                return first != "b";
            }

            if (words is not ["a", var from, var to, _, ..] || !AreDigits(from, to))
            {
                return IsProblem(words);
            }

            sawEdge = true;
        }

        return sawEdge;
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
                case "n" when _kindOfFlow is "min":
                    ReadSupply(row);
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

        if (_declared is (DeclaredSize size, int count))
        {
            // Some files of undirected edges count each one twice.
            if (count != _edgeLines && !(_sawUndirected && count == 2 * _edgeLines))
            {
                throw size.WrongCount(count, _edgeLines);
            }

            _supplies.ForEach(one => edges.Vertices.Add(one.Vertex, one.Line));
            size.AddVertices(edges.Vertices);
        }

        edges.AddExactAmounts(_supplies.Select(one => (one.Vertex, one.Supply)));
    }

    // A rule such as c------ has no space after its letter.
    private static bool IsCommentMark(string word) => word[0] == 'c' && !word.Skip(1).Any(char.IsLetterOrDigit);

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

        int Size(int column, string unit) => DeclaredSize.Parse(row[column], What, unit, row.Line, context);
        _declared = (new(What, row.Line, Size(2, "vertices"), context), Size(3, "edges"));
        _kindOfFlow = context.Options.WantsFlow ? row[1].ToString().ToLowerInvariant() : null;
    }

    private void ReadSupply(RowReader row)
    {
        _declared?.Size.CheckVertex(row[1], row.Line);
        _supplies.Add(row.Count == 3 && edges.Values.Numbers.Read(row[2], "supply", row.Line) is double supply
            ? (row[1].ToString(), supply, row.Line)
            : throw context.Error(row.Line, "an n line must give a vertex and its supply, as in \"n 4 -10\"."));
    }

    private void ReadEdge(RowReader row)
    {
        (TableShape shape, RowCells cells) = _table ??= ChooseColumns(row);
        if (row.Count - 1 > shape.Width)
        {
            throw context.Error(row.Line, $"the edge has more values than the one on line {Text.Number(shape.Line)}.");
        }

        if (_kindOfFlow is "min" && row.Count - 1 < FlowWidth)
        {
            throw context.Error(row.Line, "the edge must give its two ends, a minimum, a capacity and a cost.");
        }

        bool undirected = row[0] is "e";
        _sawUndirected |= undirected;
        _edgeLines++;
        edges.Add(cells, undirected);
        _declared?.Size.CheckVertex(cells[ColumnRole.Source], row.Line);
        _declared?.Size.CheckVertex(cells[ColumnRole.Target], row.Line);
    }

    private (TableShape, RowCells) ChooseColumns(RowReader row)
    {
        var shape = new TableShape(' ', row.Line, null, [new(row.Line, row.ToArray()[1..], IsMarked: false)])
        {
            Width = Math.Max(row.Count - 1, TableShape.UsualWidth),
        };
        var chooser = new ColumnChooser(shape, context);
        if (_kindOfFlow is "min")
        {
            (chooser.Defaults[ColumnRole.Minimum], chooser.Defaults[ColumnRole.Capacity]) = (2, 3);
            chooser.Defaults[ColumnRole.Cost] = 4;
        }
        else if (_kindOfFlow is "max")
        {
            chooser.Defaults[ColumnRole.Capacity] = 2;
        }

        Columns columns = chooser.Choose();
        chooser.Account(columns);
        return (shape, new(row, columns, skipped: 1));
    }
}
