using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>Kahn's method, backwards: a vertex is listed once the targets of all its edges are.</summary>
internal static class TopologicalOrder
{
    private const int SampledEdges = 4;
    private const int MostProbingSteps = 4096;

    /// <summary>Every vertex, each after the targets of its edges, or null if there is a cycle.</summary>
    /// <param name="network">The edges.</param>
    /// <param name="progress">Cancels it.</param>
    /// <param name="ignored">The vertices whose outgoing edges do not count, if any.</param>
    public static int[]? Of(Network network, ProgressTracker progress, bool[]? ignored = null)
    {
        // Many graphs are numbered in such an order already, and that one is also the order of memory.
        IEnumerable<int> rising = Enumerable.Range(0, network.VertexCount);
        if (AreAllUnder(network.Targets, network.Sources))
        {
            return [.. rising];
        }

        if (AreAllUnder(network.Sources, network.Targets))
        {
            return [.. rising.Reverse()];
        }

        // In a dense network a few edges of each vertex nearly always hold a cycle, which spares indexing them all.
        int stride = network.EdgeCount / SampledEdges / network.VertexCount;
        if (ignored is null && stride >= SampledEdges)
        {
            List<int> sample = [.. Enumerable.Range(0, network.EdgeCount / stride).Select(i => i * stride)];
            if (Of(DerivedNetwork.Keeping(network, sample).Network, progress) is null)
            {
                return null;
            }
        }

        Rows incoming = network.Incoming(progress);
        if (ignored is null && CheapestEdgesCloseACycle(incoming))
        {
            return null;
        }

        int[] waiting = new int[network.VertexCount];
        foreach (int source in network.Sources)
        {
            waiting[source] += ignored is not null && ignored[source] ? 0 : 1;
        }

        int[] order = LargeArray.Unfilled<int>(network.VertexCount);
        int count = 0;
        for (int vertex = 0; vertex < waiting.Length; vertex++)
        {
            if (waiting[vertex] == 0)
            {
                order[count++] = vertex;
            }
        }

        for (int head = 0; head < count; head++)
        {
            progress.Check(head);
            foreach (ref readonly Arc arc in incoming[order[head]])
            {
                // An ignored vertex starts at zero and goes negative, so it is not listed twice.
                if (--waiting[arc.Vertex] == 0)
                {
                    order[count++] = arc.Vertex;
                }
            }
        }

        return count == order.Length ? order : null;
    }

    // Among two-way streets they do so within a few steps. A marker is moved on after ever more steps (Brent).
    private static bool CheapestEdgesCloseACycle(Rows incoming)
    {
        int vertex = incoming.Arcs[incoming.Arcs.Length / 2].Vertex;
        for (int steps = 1, marker = -1; steps <= MostProbingSteps && !incoming[vertex].IsEmpty; steps++)
        {
            marker = (steps & (steps - 1)) == 0 ? vertex : marker;
            vertex = incoming[vertex][0].Vertex;
            if (vertex == marker)
            {
                return true;
            }
        }

        return false;
    }

    private static bool AreAllUnder(int[] lows, int[] highs)
    {
        int edge = 0;
        while (edge < lows.Length && lows[edge] < highs[edge])
        {
            edge++;
        }

        return edge == lows.Length;
    }
}
