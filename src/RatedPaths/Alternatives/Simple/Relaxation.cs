namespace RatedPaths;

/// <summary>
/// A solved network of states, each a copy of a vertex, whose walks include every path that repeats no vertex.
/// A state's value is therefore a lower bound on the rest of any such path that reaches it.
/// </summary>
/// <param name="Network">The states and the edges between them.</param>
/// <param name="Solution">The value of each state.</param>
/// <param name="Start">The state of the source.</param>
/// <param name="Vertices">The vertex of each state.</param>
/// <param name="Edges">The edge of the graph for each edge between states.</param>
internal sealed record Relaxation(Network Network, Solution Solution, int Start, int[] Vertices, int[] Edges)
{
    private const int StepsToSolveAnEdge = 20;

    /// <summary>The weakest relaxation: the problem itself, in which a walk may repeat anything.</summary>
    public static Relaxation Of(Network network, Solution solution, int source) => new(
        network,
        solution,
        source,
        [.. Enumerable.Range(0, network.VertexCount)],
        [.. Enumerable.Range(0, network.EdgeCount)]);

    public static long StepsToSolve(int edgeCount) => (long)StepsToSolveAnEdge * edgeCount;

    /// <summary>The state that a path which repeats no vertex reaches by one more edge of the graph.</summary>
    public int After(int state, int edge)
    {
        ReadOnlySpan<Arc> arcs = Network.Outgoing[state];
        int slot = 0;
        while (Edges[arcs[slot].Edge] != edge)
        {
            slot++;
        }

        return arcs[slot].Vertex;
    }
}
