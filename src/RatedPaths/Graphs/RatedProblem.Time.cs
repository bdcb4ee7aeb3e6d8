using RatedPaths.Graphs;
using RatedPaths.Support;

namespace RatedPaths;

// The terms that go by the clock.
public sealed partial class RatedProblem<TVertex>
{
    /// <summary>The time at which walks start, and the weight is 1. It is 0 by default.</summary>
    public int StartTime { get; private set; }

    internal CostFunction<TVertex>? CostsOverTime { get; private set; }

    /// <summary>
    /// The problem whose walks start at a time, with the weight 1. A horizon and a limit on time count from then.
    /// Departures, a schedule, costs over time and the steps of results all go by the clock.
    /// </summary>
    /// <param name="time">That time. It replaces any earlier one.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    /// <example><code>var plan = problem.StartingAt(2030).Until(horizon: 10).FindPlan();</code></example>
    public RatedProblem<TVertex> StartingAt(int time)
    {
        Require.Range(time >= 0, time, "A start time must be at least 0", nameof(time));
        RatedProblem<TVertex> next = Copy();
        next.StartTime = time;
        return next;
    }

    /// <summary>
    /// The problem in which an edge's cost depends on the time at which it is started. The rate applies on top, and
    /// durations must be whole. It replaces any earlier such function.
    /// </summary>
    /// <param name="cost">
    /// Gives the cost of an edge at a time on the clock, or null if the edge is closed then. It must give the same
    /// answer whenever it is asked. It may be asked more than once, when results are read too, and from several
    /// threads at once unless <see cref="SolverOptions.Threads"/> is 1. It is not asked about an edge that would end
    /// after the horizon or the limit on time, but one that takes no time can start just then. What it throws
    /// reaches you as it is. A cost that is NaN, or beyond ±1e280, is refused with its edge and time.
    /// </param>
    /// <param name="until">
    /// The time on the clock from which each edge has its own cost. It may be left out if the problem has a horizon or
    /// a limit on time when a question is put.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    /// <example>
    /// <code>var day = problem.WithCostsOverTime((edge, hour) => price[hour] * edge.Cost, until: 24);</code>
    /// </example>
    public RatedProblem<TVertex> WithCostsOverTime(Func<RatedEdge<TVertex>, int, double?> cost, int? until = null)
    {
        ArgumentNullException.ThrowIfNull(cost);
        Require.Range(until is not < 0, until ?? 0, "The end of the changes must be at least 0", nameof(until));
        RatedProblem<TVertex> next = Copy();
        next.CostsOverTime = new(Graph, cost, until);
        return next;
    }

    /// <summary>The problem from a later time on, with the same horizon and the same deadline.</summary>
    internal RatedProblem<TVertex> From(int time)
    {
        RatedProblem<TVertex> next = Copy();
        int later = time - StartTime;
        (next.StartTime, next.Horizon, next.Transitions) = (time, Horizon - later, Transitions.After(0, later));
        return next;
    }
}
