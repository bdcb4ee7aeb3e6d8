namespace RatedPaths;

/// <summary>The costs from some sources to one sink, with their outcomes unless all are optimal.</summary>
internal sealed record CostColumn(double[] Costs, PathOutcome[]? Outcomes)
{
    public static CostColumn Solve(Problem problem, int[] sources, Watch watch)
    {
        if (AlgorithmChoice.For(problem, oneSource: false) != SolverAlgorithm.Dijkstra)
        {
            Solution solution = Solver.Solve(problem, watch);
            return new(Array.ConvertAll(sources, solution.CostOf), Array.ConvertAll(sources, solution.OutcomeOf));
        }

        double[] costs = new double[sources.Length];
        Solver.CostsOf(problem, sources, costs, watch);
        if (!costs.Contains(double.PositiveInfinity))
        {
            return new(costs, null);
        }

        // An optimal cost may have overflowed, so only a search can say that the sink is out of reach.
        int[] exits = Upstream.OfSinks(problem, watch);
        PathOutcome[] outcomes = Array.ConvertAll(
            sources, source => exits[source] == Upstream.Unmet ? PathOutcome.Unreachable : PathOutcome.Optimal);
        return new(costs, outcomes);
    }

    public PathOutcome OutcomeAt(int row) => Outcomes?[row] ?? PathOutcome.Optimal;
}
