using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Policies;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Cycles;

/// <summary>Finds the cycle of least mean, by giving <see cref="MeanSearch{T}"/> a first cycle and guesses.</summary>
internal static class BestCycle
{
    private const double SlightDiscount = 0.999;

    /// <summary>One lap from the cycle's first vertex, or null if no cycle counts.</summary>
    public static int[]? Find(Problem problem, int? source, ProgressTracker progress)
    {
        Network network = problem.Network;
        int[]? reached = source is int start ? Upstream.Of(network.Reversed, [start], progress) : null;
        bool IsOpen(int vertex) => reached?[vertex] is not Upstream.Unmet;

        // At any discount, a cycle's factor is 1 if it takes no time, and under 1 if it takes some.
        Problem plan = problem.Inner.At(SlightDiscount) with { MayBeEndless = true };
        Dictionary<int, int> instant = FlatCycles.Find(plan, IsOpen, progress);
        if (instant.Count > 0)
        {
            return Rotated(network, network.FollowRound(instant.Keys.Min(), vertex => instant[vertex]).Cycle);
        }

        // A dense network is solved quickly as a plan. Its cycles are then nearly the best, and its values nearly the
        // potentials that prove it.
        Solution? near = source is null && Screening.Suits(plan) ? Screening.TrySolve(plan, progress.Silent) : null;
        IEnumerable<int> vertices = Enumerable.Range(0, network.VertexCount);
        int[] choices = near is null
            ? CheapestEdges(network, progress)
            : [.. vertices.Select(vertex => near.FirstEdgeOf(vertex, progress))];
        int[]? first = BestOf(network, choices, IsOpen) ?? BestOf(network, Exits.Of(plan, progress), IsOpen);
        if (first is null)
        {
            return null;
        }

        double origin = near?.CostOf(network.Sources[first[0]]) ?? 0;
        double GuessAt(int vertex) => IsOpen(vertex) ? origin - (near?.CostOf(vertex) ?? 0) : double.NegativeInfinity;
        double[] guesses = [.. vertices.Select(GuessAt)];
        return Rotated(network, problem.Range.Run(
            () => new MeanSearch<Plain>(problem, guesses, progress).Improve(first),
            () => new MeanSearch<Wide>(problem, guesses, progress).Improve(first)));
    }

    private static int[] Rotated(Network network, int[] cycle)
    {
        int lowest = Array.IndexOf(cycle, cycle.OrderBy(edge => network.Sources[edge]).First());
        return [.. cycle.Skip(lowest), .. cycle.Take(lowest)];
    }

    /// <summary>A cycle's cost over its duration, or +∞ if it takes no time.</summary>
    public static Wide MeanOf(Network network, int[] cycle)
    {
        (Wide cost, Wide duration) = TotalsOf(network, cycle);
        return duration > 0 ? cost / duration : Wide.Infinity;
    }

    /// <summary>A cycle's cost and its duration. Costs that cancel on paper sum to 0.</summary>
    public static (Wide Cost, Wide Duration) TotalsOf(Network network, int[] cycle)
    {
        (Wide cost, Wide magnitude, Wide duration, bool areWhole) = (0, 0, 0, true);
        foreach (int edge in cycle)
        {
            cost += network.Costs[edge];
            magnitude += Math.Abs(network.Costs[edge]);
            duration += network.Durations[edge];
            areWhole &= double.IsInteger(network.Costs[edge]);
        }

        return (Precision.WithoutResidue(cost, magnitude, areWhole), duration);
    }

    private static int[] CheapestEdges(Network network, ProgressTracker progress)
    {
        int[] edges = LargeArray.Filled(network.VertexCount, Solution.NoEdge);
        double[] least = LargeArray.Filled(network.VertexCount, double.PositiveInfinity);
        for (int edge = 0; edge < network.EdgeCount; edge++)
        {
            progress.Check(edge);
            if (network.Costs[edge] < least[network.Sources[edge]])
            {
                (least[network.Sources[edge]], edges[network.Sources[edge]]) = (network.Costs[edge], edge);
            }
        }

        return edges;
    }

    // The best of the cycles that one edge from each vertex forms.
    private static int[]? BestOf(Network network, int[] edges, Func<int, bool> isOpen)
    {
        (int[]? Cycle, Wide Mean) best = (null, Wide.Infinity);
        int[] metFrom = new int[edges.Length];
        for (int start = 0; start < edges.Length; start++)
        {
            int vertex = start;
            for (; metFrom[vertex] == 0 && edges[vertex] >= 0 && isOpen(start); vertex = network.Targets[edges[vertex]])
            {
                metFrom[vertex] = start + 1;
            }

            if (metFrom[vertex] == start + 1)
            {
                int[] cycle = network.FollowRound(vertex, next => edges[next]).Cycle;
                Wide mean = MeanOf(network, cycle);
                best = mean < best.Mean ? (cycle, mean) : best;
            }
        }

        return best.Cycle;
    }
}
