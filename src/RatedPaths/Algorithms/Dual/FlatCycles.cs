namespace RatedPaths;

/// <summary>
/// Finds the negative cycles whose factor is 1: any at λ = 1, and those that take no time at any λ. Such a cycle is
/// unbounded whatever follows it, so it is looked for apart from the values, which could round its gain away.
/// </summary>
internal static class FlatCycles
{
    /// <summary>Values this many times the smallest cost can hide a cycle.</summary>
    public const double HidingRatio = 1e12;

    private const double NextScale = 1e-6;

    public static bool CanExist(Problem problem) =>
        problem.Network.CostRange.Least < 0 && (problem.Lambda == 1 || problem.Network.DurationRange.Least == 0);

    /// <summary>The vertices on such cycles and some that lead to them, each with the edge that it takes.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="isOpen">Whether a cycle may pass through a vertex.</param>
    /// <param name="watch">Cancels it.</param>
    public static Dictionary<int, int> Find(Problem problem, Func<int, bool> isOpen, Watch watch)
    {
        Network network = problem.Network;
        Dictionary<int, int> found = [];
        List<int> edges =
        [
            .. Enumerable.Range(0, CanExist(problem) ? network.EdgeCount : 0).Where(edge =>
                (problem.Lambda == 1 || network.DurationOf(edge) == 0)
                    && isOpen(network.Sources[edge])
                    && isOpen(network.Targets[edge])),
        ];

        // Large costs can hide a cycle of small ones in their turn, so each pass leaves out the largest.
        while (edges.Exists(edge => network.Costs[edge] < 0))
        {
            Solution flat = Solve(problem, edges, watch);
            for (int vertex = 0; vertex < network.VertexCount; vertex++)
            {
                if (flat.OutcomeOf(vertex) == PathOutcome.Unbounded)
                {
                    found[vertex] = edges[flat.FirstEdgeOf(vertex)];
                }
            }

            var costs = NumberRange.Of([.. edges.Select(edge => network.Costs[edge])]);
            double largest = costs.LargestSize > costs.SmallestSize / NextScale ? costs.LargestSize * NextScale : -1;
            edges.RemoveAll(
                edge => Math.Abs(network.Costs[edge]) > largest || found.ContainsKey(network.Sources[edge]));
        }

        return found;
    }

    // The ordinary problem over these edges, with a new sink that is free to reach from everywhere.
    private static Solution Solve(Problem problem, List<int> edges, Watch watch)
    {
        Network network = problem.Network;
        int sink = network.VertexCount;
        var builder = new NetworkBuilder(edges.Count + sink);
        edges.ForEach(edge => builder.Add(network.Sources[edge], network.Targets[edge], network.Costs[edge], 1));
        for (int vertex = 0; vertex < sink; vertex++)
        {
            builder.Add(vertex, sink, 0, 1);
        }

        return DualIteration.Solve(
            new(builder.Build(sink + 1), new() { [sink] = 0 }, 1, Transitions.Free, problem.Options),
            watch.Silent,
            seeksHiddenCycles: false);
    }
}
