using RatedPaths.Networks;
using RatedPaths.Numerics;

namespace RatedPaths.Problems;

/// <summary>Finds the limits that make no difference, so that nobody counts up to them.</summary>
internal static class IdleLimits
{
    // Counting to a lower limit takes little longer than solving without it, which may be in vain.
    private const int LowestWorthDropping = 1000;

    /// <summary>
    /// Of the horizon, the limit on time and the limit on the count, one may always come before another. This is the
    /// same problem without the later.
    /// </summary>
    public static Problem WithoutLater(Problem problem)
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

    /// <summary>
    /// The problem without the limits that only a walk that goes round a cycle could meet, or null if it has none.
    /// Each of its answers that <see cref="Holds"/> is an answer of the problem itself.
    /// </summary>
    public static Problem? Loosened(Problem problem)
    {
        Transitions limits = problem.Transitions;
        if (limits.IsFree || limits.Least > 0 || limits.Most < LowestWorthDropping
            || problem.Factors.Vanish || problem.Options.Algorithm != SolverAlgorithm.Automatic)
        {
            return null;
        }

        // An optimal walk comes to no vertex twice in one leg at one time, nor after the last change.
        double legs = problem.Via.Length + 1.0, vertices = legs * problem.Network.VertexCount;
        NumberRange durations = problem.Network.Durations.Range;
        bool dropsTime = limits is { LeastTime: 0, MostTime: >= LowestWorthDropping } && problem.Horizon is null
            && limits.MostTime >= (legs * LongestPathTime(problem.Network))
                + (problem.ChangesWithTime ? problem.LastChange + durations.Greatest : 0);
        limits = dropsTime ? limits.WithoutTime : limits;
        double time = problem.Horizon ?? limits.MostTime ?? problem.LastChange;
        double mostEdges = vertices + (durations.Least > 0 ? Math.Ceiling(time / durations.Least) : time * vertices);
        bool drops = limits.Most is int most ? most >= mostEdges : dropsTime;
        return drops ? problem with { Transitions = limits.WithoutCount } : null;
    }

    /// <summary>Whether an outcome of the <see cref="Loosened"/> problem owes nothing to laps of a cycle.</summary>
    public static bool Holds(PathOutcome outcome) => outcome is PathOutcome.Optimal or PathOutcome.Unreachable;

    /// <summary>Whether the outcome of each vertex <see cref="Holds"/>.</summary>
    public static bool AllHold(Problem problem, Func<int, PathOutcome> outcomeOf) =>
        Enumerable.Range(0, problem.Network.VertexCount).Select(outcomeOf).All(Holds);

    // A time that no path that leaves each vertex once at most is longer than.
    private static double LongestPathTime(Network network)
    {
        if (network.Durations.AreSame)
        {
            return network.VertexCount * network.Durations[0];
        }

        double[] longest = new double[network.VertexCount];
        for (int edge = 0; edge < network.EdgeCount; edge++)
        {
            longest[network.Sources[edge]] = Math.Max(longest[network.Sources[edge]], network.Durations[edge]);
        }

        return longest.Sum();
    }
}
