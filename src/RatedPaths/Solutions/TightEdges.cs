namespace RatedPaths;

/// <summary>
/// The edges along which solved values hold with equality: <c>V(u) = c + λ^d·V(v)</c>. Paths are read from these
/// alone, so they do not depend on the order in which an algorithm happened to meet the edges.
/// </summary>
internal sealed class TightEdges<T>(Problem problem, Factors<T> factors, T[] values)
    where T : struct, IReal<T>
{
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
                if (values[arc.Vertex].IsFinite && factors.IsTight(arc, values[arc.Vertex], values[vertex], _slack))
                {
                    return arc.Edge;
                }
            }
        }

        return Solution.NoEdge;
    }

    /// <summary><see cref="FirstFrom"/>, worked out at most once for each vertex.</summary>
    public Func<int, int> RememberedFirstEdges()
    {
        // Threads that race here write the same edge.
        Lazy<int[]> known = new(() => Upstream.AllUnmet(values.Length));
        return vertex => known.Value[vertex] is int edge and not Upstream.Unmet
            ? edge
            : known.Value[vertex] = FirstFrom(vertex);
    }

    /// <summary>Grows a tree of tight edges from the sinks, breadth first, into the unmet vertices.</summary>
    /// <param name="firstEdges">Receives each vertex's edge in the tree.</param>
    /// <param name="watch">Cancels it.</param>
    /// <param name="isTie">Admits a further arc into a vertex, to be used only where tight ones do not reach.</param>
    /// <returns>The vertices of the tree, each after the target of its edge.</returns>
    public List<int> GrowTree(int[] firstEdges, Watch watch, Func<Arc, int, bool>? isTie = null)
    {
        Rows incoming = problem.Network.Incoming;
        List<int> tree = [.. problem.Sinks];
        tree.ForEach(sink => firstEdges[sink] = Solution.NoEdge);
        Queue<Arc> ties = [];
        for (int head = 0; head < tree.Count; head++)
        {
            watch.Check(head);
            int target = tree[head];
            T rest = values[target];
            foreach (ref readonly Arc arc in incoming[target])
            {
                if (firstEdges[arc.Vertex] != Upstream.Unmet || !values[arc.Vertex].IsFinite)
                {
                    continue;
                }

                if (factors.IsTight(arc, rest, values[arc.Vertex], _slack))
                {
                    Attach(arc);
                }
                else if (isTie is not null && isTie(arc, target))
                {
                    ties.Enqueue(arc);
                }
            }

            while (head + 1 == tree.Count && ties.TryDequeue(out Arc tie))
            {
                if (firstEdges[tie.Vertex] == Upstream.Unmet)
                {
                    Attach(tie);
                }
            }
        }

        return tree;

        void Attach(Arc arc)
        {
            firstEdges[arc.Vertex] = arc.Edge;
            tree.Add(arc.Vertex);
        }
    }
}
