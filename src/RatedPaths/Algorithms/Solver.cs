namespace RatedPaths;

/// <summary>Runs the algorithm that <see cref="AlgorithmChoice"/> names for a problem.</summary>
internal static class Solver
{
    /// <summary>Solves for every vertex.</summary>
    public static Solution Solve(Problem problem, Watch watch)
    {
        watch.Check();
        return AlgorithmChoice.For(problem, oneSource: false) switch
        {
            SolverAlgorithm.Acyclic => AcyclicPass.Solve(
                problem, AcyclicPass.OrderFor(problem, watch) ?? throw AlgorithmChoice.CycleRefusal(problem), watch),
            SolverAlgorithm.Dijkstra => Dijkstra.Solve(problem, watch),
            SolverAlgorithm.DualIteration => DualIteration.Solve(problem, watch),
            SolverAlgorithm.PolicyIteration => PolicyIteration.Solve(problem, watch),
            SolverAlgorithm.TimeExpanded => TimeExpansion.Solve(problem, watch),
            _ => DynamicProgramming.Solve(problem, watch),
        };
    }

    /// <summary>Solves for one source. The answer holds on to no memory but its witness.</summary>
    public static Answer Solve(Problem problem, int source, Watch watch)
    {
        watch.Check();
        return AlgorithmChoice.For(problem, oneSource: true) switch
        {
            SolverAlgorithm.Dijkstra => Dijkstra.Solve(problem, source, watch),
            SolverAlgorithm.DynamicProgramming => DynamicProgramming.Solve(problem, source, watch),
            _ => Solve(problem, watch).AnswerFor(source).Detached(),
        };
    }

    /// <summary>Gives the costs of some sources, and keeps no tree.</summary>
    public static void CostsOf(Problem problem, ReadOnlySpan<int> sources, Span<double> costs, Watch watch)
    {
        watch.Check();
        if (AlgorithmChoice.For(problem, oneSource: false) == SolverAlgorithm.Dijkstra)
        {
            Dijkstra.CostsOf(problem, sources, costs, watch);
            return;
        }

        Solution solution = Solve(problem, watch);
        for (int i = 0; i < sources.Length; i++)
        {
            costs[i] = solution.CostOf(sources[i]);
        }
    }
}
