namespace RatedPaths;

/// <summary>
/// Solves a problem in which no walk to a sink meets a cycle, for any λ and any costs, in O(n + m). In reverse
/// topological order, the targets of a vertex's edges have their values before it does.
/// </summary>
internal static class AcyclicPass
{
    /// <summary>An order for the pass, or null. Cycles among dead ends and through sinks do not count.</summary>
    public static int[]? OrderFor(Problem problem, Watch watch) =>
        problem.Network.ReverseTopologicalOrder
        ?? TopologicalOrder.Of(problem.Network, Array.ConvertAll(Upstream.OfSinks(problem, watch), edge => edge < 0));

    public static Solution Solve(Problem problem, int[] order, Watch watch)
    {
        var range = new PlainRange(problem);
        if (range.HoldsCosts)
        {
            Solution solution = Solve(problem, order, watch, out Plain[] values);
            if (range.Holds(values))
            {
                return solution;
            }
        }

        return Solve<Wide>(problem, order, watch, out _);
    }

    private static TreeSolution<T> Solve<T>(Problem problem, int[] order, Watch watch, out T[] values)
        where T : struct, IReal<T>
    {
        Rows outgoing = problem.Network.Outgoing;
        var factors = new Factors<T>(problem.Network, problem.Lambda);
        values = problem.StartingValues<T>();
        for (int i = 0; i < order.Length; i++)
        {
            watch.Report(i, order.Length);
            Prefetch.Ahead(order, i, outgoing, values);

            // Only a sink has a value before its turn.
            int vertex = order[i];
            if (!values[vertex].IsFinite)
            {
                values[vertex] = factors.BestStep(outgoing[vertex], values);
            }
        }

        var tight = new TightEdges<T>(problem, factors, values);
        return new(SolverAlgorithm.Acyclic, problem.Network, values, tight.RememberedFirstEdges());
    }
}
