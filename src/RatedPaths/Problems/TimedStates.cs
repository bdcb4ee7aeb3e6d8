using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// Pairs of a step and a vertex, numbered by step and then by vertex. Step 0 has every vertex, so the walks from a
/// vertex start at its own index. Here there is every pair, and vertex v at step t is <c>t·n + v</c>.
/// </summary>
internal class TimedStates
{
    /// <exception cref="ArgumentException">The problem is timed, and its times are not whole.</exception>
    public TimedStates(Problem problem, ProgressTracker progress)
    {
        (Problem, Timeline, Width) = (problem, new(problem), problem.Network.VertexCount);
        Timetable = problem.Network.Departures is null ? null : problem.Network.Timetable(progress);
        Regular = Timetable?.Regular ?? new(problem.Network);
    }

    public Timeline Timeline { get; }

    /// <summary>The number of vertices that there are states of.</summary>
    public int Width { get; }

    public virtual double Count => (Timeline.Last + 1.0) * Width;

    /// <summary>A number of edges between the states that is not too small.</summary>
    public virtual double EdgeCount =>
        ((Timeline.Last + (Problem.IsTimed ? 1.0 : 0)) * Regular.Network.EdgeCount) + (Timetable?.Fixed.Length ?? 0);

    /// <summary>The number of steps that have states.</summary>
    public virtual int RowCount => Width == 0 ? 0 : (int)Timeline.Last + 1;

    protected Problem Problem { get; }

    protected Timetable? Timetable { get; }

    protected DerivedNetwork Regular { get; }

    public virtual int VertexOf(int state) => state % Width;

    public virtual long StepOf(int state) => state / Width;

    /// <summary>The step, as a time on the clock if steps are times.</summary>
    public long ShownStepOf(int state) => StepOf(state) + (Problem.IsTimed ? (long)Problem.Start : 0);

    /// <summary>The state of a pair that there is one for.</summary>
    public virtual int IndexOf(long step, int vertex) => ((int)step * Width) + vertex;

    /// <summary>The step at which an edge ends. All steps of a tail count as its first.</summary>
    public long ArrivalOf(long step, int edge) =>
        Timeline.HasTail ? Math.Min(step + Timeline.LengthOf(edge), Timeline.Last) : step + Timeline.LengthOf(edge);

    /// <summary>
    /// Goes through one of the steps that have states. It adds the states at which walks end to a list, and to another
    /// the edges that leave the rest, in their order, whatever their prices.
    /// </summary>
    /// <returns>The step.</returns>
    public virtual long Visit(int row, List<int> ends, List<int> edges)
    {
        int[] ending = Timeline.EndsAt(row);
        bool[] hasEnded = Problem.Network.Mark(ending);
        ends.AddRange(ending.Select(vertex => IndexOf(row, vertex)));
        for (int edge = 0; edge < Regular.Network.EdgeCount; edge++)
        {
            AddIfOpen(Regular.OriginalEdge(edge));
        }

        if (Timetable is not null)
        {
            (int first, int end) = Timetable.LeavingAt(Problem.Start + row);
            foreach (int edge in Timetable.Fixed.AsSpan()[first..end])
            {
                AddIfOpen(edge);
            }

            edges.Sort();
        }

        return row;

        void AddIfOpen(int edge)
        {
            if (!hasEnded[Problem.Network.Sources[edge]] && ArrivalOf(row, edge) <= Timeline.Last)
            {
                edges.Add(edge);
            }
        }
    }
}
