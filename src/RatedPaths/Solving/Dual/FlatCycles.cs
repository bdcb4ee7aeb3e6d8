using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Dual;

/// <summary>
/// Finds the negative cycles whose step factors are all 1. Such a cycle is unbounded whatever follows it, so it is
/// looked for apart from the values, which could round its gain away.
/// </summary>
internal static class FlatCycles
{
    public static bool CanExist(Problem problem) => problem.Network.CostRange.Least < 0 && problem.Factors.MayBeOne;

    /// <summary>The vertices on such cycles and some that lead to them, each with the edge that it takes.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="isOpen">Whether a cycle may pass through a vertex.</param>
    /// <param name="progress">Cancels it.</param>
    public static Dictionary<int, int> Find(Problem problem, Func<int, bool> isOpen, ProgressTracker progress)
    {
        Network network = problem.Network;
        Dictionary<int, int> found = [];
        bool IsFlat(int edge) =>
            problem.Factors.IsOne(edge) && isOpen(network.Sources[edge]) && isOpen(network.Targets[edge]);
        List<int> edges = CanExist(problem) ? [.. Enumerable.Range(0, network.EdgeCount).Where(IsFlat)] : [];

        // Large costs can hide a cycle of small ones in their turn, so each pass leaves out the largest.
        while (edges.Exists(edge => network.Costs[edge] < 0))
        {
            foreach ((int vertex, int edge) in UnboundedIn(Unweighted(network, edges, problem.Options), progress))
            {
                found[vertex] = edge;
            }

            var costs = NumberRange.Of([.. edges.Select(edge => network.Costs[edge])]);
            bool canHide = costs.LargestMagnitude > costs.SmallestMagnitude * Precision.SeparateScales;
            double most = canHide ? costs.LargestMagnitude / Precision.SeparateScales : -1;
            edges.RemoveAll(edge => Math.Abs(network.Costs[edge]) > most || found.ContainsKey(network.Sources[edge]));
        }

        return found;
    }

    /// <summary>
    /// The ordinary problem over some edges, with a new sink that is free to reach from everywhere. Its unbounded
    /// vertices are those that reach a negative cycle.
    /// </summary>
    public static DerivedProblem Unweighted(Network network, List<int> edges, SolverOptions options)
    {
        int sink = network.VertexCount;
        var builder = new DerivedNetwork.Builder(network, edges.Count + sink);
        edges.ForEach(builder.Copy);
        for (int vertex = 0; vertex < sink; vertex++)
        {
            builder.AddFree(vertex, sink);
        }

        DerivedNetwork copies = builder.Build(sink + 1);
        return new(new(StepFactors.Ones(copies.Network), Sinks.Only(sink), Transitions.Free, options), copies);
    }

    /// <summary>The unbounded vertices of an <see cref="Unweighted"/> problem, each with its first edge.</summary>
    public static IEnumerable<(int Vertex, int Edge)> UnboundedIn(DerivedProblem unweighted, ProgressTracker progress)
    {
        Solution solution = DualIteration.Solve(unweighted.Problem, progress.Silent, seeksHiddenCycles: false)
            .InOriginal(unweighted.Copies);
        return Enumerable.Range(0, unweighted.Problem.Network.VertexCount)
            .Where(vertex => solution.OutcomeOf(vertex) == PathOutcome.Unbounded)
            .Select(vertex => (vertex, solution.FirstEdgeOf(vertex, progress)));
    }
}
