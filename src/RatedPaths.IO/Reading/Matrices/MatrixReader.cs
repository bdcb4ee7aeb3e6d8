namespace RatedPaths.IO;

/// <summary>Reads the rows of a matrix. Its edges are numbered row by row.</summary>
internal sealed class MatrixReader(MatrixShape shape, EdgeCollector edges, ReadContext context, bool undirected)
{
    private const int NoVertex = MatrixColumns.NoVertex;

    private readonly MatrixEdges _cells = new(edges, context, mirror: undirected ? 1 : 0);
    private readonly MatrixVertices _vertices = new(shape, context);
    private readonly MatrixAmounts? _amounts = MatrixAmounts.Of(shape, edges, context);
    private readonly Tally _shortRows = new(context, rows => $"took the cells that {rows} lacked for no edge.");
    private int? _unlabelledLine;
    private int _rows;
    private int _places;
    private bool _sawAbove;
    private bool _sawBelow;

    private MatrixColumns Targets => field ??= new(shape, _amounts?.SupplyColumn ?? Columns.None, _vertices, context);

    private bool IsInOrder => shape.Pairing is Pairing.InOrder or Pairing.InOrderByTop;

    public void Read(RowReader row)
    {
        Prepare();
        while (row.MoveNext())
        {
            int width = row.Width;
            if (width == 0 || IsComment(row, width))
            {
                continue;
            }

            string label = shape.HasRowLabels ? row[shape.FirstColumn - 1].ToString() : "";
            if (_amounts is not null && MatrixAmounts.IsAmount(label))
            {
                _amounts.ReadDemands(row, Targets);
            }
            else if ((shape.HasBothLabels ? VertexByLabel(row, label) : VertexByPlace(row, label)) is int vertex)
            {
                _vertices.AddRow(vertex, label, row.Line);
                ReadCosts(row, width, vertex);
                _amounts?.ReadSupply(row, vertex);
                context.Ledger.Watch(row);
                _rows++;
            }
            else
            {
                context.Ledger.LeaveRow(row.Line, row.ToArray(), MatrixAmounts.AdviceOn(label));
            }
        }

        _cells.Finish();
        Finish();
    }

    private void Prepare()
    {
        (NumberReader numbers, MatrixColumns targets) = (edges.Values.Numbers, Targets);
        numbers.Delimiter = shape.Delimiter;
        foreach (SampleRow sample in shape.Rows)
        {
            for (int place = 0; place < sample.Width; place++)
            {
                numbers.Study(targets[place] == NoVertex ? "" : sample[shape.FirstColumn + place]);
            }
        }

        if (_amounts is not null)
        {
            _cells.ExpectFreeEdges();
        }

        if (shape.Growth != 0)
        {
            _cells.LeaveOut();
        }
    }

    private bool IsComment(RowReader row, int width) =>
        Comments.IsPlain(row.Raw) || MatrixCells.IsComment(Comments.HasMark(row.Raw), row[0], width, shape.Delimiter);

    private int VertexByPlace(RowReader row, string label) =>
        shape.Header is not null && _rows >= Targets.VertexCount ? throw NotSquare()
        : shape.HasRowLabels && label == "" ? throw NoLabel(row.Line)
        : _rows + shape.RowsLeftOut;

    /// <summary>The index that a row's vertex has or is to get, or null if the row stands for none.</summary>
    private int? VertexByLabel(RowReader row, string label)
    {
        int? known = !IsInOrder ? _vertices.Find(label) : _rows < Targets.VertexCount ? _rows : null;
        if (MatrixCells.IsTotal(label) || label == shape.Totals || (known is null && IsNote(row, label)))
        {
            return null;
        }

        // A last row with no label holds totals. One above other rows has more likely lost its label.
        if (known is null && label == "")
        {
            _unlabelledLine ??= row.Line;
            return null;
        }

        return _unlabelledLine is int line ? throw NoLabel(line)
            : known ?? (IsInOrder ? throw NotSquare() : _vertices.Count);
    }

    // Between two sets, a label alone is a source with no edges, unless it reads like "Source: survey of 2024".
    private bool IsNote(RowReader row, string label)
    {
        bool Counts(int place) => Targets[place] != NoVertex || shape.FirstColumn + place == _amounts?.SupplyColumn;
        IEnumerable<string> cells = Enumerable.Range(0, Math.Max(row.Count - shape.FirstColumn, 0)).Where(Counts)
            .Select(place => row[shape.FirstColumn + place].ToString()).Where(cell => cell != "");
        bool isIdleSource = !cells.Any() && shape.Pairing == Pairing.AsWritten && !label.Contains(':');
        return (label == "" || (MatrixCells.IsWord(label) && !isIdleSource)) && cells.All(MatrixCells.IsWord);
    }

    private void ReadCosts(RowReader row, int width, int source)
    {
        (int start, int length, int given) = (shape.StartOf(_rows), shape.LengthOf(_rows), width - shape.FirstColumn);
        int room = Math.Min(length, Targets.Places - start);
        if (given > room || (given < length && shape.Delimiter == ' '))
        {
            throw context.Error(
                row.Line,
                $"the row has {Text.Count(Math.Max(given, 0), "cost")}, but the matrix has room for " +
                $"{Text.Count(Math.Max(room, 0), "cost")} there." + (given < room ? " Write - for no edge." : ""));
        }

        while (length > given && Targets[start + length - 1] == NoVertex)
        {
            length--;
        }

        if (given < length)
        {
            _cells.LeaveOut();
            if (row.Count - shape.FirstColumn < length && given > _rows + 1)
            {
                _shortRows.Add(row.Line);
            }
        }

        _places = Math.Max(_places, start + length);
        MatrixColumns targets = Targets;
        for (int place = 0; place < given; place++)
        {
            int column = shape.FirstColumn + place;
            if (targets[start + place] is not NoVertex and int target &&
                _cells.Add(source, target, row[column], row.Line, column))
            {
                if (source == target && _amounts is not null)
                {
                    throw _amounts.SameName(_vertices[source], row.Line, column);
                }

                // A first row whose vertex has no column comes before them all, as year 0 does.
                int diagonal = _rows == 0 && shape.Header is not null && source >= targets.VertexCount ? -1 : source;
                _sawAbove |= target > diagonal;
                _sawBelow |= target < diagonal;
            }
        }
    }

    private GraphFormatException NoLabel(int line) => context.Error(
        line,
        "the row has no label. " +
        (_amounts is null ? "Fill it in" : "Write Demand if it holds the demands") + ", or remove the row.");

    private GraphFormatException NotSquare() => context.Error(
        shape.Line,
        "the matrix has not as many rows as columns. Label both alike, or write - in a row that would be empty.");

    private void Finish()
    {
        if (_amounts is { HasDemands: false } && _unlabelledLine is int line)
        {
            throw NoLabel(line);
        }

        if (!shape.HasBothLabels || IsInOrder)
        {
            int size = _rows + shape.RowsLeftOut + shape.ColumnsLeftOut;
            int columns = shape.Header is null ? _places : Targets.VertexCount;
            _vertices.Reach(columns > size || (columns < size && shape.Growth <= 0) ? throw NotSquare() : size);
        }

        context.Notice(
            shape.Line,
            $"read a matrix of {Text.Count(_vertices.Count, "vertex", "vertices")}" +
            (shape is { Header: null, HasRowLabels: false } ? ", numbered from 1" : "") +
            (shape.RowsLeftOut + shape.ColumnsLeftOut > 0 ? ", without its diagonal" : "") +
            $". Its rows are sources and its columns are targets. {shape.Doubt}".TrimEnd());
        context.Doubt = shape.Doubt;
        _vertices.Finish(edges);
        _amounts?.Finish();
        TellOfDirection();
    }

    private void TellOfDirection()
    {
        bool IsOneSided(int vertex) => vertex >= Targets.VertexCount || !_vertices.Sources.Contains(vertex);
        int[] oneSided = [.. Enumerable.Range(0, _vertices.Count).Where(IsOneSided)];
        if (shape.HasBothLabels && oneSided.Length == _vertices.Count)
        {
            return;
        }

        if (_sawAbove != _sawBelow && !undirected && !context.Options.Undirected)
        {
            context.Notice(shape.Line, "the matrix is a triangle, so edges go one way. Use --undirected for both.");
        }

        // A triangle without its diagonal has a first and a last vertex on one side.
        int expected = _sawAbove != _sawBelow && _rows == Targets.VertexCount ? 2 : 0;
        if (shape.HasBothLabels && oneSided.Length > expected)
        {
            context.Notice(
                shape.Line,
                "found labels on only one side of the matrix, and took each for a vertex: " +
                $"{ReadContext.QuoteAll([.. oneSided.Select(vertex => _vertices[vertex])])}.");
        }
    }
}
