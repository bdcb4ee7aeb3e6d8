using RatedPaths.Numerics;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Solving.Layers;

/// <summary>What the edges of one vertex offer it at one step, and the choice among them.</summary>
/// <param name="tolerance">How near two offers of different ranks must be to tie, in relative terms.</param>
internal sealed class Offers<T>(double tolerance)
    where T : struct, IReal<T>
{
    private Offer<T>[] _offers = [];
    private int _count;

    private ReadOnlySpan<Offer<T>> All => _offers.AsSpan(0, _count);

    public void Clear() => _count = 0;

    public void Add(int edge, double cost, T rest, int rank)
    {
        if (_count == _offers.Length)
        {
            Array.Resize(ref _offers, (2 * _count) + 4);
        }

        _offers[_count++] = new(edge, cost, rest, rank);
    }

    /// <summary>The least offer, or an infinite one by no edge.</summary>
    public Offer<T> Best()
    {
        (int place, T least, int lowestRank) = (-1, Real<T>.Infinity, int.MaxValue);
        for (int i = 0; i < _count; i++)
        {
            (T value, int rank) = (_offers[i].Value, _offers[i].Rank);
            (place, least, lowestRank) = (value < least ? i : place, value.IfUnder(least), Math.Min(rank, lowestRank));
        }

        return place < 0 ? new(Solution.NoEdge, 0, least, 0)
            : _offers[place].Rank > lowestRank && least.IsFinite ? LowestRanked(_offers[place])
            : _offers[place];
    }

    /// <summary>The cheapest, and then the first, of the edges that attain the best value and outcome.</summary>
    public int BestEdge(double slack)
    {
        Offer<T> best = Best();
        (double cost, int edge) = (best.Cost, best.Edge);
        foreach (ref readonly Offer<T> offer in All)
        {
            bool isEarlier = offer.Cost < cost || (offer.Cost == cost && offer.Edge < edge);
            if (isEarlier && offer.Rank == best.Rank && offer.Attains(best.Value, slack))
            {
                (cost, edge) = (offer.Cost, offer.Edge);
            }
        }

        return edge;
    }

    // A walk that ends wins a tie with one that circles, and the value then becomes its own.
    private Offer<T> LowestRanked(Offer<T> best)
    {
        (T least, double slack) = (best.Value, Math.Max(tolerance, Real<T>.Roundoff));
        foreach (ref readonly Offer<T> offer in All)
        {
            bool isBetter = offer.Rank < best.Rank || (offer.Rank == best.Rank && offer.Value < best.Value);
            best = isBetter && offer.Attains(least, slack) ? offer : best;
        }

        return best;
    }
}
