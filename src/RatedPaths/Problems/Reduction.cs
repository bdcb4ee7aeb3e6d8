using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>Takes the terms that no algorithm knows of off a problem, one derived network at a time.</summary>
internal static class Reduction
{
    /// <summary>
    /// A problem that the algorithms take as it is: it has no route, and it counts transitions or time but not both.
    /// </summary>
    /// <exception cref="ArgumentException">A derived network would be past the memory limit.</exception>
    public static DerivedProblem ForSolver(Problem problem, ProgressTracker progress)
    {
        var reduced = DerivedProblem.InPlace(IdleLimits.WithoutLater(WithCostsAtStart(problem, progress)));
        if (problem.HasRoute)
        {
            reduced = reduced.Then(new Legs(reduced.Problem).Derive(progress));
        }

        return reduced.Problem is { IsTimed: true, Transitions.Most: not null }
            ? reduced.Then(new StepCounts(reduced.Problem).Derive(progress))
            : reduced;
    }

    /// <summary>
    /// A free problem, in which the best step from a vertex depends on nothing that came before. It has the walks from
    /// one source, or from all.
    /// </summary>
    /// <exception cref="ArgumentException">A derived network would be past the memory limit.</exception>
    public static DerivedProblem ToFree(Problem problem, int? source, ProgressTracker progress)
    {
        DerivedProblem reduced = ForSolver(problem, progress);
        return reduced.Then(TimeExpansion.Of(reduced.Problem, source, progress));
    }

    /// <summary>
    /// The same vertices and edges, with each cost that is paid on arrival as its worth at the start of its step. Under
    /// a schedule that worth changes with time, as prices do.
    /// </summary>
    public static Problem WithCostsAtStart(Problem problem, ProgressTracker progress) =>
        problem.PaysOnArrival ? PaidAtStart(problem, progress) : problem;

    private static Problem PaidAtStart(Problem problem, ProgressTracker progress)
    {
        double until = Math.Max(problem.Schedule?.LastChange ?? 0, problem.Prices?.Until ?? 0);
        Network network = problem.Network;
        double Lasting(int edge) =>
            Worth(edge, network.Costs[edge] * Wide.Power(problem.Factors.Lambda, network.Durations[edge]));
        return problem with
        {
            Factors = problem.Factors.Over(network.WithCosts(Lasting, progress)),
            Prices = new(until, (edge, clock) => Worth(edge, problem.CostAt(clock - problem.Start, edge))),
            PaysOnArrival = false,
        };

        double Worth(int edge, Wide cost) => cost.ToDouble() is var plain && IsHeld(plain, cost)
            ? plain + 0.0
            : throw Refusal.Because(
                $"Paid on arrival, {problem.NameOf(edge)} is worth {problem.Shown(cost)} at its start, which is " +
                "beyond a double's range",
                new Remedy("pay at the start of each step"));
    }

    private static bool IsHeld(double plain, Wide cost) => double.IsNormal(plain) || cost.CompareTo(plain) == 0;
}
