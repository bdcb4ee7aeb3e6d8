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
    private SolverAlgorithm? _algorithm;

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

    // A leg must need to know nothing of the others but their cost. Where costs of both signs cancel in that, a rate
    // would make a gain of the rounding that is left. Among mixed factors, a gain may depend on laps of a later leg.
    private static bool Suits(Problem problem) =>
        problem is { Via.Length: > 0, Transitions.IsFree: true, IsTimed: false, Factors.Vanish: false }
        && problem is { HasNegatives: false } or { Factors.AreAllOne: true }
            or { CostRange.Greatest: <= 0, Factors.AreMixed: false }
        && !Array.Exists(problem.Via, problem.NotThrough.Contains);

    private static LegByLeg? AllButTheFirst(Problem problem, ProgressTracker progress)
    {
        if (!Suits(problem))
        {
            return null;
        }

        var legs = new LegByLeg(Reduction.WithCostsAtStart(problem, progress).Uncut with { Via = [] });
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

    // False if the cost from here on can be no terminal cost, as when it is unbounded, or the walk no part of an exit.
    private bool TrySolveFrom(int start, ProgressTracker progress)
    {
        SourceSolution leg = Solver.Solve(Next, start, progress);
        if (leg.Outcome == PathOutcome.Endless && Next.Sinks.Length > 0)
        {
            return false;
        }

        SourceSolution onward = Join(leg);
        _later.Push(leg.MakeWitness(progress));
        (_outcome, _algorithm, _scale) = (onward.Outcome, onward.Algorithm, ScaleFor(onward.Cost));
        double cost = (onward.Cost / _scale).ToDouble();
        bool isCutOff = _outcome == PathOutcome.Unreachable;
        Next = Next with { Ends = isCutOff ? Sinks.None : new(new() { [start] = cost }), MayBeEndless = false };
        return isCutOff || double.IsNormal(cost) || onward.Cost.CompareTo(0) == 0;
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
        _algorithm ?? first.Algorithm,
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

    private sealed class Joined(Solution first, LegByLeg legs) : Solution(legs._algorithm ?? first.Algorithm)
    {
        public override PathOutcome OutcomeOf(int vertex) => legs.OutcomeAfter(first.OutcomeOf(vertex));

        public override Wide ValueOf(int vertex) => first.ValueOf(vertex) * legs._scale;

        public override int FirstEdgeOf(int vertex, ProgressTracker progress) =>
            legs.Next.IsSink(vertex) ? WitnessOf(vertex, progress).FirstEdge : first.FirstEdgeOf(vertex, progress);

        public override Witness WitnessOf(int vertex, ProgressTracker progress) =>
            legs.Join(first.ForSource(vertex)).MakeWitness(progress);
    }
}
