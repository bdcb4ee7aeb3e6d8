using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// Chooses landmarks and measures their distances. Each is the vertex furthest from those before it, so they come to
/// lie round the rim of a map, where they bound the most. Furthest means in time: by cost, they would all lie behind
/// the few dearest edges.
/// </summary>
internal static class LandmarkChoice
{
    private const int SampledVertices = 1000;

    /// <summary>Landmarks for a network, or null if no search would use them.</summary>
    public static Landmarks? For(Network network, ProgressTracker progress)
    {
        Network costs = network.CostRange.Least < 0 ? network.Negated : network;
        if (costs.EdgeCount == 0 || costs.CostRange.Least < 0 || costs.Departures is not null
            || costs.Incoming(progress).FansOut)
        {
            return null;
        }

        // Landmarks that most vertices can get both to and from serve best, where there are such.
        int[] components = StrongComponents.Of(costs.Outgoing(progress), _ => true, progress);
        int[] sample = Sample(costs);
        IGrouping<int, int> largest =
            sample.GroupBy(vertex => components[vertex]).OrderByDescending(group => group.Count()).First();
        (int centre, bool isTwoWay) = (largest.First(), largest.Count() > sample.Length / 4);

        Network times = network.Timed();
        (Trees inCost, Trees inTime) = (new(costs, centre, progress), new(times, centre, progress));
        LandmarkDistances ofCosts = TableFor(costs, inCost, sample), ofTimes = TableFor(times, inTime, sample);
        bool takesTime = network.Durations.Range.Greatest > 0;
        double[] gaps = LargeArray.Filled(network.VertexCount, double.PositiveInfinity);
        int vertex = Furthest(gaps, takesTime ? inTime : inCost, isTwoWay);
        Array.Fill(gaps, double.PositiveInfinity);
        for (int landmark = 0; landmark < LandmarkDistances.Count; landmark++)
        {
            (inCost, inTime) = (new(costs, vertex, progress), new(times, vertex, progress));
            inCost.CopyTo(ofCosts, landmark);
            inTime.CopyTo(ofTimes, landmark);
            vertex = Furthest(gaps, takesTime ? inTime : inCost, isTwoWay);
        }

        return new(ofCosts, ofTimes, new(network, ofCosts, ofTimes, progress));
    }

    // Lowers each vertex's gap to its distance from the trees' root, and gives the vertex with the widest.
    private static int Furthest(double[] gaps, Trees trees, bool isTwoWay)
    {
        (int furthest, double widest) = (0, -1);
        for (int vertex = 0; vertex < gaps.Length; vertex++)
        {
            (double towards, double away) = (trees.Towards.CostOf(vertex), trees.Away.CostOf(vertex));
            double gap = gaps[vertex] = Math.Min(gaps[vertex], isTwoWay ? towards + away : Math.Min(towards, away));
            (furthest, widest) = gap > widest && double.IsFinite(gap) ? (vertex, gap) : (furthest, widest);
        }

        return furthest;
    }

    // A few huge distances, as beyond a road that is closed by its price, must not coarsen the unit for all.
    private static LandmarkDistances TableFor(Network network, Trees centre, int[] sample)
    {
        IEnumerable<double> both =
            sample.SelectMany(vertex => new[] { centre.Towards.CostOf(vertex), centre.Away.CostOf(vertex) });
        double[] distances = [.. both.Where(double.IsFinite).Order()];
        double span = 2 * Math.Min(distances[^1], 4 * distances[distances.Length * 3 / 4]);
        return new(network.VertexCount, span, network.CostRange.AreWhole);
    }

    private static int[] Sample(Network network)
    {
        int count = Math.Min(network.VertexCount, SampledVertices);
        return [.. Enumerable.Range(0, count).Select(i => (int)((long)network.VertexCount * i / count))];
    }

    /// <summary>The plain distances to and from one vertex.</summary>
    private sealed class Trees(Network network, int root, ProgressTracker progress)
    {
        private readonly int _vertexCount = network.VertexCount;

        public Solution Towards { get; } = Solve(network, root, progress);

        public Solution Away { get; } = Solve(network.Reversed, root, progress);

        public void CopyTo(LandmarkDistances table, int landmark)
        {
            for (int vertex = 0; vertex < _vertexCount; vertex++)
            {
                table.Set(vertex, landmark, DistanceOf(Away, vertex), DistanceOf(Towards, vertex));
            }
        }

        private static Solution Solve(Network network, int sink, ProgressTracker progress) =>
            Dijkstra.Solve(new(StepFactors.Ones(network), Sinks.Only(sink), default, SolverOptions.Default), progress);

        private static double? DistanceOf(Solution tree, int vertex) =>
            tree.OutcomeOf(vertex) == PathOutcome.Optimal ? tree.CostOf(vertex) : null;
    }
}
