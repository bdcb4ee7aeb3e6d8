using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// A graph as the algorithms see it: vertices and edges are indices into flat arrays, which nobody changes.
/// Each index over them is built when it is first needed, and then kept.
/// </summary>
internal sealed class Network
{
    /// <summary>The departure of an edge that has none.</summary>
    public const int AnyTime = -1;

    private readonly Once<Rows> _incoming;
    private readonly Once<Rows> _outgoing;
    private readonly Once<EdgeGroups> _leaving;
    private readonly Once<int[]?> _order;
    private readonly Once<SlicedRows> _sliced;
    private readonly EdgeCosts _costs;
    private Once<Timetable>? _timetable;
    private Network? _negated;
    private Network? _reversed;

    public Network(
        int vertexCount,
        int[] sources,
        int[] targets,
        EdgeCosts costs,
        EdgeNumbers durations,
        EdgeNumbers factors,
        Network? opposite = null)
    {
        (VertexCount, Sources, Targets, _costs) = (vertexCount, sources, targets, costs);
        (Durations, Factors, _reversed) = (durations, factors, opposite);
        _incoming = opposite?._outgoing ?? new(progress => new(vertexCount, targets, sources, costs, progress));
        _outgoing = opposite?._incoming ?? new(progress => new(vertexCount, sources, targets, costs, progress));
        _leaving = new(progress => new(vertexCount, sources, progress));
        _order = new(progress => TopologicalOrder.Of(this, progress));
        _sliced = new(progress => new(Outgoing(progress), progress));
    }

    public int VertexCount { get; }

    public int EdgeCount => Sources.Length;

    public int[] Sources { get; }

    public int[] Targets { get; }

    public ref readonly EdgeCosts Costs => ref _costs;

    public NumberRange CostRange => _costs.Range;

    public EdgeNumbers Durations { get; }

    /// <summary>Each edge's own factor, which is 1 in most graphs.</summary>
    public EdgeNumbers Factors { get; }

    public bool HasFactors => !Factors.AreSame || Factors[0] != 1;

    /// <summary>The one time at which each edge can start, or <see cref="AnyTime"/>. Null if none has one.</summary>
    public int[]? Departures { get; init; }

    /// <summary>Bounds on the distances in absolute cost and in time, if the caller has asked for them.</summary>
    public Landmarks? Landmarks { get; private set; }

    /// <summary>The same edges the other way round, with no departures. It shares this network's rows.</summary>
    public Network Reversed =>
        _reversed ??= new(VertexCount, Targets, Sources, Costs, Durations, Factors, opposite: this);

    /// <summary>The same edges with every cost negated, over which a maximum is a minimum.</summary>
    public Network Negated => _negated ??= new(VertexCount, Sources, Targets, Costs.Negated, Durations, Factors)
    {
        Departures = Departures,
        Landmarks = Landmarks,
    };

    /// <summary>The same edges with other landmarks. It shares this network's indexes.</summary>
    public Network With(Landmarks? landmarks)
    {
        if (landmarks == Landmarks)
        {
            return this;
        }

        var copy = (Network)MemberwiseClone();
        (copy.Landmarks, copy._negated) = (landmarks, null);
        return copy;
    }

    /// <summary>The same edges with other costs.</summary>
    public Network WithCosts(double[] costs) =>
        new(VertexCount, Sources, Targets, new(costs), Durations, Factors) { Departures = Departures };

    /// <inheritdoc cref="WithCosts(double[])"/>
    public Network WithCosts(Func<int, double> costOf, ProgressTracker progress)
    {
        double[] costs = LargeArray.Unfilled<double>(EdgeCount);
        for (int edge = 0; edge < costs.Length; edge++)
        {
            progress.Check(edge);
            costs[edge] = costOf(edge) + 0.0;
        }

        return WithCosts(costs);
    }

    /// <summary>The same edges with their durations for costs.</summary>
    public Network Timed() => WithCosts(edge => Durations[edge], ProgressTracker.None);

    /// <summary>For each vertex, whether it is one of these.</summary>
    public bool[] Mark(int[] vertices)
    {
        bool[] marks = new bool[VertexCount];
        Array.ForEach(vertices, vertex => marks[vertex] = true);
        return marks;
    }

    /// <summary>The first edge that passes a test, or null.</summary>
    public int? FirstEdge(Func<int, bool> passes) =>
        Enumerable.Range(0, EdgeCount).Where(passes).Cast<int?>().FirstOrDefault();

    /// <summary>For each vertex, the edges that enter it, each with its source.</summary>
    public Rows Incoming(ProgressTracker progress) => _incoming.Get(progress);

    /// <summary>For each vertex, the edges that leave it, each with its target.</summary>
    public Rows Outgoing(ProgressTracker progress) => _outgoing.Get(progress);

    /// <summary>For each vertex, the edges that leave it, for a reader of few vertices.</summary>
    public EdgeGroups Leaving(ProgressTracker progress) => _leaving.Get(progress);

    /// <summary>The outgoing rows, laid out for vectors.</summary>
    public SlicedRows Sliced(ProgressTracker progress) => _sliced.Get(progress);

    /// <summary>The edges by their times.</summary>
    public Timetable Timetable(ProgressTracker progress) =>
        (_timetable ??= new(silent => new(this, silent))).Get(progress);

    /// <summary>Every vertex, each after the targets of its edges, or null if there is a cycle.</summary>
    public int[]? ReverseTopologicalOrder(ProgressTracker progress) => _order.Get(progress);

    /// <summary>An edge as seen from its source.</summary>
    public Arc ArcOf(int edge) => new(Targets[edge], edge, Costs[edge]);

    /// <summary>The vertex at which a walk from a start ends.</summary>
    public int EndOf(int start, ReadOnlySpan<int> walk) => walk.IsEmpty ? start : Targets[walk[^1]];

    /// <summary>Whether a walk from a start repeats no vertex.</summary>
    public bool IsSimple(int start, int[] walk)
    {
        HashSet<int> met = [start];
        return Array.TrueForAll(walk, edge => met.Add(Targets[edge]));
    }

    /// <summary>The walk that takes each vertex's first edge, up to a vertex for which that is negative.</summary>
    public int[] Follow(int vertex, Func<int, int> firstEdgeOf)
    {
        List<int> edges = [];
        for (int edge = firstEdgeOf(vertex); edge >= 0; edge = firstEdgeOf(Targets[edge]))
        {
            Debug.Assert(edges.Count < VertexCount, "First edges that go round a cycle must not be followed.");
            edges.Add(edge);
        }

        return [.. edges];
    }

    /// <summary>As <see cref="Follow"/>, but if the walk comes back to a vertex, it is a stem and one lap.</summary>
    public (int[] Stem, int[] Cycle) FollowRound(int vertex, Func<int, int> firstEdgeOf)
    {
        List<int> edges = [];
        Dictionary<int, int> places = [];
        while (places.TryAdd(vertex, edges.Count))
        {
            int edge = firstEdgeOf(vertex);
            if (edge < 0)
            {
                return ([.. edges], []);
            }

            edges.Add(edge);
            vertex = Targets[edge];
        }

        return ([.. edges.Take(places[vertex])], [.. edges.Skip(places[vertex])]);
    }
}
