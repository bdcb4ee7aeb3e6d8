namespace RatedPaths;

/// <summary>
/// Finds the negative cycles that take no time, which alone are unbounded for λ &lt; 1. Nothing is discounted on them,
/// so they are the negative cycles of an ordinary network: that of the edges of zero duration.
/// </summary>
internal static class InstantCycles
{
    /// <summary>Gives the value −∞, and a first edge, to each vertex that reaches such a cycle and then a sink.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="exits">A first edge towards a sink for each vertex that has one.</param>
    /// <param name="values">Receives −∞.</param>
    /// <param name="firstEdges">Receives edges that lead to the cycles and round them.</param>
    /// <param name="watch">Cancels it.</param>
    public static void Spoil<T>(Problem problem, int[] exits, T[] values, int[] firstEdges, Watch watch)
        where T : struct, IReal<T>
    {
        Network network = problem.Network;
        if (network.DurationRange.Least > 0 || network.CostRange.Least >= 0)
        {
            return;
        }

        int[] instant =
        [
            .. Enumerable.Range(0, network.EdgeCount).Where(edge => network.DurationOf(edge) == 0
                && exits[network.Sources[edge]] >= 0
                && exits[network.Targets[edge]] >= 0),
        ];

        // A new sink that is free to reach from everywhere, so that no dear tail hides a cycle's gain in rounding.
        int sink = network.VertexCount;
        var builder = new NetworkBuilder();
        Array.ForEach(instant, edge => builder.Add(network.Sources[edge], network.Targets[edge], network.Costs[edge], 1));
        for (int vertex = 0; vertex < sink; vertex++)
        {
            builder.Add(vertex, sink, 0, 1);
        }

        Solution ordinary = DualIteration.Solve(
            new(builder.Build(sink + 1), new() { [sink] = 0 }, 1, Transitions.Free, problem.Options),
            new(null, watch.CancellationToken));
        List<int> spoiled = [.. Enumerable.Range(0, sink).Where(vertex => ordinary.OutcomeOf(vertex) == PathOutcome.Unbounded)];
        spoiled.ForEach(vertex => firstEdges[vertex] = instant[ordinary.FirstEdgeOf(vertex)]);
        Upstream.Spoil(problem, spoiled, values, firstEdges, watch);
    }
}
