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
    public static Solution Solve(Problem problem, ProgressTracker progress) => NeedsNoReduction(problem, progress)
        ? Cutoff.Apply(problem, Run(AlgorithmChoice.For(problem, source: null, progress), problem, null, progress))
        : SolveReduced(problem, progress);

    /// <summary>Solves for one source. The result holds on to no solution, but perhaps to its witness.</summary>
    public static SourceSolution Solve(Problem problem, int source, ProgressTracker progress) =>
        SolveLazily(problem, source, progress).Detached(progress);

    /// <summary>Solves for one source. The result may keep the whole solution, to make its witness from.</summary>
    public static SourceSolution SolveLazily(Problem problem, int source, ProgressTracker progress) =>
        NeedsNoReduction(problem, progress)
            ? Cutoff.Apply(problem, RunFor(source, AlgorithmChoice.For(problem, source, progress), problem, progress))
            : SolveReduced(problem, source, progress);

    /// <summary>Solves for every vertex, and keeps only what is read from the solution.</summary>
    public static TResult Read<TResult>(Problem problem, Func<Solution, TResult> read, ProgressTracker progress)
        where TResult : class =>
        NeedsNoReduction(problem, progress) && AlgorithmChoice.For(problem, source: null, progress) == Method.Dijkstra
            ? Dijkstra.Read(problem, null, found => read(Cutoff.Apply(problem, found)), progress)
            : read(Solve(problem, progress));

    /// <summary>Solves a reduced problem in layers. See <see cref="DynamicProgramming"/>.</summary>
    public static ISolvedLayers SolveLayers(
        Problem problem, Timeline timeline, Reading reading, ProgressTracker progress) =>
        DynamicProgramming.Solve(problem, timeline, TailOf(problem, ref progress), reading, [], progress);

    private static bool NeedsNoReduction(Problem problem, ProgressTracker progress)
    {
        progress.Check();
        return problem is { IsFree: true, PaysOnArrival: false };
    }

    private static Solution SolveReduced(Problem problem, ProgressTracker progress)
    {
        if (IdleLimits.Loosened(problem) is { } loose && Solve(loose, progress) is var unlimited
            && IdleLimits.AllHold(problem, unlimited.OutcomeOf))
        {
            return unlimited;
        }

        if (LegByLeg.TrySolve(problem, progress) is { } joined)
        {
            return Cutoff.Apply(problem, joined);
        }

        (Problem reduced, DerivedNetwork copies) = Reduction.ForSolver(problem.Counted, progress);
        Method method = AlgorithmChoice.For(reduced, source: null, progress);
        Solution Over(Problem priced) => Run(method, priced, source: null, progress).InOriginal(copies);
        if (!NeedsCharge(method, problem, reduced, progress))
        {
            return Cutoff.Apply(problem, Over(reduced));
        }

        Solution charged = Over(IdleLaps.Charged(reduced, progress));
        Solution? uncharged = method == Method.Layers ? Over(reduced) : null;
        Func<int, Wide> valueOf = IdleLaps.TrueValues(problem, charged, uncharged, progress);
        Wide[] values = [.. Enumerable.Range(0, problem.Network.VertexCount).Select(valueOf)];
        return Cutoff.Apply(problem, IdleLaps.Revalued(charged, vertex => values[vertex]));
    }

    private static SourceSolution SolveReduced(Problem problem, int source, ProgressTracker progress)
    {
        // The search within a time tries without it first, and may stop early.
        bool triesItself = problem.Transitions.Most is null && DeadlineSearch.Suits(problem);
        if (!triesItself && IdleLimits.Loosened(problem) is { } loose
            && SolveLazily(loose, source, progress) is var unlimited && IdleLimits.Holds(unlimited.Outcome))
        {
            return unlimited;
        }

        if (LegByLeg.TrySolve(problem, source, progress) is { } joined)
        {
            return Cutoff.Apply(problem, joined);
        }

        (Problem reduced, DerivedNetwork copies) = Reduction.ForSolver(problem.Counted, progress);
        Method method = AlgorithmChoice.For(reduced, source, progress);
        SourceSolution answer = NeedsCharge(method, problem, reduced, progress)
            ? IdleLaps.Revalued(problem, Over(IdleLaps.Charged(reduced, progress)), progress.Silent)
            : Over(reduced);
        return Cutoff.Apply(problem, answer);

        SourceSolution Over(Problem priced) => RunFor(source, method, priced, progress).InOriginal(copies);
    }

    private static SourceSolution RunFor(int source, Method method, Problem problem, ProgressTracker progress) =>
        method switch
        {
            Method.Dijkstra => Dijkstra.Solve(problem, source, progress),
            Method.DeadlineSearch => DeadlineSearch.Solve(problem, source, progress),
            Method.Layers => DynamicProgramming.Solve(problem, source, TailOf(problem, ref progress), progress),
            _ => Run(method, problem, source, progress).ForSource(source),
        };

    // Given a source, only its answer need be right.
    private static Solution Run(Method method, Problem problem, int? source, ProgressTracker progress) => method switch
    {
        Method.AcyclicPass => AcyclicPass.Solve(
            problem, AcyclicPass.OrderFor(problem, progress) ?? throw AlgorithmChoice.CycleRefusal(problem), progress),
        Method.Dijkstra => Dijkstra.Solve(problem, progress),
        Method.DualIteration => DualIteration.Solve(problem, progress),
        Method.PolicyIteration => PolicyIteration.Solve(problem, progress),
        Method.Screening => Screening.TrySolve(problem, progress) ?? PolicyIteration.Solve(problem, progress),
        Method.MixedPolicyIteration => GainfulExits.Solve(problem, progress),
        Method.Layers => SolveLayers(problem, Timeline.Coarsest(problem, progress), Reading.Costs, progress).From(0),
        _ => SolveExpanded(TimeExpansion.Of(problem, source, progress.Part(0, 0.7)), progress.Part(0.7, 1)),
    };

    // Layers in which a walk may hurry drop the gains of rounding themselves.
    private static bool NeedsCharge(Method method, Problem problem, Problem reduced, ProgressTracker progress) =>
        (method == Method.TimeExpansion || (method == Method.Layers && reduced.IsTimed && !reduced.HasOnlyADeadline))
        && IdleLaps.CanGain(problem, progress);

    private static Solution SolveExpanded(DerivedProblem expansion, ProgressTracker progress) =>
        Solve(expansion.Problem, progress).InOriginal(expansion.Copies, SolverAlgorithm.TimeExpanded);

    // The time after the last change is solved as usual, and layers work back from there with the rest of the progress.
    private static Solution? TailOf(Problem problem, ref ProgressTracker progress)
    {
        if (!new Timeline(problem).HasTail)
        {
            return null;
        }

        (Problem tail, DerivedNetwork regular) = problem.Tail;
        Solution solution = Solve(tail, progress.Part(0, 0.5)).InOriginal(regular);
        progress = progress.Part(0.5, 1);
        return solution;
    }
}
