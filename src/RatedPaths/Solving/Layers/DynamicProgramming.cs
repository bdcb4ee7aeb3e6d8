using System.Runtime.CompilerServices;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Solves a problem with at most K transitions, for any factors and costs, one layer a transition, in O(K·m).
/// Costs take O(n) memory, and a walk takes O(n·√K).
/// </summary>
internal static class DynamicProgramming
{
    public static Solution Solve(Problem problem, ProgressTracker progress) => Solve(problem, [], false, progress);

    public static SourceSolution Solve(Problem problem, int source, ProgressTracker progress)
    {
        var part = ReachablePart.Of(problem, source, progress);
        Solution solution = Solve(part.Problem, part.ReachedBy, keepsLayers: true, progress.Part(0, 0.5));
        return solution.ForSource(part.Source).InOriginal(part.Copies).Detached(progress.Part(0.5, 1));
    }

    private static Solution Solve(Problem problem, int[] reachedBy, bool keepsLayers, ProgressTracker progress)
    {
        PlainRange range = problem.Range;
        bool isSafe = range.HoldsWalksOf(problem.Transitions.Most ?? 0);

        // Laps of a free cycle lower a cost towards 0 for as long as they are allowed. If that is more edges than any
        // walk could hold, the cost is left to underflow, so that the layers repeat.
        Lazy<bool> mayUnderflow = new(() => LayerBudget.LapsOutgrowAnyWalk(problem, progress));
        return range.Run(SolveIn<Plain>, SolveIn<Wide>);

        Solution? SolveIn<T>()
            where T : struct, IReal<T>
        {
            var recurrence = new Recurrence<T>(problem, LayerKernel<T>.Fastest(problem, progress), reachedBy);
            var budget = new LayerBudget(problem, Unsafe.SizeOf<T>());
            Checkpoints<T>? checkpoints = null;
            if (keepsLayers)
            {
                budget.RequireAhead(progress);
                checkpoints = new(recurrence, budget);
            }

            bool Accept(int index, ReadOnlySpan<T> layer)
            {
                checkpoints?.Offer(index, layer);
                return isSafe || range.Holds(layer) || mayUnderflow.Value;
            }

            T[]? values = recurrence.Run(Accept, progress);
            return values is null ? null : new LayeredSolution<T>(recurrence, values, budget, checkpoints);
        }
    }
}
