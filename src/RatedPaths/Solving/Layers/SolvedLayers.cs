using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Reads values and walks from layers. It starts with those that the first pass ended on, and goes through the others
/// again only when they are needed. Of equal walks it gives one that stops as soon as the limit lets it.
/// </summary>
internal sealed class SolvedLayers<T> : ISolvedLayers
    where T : struct, IReal<T>
{
    private const int ManyEdges = 1 << 16;

    private readonly Recurrence<T> _recurrence;
    private readonly Timeline _timeline;
    private readonly Skips _skips;
    private readonly LayerBudget _budget;
    private readonly long _last;

    // The ring of the first pass, unless the checkpoints own it.
    private readonly LayerRing<T>? _front;

    // These and the recurrence are used under a lock on the latter.
    private Checkpoints<T>? _checkpoints;
    private int[]? _hurriedFirstEdges;

    public SolvedLayers(
        Recurrence<T> recurrence, Skips skips, LayerBudget budget, LayerRing<T> ring, Checkpoints<T>? checkpoints)
    {
        (_recurrence, _timeline, _skips, _budget) = (recurrence, recurrence.Timeline, skips, budget);
        (_last, _front, _checkpoints) = (skips.IndexOf(0), checkpoints is null ? ring : null, checkpoints);
    }

    public bool HaveLongWalks =>
        (_timeline.MayHurry(_timeline.Last) ? _timeline.FirstEnding : _timeline.Last) > _last + ManyEdges;

    public Solution From(long step) =>
        step > _recurrence.Top && _recurrence.Tail is { } tail ? tail : new Start(this, step);

    private int FirstEdgeAt(int vertex, long step, ProgressTracker progress)
    {
        lock (_recurrence)
        {
            return step == 0 && _timeline.MayHurry(step)
                ? (_hurriedFirstEdges ??= FindHurriedFirstEdges(progress))[vertex]
                : MoveFrom(vertex, step, progress).Edge;
        }
    }

    private Witness WalkFrom(int vertex, long step, ProgressTracker progress)
    {
        _budget.Require(_last);
        List<int> edges = [];

        // Skipped steps share a few layers, which may lie in different blocks.
        Dictionary<(int Vertex, long Index), int> known = [];
        for (; step <= _recurrence.Top && !_timeline.Ends(vertex, step); step += _timeline.LengthOf(edges[^1]))
        {
            progress.Report((double)step / (_timeline.Last + 1));
            long index = _skips.IndexOf(step);
            long skipped = _timeline.MayHurry(step) ? 0 : _skips.StepOf(index) - step;
            if (skipped == 0 || !known.TryGetValue((vertex, index), out int edge))
            {
                lock (_recurrence)
                {
                    (edge, step) = MoveFrom(vertex, step, progress);
                }
            }
            else if ((edges.Count & ProgressTracker.Interval) == 0)
            {
                // The walk has been here before, so it goes round until the skipped steps end.
                _budget.Require(_last, edges.Count + (skipped / _recurrence.Span));
            }

            if (skipped > 0)
            {
                known[(vertex, index)] = edge;
            }

            edges.Add(edge);
            vertex = _recurrence.Problem.Network.Targets[edge];
        }

        Witness rest = (step > _recurrence.Top ? _recurrence.Tail?.WitnessOf(vertex, progress) : null) ?? new([]);
        return rest with { Stem = [.. edges, .. rest.Stem] };
    }

    // A walk that would do as well from a later step goes on from there, and so makes no idle laps.
    private (int Edge, long Step) MoveFrom(int vertex, long step, ProgressTracker progress)
    {
        long index = _skips.IndexOf(step);
        if (_timeline.MayHurry(step))
        {
            T value = Holding(index, progress)[index][vertex];
            while (index > 0 && _recurrence.Matches(Holding(index, progress)[index - 1][vertex], value))
            {
                index--;
            }

            step = _skips.StepOf(index);
        }

        return (_recurrence.BestEdge(Holding(index, progress), index, _skips.StepOf(index), vertex), step);
    }

    // With no checkpoints: a vertex's first edge is its best in the first layer that gives it its value.
    private int[] FindHurriedFirstEdges(ProgressTracker progress)
    {
        T[] values = Holding(_last, progress)[_last].ToArray();
        int[] firstEdges = LargeArray.Filled(values.Length, Solution.NoEdge);
        bool Moves(int vertex) => values[vertex].IsFinite && !_timeline.Ends(vertex, 0);
        List<int> open = [.. Enumerable.Range(0, values.Length).Where(Moves)];
        LayerRing<T> ring = _recurrence.NewRing(run: 1);
        for (long index = 0; open.Count > 0; index++)
        {
            long step = _skips.StepOf(index);
            _recurrence.Advance(ring, index, step, progress);
            (T[] layers, int place) = (ring.Values, ring.PlaceOf(index));
            foreach (int vertex in open.Where(vertex => _recurrence.Matches(layers[place + vertex], values[vertex])))
            {
                firstEdges[vertex] = _recurrence.BestEdge(ring, index, step, vertex);
            }

            open.RemoveAll(vertex => firstEdges[vertex] != Solution.NoEdge);
        }

        return firstEdges;
    }

    private LayerRing<T> Holding(long index, ProgressTracker progress) => index == _last && _front is not null
        ? _front
        : (_checkpoints ??= MakeCheckpoints(progress)).Holding(index, progress);

    private Checkpoints<T> MakeCheckpoints(ProgressTracker progress)
    {
        var checkpoints = new Checkpoints<T>(_recurrence, _skips, _budget);
        for (long index = 0; index <= _last; index++)
        {
            _recurrence.Advance(checkpoints.Ring, index, _skips.StepOf(index), progress);
            checkpoints.Note(index);
        }

        return checkpoints;
    }

    private (T Value, PathOutcome Outcome) Read(int vertex, long index)
    {
        lock (_recurrence)
        {
            LayerRing<T> ring = Holding(index, ProgressTracker.None);
            return (ring[index][vertex], _recurrence.Ranks.OutcomeAt(ring.Values, ring.PlaceOf(index) + vertex));
        }
    }

    private sealed class Start(SolvedLayers<T> layers, long step) : Solution(SolverAlgorithm.DynamicProgramming)
    {
        // The values of a tree stay where they are, and are read with no lock.
        private readonly T[]? _values = step == 0 ? layers._front?.Values : null;
        private readonly int _place = layers._front?.PlaceOf(layers._last) ?? 0;

        public override PathOutcome OutcomeOf(int vertex) => _values is null
            ? layers.Read(vertex, layers._skips.IndexOf(step)).Outcome
            : layers._recurrence.Ranks.OutcomeAt(_values, _place + vertex);

        public override Wide ValueOf(int vertex) => At(vertex).ToWide();

        public override double CostOf(int vertex) => At(vertex).ToDouble();

        public override int FirstEdgeOf(int vertex, ProgressTracker progress) =>
            OutcomeOf(vertex) == PathOutcome.Unreachable || layers._timeline.Ends(vertex, step)
                ? NoEdge
                : layers.FirstEdgeAt(vertex, step, progress);

        public override Witness WitnessOf(int vertex, ProgressTracker progress) =>
            OutcomeOf(vertex) == PathOutcome.Unreachable ? new([]) : layers.WalkFrom(vertex, step, progress);

        private T At(int vertex) =>
            _values is null ? layers.Read(vertex, layers._skips.IndexOf(step)).Value : _values[_place + vertex];
    }
}
