using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// What the edges that have a departure offer a layer. Each is looked at twice in all: its target's value is noted at
/// the step at which it ends, and offered at the step at which it starts. So no layer is kept for its sake.
/// </summary>
internal sealed class FixedEdges<T>(Problem problem, Timeline timeline, Timetable timetable, Ranks ranks, long top)
    where T : struct, IReal<T>
{
    private readonly Network _network = problem.Network;
    private readonly FactorTable<T> _factors = new(problem.Factors);
    private readonly (T Value, int Rank)[] _arrivals = new (T, int)[timetable.Fixed.Length];

    /// <summary>Lowers a layer's values by the edges that start then and take time.</summary>
    public void Lower(LayerRing<T> ring, long index, long step, ProgressTracker progress)
    {
        (int first, int end) = timetable.LeavingAt(ClockAt(step));
        progress.AddWork(end - first);
        Span<T> layer = ring[index];
        for (int place = first; place < end; place++)
        {
            int edge = timetable.Fixed[place], source = _network.Sources[edge];
            if (_network.Durations[edge] > 0 && OfferOf(place, ring, index, step) is { } offer)
            {
                layer[source] = offer.Value.IfUnder(layer[source]);
            }
        }
    }

    /// <summary>Notes the values of a finished layer for the edges that end then.</summary>
    public void Note(LayerRing<T> ring, long index, long step)
    {
        foreach (int place in timetable.ArrivingAt(ClockAt(step)))
        {
            _arrivals[place] = TargetOf(timetable.Fixed[place], ring, index);
        }
    }

    public void AddOffers(LayerRing<T> ring, long index, long step, int vertex, Offers<T> offers)
    {
        for ((int place, int end) = timetable.LeavingAt(ClockAt(step), vertex); place < end; place++)
        {
            if (OfferOf(place, ring, index, step) is { } offer)
            {
                offers.Add(offer.Edge, offer.Cost, offer.Rest, offer.Rank);
            }
        }
    }

    private double ClockAt(long step) => problem.Start + timeline.TimeAt(step);

    private (T Value, int Rank) TargetOf(int edge, LayerRing<T> ring, long index)
    {
        int place = ring.PlaceOf(index) + _network.Targets[edge];
        return (ring.Values[place], ranks.At(ring.Values, place));
    }

    // Null if the edge's price closes it.
    private Offer<T>? OfferOf(int place, LayerRing<T> ring, long index, long step)
    {
        (int edge, double time) = (timetable.Fixed[place], timeline.TimeAt(step));
        long length = timeline.LengthOf(edge);
        (T rest, int rank) = length == 0 ? TargetOf(edge, ring, index)
            : step + length > top ? TargetOf(edge, ring, -1)
            : _arrivals[place];
        T factor = problem.Schedule is null ? _factors[edge] : Real<T>.Of(problem.FactorAt(time, edge));
        return problem.PriceAt(time, edge) is double cost and < double.PositiveInfinity
            ? new(edge, cost, factor * rest, rank)
            : null;
    }
}
