namespace RatedPaths.IO;

/// <summary>Reads the rows of a matrix. Its edges are numbered row by row.</summary>
internal sealed class MatrixReader(MatrixShape shape, EdgeCollector edges, ReadContext context, bool undirected)
{
    private const int NoVertex = -1;

    private readonly MatrixEdges _cells = new(edges, context, mirror: undirected ? 1 : 0);
    private readonly Tally _passedOver = new(context, lines => $"passed over {lines} of totals or notes.", "line");
    private readonly Tally _shortRows = new(context, rows => $"took the cells that {rows} lacked for no edge.");
    private readonly HashSet<int> _sources = [];
    private readonly int _line = (shape.Header ?? shape.Rows[0]).Line;

    // The vertex of each labelled column. Without labels, a column's vertex is its number.
    private int[]? _targets;
    private MatrixAmounts? _amounts;
    private int _rows;
    private int _columns;
    private bool _sawAbove;
    private bool _sawBelow;

    public void Read(RowReader row)
    {
        RefuseUnclearColumns();
        edges.Values.Numbers.Delimiter = shape.Delimiter;
        foreach (string cell in shape.Rows.SelectMany(sample => sample.Cells.Skip(shape.FirstColumn)))
        {
            edges.Values.Numbers.Study(cell);
        }

        _targets = shape.Header is SampleRow header ? ReadLabels(header) : null;
        if (shape.Growth != 0)
        {
            _cells.LeaveOut();
        }

        while (row.MoveNext())
        {
            int width = row.Width;
            if (width == 0 || IsComment(row, width))
            {
                continue;
            }

            if (_amounts is not null && _targets is not null && IsAmount(row[shape.FirstColumn - 1].ToString()))
            {
                _amounts.ReadDemands(row, _targets);
            }
            else if (SourceOf(row, width) is not NoVertex and int source)
            {
                ReadCosts(row, width, source);
                _amounts?.ReadSupply(row, source);
                _rows++;
            }
        }

        _cells.Finish();
        Finish();
    }

    private bool IsComment(RowReader row, int width) =>
        Comments.IsPlain(row.Raw) || MatrixCells.IsComment(Comments.HasMark(row.Raw), row[0], width, shape.Delimiter);

    // Rows that shrink with no padding may have lost their empty cells, or the columns may be ages and no vertices.
    private void RefuseUnclearColumns()
    {
        if (shape is { HasBothLabels: true, Growth: 0 } && context.Options.Format != GraphFormat.Matrix &&
            MatrixCells.Growth([.. shape.Rows]) < 0 &&
            shape.Rows.All(row => !row.Cells.Take(row.Width).Skip(shape.FirstColumn).Contains("")))
        {
            throw context.Error(
                shape.Rows[1].Line,
                "each row is shorter than the one before, so the columns of its costs are unclear. Start it with " +
                "empty cells, or use --input-format matrix if each cost does stand under its target.");
        }
    }

    private bool IsAmount(string label) =>
        context.Options.WantsFlow && shape.HasBothLabels && MatrixAmounts.IsAmount(label);

    private int[] ReadLabels(SampleRow header)
    {
        if (header.Cells.Concat(shape.Rows.Select(row => row[shape.FirstColumn - 1])).Any(IsAmount))
        {
            (_amounts = new(shape, edges, context)).Check(header);
            _cells.ExpectFreeEdges();
        }

        HashSet<int> seen = [];
        int[] targets =
            [.. header.Cells.Select(label => IsAmount(label) ? NoVertex : Vertex(label, header.Line, seen, "columns"))];
        if (targets.Count(target => target == NoVertex) > header.Cells.Count(IsAmount))
        {
            _passedOver.Add(header.Line);
        }

        return targets;
    }

    private int Vertex(ReadOnlySpan<char> label, int line, HashSet<int> seen, string lines)
    {
        if (label.IsEmpty || SpreadsheetErrors.Include(label))
        {
            throw context.Error(line, label.IsEmpty
                ? "the row has no label. Fill it in, or remove the row."
                : $"{SpreadsheetErrors.Describe("label", label)}.");
        }

        int vertex = shape.HasBothLabels && MatrixCells.IsTotal(label.ToString())
            ? NoVertex
            : edges.Vertices.Add(label, line);
        return vertex == NoVertex || seen.Add(vertex)
            ? vertex
            : throw context.Error(line, $"two {lines} have the label {ReadContext.Quote(label)}. Rename one.");
    }

    private int SourceOf(RowReader row, int width)
    {
        if (!shape.HasRowLabels)
        {
            return _targets is null || _rows < _targets.Length ? Target(_rows + shape.RowsLeftOut) : throw NotSquare();
        }

        ReadOnlySpan<char> label = row[shape.FirstColumn - 1];

        // Such as "Source: survey of 2024", below the last row.
        bool isNote = _targets is not null && width <= shape.FirstColumn && _sources.Overlaps(_targets) &&
            MatrixCells.IsWord(label.ToString()) && !edges.Vertices.Contains(label);
        int source = isNote ? NoVertex : Vertex(label, row.Line, _sources, "rows");
        if (source == NoVertex)
        {
            _passedOver.Add(row.Line);
        }

        return source;
    }

    // With labels before the rows only, a column's vertex gets its name when its own row comes.
    private int Target(int column)
    {
        while (_targets is null && !shape.HasRowLabels && edges.Vertices.Count <= column)
        {
            edges.Vertices.Add(edges.Vertices.Count + 1, _line);
        }

        return _targets is null ? column : _targets[column];
    }

    private void ReadCosts(RowReader row, int width, int source)
    {
        (int start, int length, int given) = (shape.StartOf(_rows), shape.LengthOf(_rows), width - shape.FirstColumn);
        int room = Math.Min(length, (_targets?.Length ?? int.MaxValue) - start);
        if (given > room || (given < length && shape.Delimiter == ' '))
        {
            throw context.Error(
                row.Line,
                $"the row has {Text.Count(Math.Max(given, 0), "cost")}, but the matrix has room for " +
                $"{Text.Count(Math.Max(room, 0), "cost")} there." + (given < room ? " Write - for no edge." : ""));
        }

        if (given < length)
        {
            _cells.LeaveOut();
            if (row.Count - shape.FirstColumn < length && given > _rows + 1)
            {
                _shortRows.Add(row.Line);
            }
        }

        _columns = Math.Max(_columns, start + length);
        for (int place = 0; place < given; place++)
        {
            int column = shape.FirstColumn + place;
            if (Target(start + place) is not NoVertex and int target &&
                _cells.Add(source, target, row[column], row.Line, column))
            {
                if (source == target && _amounts is not null)
                {
                    throw _amounts.SameName(source, row.Line, column);
                }

                // A first row whose vertex has no column comes before them all, as year 0 does.
                int diagonal = _rows == 0 && source >= _targets?.Length ? -1 : source;
                _sawAbove |= target > diagonal;
                _sawBelow |= target < diagonal;
            }
        }
    }

    private GraphFormatException NotSquare() => context.Error(
        _line,
        "the matrix has not as many rows as columns. Label both, or write - in a row that would be empty.");

    private void Finish()
    {
        if (!shape.HasBothLabels)
        {
            int size = _rows + shape.RowsLeftOut + shape.ColumnsLeftOut;
            if (_columns > size || (_columns < size && shape.Growth <= 0))
            {
                throw NotSquare();
            }

            Target(size - 1);
        }

        string vertices = Text.Count(edges.Vertices.Count, "vertex", "vertices");
        context.Notice(
            _line,
            $"read a matrix of {vertices}" +
            (shape is { Header: null, HasRowLabels: false } ? ", numbered from 1" : "") +
            (shape.RowsLeftOut + shape.ColumnsLeftOut > 0 ? ", without its diagonal" : "") +
            ". Its rows are sources and its columns are targets.");
        TellOfDirection();
    }

    private void TellOfDirection()
    {
        int[] targets = [.. (_targets ?? []).Where(target => target != NoVertex)];
        bool joinsTwoSets = shape.HasRowLabels && targets.Length > 0 && !_sources.Overlaps(targets);
        if (_sawAbove != _sawBelow && !joinsTwoSets)
        {
            if (!undirected && !context.Options.Undirected)
            {
                context.Notice(_line, "the matrix is a triangle, so edges go one way. Use --undirected for both.");
            }
        }
        else if (shape.HasRowLabels && targets.Length > 0 && !joinsTwoSets && !_sources.SetEquals(targets))
        {
            _sources.SymmetricExceptWith(targets);
            context.Notice(
                _line,
                "found labels on only one side of the matrix, and took each for a vertex: " +
                $"{ReadContext.QuoteAll([.. _sources.Order().Select(vertex => edges.Vertices[vertex])])}.");
        }
    }
}
