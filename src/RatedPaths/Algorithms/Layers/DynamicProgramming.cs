using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace RatedPaths;

/// <summary>
/// Solves a problem with at most K transitions, for any λ and any costs, one layer a transition, in O(K·m).
/// Costs take O(n) memory, and a walk takes O(n·√K).
/// </summary>
internal static class DynamicProgramming
{
    public static Solution Solve(Problem problem, Watch watch) => Solve(problem, [], null, watch).Solution;

    public static Answer Solve(Problem problem, int source, Watch watch)
    {
        var part = Neighbourhood.Of(problem, source, watch);
        (Solution solution, int[] walk) = Solve(part.Problem, part.ReachedBy, part.Source, watch);
        Witness witness = new(part.InTheWhole(walk));
        return new(
            solution.Algorithm, source, solution.OutcomeOf(part.Source), solution.ValueOf(part.Source), () => witness);
    }

    private static (Solution Solution, int[] Walk) Solve(Problem problem, int[] reachedBy, int? source, Watch watch)
    {
        var range = new PlainRange(problem);
        bool isSafe = range.HoldsWalksOf(problem.Transitions.Most ?? 0);

        // Laps of a free cycle lower a cost towards 0 for as long as they are allowed. If that is more edges than any
        // walk could hold, the cost is left to underflow, so that the layers repeat.
        Lazy<bool> mayUnderflow = new(() => problem.Lambda < 1 && LayerBudget.LapsOutgrowAnyWalk(problem, watch));
        return (range.HoldsCosts ? TrySolve<Plain>(layer => isSafe || range.Holds(layer) || mayUnderflow.Value) : null)
            ?? TrySolve<Wide>(_ => true)
            ?? throw new UnreachableException("Every wide layer is accepted.");

        (Solution, int[])? TrySolve<T>(Func<ReadOnlySpan<T>, bool> isInRange)
            where T : struct, IReal<T>
        {
            var kernel =
                LayerKernel<T>.Fastest(problem.Network, new(problem.Network, problem.Lambda), problem.Options.Threads);
            var recurrence = new Recurrence<T>(problem, kernel, reachedBy);
            var budget = new LayerBudget(problem, Unsafe.SizeOf<T>());
            Checkpoints<T>? checkpoints = null;
            if (source is not null)
            {
                budget.RequireAhead(watch);
                checkpoints = new(recurrence, budget);
            }

            T[]? values = recurrence.Run(
                (index, layer) =>
                {
                    checkpoints?.Offer(index, layer);
                    return isInRange(layer);
                },
                watch.Part(0, source is null ? 1 : 0.5));
            if (values is null)
            {
                return null;
            }

            var solution = new LayeredSolution<T>(recurrence, values, budget, checkpoints);
            return (solution, source is int vertex ? solution.WitnessOf(vertex, watch.Part(0.5, 1)).Stem : []);
        }
    }
}
