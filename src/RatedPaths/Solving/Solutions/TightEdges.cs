using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Solutions;

/// <summary>
/// The edges along which solved values hold with equality: <c>V(u) = c + f·V(v)</c>. Paths are read from these
/// alone, so they do not depend on the order in which an algorithm happened to meet the edges.
/// </summary>
internal sealed class TightEdges<T>(Problem problem, FactorTable<T> factors, T[] values)
    where T : struct, IReal<T>
{
    private const int SmallestHub = 32;

    private readonly T _slack = Real<T>.Of(problem.Precision.PathSlack);
    private double[]? _slotFactors;
    private ConcurrentDictionary<int, int>? _hubs;

    /// <summary>A vertex's cheapest tight edge. These form a tree only where tight edges cannot form a cycle.</summary>
    public int CheapestEdge(int vertex, ProgressTracker progress)
    {
        EdgeGroups leaving = problem.Network.Leaving(progress);
        if (leaving.Starts[vertex + 1] - leaving.Starts[vertex] < SmallestHub)
        {
            return CheapestOf(vertex, leaving);
        }

        // Many walks may pass a hub, so its edge is worked out once.
        ConcurrentDictionary<int, int> hubs = _hubs ??= new();
        return hubs.TryGetValue(vertex, out int edge) ? edge : hubs[vertex] = CheapestOf(vertex, leaving);
    }

    /// <summary>Whether a walk goes on from a vertex: it has a finite value, and is no sink.</summary>
    public bool GoesOn(int vertex) => values[vertex].IsFinite && !problem.IsSink(vertex);

    public bool IsTight(int edge, int source)
    {
        Arc arc = problem.Network.ArcOf(edge);
        return IsTight(arc, values[arc.Vertex], values[source]);
    }

    /// <summary>Grows a tree of tight edges from the sinks, breadth first, into the unmet vertices.</summary>
    /// <param name="firstEdges">Receives each vertex's edge in the tree.</param>
    /// <param name="progress">Cancels it.</param>
    /// <returns>The vertices of the tree, each after the target of its edge.</returns>
    public List<int> GrowTree(int[] firstEdges, ProgressTracker progress)
    {
        Array.ForEach(problem.Sinks, sink => firstEdges[sink] = Solution.NoEdge);
        return GrowTree(problem.Sinks, firstEdges, progress, isTie: null, _slack);
    }

    /// <summary>Grows such a tree from some roots, over tight edges and ties.</summary>
    /// <param name="roots">Vertices that are met already.</param>
    /// <param name="firstEdges">Receives each other vertex's edge in the tree.</param>
    /// <param name="progress">Cancels it.</param>
    /// <param name="isTie">Admits a further arc into a vertex, to be used only where tight ones do not reach.</param>
    /// <param name="reach">A relative gap past which no arc is a tie.</param>
    /// <returns>The roots, and then the other vertices of the tree, each after the target of its edge.</returns>
    public List<int> GrowTree(
        int[] roots, int[] firstEdges, ProgressTracker progress, Func<Arc, int, bool>? isTie, T reach)
    {
        List<int> tree = [.. roots];
        Queue<Arc> ties = [];
        Rows incoming = problem.Network.Incoming(progress);
        _slotFactors = typeof(T) == typeof(Plain) ? SlotFactors.IfKept(problem.Factors, incoming) : null;
        for (int head = 0; head < tree.Count;)
        {
            progress.Check();
            head = Extend(incoming, tree, head, firstEdges, reach, isTie, ties);
            while (head == tree.Count && ties.TryDequeue(out Arc tie))
            {
                if (firstEdges[tie.Vertex] == Upstream.Unmet)
                {
                    firstEdges[tie.Vertex] = tie.Edge;
                    tree.Add(tie.Vertex);
                }
            }
        }

        progress.AddWork(tree.Count);
        return tree;
    }

    /// <summary>Gives some vertices of a tree, each after the target of its edge, the costs of their paths.</summary>
    public void Revalue(IEnumerable<int> vertices, int[] firstEdges)
    {
        Network network = problem.Network;
        foreach (int vertex in vertices)
        {
            int edge = firstEdges[vertex];
            values[vertex] = network.Costs[edge] + (factors[edge] * values[network.Targets[edge]]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTight(in Arc arc, T rest, T value) =>
        factors.IsTight(arc, rest, value, _slack) && !problem.IsClosed(arc.Edge);

    private int CheapestOf(int vertex, EdgeGroups leaving)
    {
        Network network = problem.Network;
        (int cheapest, int end) = (Solution.NoEdge, GoesOn(vertex) ? leaving.Starts[vertex + 1] : 0);
        for (int slot = leaving.Starts[vertex]; slot < end; slot++)
        {
            // This loads the edges of the next few vertices, since whoever reads many reads them in order.
            if (Prefetch.Pays(slot + Prefetch.Distance, network.EdgeCount, values.Length))
            {
                int far = leaving.EdgeAt(slot + (2 * Prefetch.Distance));
                Prefetch.Item(network.Targets, far);
                Prefetch.Item(network.Costs.Stored, far);
                Prefetch.Item(values, network.Targets[leaving.EdgeAt(slot + Prefetch.Distance)]);
            }

            int edge = leaving.EdgeAt(slot);
            if (IsTight(edge, vertex) && (cheapest < 0 || network.Costs[edge] < network.Costs[cheapest]))
            {
                cheapest = edge;
            }
        }

        return cheapest;
    }

    // Scans the next few thousand vertices of the tree, and returns where it stopped.
    private int Extend(
        Rows incoming,
        List<int> tree,
        int head,
        int[] firstEdges,
        T reach,
        Func<Arc, int, bool>? isTie,
        Queue<Arc> ties)
    {
        for (int left = ProgressTracker.Interval; left > 0 && head < tree.Count; left--, head++)
        {
            incoming.PrefetchAhead(Runtime.Peek(tree), head, values, firstEdges);
            (T rest, int slot) = (values[tree[head]], incoming.Starts[tree[head]]);
            foreach (ref readonly Arc arc in incoming[tree[head]])
            {
                T value = values[arc.Vertex];
                T later = (_slotFactors is { } table ? Real<T>.Of(table[slot++]) : factors[arc.Edge]) * rest;
                if (arc.Cost + later - value > reach * (Math.Abs(arc.Cost) + later.Absolute())
                    || !value.IsFinite
                    || firstEdges[arc.Vertex] != Upstream.Unmet)
                {
                    continue;
                }

                if (IsTight(arc, rest, value))
                {
                    firstEdges[arc.Vertex] = arc.Edge;
                    tree.Add(arc.Vertex);
                }
                else if (isTie is not null && isTie(arc, tree[head]))
                {
                    ties.Enqueue(arc);
                }
            }
        }

        return head;
    }
}
