namespace RatedPaths;

/// <summary>Breadth-first searches against the direction of the edges.</summary>
internal static class Upstream
{
    /// <summary>Marks a vertex that a search has not met, in an array of first edges.</summary>
    public const int Unmet = -2;

    public static int[] AllUnmet(int vertexCount) => LargeArray.Filled(vertexCount, Unmet);

    /// <summary>
    /// For each vertex, the first edge of a walk to a sink with the fewest edges. A dead end is unmet.
    /// </summary>
    public static int[] OfSinks(Problem problem, Watch watch)
    {
        Rows incoming = problem.Network.Incoming;
        int[] first = AllUnmet(problem.Network.VertexCount);
        int[] met = GC.AllocateUninitializedArray<int>(first.Length);
        int count = 0;
        foreach (int sink in problem.Sinks)
        {
            first[met[count++] = sink] = Solution.NoEdge;
        }

        for (int head = 0; head < count; head++)
        {
            watch.Check(head);
            Prefetch.Ahead(met.AsSpan(0, count), head, incoming, first);
            foreach (ref readonly Arc arc in incoming[met[head]])
            {
                if (first[arc.Vertex] == Unmet)
                {
                    first[met[count++] = arc.Vertex] = arc.Edge;
                }
            }
        }

        return first;
    }

    /// <summary>
    /// Gives the value −∞ to some vertices and to all that reach them before a sink. Each gets a first edge that
    /// leads to a bad cycle or round it.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="edges">The edges of the cycles, and any others that lead to them, one for each source.</param>
    /// <param name="values">Receives −∞.</param>
    /// <param name="firstEdges">Receives the edges.</param>
    /// <param name="watch">Cancels it.</param>
    /// <returns>The vertices that it changed.</returns>
    public static List<int> Spoil<T>(Problem problem, IEnumerable<int> edges, T[] values, int[] firstEdges, Watch watch)
        where T : struct, IReal<T>
    {
        T bottom = -T.Infinity;
        List<int> spoiled = [];
        foreach (int edge in edges)
        {
            Take(problem.Network.Sources[edge], edge);
        }

        for (int head = 0; head < spoiled.Count; head++)
        {
            watch.Check(head);
            foreach (ref readonly Arc arc in problem.Network.Incoming[spoiled[head]])
            {
                if (values[arc.Vertex] > bottom && !problem.IsSink(arc.Vertex))
                {
                    Take(arc.Vertex, arc.Edge);
                }
            }
        }

        return spoiled;

        void Take(int vertex, int edge)
        {
            (values[vertex], firstEdges[vertex]) = (bottom, edge);
            spoiled.Add(vertex);
        }
    }
}
