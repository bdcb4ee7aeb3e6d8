using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>
/// Solves a route by way of some vertices one leg at a time, from the last, with no copy of the network. All that
/// follows a leg is the terminal cost of its end, and so has the weight that the leg gives it.
/// </summary>
internal sealed class LegByLeg
{
    // A terminal cost this many times the dearest edge's decides a leg alone. A greater one is scaled down to that.
    private const double Swamping = 1e60;

    // What is known of the legs that are solved: their walks, their outcome together, and the scale of their cost.
    private readonly Stack<Witness> _later = [];
    private PathOutcome _outcome = PathOutcome.Optimal;
    private Wide _scale = 1;

    private LegByLeg(Problem lastLeg) => Next = lastLeg;

    /// <summary>The last of the legs that are yet to be solved.</summary>
    private Problem Next { get; set; }

    /// <summary>The solution for every vertex, or null if the route needs <see cref="Legs"/>.</summary>
    public static Solution? TrySolve(Problem problem, ProgressTracker progress) =>
        AllButTheFirst(problem, progress) is { } legs
            ? new Joined(Solver.Solve(legs.Next, progress.Silent), legs)
            : null;

    /// <summary>The same for one source.</summary>
    public static SourceSolution? TrySolve(Problem problem, int source, ProgressTracker progress) =>
        AllButTheFirst(problem, progress) is { } legs
            ? legs.Join(Solver.Solve(legs.Next, source, progress.Silent))
            : null;

    private static bool Suits(Problem problem) =>
        problem is { Via.Length: > 0, Transitions.IsFree: true, IsTimed: false, Factors.Vanish: false }
        && CostTellsAll(problem)
        && !Array.Exists(problem.Via, problem.NotThrough.Contains);

    // Whether a leg need know nothing of the later ones but their cost. If costs of both signs cancel in that, a rate
    // would make a gain of the rounding that is left. Among mixed factors, a gain may depend on laps of a later leg.
    private static bool CostTellsAll(Problem problem) => !problem.HasNegatives || problem.Factors.AreAllOne
        || (problem.CostRange.Greatest <= 0 && !problem.Factors.AreMixed);

    private static LegByLeg? AllButTheFirst(Problem problem, ProgressTracker progress)
    {
        if (!Suits(problem))
        {
            return null;
        }

        // Where no step lowers a value, a route is past the cutoff as soon as its later legs are.
        Problem lastLeg = Reduction.WithCostsAtStart(problem, progress) with { Via = [] };
        var legs = new LegByLeg(lastLeg.IsMonotone ? lastLeg : lastLeg.Uncut);
        for (int left = problem.Via.Length; left > 0; left--)
        {
            progress.Report(1 - ((left + 1.0) / (problem.Via.Length + 1)));
            if (!legs.TrySolveFrom(problem.Via[left - 1], progress.Silent))
            {
                return null;
            }
        }

        return legs;
    }

    private bool TrySolveFrom(int start, ProgressTracker progress)
    {
        SourceSolution leg = Solver.Solve(Next, start, progress);
        SourceSolution onward = Join(leg);
        Wide scale = ScaleFor(onward.Cost);
        double cost = (onward.Cost / scale).ToDouble();

        // A terminal cost is a finite double. An exit must lead to a sink if one can, which an endless leg does not.
        bool isCutOff = onward.Outcome == PathOutcome.Unreachable;
        bool isHeld = isCutOff || double.IsNormal(cost) || onward.Cost.CompareTo(0) == 0;
        if (!isHeld || (leg.Outcome == PathOutcome.Endless && Next.Sinks.Length > 0))
        {
            return false;
        }

        _later.Push(leg.MakeWitness(progress));
        (_outcome, _scale) = (onward.Outcome, scale);
        Next = Next with { Ends = isCutOff ? Sinks.None : new(new() { [start] = cost }), MayBeEndless = false };
        return true;
    }

    // It is a power of 2, which changes no digit.
    private Wide ScaleFor(Wide cost)
    {
        Wide most = (Wide)Swamping * Math.Max(1, Next.Network.CostRange.LargestMagnitude);
        return cost.IsFinite && Wide.Abs(cost) > most && Next.Factors.NoneUnderOne
            ? Wide.Power(2, Math.Floor((cost.Log10 - most.Log10) / Math.Log10(2)))
            : 1;
    }

    private SourceSolution Join(SourceSolution first) => new(
        first.Algorithm,
        first.Source,
        OutcomeAfter(first.Outcome),
        first.Cost * _scale,
        progress => first.Outcome == PathOutcome.Unreachable ? new([]) : WitnessAfter(first.MakeWitness(progress)));

    private PathOutcome OutcomeAfter(PathOutcome first) => first == PathOutcome.Optimal ? _outcome : first;

    // The first leg that has a cycle shows the outcome. Any later one is only a part of the exit.
    private Witness WitnessAfter(Witness first)
    {
        Witness[] legs = [first, .. _later];
        int circling = Array.FindIndex(legs, leg => leg.Cycle.Length > 0);
        if (circling < 0)
        {
            return new([.. legs.SelectMany(leg => leg.Stem)]);
        }

        int[] WayThrough(Witness leg) => [.. leg.Stem, .. leg.Exit.Length > 0 ? leg.Exit : leg.Cycle];
        return new(
            [.. legs.Take(circling + 1).SelectMany(leg => leg.Stem)],
            legs[circling].Cycle,
            [.. legs[circling].Exit, .. legs.Skip(circling + 1).SelectMany(WayThrough)]);
    }

    private sealed class Joined(Solution first, LegByLeg legs) : Solution(first.Algorithm)
    {
        public override PathOutcome OutcomeOf(int vertex) => legs.OutcomeAfter(first.OutcomeOf(vertex));

        public override Wide ValueOf(int vertex) => first.ValueOf(vertex) * legs._scale;

        public override int FirstEdgeOf(int vertex, ProgressTracker progress) =>
            legs.Next.IsSink(vertex) ? WitnessOf(vertex, progress).FirstEdge : first.FirstEdgeOf(vertex, progress);

        public override Witness WitnessOf(int vertex, ProgressTracker progress) =>
            legs.Join(first.ForSource(vertex)).MakeWitness(progress);
    }
}
