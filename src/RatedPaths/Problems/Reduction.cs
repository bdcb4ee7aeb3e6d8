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
        var reduced = DerivedProblem.InPlace(WithoutIdleLimits(WithCostsAtStart(problem, progress)));
        if (problem.HasRoute)
        {
            reduced = reduced.Then(new Legs(reduced.Problem).Derive(progress));
        }

        return reduced.Problem is { IsTimed: true, Transitions.Most: not null }
            ? reduced.Then(new StepCounts(reduced.Problem).Derive(progress))
            : reduced;
    }

    /// <summary>A free problem, in which the best step from a vertex depends on nothing that came before.</summary>
    /// <exception cref="ArgumentException">A derived network would be past the memory limit.</exception>
    public static DerivedProblem ToFree(Problem problem, ProgressTracker progress)
    {
        DerivedProblem reduced = ForSolver(problem, progress);
        return reduced.Then(TimeExpansion.Of(reduced.Problem, progress));
    }

    /// <summary>
    /// The same vertices and edges, with each cost that is paid on arrival as its worth at the start of its step. Under
    /// a schedule that worth changes with time, so it is left to the <see cref="TimeExpansion"/>.
    /// </summary>
    public static Problem WithCostsAtStart(Problem problem, ProgressTracker progress)
    {
        if (!problem.PaysOnArrival || problem.Schedule is not null)
        {
            return problem;
        }

        Network priced = problem.Network.WithCosts(edge => CostAtStart(problem, 0, edge), progress);
        return problem with { Factors = problem.Factors.Over(priced), PaysOnArrival = false };
    }

    /// <summary>What an edge that is started at some time costs, valued at that time.</summary>
    public static double CostAtStart(Problem problem, double time, int edge)
    {
        Wide cost = problem.CostAt(time, edge);
        double plain = cost.ToDouble();
        return double.IsNormal(plain) || cost.CompareTo(plain) == 0 ? plain : throw Refusal.Because(
            $"Paid on arrival, {problem.NameOf(edge)} is worth {problem.Shown(cost)} at its start, which is beyond " +
            "a double's range",
            new Remedy("pay at the start of each step"));
    }

    // Of the horizon, the limit on time and the limit on the count, one may always come before another, which then
    // need not be counted.
    private static Problem WithoutIdleLimits(Problem problem)
    {
        if (!problem.IsTimed || problem.Transitions.IsFree)
        {
            return problem;
        }

        (Transitions limits, NumberRange durations) = (problem.Transitions, problem.Network.Durations.Range);
        double deadline = limits.MostTime ?? double.PositiveInfinity;
        double horizon = problem.Horizon ?? double.PositiveInfinity;
        double longestWalk = limits.Most is int most ? most * Math.Max(0, durations.Greatest) : double.PositiveInfinity;
        if (horizon > Math.Min(deadline, longestWalk))
        {
            (problem, horizon) = (problem with { Horizon = null }, double.PositiveInfinity);
        }

        if (limits.Most is not null && limits.LeastTime == 0 && deadline >= longestWalk)
        {
            return problem with { Transitions = limits.WithoutTime };
        }

        bool timeRunsOutFirst = limits.Least == 0 && durations.Least > 0
            && limits.Most * durations.Least >= Math.Min(deadline, horizon);
        return timeRunsOutFirst ? problem with { Transitions = limits.WithoutCount } : problem;
    }
}
