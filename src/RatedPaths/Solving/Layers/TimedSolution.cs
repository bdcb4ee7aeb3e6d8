using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// A solution for a limit on time, a horizon or a schedule. It starts as the first few <see cref="TimeLayers{T}"/>, and
/// goes through them again, keeping all, only when it is asked for a walk.
/// </summary>
internal sealed class TimedSolution<T> : Solution
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly Timeline _timeline;
    private readonly Solution? _tail;
    private readonly TimeLayers<T> _first;
    private readonly Once<TimeLayers<T>> _all;

    // Within a time and at one λ, a walk that would do as well with less time takes less, and so makes no idle laps.
    private readonly bool _hurries;

    private TimedSolution(Problem problem, Solution? tail, TimeLayers<T> first)
        : base(SolverAlgorithm.DynamicProgramming)
    {
        (_problem, _timeline, _tail, _first) = (problem, new(problem), tail, first);
        _hurries = problem.HasOnlyADeadline;
        _all = new(progress => first.HoldsAll ? first : AllLayers(progress));
    }

    /// <summary>The solution, or null if a value left the range of these numbers.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="tail">The solution after a schedule's last change, if walks may go on for so long.</param>
    /// <param name="keepsAll">Whether a walk is sure to be asked for.</param>
    /// <param name="progress">Is told of progress.</param>
    public static Solution? Solve(Problem problem, Solution? tail, bool keepsAll, ProgressTracker progress)
    {
        var layers = new TimeLayers<T>(problem, tail, keepsAll, progress);
        return layers.Run(progress) ? new TimedSolution<T>(problem, tail, layers) : null;
    }

    public override PathOutcome OutcomeOf(int vertex) => _first.OutcomeAt(vertex, 0);

    public override Wide ValueOf(int vertex) => _first.ValueAt(vertex, 0).ToWide();

    public override double CostOf(int vertex) => _first.ValueAt(vertex, 0).ToDouble();

    public override int FirstEdgeOf(int vertex, ProgressTracker progress) =>
        OutcomeOf(vertex) == PathOutcome.Unreachable || _timeline.Ends(vertex, 0)
            ? NoEdge
            : Step(_hurries ? _all.Get(progress) : _first, vertex, 0).Edge;

    public override Witness WitnessOf(int vertex, ProgressTracker progress)
    {
        List<int> edges = [];
        bool hasWalk = OutcomeOf(vertex) != PathOutcome.Unreachable;
        for (int time = 0; hasWalk;)
        {
            progress.Check();
            if (_tail is not null && time >= _timeline.Last)
            {
                Witness rest = _tail.WitnessOf(vertex, progress);
                return rest with { Stem = [.. edges, .. rest.Stem] };
            }

            if (_timeline.Ends(vertex, time))
            {
                break;
            }

            (int edge, time) = Step(_all.Get(progress), vertex, time);
            edges.Add(edge);
            vertex = _problem.Network.Targets[edge];
        }

        return new([.. edges]);
    }

    private TimeLayers<T> AllLayers(ProgressTracker progress)
    {
        var all = new TimeLayers<T>(_problem, _tail, keepsAll: true, progress);
        all.Run(progress);
        return all;
    }

    private (int Edge, int Arrival) Step(TimeLayers<T> layers, int vertex, int time)
    {
        while (_hurries && layers.CanWait(vertex, time))
        {
            time++;
        }

        int edge = layers.BestEdge(vertex, time);
        return (edge, time + (int)_timeline.LengthOf(edge));
    }
}
