using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace RatedPaths;

/// <summary>
/// The edges along which solved values hold with equality: <c>V(u) = c + λ^d·V(v)</c>. Paths are read from these
/// alone, so they do not depend on the order in which an algorithm happened to meet the edges.
/// </summary>
internal sealed class TightEdges<T>(Problem problem, Factors<T> factors, T[] values)
    where T : struct, IReal<T>
{
    private const int SmallestHub = 32;

    private readonly T _slack = Precision.PathSlack(problem);

    /// <summary>
    /// The vertex's cheapest tight edge. These form a tree only where tight edges cannot form a cycle.
    /// </summary>
    public int FirstFrom(int vertex)
    {
        if (values[vertex].IsFinite && !problem.IsSink(vertex))
        {
            foreach (ref readonly Arc arc in problem.Network.Outgoing[vertex])
            {
                if (factors.IsTight(arc, values[arc.Vertex], values[vertex], _slack))
                {
                    return arc.Edge;
                }
            }
        }

        return Solution.NoEdge;
    }

    /// <summary><see cref="FirstFrom"/>, worked out at most once for each hub, which many walks may pass.</summary>
    public Func<int, int> RememberedFirstEdges()
    {
        Lazy<ConcurrentDictionary<int, int>> hubs = new();
        Func<int, int> firstFrom = FirstFrom;
        return vertex => problem.Network.Outgoing[vertex].Length < SmallestHub
            ? FirstFrom(vertex)
            : hubs.Value.GetOrAdd(vertex, firstFrom);
    }

    /// <summary>Grows a tree of tight edges from the sinks, breadth first, into the unmet vertices.</summary>
    /// <param name="firstEdges">Receives each vertex's edge in the tree.</param>
    /// <param name="watch">Cancels it.</param>
    /// <param name="isTie">Admits a further arc into a vertex, to be used only where tight ones do not reach.</param>
    /// <param name="reach">A relative gap past which no arc is a tie, if one is known.</param>
    /// <returns>The vertices of the tree, each after the target of its edge.</returns>
    public List<int> GrowTree(int[] firstEdges, Watch watch, Func<Arc, int, bool>? isTie = null, T? reach = null)
    {
        List<int> tree = [.. problem.Sinks];
        tree.ForEach(sink => firstEdges[sink] = Solution.NoEdge);
        Queue<Arc> ties = [];
        for (int head = 0; head < tree.Count;)
        {
            watch.Check();
            head = Extend(tree, head, firstEdges, reach ?? (isTie is null ? _slack : T.Infinity), isTie, ties);
            while (head == tree.Count && ties.TryDequeue(out Arc tie))
            {
                if (firstEdges[tie.Vertex] == Upstream.Unmet)
                {
                    firstEdges[tie.Vertex] = tie.Edge;
                    tree.Add(tie.Vertex);
                }
            }
        }

        return tree;
    }

    /// <summary>Gives each vertex of a tree from <see cref="GrowTree"/> the cost of its own path.</summary>
    public void Revalue(List<int> tree, int[] firstEdges)
    {
        Network network = problem.Network;
        foreach (int vertex in tree.Skip(problem.Sinks.Length))
        {
            int edge = firstEdges[vertex];
            values[vertex] = (T)network.Costs[edge] + (factors[edge] * values[network.Targets[edge]]);
        }
    }

    // Scans the next few thousand vertices of the tree, and returns where it stopped.
    private int Extend(
        List<int> tree, int head, int[] firstEdges, T reach, Func<Arc, int, bool>? isTie, Queue<Arc> ties)
    {
        Rows incoming = problem.Network.Incoming;
        for (int left = Watch.Interval; left > 0 && head < tree.Count; left--, head++)
        {
            Prefetch.Ahead(CollectionsMarshal.AsSpan(tree), head, incoming, values, firstEdges);
            T rest = values[tree[head]];
            foreach (ref readonly Arc arc in incoming[tree[head]])
            {
                T value = values[arc.Vertex];
                if (factors.Step(arc, rest) - value > reach * factors.Size(arc, rest)
                    || !value.IsFinite
                    || firstEdges[arc.Vertex] != Upstream.Unmet)
                {
                    continue;
                }

                if (factors.IsTight(arc, rest, value, _slack))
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
