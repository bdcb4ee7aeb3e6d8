namespace RatedPaths.IO;

/// <summary>Turns the text of each edge into an edge of the graph, by the same rules for every format.</summary>
internal sealed class EdgeCollector(ReadContext context)
{
    public const string NoEdges = "the file has no edges.";

    private readonly bool _undirected = context.Options.Undirected;
    private EdgeBatch _batch = new(new(context));
    private Streets? _streets;
    private TwoWayRows? _twoWayRows;
    private MoveRows? _moves;

    /// <summary>The vertices, with those of every edge so far.</summary>
    public VertexNames Vertices
    {
        get
        {
            _batch.Flush(this);
            return _batch.Vertices;
        }
    }

    public NodeList Nodes => field ??= new(Vertices, context);

    public ValueReader Values { get; } = new(context);

    /// <summary>The supplies and the demands that the file holds, if it is read for a flow.</summary>
    public List<FlowAmount<string>> Amounts { get; } = [];

    /// <summary>The vertices at which a walk may start or end, but which it may not pass.</summary>
    public List<string> Zones { get; } = [];

    public void Add(EdgeCells cells, bool undirected)
    {
        ReadOnlySpan<char> source = End(cells, ColumnRole.Source), target = End(cells, ColumnRole.Target);
        Columns columns = cells.Columns;
        if (columns.Ways is WayColumns ways && !columns.Has(ColumnRole.Probability))
        {
            (int from, int to) = AddEnds(source, target, cells.Line);
            (_twoWayRows ??= new(this, context)).Add(from, to, cells, ways, undirected || _undirected);
            return;
        }

        (double? given, double chance) = columns.Has(ColumnRole.Probability)
            ? MovesFor(cells, undirected).Read(cells)
            : (Values.Cost(cells, ColumnRole.Cost), 1);
        if (cells.IsRow && !columns.HasOtherValues)
        {
            _batch.Add(source, target, given, undirected, cells.Line);
        }
        else
        {
            AddInFull(source, target, cells, given, chance, undirected);
        }

        if (_batch.IsFull)
        {
            _batch.Flush(this);
        }
    }

    /// <summary>Adds an edge that has only a cost, which is far quicker than to make one and pass it on.</summary>
    public void Add(int from, int to, double cost, bool undirected)
    {
        if (_streets is null && !undirected && !_undirected)
        {
            _batch.Vertices.Graph.AddEdge(from, to, cost, duration: 1);
        }
        else
        {
            Add(new IndexedEdge(from, to, cost), undirected);
        }
    }

    public void Add(in IndexedEdge edge, bool undirected = false) => Keep(edge, undirected || _undirected);

    /// <summary>Adds an edge, and its reverse only if asked to, whatever the options say.</summary>
    public void Keep(in IndexedEdge edge, bool bothWays)
    {
        Keep(edge);
        if (bothWays)
        {
            Keep(edge.Reversed);
        }
    }

    /// <summary>Adds supplies that must be used in full. A negative one is a demand.</summary>
    public void AddExactAmounts(IEnumerable<(string Vertex, double Supply)> supplies) => Amounts.AddRange(
        supplies.Select(one => one.Supply >= 0
            ? FlowAmount.Supply(one.Vertex, one.Supply, minimum: one.Supply)
            : FlowAmount.Demand(one.Vertex, -one.Supply)));

    /// <summary>Where the rows of a file with one-way streets wait for its end.</summary>
    public Streets StreetsFor(EdgeCells cells, OneWayCells oneWay) =>
        _streets ??= new(cells.Line, cells.Columns.Label(ColumnRole.OneWay), oneWay, context);

    /// <summary>Adds an edge, and numbers everything as if it had been read first.</summary>
    public void Prepend(EdgeCells cells, bool undirected)
    {
        RatedGraph<string> rest = Build(Vertices);
        _batch = new(new(context));
        Add(cells, undirected);
        int IndexOf(string vertex) => Vertices.Add(vertex, cells.Line);
        foreach (string vertex in rest.Vertices)
        {
            IndexOf(vertex);
        }

        foreach (RatedEdge<string> edge in rest.Edges)
        {
            (int from, int to) = (IndexOf(edge.Source), IndexOf(edge.Target));
            Store(new(from, to, edge.Cost, edge.Duration, edge.Factor, edge.Label, edge.Departure, edge.Probability)
            {
                Limits = ValueReader.BoundsOf(edge.Minimum, edge.Capacity),
            });
        }
    }

    public RatedGraph<string> Build()
    {
        if (Vertices.Count == 0)
        {
            throw context.Error(1, NoEdges);
        }

        _moves?.Finish();
        VertexNames names = Nodes.Finish();
        AddExactAmounts(Nodes.SuppliesOf(names, Values.Numbers));
        NearTwins.Notice(names, context);
        return Build(names);
    }

    private void AddInFull(
        ReadOnlySpan<char> source,
        ReadOnlySpan<char> target,
        EdgeCells cells,
        double? cost,
        double chance,
        bool undirected)
    {
        IndexedEdge edge = cost is null ? default : Values.Edge(cells, cost.Value, undirected || _undirected, chance);
        if (cells.IsRow)
        {
            _batch.Add(source, target, cost, undirected, cells.Line);
            _batch.Complete(edge);
            return;
        }

        (int from, int to) = AddEnds(source, target, cells.Line);
        if (cost is not null)
        {
            Add(edge with { From = from, To = to }, undirected);
        }
    }

    private RatedGraph<string> Build(VertexNames names)
    {
        _streets?.Finish(edge => Store(edge));
        _streets = null;
        return _batch.Vertices.Graph.Build(names.Graph);
    }

    private MoveRows MovesFor(EdgeCells cells, bool undirected) =>
        undirected || _undirected || cells.Columns.Ways is not null
            ? throw context.Error(
                cells.Line,
                "the edge has a probability, so it cannot go both ways: it is an outcome of one state's move. " +
                "Give each way a row of its own.")
            : _moves ??= new(Values, context);

    private (int, int) AddEnds(ReadOnlySpan<char> source, ReadOnlySpan<char> target, int line) =>
        (Vertices.Add(source, line), _batch.Vertices.Add(target, line));

    private ReadOnlySpan<char> End(EdgeCells cells, ColumnRole role) =>
        cells[role] is { IsEmpty: false } name && !SpreadsheetErrors.Include(name) ? name : throw NoEnd(cells, role);

    private GraphFormatException NoEnd(EdgeCells cells, ColumnRole role) => cells[role].IsEmpty
        ? context.Error(cells.Line, $"the {role.Name} is missing. Fill it in, or remove the row if it is not an edge.")
        : context.Error(cells.Line, cells.PlaceOf(role), $"{SpreadsheetErrors.Describe(role.Name, cells[role])}.");

    // Once streets are held back, the edges among them must wait too, to keep the file's order.
    private void Keep(in IndexedEdge edge)
    {
        if (_streets is null)
        {
            Store(edge);
        }
        else
        {
            _streets.Add(edge);
        }
    }

    private void Store(in IndexedEdge edge)
    {
        GraphParts graph = _batch.Vertices.Graph;
        graph.AddEdge(
            edge.From, edge.To, edge.Cost, edge.Duration, edge.Factor, edge.Label, edge.Departure, edge.Probability);
        if (edge.Limits is (double minimum, double capacity))
        {
            graph.Bound(minimum, capacity);
        }
    }
}
