namespace RatedPaths.Problems;

/// <summary>Costs that are a function of the time at which an edge is started. +∞ closes the edge then.</summary>
/// <param name="Until">The time on the clock from which each edge has its own cost.</param>
/// <param name="At">Gives the cost of an edge at an earlier time.</param>
/// <param name="ListOf">Given some edges and a slot for each, makes what fills those slots for any such time.</param>
internal sealed record Prices(double Until, Func<int, int, double> At, Func<int[], int[], Action<int, double[]>> ListOf)
{
    /// <summary>Prices that have no quicker way to list many.</summary>
    public Prices(double until, Func<int, int, double> at)
        : this(until, at, (edges, slots) => (time, costs) =>
        {
            for (int i = 0; i < edges.Length; i++)
            {
                costs[slots[i]] = at(edges[i], time);
            }
        })
    {
    }

    /// <summary>The same prices for copies of the edges.</summary>
    public Prices OfCopies(Converter<int, int> originalOf) => new(
        Until,
        (edge, time) => At(originalOf(edge), time),
        (edges, slots) => ListOf(Array.ConvertAll(edges, originalOf), slots));
}
