using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Solving.Layers;
using RatedPaths.Solving.Policies;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>
/// Reduces a problem, runs the method that <see cref="AlgorithmChoice"/> names for it, and applies the cutoff.
/// </summary>
internal static class Solver
{
    /// <summary>Solves for every vertex.</summary>
    public static Solution Solve(Problem problem, ProgressTracker progress)
    {
        (Problem reduced, DerivedNetwork copies) = Reduce(problem, progress);
        Method method = AlgorithmChoice.For(reduced, oneSource: false, progress);
        Solution Over(Problem priced) => Run(method, priced, forWalk: false, progress).InOriginal(copies);
        if (!NeedsCharge(method, problem, progress))
        {
            return Cutoff.Apply(problem, Over(reduced));
        }

        Solution charged = Over(IdleLaps.Charged(reduced, progress));
        Solution? uncharged = method == Method.TimeLayers ? Over(reduced) : null;
        return Cutoff.Apply(problem, IdleLaps.Revalued(problem, charged, uncharged, progress));
    }

    /// <summary>Solves for one source. The result holds on to no memory but its witness.</summary>
    public static SourceSolution Solve(Problem problem, int source, ProgressTracker progress) =>
        SolveLazily(problem, source, progress).Detached(progress);

    /// <summary>Solves for one source. The result may keep the whole solution, to make its witness from.</summary>
    public static SourceSolution SolveLazily(Problem problem, int source, ProgressTracker progress)
    {
        (Problem reduced, DerivedNetwork copies) = Reduce(problem, progress);
        Method method = AlgorithmChoice.For(reduced, oneSource: true, progress);
        SourceSolution Over(Problem priced) =>
            Run(method, priced, forWalk: true, progress).ForSource(source).InOriginal(copies);
        SourceSolution answer = method switch
        {
            Method.Dijkstra => Dijkstra.Solve(reduced, source, progress).InOriginal(copies),
            Method.DeadlineSearch => DeadlineSearch.Solve(reduced, source, progress).InOriginal(copies),
            Method.TransitionLayers => DynamicProgramming.Solve(reduced, source, progress).InOriginal(copies),
            _ when NeedsCharge(method, problem, progress) =>
                IdleLaps.Revalued(problem, Over(IdleLaps.Charged(reduced, progress)), progress.Silent),
            _ => Over(reduced),
        };
        return Cutoff.Apply(problem, answer);
    }

    /// <summary>Solves for every vertex, and keeps only what is read from the solution.</summary>
    public static TResult Read<TResult>(Problem problem, Func<Solution, TResult> read, ProgressTracker progress)
        where TResult : class
    {
        bool needsNoReduction = problem is { IsFree: true, PaysOnArrival: false };
        return needsNoReduction && AlgorithmChoice.For(problem, oneSource: false, progress) == Method.Dijkstra
            ? Dijkstra.Read(problem, null, found => read(Cutoff.Apply(problem, found)), progress)
            : read(Solve(problem, progress));
    }

    private static DerivedProblem Reduce(Problem problem, ProgressTracker progress)
    {
        progress.Check();
        return Reduction.ForSolver(problem.Counted, progress);
    }

    private static Solution Run(Method method, Problem problem, bool forWalk, ProgressTracker progress) => method switch
    {
        Method.AcyclicPass => AcyclicPass.Solve(
            problem, AcyclicPass.OrderFor(problem, progress) ?? throw AlgorithmChoice.CycleRefusal(problem), progress),
        Method.Dijkstra => Dijkstra.Solve(problem, progress),
        Method.DualIteration => DualIteration.Solve(problem, progress),
        Method.PolicyIteration => PolicyIteration.Solve(problem, progress),
        Method.Screening => Screening.TrySolve(problem, progress) ?? PolicyIteration.Solve(problem, progress),
        Method.MixedPolicyIteration => GainfulExits.Solve(problem, progress),
        Method.TransitionLayers => DynamicProgramming.Solve(problem, progress),
        Method.TimeLayers => SolveOverTime(problem, forWalk, progress),
        _ => SolveExpanded(problem, progress),
    };

    // Layers under a mere deadline drop the gains of rounding themselves.
    private static bool NeedsCharge(Method method, Problem problem, ProgressTracker progress) =>
        (method == Method.TimeExpansion || (method == Method.TimeLayers && !problem.HasOnlyADeadline))
        && IdleLaps.CanGain(problem, progress);

    private static Solution SolveExpanded(Problem problem, ProgressTracker progress)
    {
        (Problem unrolled, DerivedNetwork copies) = TimeExpansion.Of(problem, progress.Part(0, 0.7));
        return Solve(unrolled, progress.Part(0.7, 1)).InOriginal(copies, SolverAlgorithm.TimeExpanded);
    }

    // The time after a schedule's last change is solved as usual, and the layers work back from there.
    private static Solution SolveOverTime(Problem problem, bool forWalk, ProgressTracker progress)
    {
        TimeLayers<Plain>.RequireRoom(problem);
        Solution? tail = new Timeline(problem).HasTail ? Solve(problem.Tail, progress.Part(0, 0.5)) : null;
        ProgressTracker rest = tail is null ? progress : progress.Part(0.5, 1);
        return problem.Range.Run(
            () => TimedSolution<Plain>.Solve(problem, tail, forWalk, rest),
            () => TimedSolution<Wide>.Solve(problem, tail, forWalk, rest));
    }
}
