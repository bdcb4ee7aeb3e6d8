using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>
/// Solves a problem in which no walk to a sink meets a cycle, for any factors and costs, in O(n + m). In reverse
/// topological order, the targets of a vertex's edges have their values before it does.
/// </summary>
internal static class AcyclicPass
{
    /// <summary>An order for the pass, or null. Cycles among dead ends and through sinks do not count.</summary>
    public static int[]? OrderFor(Problem problem, ProgressTracker progress) =>
        problem.Network.ReverseTopologicalOrder(progress) ?? TopologicalOrder.Of(
            problem.Network, progress, Array.ConvertAll(Exits.Of(problem, progress), edge => edge < 0));

    public static Solution Solve(Problem problem, int[] order, ProgressTracker progress) =>
        problem.Range.Run<Solution>(
            () => Solve<Plain>(problem, order, progress), () => Solve<Wide>(problem, order, progress));

    private static TreeSolution<T>? Solve<T>(Problem problem, int[] order, ProgressTracker progress)
        where T : struct, IReal<T>
    {
        Rows outgoing = problem.Network.Outgoing(progress);
        var factors = new FactorTable<T>(problem.Factors, progress);
        T[] values = problem.StartingValues<T>();
        for (int i = 0; i < order.Length; i++)
        {
            progress.Report(i, order.Length);
            outgoing.PrefetchAhead(order, i, values);

            // Only a sink has a value before its turn.
            int vertex = order[i];
            if (!values[vertex].IsFinite)
            {
                values[vertex] = factors.BestStep(outgoing[vertex], values);
            }
        }

        progress.AddWork(order.Length);
        var tight = new TightEdges<T>(problem, factors, values);
        return problem.Range.Holds<T>(values)
            ? new TreeSolution<T>(SolverAlgorithm.Acyclic, problem.Network, values, tight.CheapestEdge)
            : null;
    }
}
