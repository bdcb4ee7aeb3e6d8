using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// How the layer of a step follows from those of later steps. It holds each vertex's value in the money of that step:
/// the terminal cost where a walk ends, and elsewhere the best offer of an edge. One thread at a time may use it.
/// </summary>
internal sealed class Recurrence<T>
    where T : struct, IReal<T>
{
    private readonly RegularEdges<T> _regular;
    private readonly FixedEdges<T>? _fixed;
    private readonly Offers<T> _offers;
    private readonly int[] _reachedBy;
    private readonly int _count;
    private readonly double _slack;
    private readonly bool _lapsCanDrift;

    // The vertices whose values the kernel cannot give, each after those that it needs.
    private readonly int[] _oneByOne = [];

    /// <param name="problem">The problem. Its edges that take no time form no cycle.</param>
    /// <param name="timeline">Its steps.</param>
    /// <param name="tail">The solution from the last step on, if walks may go on then.</param>
    /// <param name="span">The number of layers that the next one follows from.</param>
    /// <param name="reachedBy">For each step, how many of the first vertices can matter. Past its end all can.</param>
    /// <param name="progress">Cancels the making of tables.</param>
    public Recurrence(
        Problem problem, Timeline timeline, Solution? tail, int span, int[] reachedBy, ProgressTracker progress)
    {
        (Problem, Timeline, Tail, Span, _reachedBy) = (problem, timeline, tail, span, reachedBy);
        (Top, _count) = (timeline.Last - (tail is null ? 0 : 1), problem.Network.VertexCount);
        Ranks = tail is null ? default : Ranks.For(Enumerable.Range(0, _count).Select(tail.OutcomeOf), _count);
        (_regular, _offers) = (new(problem, timeline, progress), new(problem.Options.Tolerance));

        // Nothing is known of prices, which may be whole numbers that differ only in their last digit.
        _slack = problem.Prices is null ? problem.Precision.PathSlack : 0;
        _lapsCanDrift = problem.HasNegatives && !problem.Precision.IsWhole
            && (!problem.Factors.NoneAboveOne || problem.Factors.MayBeOne);
        if (problem.IsTimed && problem.Network.Timetable(progress) is { InstantSources: int[] instant } timetable)
        {
            _fixed = timetable.Fixed.Length > 0 ? new(problem, timeline, timetable, Ranks, Top) : null;
            _oneByOne = Ranks.Differ ? [.. Enumerable.Range(0, _count).Except(instant), .. instant] : instant;
        }
    }

    public Problem Problem { get; }

    public Timeline Timeline { get; }

    public Solution? Tail { get; }

    public Ranks Ranks { get; }

    /// <summary>The last step that has a layer. That layer is worked out first, and has the index 0.</summary>
    public long Top { get; }

    /// <summary>The number of layers that the next one follows from.</summary>
    public int Span { get; }

    /// <summary>The number of values in a layer.</summary>
    public int Width => _count + Ranks.Offset;

    /// <summary>How many of a layer's first values matter.</summary>
    public int CountAt(long step) => step < _reachedBy.Length ? _reachedBy[step] : Width;

    /// <summary>A ring for a run of layers and those that they follow from. At first it may hold fewer.</summary>
    public LayerRing<T> NewRing(long run, long atFirst = long.MaxValue)
    {
        int capacity = (int)Math.Clamp(run + Span, 1, Math.Max(1, Top + 1));
        var ring = new LayerRing<T>(Width, (int)Math.Min(atFirst, capacity), capacity, hasBeyond: Problem.IsTimed);
        Span<T> beyond = Problem.IsTimed ? ring[-1] : [];
        beyond.Fill(Real<T>.Infinity);
        for (int vertex = 0; Tail is not null && vertex < _count; vertex++)
        {
            T value = typeof(T) == typeof(Plain) ? Real<T>.Of(Tail.CostOf(vertex)) : Real<T>.Of(Tail.ValueOf(vertex));
            Set(beyond, vertex, value, Ranks.Differ ? Ranks.Of(Tail.OutcomeOf(vertex)) : 0);
        }

        return ring;
    }

    /// <summary>Works out the layer of an index, which stands for a step, from those before it.</summary>
    public void Advance(LayerRing<T> ring, long index, long step, ProgressTracker progress)
    {
        progress.Check();
        progress.AddWork(CountAt(step));
        ring.MakeRoomFor(index);
        Span<T> layer = ring[index];
        if (step == Timeline.Last)
        {
            layer.Fill(Real<T>.Infinity);
        }
        else if (!Ranks.Differ)
        {
            _regular.Fill(ring, index, step, CountAt(step));
            _fixed?.Lower(ring, index, step, progress);
        }

        foreach (int vertex in Timeline.EndsAt(step))
        {
            Set(layer, vertex, Real<T>.Of(Problem.TerminalCostOf(vertex)), 0);
        }

        foreach (int vertex in _oneByOne)
        {
            if (!Timeline.Ends(vertex, step))
            {
                Offer<T> best = OffersTo(vertex, ring, index, step).Best();
                Set(layer, vertex, best.Value, best.Rank);
            }
        }

        if (_lapsCanDrift && index > 0 && Timeline.MayHurry(step))
        {
            DropGainsOfRounding(ring, index, step);
        }

        _fixed?.Note(ring, index, step);
    }

    /// <summary>The edge that a walk takes from a vertex at a step.</summary>
    public int BestEdge(LayerRing<T> ring, long index, long step, int vertex) =>
        OffersTo(vertex, ring, index, step).BestEdge(_slack);

    /// <summary>Whether a value is as good as another, to within rounding.</summary>
    public bool Matches(T candidate, T value) => candidate.IsFinite && candidate - value <= _slack * value.Absolute();

    private void Set(Span<T> layer, int vertex, T value, int rank)
    {
        layer[vertex + Ranks.Offset] = Real<T>.Of(rank);
        layer[vertex] = value;
    }

    private Offers<T> OffersTo(int vertex, LayerRing<T> ring, long index, long step)
    {
        _offers.Clear();
        _regular.AddOffers(ring, index, step, vertex, Ranks, _offers);
        _fixed?.AddOffers(ring, index, step, vertex, _offers);
        return _offers;
    }

    // A lap whose costs cancel can lower a value by rounding alone, again and again. Then no layer would repeat, and
    // the walk would go round and round. So a walk that need not use one more step uses it only for a real gain.
    private void DropGainsOfRounding(LayerRing<T> ring, long index, long step)
    {
        Span<T> later = ring[index - 1], layer = ring[index][..CountAt(step)];
        T dearest = Real<T>.Of(4 * Problem.CostRange.LargestMagnitude);
        for (int vertex = 0; vertex < layer.Length; vertex++)
        {
            T gain = later[vertex] - layer[vertex];
            bool mayBeRounding = layer[vertex] < later[vertex] && gain <= _slack * (layer[vertex].Absolute() + dearest);
            if (mayBeRounding && gain <= _slack * OffersTo(vertex, ring, index, step).Best().Magnitude)
            {
                layer[vertex] = later[vertex];
            }
        }
    }
}
