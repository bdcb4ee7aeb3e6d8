using RatedPaths.Numerics;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The steps of a problem that is not free, from 0 to <see cref="Last"/>: units of time if it is timed, and otherwise
/// transitions. It says where a walk ends at each.
/// </summary>
internal sealed class Timeline
{
    private readonly Problem _problem;
    private readonly bool _isTimed;
    private readonly bool _hurries;
    private readonly double _unit;
    private readonly double? _horizon;

    /// <param name="problem">The problem.</param>
    /// <param name="unit">The time that a step takes. It must divide every duration.</param>
    /// <exception cref="ArgumentException">The problem is timed, and its times are not whole.</exception>
    public Timeline(Problem problem, double unit = 1)
    {
        Transitions limit = problem.Transitions;
        Debug.Assert(!(problem.IsTimed && limit.Most is not null), "A reduced problem has one kind of step.");
        (_problem, _isTimed, _unit, _horizon) = (problem, problem.IsTimed, unit, problem.Horizon / unit);
        (HasTail, FirstEnding, Last) = (limit.IsFree && problem.Horizon is null, limit.Least, limit.Most ?? 0);
        _hurries = !_isTimed || problem.HasOnlyADeadline;
        if (_isTimed)
        {
            RequireWholeDurations(problem);
            double end = problem.LastTime;
            Last = end < Precision.FirstGap / 4
                ? (long)(HasTail ? Math.Ceiling(end / unit) : end / unit)
                : throw Refusal.Because($"A time of {Text.Number(end)} is too long to count through", Remedy.Coarsen);
            FirstEnding = (long)Math.Min(Math.Ceiling(limit.LeastTime / unit), Last + 1);
        }
    }

    /// <summary>The last step at which a walk may end or, with a tail, the first step of that.</summary>
    public long Last { get; }

    /// <summary>The first step at which a walk may end.</summary>
    public long FirstEnding { get; }

    /// <summary>Whether walks may go on from the last step, in the problem's <see cref="Problem.Tail"/>.</summary>
    public bool HasTail { get; }

    /// <summary>The timeline with the fewest steps: no walk is anywhere between them.</summary>
    /// <exception cref="ArgumentException">The problem is timed, and its times are not whole.</exception>
    public static Timeline Coarsest(Problem problem, ProgressTracker progress) =>
        new(problem, UnitOf(problem, progress));

    /// <summary>The time that a step of the <see cref="Coarsest"/> timeline takes.</summary>
    public static double UnitOf(Problem problem, ProgressTracker progress) =>
        problem.IsTimed && problem.Network.Durations.Range.AreWhole ? problem.Network.Timetable(progress).Unit : 1;

    /// <summary>The time from the start to a step.</summary>
    public double TimeAt(long step) => step * _unit;

    /// <summary>The number of steps that an edge takes, or some that pass the last if it does.</summary>
    public long LengthOf(int edge) => _isTimed ? StepsIn(_problem.Network.Durations[edge]) : 1;

    /// <summary>The number of steps that an edge of this duration takes.</summary>
    public long StepsIn(double duration) => _isTimed ? (long)Math.Min(duration / _unit, Last + 1) : 1;

    /// <summary>Whether it never hurts to be at a vertex before this step, so that a walk can pass steps up.</summary>
    public bool MayHurry(long step) => step >= FirstEnding && _hurries;

    /// <summary>The first of the steps up to this one that all have the same edges and the same ends.</summary>
    public long SteadySince(long step) => step == _horizon ? step : Math.Max(
        step >= FirstEnding ? FirstEnding : 0,
        _isTimed ? (long)Math.Ceiling(_problem.SteadySince(TimeAt(step)) / _unit) : 0);

    /// <summary>Whether a walk that is at this vertex at this step ends, and pays its terminal cost.</summary>
    public bool Ends(int vertex, long step) =>
        step >= FirstEnding && (step == _horizon ? _problem.Ends.MayEndAt(vertex) : _problem.IsSink(vertex));

    /// <summary>The vertices at which a walk that is there at this step ends.</summary>
    public int[] EndsAt(long step) =>
        step < FirstEnding ? [] : step == _horizon ? EndsAtHorizon() : _problem.Sinks;

    /// <exception cref="ArgumentException">A duration is not whole.</exception>
    public static void RequireWholeDurations(Problem problem)
    {
        var durations = problem.Network.Durations;
        if (durations.Range.AreWhole || problem.Network.FirstEdge(e => !double.IsInteger(durations[e])) is not int edge)
        {
            return;
        }

        const string Proviso = ". Other durations do only for one best path, by the automatic algorithm, " +
            "where no step factor is under 1 and no edge gains";
        string fault = $"{problem.NameOf(edge)} takes {Text.Number(durations[edge])}";
        bool hasChangingCosts = problem.Prices is not null || problem.Network.Departures is not null;
        string Subject(Func<Term, string> name) => hasChangingCosts && problem.Schedule is null
            ? name(Term.CostsOverTime)
            : $"{name(Term.Horizon)}, {name(Term.Schedule)} or {name(Term.TimeLimit)}";
        throw new Refusal(
            name => $"{Subject(name)} needs whole durations, but {fault}{(problem.HasOnlyADeadline ? Proviso : "")}",
            [new("count time in a smaller unit")]).ToException();
    }

    private int[] EndsAtHorizon()
    {
        IEnumerable<int> all = Enumerable.Range(0, _problem.Network.VertexCount);
        return [.. _problem.Ends.AreRestricted ? all.Where(_problem.Ends.MayEndAt) : all];
    }
}
