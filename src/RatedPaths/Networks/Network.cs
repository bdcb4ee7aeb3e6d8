namespace RatedPaths;

/// <summary>
/// A graph as the algorithms see it: vertices and edges are indices into flat arrays, which nobody changes.
/// Each index over them is built when it is first needed, and then kept.
/// </summary>
internal sealed class Network
{
    private readonly double[]? _durations;
    private readonly Lazy<Rows> _incoming;
    private readonly Lazy<Rows> _outgoing;
    private readonly Lazy<int[]?> _order;
    private readonly Lazy<SlicedRows> _sliced;

    public Network(
        int vertexCount, int[] sources, int[] targets, double[] costs, double[]? durations, double commonDuration)
    {
        VertexCount = vertexCount;
        Sources = sources;
        Targets = targets;
        Costs = costs;
        _durations = durations;
        CostRange = NumberRange.Of(costs);
        DurationRange = NumberRange.Of(durations ?? [commonDuration]);
        _incoming = new(() => new Rows(vertexCount, targets, sources, costs));
        _outgoing = new(() => new Rows(vertexCount, sources, targets, costs));
        _order = new(() => TopologicalOrder.Of(this));
        _sliced = new(() => new(Outgoing));
    }

    public int VertexCount { get; }

    public int EdgeCount => Costs.Length;

    public int[] Sources { get; }

    public int[] Targets { get; }

    public double[] Costs { get; }

    public NumberRange CostRange { get; }

    public NumberRange DurationRange { get; }

    public bool HasOneDuration => _durations is null;

    /// <summary>For each vertex, the edges that enter it, each with its source.</summary>
    public Rows Incoming => _incoming.Value;

    /// <summary>For each vertex, the edges that leave it, each with its target.</summary>
    public Rows Outgoing => _outgoing.Value;

    /// <summary>The outgoing rows, laid out for vectors.</summary>
    public SlicedRows Sliced => _sliced.Value;

    /// <summary>Every vertex, each after the targets of its edges, or null if there is a cycle.</summary>
    public int[]? ReverseTopologicalOrder => _order.Value;

    public double DurationOf(int edge) => _durations is null ? DurationRange.Least : _durations[edge];

    /// <summary>The walk that takes each vertex's first edge, up to a vertex for which that is negative.</summary>
    public int[] Follow(int vertex, Func<int, int> firstEdgeOf)
    {
        List<int> edges = [];
        for (int edge = firstEdgeOf(vertex); edge >= 0; edge = firstEdgeOf(Targets[edge]))
        {
            edges.Add(edge);
        }

        return [.. edges];
    }
}
