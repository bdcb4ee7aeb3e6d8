using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Destinations;

/// <summary>
/// The best walks from one source to every vertex, where no step lowers a value. A dearer way to a vertex may be
/// the better start if it is quicker, so a vertex keeps every label (weight, cost) that no other beats in both. Labels
/// are settled in order of cost: a vertex's first is its answer, and each later one must be quicker than the last.
/// </summary>
/// <remarks>
/// With factors near 1, most quicker labels could never win back what they cost. So a first pass keeps one label a
/// vertex, which gives a ceiling on every answer, and the second keeps only labels that can pay off under it.
/// </remarks>
internal sealed class LabelSearch
{
    private const int None = -1;

    // A settled label is 12 bytes and a waiting one 32, and a list that grows holds its entries up to three times.
    private const int BytesForALabel = 48;

    private const long MostLayeredLabels = 12;

    private readonly List<(int Parent, int Edge, int FirstEdge)> _labels = [];
    private readonly int[] _firstLabels;
    private Func<int, Wide> _costOf = _ => Wide.Infinity;

    private LabelSearch(Network network, int source)
    {
        _firstLabels = new int[network.VertexCount];
        Done = PassEnd.Done(new(destination => SolutionFor(source, destination), []));
    }

    private PassEnd Done { get; }

    /// <summary>
    /// The pass. It is null if the labels outgrow the memory limit or the work of solving for each destination, as
    /// they can where durations differ.
    /// </summary>
    public static ForwardPass? Run(Problem problem, int source, ProgressTracker progress) => PassEnd.InRange(
        problem, () => Search<Plain>(problem, source, progress), () => Search<Wide>(problem, source, progress));

    private static PassEnd Search<T>(Problem problem, int source, ProgressTracker progress)
        where T : struct, IReal<T>
    {
        var search = new LabelSearch(problem.Network, source);
        var factors = new FactorTable<T>(problem.Factors, progress);
        PassEnd end =
            factors.AreSame ? search.SettleInLayers(problem, factors.Common, source, progress) : PassEnd.TooLarge;
        if (end != PassEnd.TooLarge)
        {
            return end;
        }

        int reachable = Upstream.Of(problem.Network.Reversed, [source], progress).Count(edge => edge != Upstream.Unmet);

        // Under a ceiling of 0 no second label pays off.
        end = search.Settle(problem, factors, source, reachable, Real<T>.Zero, progress.Part(0, 0.2), out T dearest);
        return end == search.Done
            ? search.Settle(problem, factors, source, reachable, dearest, progress.Part(0.2, 1), out _)
            : end;
    }

    private static long RoomForLabels(Problem problem) =>
        Math.Min(problem.Options.MemoryLimit / BytesForALabel, int.MaxValue / 2);

    // Where all factors are the same, the number of steps decides the weight. Taking labels step by step then needs no
    // heap: one counts just if it is cheaper than all before it. Near 1 that keeps too many.
    private PassEnd SettleInLayers<T>(Problem problem, T factor, int source, ProgressTracker progress)
        where T : struct, IReal<T>
    {
        Rows outgoing = problem.Network.Outgoing(progress);
        T[] costs = LargeArray.Filled(_firstLabels.Length, Real<T>.Infinity);
        long mostLabels = Math.Min(RoomForLabels(problem), MostLayeredLabels * costs.Length);
        Array.Fill(_firstLabels, None);
        (costs[source], _firstLabels[source], _costOf) = (Real<T>.Zero, 0, vertex => costs[vertex].ToWide());
        _labels.Add((None, Solution.NoEdge, Solution.NoEdge));
        (List<int> layer, List<int> next, List<T> before) = ([source], [], []);
        for (T weight = Real<T>.One; layer.Count > 0; weight *= factor, (layer, next) = (next, layer))
        {
            // The labels of this layer are the last ones, in its order.
            int firstOfNext = _labels.Count;
            next.Clear();
            before.Clear();
            layer.ForEach(vertex => before.Add(costs[vertex]));
            for (int i = 0; i < layer.Count; i++)
            {
                progress.Check(i);
                outgoing.PrefetchAhead(Runtime.Peek(layer), i, costs, _firstLabels);
                int parent = firstOfNext - layer.Count + i;
                foreach (ref readonly Arc arc in outgoing[layer[i]])
                {
                    T total = before[i] + (arc.Cost * weight);
                    if (!total.IsFinite)
                    {
                        return PassEnd.Overflowed;
                    }

                    if (total < costs[arc.Vertex])
                    {
                        if (_firstLabels[arc.Vertex] < firstOfNext)
                        {
                            _firstLabels[arc.Vertex] = _labels.Count;
                            _labels.Add(default);
                            next.Add(arc.Vertex);
                        }

                        costs[arc.Vertex] = total;
                        _labels[_firstLabels[arc.Vertex]] =
                            (parent, arc.Edge, parent > 0 ? _labels[parent].FirstEdge : arc.Edge);
                    }
                }
            }

            progress.AddWork(layer.Count);
            progress.Report(_labels.Count / (_labels.Count + (double)costs.Length));
            if (_labels.Count > mostLabels)
            {
                return PassEnd.TooLarge;
            }
        }

        return Done;
    }

    private PassEnd Settle<T>(
        Problem problem,
        FactorTable<T> factors,
        int source,
        int reachable,
        T ceiling,
        ProgressTracker progress,
        out T dearest)
        where T : struct, IReal<T>
    {
        Network network = problem.Network;
        Rows outgoing = network.Outgoing(progress);
        long mostLabels = Math.Min(RoomForLabels(problem), (network.VertexCount + 1L) * (network.EdgeCount + 1L));
        var costs = new T[network.VertexCount];

        // The cost and the weight of the last label that each vertex settled.
        (T Cost, T Weight)[] latest = LargeArray.Filled<(T, T)>(network.VertexCount, (Real<T>.Zero, Real<T>.Infinity));
        dearest = Real<T>.Zero;
        Array.Fill(_firstLabels, None);
        _labels.Clear();
        _costOf = vertex => costs[vertex].ToWide();

        MinHeap<(int Parent, int Edge, int Vertex, T Weight), T> queue = new();
        queue.Enqueue((None, Solution.NoEdge, source, Real<T>.One), Real<T>.Zero);
        for (int answered = 0; answered < reachable && queue.TryDequeue(out var label, out T cost);)
        {
            if (!CanPayOff(cost, label.Weight, latest[label.Vertex], ceiling))
            {
                continue;
            }

            latest[label.Vertex] = (cost, label.Weight);
            if (_firstLabels[label.Vertex] == None)
            {
                (_firstLabels[label.Vertex], costs[label.Vertex], dearest) = (_labels.Count, cost, cost);
                answered++;
            }

            foreach (Arc arc in outgoing[label.Vertex])
            {
                (T weight, T total) = (label.Weight * factors[arc.Edge], cost + (arc.Cost * label.Weight));
                if (!weight.IsFinite || !total.IsFinite)
                {
                    return PassEnd.Overflowed;
                }

                if (CanPayOff(total, weight, latest[arc.Vertex], ceiling))
                {
                    queue.Enqueue((_labels.Count, arc.Edge, arc.Vertex, weight), total);
                }
            }

            // Label 0 is the source's.
            _labels.Add((label.Parent, label.Edge, label.Parent > 0 ? _labels[label.Parent].FirstEdge : label.Edge));
            if ((_labels.Count & ProgressTracker.Interval) == 1)
            {
                progress.Report((double)answered / reachable);
            }

            if (_labels.Count + (long)queue.Count > mostLabels)
            {
                return PassEnd.TooLarge;
            }
        }

        return Done;
    }

    /// <summary>
    /// Whether a label can beat a cheaper one of its vertex. What follows is worth at most
    /// <c>(ceiling − cost) / weight</c>, and the label saves the difference of the weights on that.
    /// </summary>
    private static bool CanPayOff<T>(T cost, T weight, (T Cost, T Weight) rival, T ceiling)
        where T : struct, IReal<T> =>
        !rival.Weight.IsFinite
        || (weight < rival.Weight && cost - rival.Cost < (rival.Weight - weight) / weight * (ceiling - cost));

    private SourceSolution SolutionFor(int source, int destination) => _firstLabels[destination] == None
        ? SourceSolution.Unreachable(SolverAlgorithm.Dijkstra, source)
        : new(SolverAlgorithm.Dijkstra, source, PathOutcome.Optimal, _costOf(destination), _ => WalkTo(destination))
        {
            FindFirstEdge = _ => _labels[_firstLabels[destination]].FirstEdge,
        };

    private Witness WalkTo(int destination)
    {
        Stack<int> edges = new();
        for (int label = _firstLabels[destination]; _labels[label].Parent != None; label = _labels[label].Parent)
        {
            edges.Push(_labels[label].Edge);
        }

        return new([.. edges]);
    }
}
