using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// What the edges that can be started at any time offer a layer. Edges of one duration lead to the same later layer,
/// and a schedule gives them the same weight. Where steps are transitions, all edges are of one kind.
/// </summary>
internal sealed class RegularEdges<T>
    where T : struct, IReal<T>
{
    private const double LeftOut = double.PositiveInfinity;

    private readonly Problem _problem;
    private readonly DerivedNetwork _copies;
    private readonly Timeline _timeline;
    private readonly RateSchedule? _schedule;
    private readonly Prices? _prices;
    private readonly DurationKinds? _kinds;
    private readonly Rows _outgoing;
    private readonly LayerKernel<T> _kernel;
    private readonly double[] _ownCosts;

    // The part of each edge's step factor that its kind does not give.
    private readonly FactorTable<T> _factors;

    // For each kind, the steps that it takes; and the period of the schedule that its factor is that of, or NaN.
    private readonly long[] _lengths;
    private readonly double[] _weighedIn;

    private (Action<int, double[]> Fill, double[] Costs)? _priceList;
    private (LayerRing<T>? Ring, long Index) _aimed;

    public RegularEdges(Problem problem, Timeline timeline, ProgressTracker progress)
    {
        Timetable? timetable = problem.IsTimed ? problem.Network.Timetable(progress) : null;
        (_copies, _kinds, _timeline) = (timetable?.Regular ?? new(problem.Network), timetable?.Kinds, timeline);
        _problem = _copies.KeepsIndices ? problem : problem.On(_copies);
        _lengths = LengthsOf(problem, timeline, progress);
        (_schedule, _prices) = (_problem.Schedule, _problem.Prices);
        _weighedIn = _schedule is null ? [] : LargeArray.Filled(_lengths.Length, double.NaN);

        (Network network, SlicedRows rows) = (_copies.Network, _copies.Network.Sliced(progress));
        bool kindsGiveTime = _kinds is not null && (problem.Schedule is not null || !network.HasFactors);
        _outgoing = network.Outgoing(progress);
        _factors = new(kindsGiveTime ? _problem.Factors.WithoutTime : _problem.Factors, progress);
        _kernel = new(rows, _lengths.Length, problem.Options.Threads)
        {
            Kinds = _kinds?.Slots(progress),
            SlotFactors = _factors.AreSame ? null : rows.Lay(arc => _factors[arc.Edge], Real<T>.One, progress),
        };
        for (int kind = 0; kind < _lengths.Length; kind++)
        {
            _kernel.Factors[kind] = kindsGiveTime && _kinds is not null
                ? _problem.Factors.Of<T>(_kinds.Examples[kind])
                : _factors.Common;
        }

        _ownCosts = _kinds is not null && network.Durations.Range.Least == 0
            ? rows.Lay(arc => IsInstant(arc.Edge) ? LeftOut : arc.Cost, LeftOut, progress)
            : rows.Costs;
    }

    /// <summary>The most layers that an edge spans, of those that can end by the last step.</summary>
    public static long SpanOf(Problem problem, Timeline timeline, ProgressTracker progress)
    {
        long span = 1;
        foreach (long length in LengthsOf(problem, timeline, progress))
        {
            span = length <= timeline.Last ? Math.Max(span, length) : span;
        }

        return span;
    }

    /// <summary>Gives each of the first vertices of a layer the best offer of the edges that take time.</summary>
    public void Fill(LayerRing<T> ring, long index, long step, int count)
    {
        Aim(ring, index, step);
        _kernel.Costs = _prices is null ? _ownCosts : CostsAt(step, _prices);
        _kernel.Advance(ring.Values, ring.Values.AsMemory(ring.PlaceOf(index), _outgoing.Count), count, Real<T>.One);
    }

    public void AddOffers(LayerRing<T> ring, long index, long step, int vertex, Ranks ranks, Offers<T> offers)
    {
        Aim(ring, index, step);
        (T[] values, T[] factors, int[] offsets) = (ring.Values, _kernel.Factors, _kernel.Offsets);
        foreach (ref readonly Arc arc in _outgoing[vertex])
        {
            double cost = _prices is null ? arc.Cost : _problem.PriceAt(_timeline.TimeAt(step), arc.Edge);
            if (cost < double.PositiveInfinity)
            {
                int kind = _kinds?[arc.Edge] ?? 0, place = offsets[kind] + arc.Vertex;
                T factor = _factors.AreSame ? factors[kind] : _factors[arc.Edge] * factors[kind];
                offers.Add(_copies.OriginalEdge(arc.Edge), cost, factor * values[place], ranks.At(values, place));
            }
        }
    }

    private static long[] LengthsOf(Problem problem, Timeline timeline, ProgressTracker progress) => problem.IsTimed
        ? Array.ConvertAll(problem.Network.Timetable(progress).Kinds.Durations, timeline.StepsIn)
        : [1];

    private bool IsInstant(int edge) => _copies.Network.Durations[edge] == 0;

    // Gives the kernel the layer that each kind leads to from a step, and its factor then.
    private void Aim(LayerRing<T> ring, long index, long step)
    {
        if (ring != _aimed.Ring || index != _aimed.Index)
        {
            _aimed = (ring, index);
            for (int kind = 0; kind < _lengths.Length; kind++)
            {
                _kernel.Offsets[kind] = ring.PlaceOf(index - _lengths[kind]);
            }

            if (_schedule is not null && _kinds is not null)
            {
                Weigh(_schedule, _kinds.Durations, _problem.Start + _timeline.TimeAt(step));
            }
        }
    }

    private void Weigh(RateSchedule schedule, double[] durations, double clock)
    {
        (double start, double end) = schedule.PeriodAt(clock);
        for (int kind = 0; kind < durations.Length; kind++)
        {
            double period = clock + durations[kind] <= end ? start : double.NaN;
            if (period != _weighedIn[kind])
            {
                _kernel.Factors[kind] = _factors.Common * Real<T>.Of(schedule.WeightOver(clock, durations[kind]));
                _weighedIn[kind] = period;
            }
        }
    }

    private double[] CostsAt(long step, Prices prices)
    {
        double clock = _problem.Start + _timeline.TimeAt(step);
        if (clock >= prices.Until)
        {
            return _ownCosts;
        }

        (Action<int, double[]> fill, double[] costs) = _priceList ??= (ListOf(prices), [.. _ownCosts]);
        fill((int)clock, costs);
        return costs;
    }

    // The edges are priced in their own order, as a loop of the caller's would be. A spare lane is priced again.
    private Action<int, double[]> ListOf(Prices prices)
    {
        int none = _copies.Network.EdgeCount;
        int[] edgeIn = _kernel.Rows.Lay(arc => IsInstant(arc.Edge) ? none : arc.Edge, none, ProgressTracker.None);
        var byEdge = new EdgeGroups(none + 1, edgeIn, ProgressTracker.None);
        int[] slots = [.. Enumerable.Range(0, byEdge.Starts[none]).Select(byEdge.EdgeAt)];
        return prices.ListOf(Array.ConvertAll(slots, slot => edgeIn[slot]), slots);
    }
}
