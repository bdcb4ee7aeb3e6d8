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
    private readonly Problem _problem;
    private readonly DerivedNetwork _copies;
    private readonly Timeline _timeline;
    private readonly DurationKinds? _kinds;
    private readonly Rows _outgoing;
    private readonly LayerKernel<T> _kernel;
    private readonly double[] _ownCosts;

    // The part of each edge's step factor that its kind does not give.
    private readonly FactorTable<T> _factors;

    // For each kind, the steps that it takes, and the times for which the kernel's factor holds under a schedule.
    private readonly long[] _lengths;
    private readonly (double First, double Last)[] _weighed;

    private (Action<int, double[]> Fill, double[] Costs)? _priceList;

    public RegularEdges(Problem problem, Timeline timeline, ProgressTracker progress)
    {
        Timetable? timetable = problem.IsTimed ? problem.Network.Timetable(progress) : null;
        (_copies, _kinds, _timeline) = (timetable?.Regular ?? new(problem.Network), timetable?.Kinds, timeline);
        _problem = _copies.KeepsIndices ? problem : problem.On(_copies);
        _lengths = LengthsOf(problem, timeline, progress);
        _weighed = [.. _lengths.Select(_ => (0.0, -1.0))];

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

        _ownCosts = _lengths.Contains(0)
            ? rows.Lay(arc => IsInstant(arc.Edge) ? double.PositiveInfinity : arc.Cost, double.PositiveInfinity, progress)
            : rows.Costs;
    }

    /// <summary>The most layers that an edge spans, of those that can end by the last step.</summary>
    public static long SpanOf(Problem problem, Timeline timeline, ProgressTracker progress) =>
        LengthsOf(problem, timeline, progress).Where(length => length <= timeline.Last).Append(1).Max();

    /// <summary>Gives each of the first vertices of a layer the best offer of the edges that take time.</summary>
    public void Fill(LayerRing<T> ring, long index, long step, int count)
    {
        double time = _timeline.TimeAt(step);
        for (int kind = 0; kind < _lengths.Length; kind++)
        {
            _kernel.Offsets[kind] = ring.PlaceOf(_lengths[kind] == 0 ? -1 : index - _lengths[kind]);
            Weigh(kind, time);
        }

        _kernel.Costs = CostsAt(_problem.Start + time);
        _kernel.Advance(ring.Values, ring.Values.AsMemory(ring.PlaceOf(index), _outgoing.Count), count, Real<T>.One);
    }

    public void AddOffers(LayerRing<T> ring, long index, long step, int vertex, Ranks ranks, List<Offer<T>> offers)
    {
        double time = _timeline.TimeAt(step);
        bool isPriced = _problem.Start + time < _problem.Prices?.Until;
        foreach (ref readonly Arc arc in _outgoing[vertex])
        {
            double cost = isPriced ? _problem.PriceAt(time, arc.Edge) : arc.Cost;
            if (cost < double.PositiveInfinity)
            {
                int kind = _kinds?[arc.Edge] ?? 0, place = ring.PlaceOf(index - _lengths[kind]) + arc.Vertex;
                Weigh(kind, time);
                T factor = _factors.AreSame ? _kernel.Factors[kind] : _factors[arc.Edge] * _kernel.Factors[kind];
                offers.Add(
                    new(_copies.OriginalEdge(arc.Edge), cost, factor * ring.Values[place], ranks.At(ring.Values, place)));
            }
        }
    }

    private static long[] LengthsOf(Problem problem, Timeline timeline, ProgressTracker progress) => problem.IsTimed
        ? Array.ConvertAll(problem.Network.Timetable(progress).Kinds.Durations, timeline.StepsIn)
        : [1];

    private bool IsInstant(int edge) => _copies.Network.Durations[edge] == 0;

    private void Weigh(int kind, double time)
    {
        if ((time < _weighed[kind].First || time > _weighed[kind].Last) && _problem.Schedule is { } schedule)
        {
            (double clock, double duration) = (_problem.Start + time, _kinds?.Durations[kind] ?? 1);
            (double start, double end) = schedule.PeriodAt(clock);
            _kernel.Factors[kind] = _factors.Common * Real<T>.Of(schedule.WeightOver(clock, duration));
            _weighed[kind] =
                clock + duration <= end ? (start - _problem.Start, end - duration - _problem.Start) : (time, time);
        }
    }

    private double[] CostsAt(double clock)
    {
        if (_problem.Prices is not { } prices || clock >= prices.Until)
        {
            return _ownCosts;
        }

        (Action<int, double[]> fill, double[] costs) = _priceList ??= (ListOf(prices), [.. _ownCosts]);
        fill((int)clock, costs);
        return costs;
    }

    // The edges are priced in their own order, as a loop of the caller's would.
    private Action<int, double[]> ListOf(Prices prices)
    {
        int[] edgeIn = _kernel.Rows.Lay(arc => IsInstant(arc.Edge) ? -1 : arc.Edge, -1, ProgressTracker.None);
        int[] slots = [.. Enumerable.Range(0, edgeIn.Length).Where(slot => edgeIn[slot] >= 0)];
        int[] edges = Array.ConvertAll(slots, slot => edgeIn[slot]);
        Array.Sort(edges, slots);

        // A row that is repeated in spare lanes is priced in each.
        return prices.ListOf(edges, slots);
    }
}
