using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The steps of a problem that is not free, from 0 to <see cref="Last"/>: whole times if it is timed, and otherwise
/// numbers of transitions. It says where a walk ends at each.
/// </summary>
internal sealed class Timeline
{
    private readonly Problem _problem;
    private readonly double _firstEnding;

    /// <exception cref="ArgumentException">The problem is timed, and a duration is not whole.</exception>
    public Timeline(Problem problem)
    {
        Transitions limit = problem.Transitions;
        Debug.Assert(!(problem.IsTimed && limit.Most is not null), "A reduced problem has one kind of step.");
        (_problem, HasTail) = (problem, limit.IsFree && problem.Horizon is null);
        if (problem.IsTimed)
        {
            RequireWholeDurations(problem);
            Last = Math.Floor(problem.Horizon ?? limit.MostTime ?? problem.Schedule?.LastChange ?? 0);
            _firstEnding = limit.LeastTime;
        }
        else
        {
            (_firstEnding, Last) = (limit.Least, limit.Most ?? 0);
        }
    }

    /// <summary>The last step that differs from the others. It may be too large for an int.</summary>
    public double Last { get; }

    /// <summary>Whether walks may go on after the last step, in the problem's <see cref="Problem.Tail"/>.</summary>
    public bool HasTail { get; }

    /// <summary>The number of steps that an edge takes.</summary>
    public double LengthOf(int edge) => _problem.IsTimed ? _problem.Network.Durations[edge] : 1;

    /// <summary>Whether a walk that is at this vertex at this step ends, and pays its terminal cost.</summary>
    public bool Ends(int vertex, int step) =>
        step >= _firstEnding && (step == _problem.Horizon ? _problem.Ends.MayEndAt(vertex) : _problem.IsSink(vertex));

    /// <summary>The vertices at which a walk that is there at this step ends.</summary>
    public IEnumerable<int> EndsAt(int step)
    {
        if (step < _firstEnding)
        {
            return [];
        }

        if (step != _problem.Horizon)
        {
            return _problem.Sinks;
        }

        IEnumerable<int> all = Enumerable.Range(0, _problem.Network.VertexCount);
        return _problem.Ends.AreRestricted ? all.Where(_problem.Ends.MayEndAt) : all;
    }

    private static void RequireWholeDurations(Problem problem)
    {
        var durations = problem.Network.Durations;
        if (durations.Range.AreWhole || problem.Network.FirstEdge(e => !double.IsInteger(durations[e])) is not int edge)
        {
            return;
        }

        const string Proviso = ". Other durations do only for one best path, by the automatic algorithm, " +
            "where no step factor is under 1 and no edge gains";
        string fault = $"{problem.NameOf(edge)} takes {Text.Number(durations[edge])}";
        throw new Refusal(
            name => $"{name(Term.Horizon)}, {name(Term.Schedule)} or {name(Term.TimeLimit)} needs whole durations, " +
                $"but {fault}{(problem.HasOnlyADeadline ? Proviso : "")}",
            [new("count time in a smaller unit")]).ToException();
    }
}
