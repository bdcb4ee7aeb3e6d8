using System.Runtime.InteropServices;

namespace RatedPaths.IO;

/// <summary>
/// The edges of a file that says which are one-way. They are held to its end, since an edge that goes both ways
/// gets its reverse only if no other row gives that.
/// </summary>
/// <param name="line">The line of the first street.</param>
/// <param name="column">What messages call the column that says so.</param>
/// <param name="oneWay">Reads that column.</param>
/// <param name="context">The reading.</param>
internal sealed class Streets(int line, string column, OneWayCells oneWay, ReadContext context)
{
    // A row is held against no more than this many others between the same ends.
    private const int MostParallel = 1_000;

    private readonly List<Street> _streets = [];

    // The ways back that are more than their rows turned round.
    private readonly Dictionary<int, IndexedEdge> _ownBacks = [];

    public void Add(IndexedEdge edge) => _streets.Add(new(edge, Way.Forward, double.NaN));

    /// <summary>Adds a row, with its length if that alone tells its reverse from another street.</summary>
    public void Add(IndexedEdge edge, IndexedEdge back, Way way, double? length)
    {
        if (back != edge.Reversed)
        {
            _ownBacks[_streets.Count] = back;
        }

        _streets.Add(new(edge, way, length ?? double.NaN));
    }

    /// <summary>Gives the edges in the file's order, with each added reverse just after its edge.</summary>
    public void Finish(Action<IndexedEdge> store)
    {
        Span<Street> streets = CollectionsMarshal.AsSpan(_streets);
        foreach (ref Street street in streets)
        {
            street.Way = oneWay.Settle(street.Way);
        }

        bool hasOpposites = Pair(streets);
        for (int index = 0; index < streets.Length; index++)
        {
            (IndexedEdge edge, Way way, _) = streets[index];
            if (way != Way.Backward)
            {
                store(edge);
            }

            if (way is Way.Backward or Way.Both)
            {
                store(_ownBacks.TryGetValue(index, out IndexedEdge own) ? own : edge.Reversed);
            }
        }

        string unlike = hasOpposites ? ". Opposite rows whose numbers differ count as different streets" : "";
        Tell(Way.Both, rows => $"added the reverse of {rows} that it calls two-way{unlike}");
        Tell(Way.Paired, rows => $"left {rows} that it calls two-way alone, since the file lists each reverse");
        Tell(Way.Backward, rows => $"turned round {rows} that it calls one-way from target to source");
    }

    private static bool AreOne(in Street one, in Street other) => double.IsNaN(one.Length)
        ? Agree(one.Edge.Cost, other.Edge.Cost) && Agree(one.Edge.Duration, other.Edge.Duration) &&
            one.Edge.Factor == other.Edge.Factor && one.Edge.Limits == other.Edge.Limits
        : Agree(one.Length, other.Length);

    // Lengths that were rounded, or added up from opposite ends, may differ in a last decimal.
    private static bool Agree(double one, double other) =>
        Math.Abs(one - other) <= Math.Max(Math.Min(0.005 * Math.Abs(one), 0.05), 1e-9 * Math.Abs(one));

    /// <summary>Marks the rows that are each other's reverse, and gives whether opposite rows are left.</summary>
    private bool Pair(Span<Street> streets)
    {
        // The rows that wait for a reverse form a stack for each pair of ends, linked through their indices plus 1.
        Dictionary<(int From, int To, int? Departure), int> waiting = [];
        int[] below = new int[streets.Length];
        for (int index = 0; index < streets.Length; index++)
        {
            ref Street street = ref streets[index];
            (int from, int to, int? departure) = (street.Edge.From, street.Edge.To, street.Edge.Departure);
            if (street.Way != Way.Both)
            {
                continue;
            }

            context.CancellationToken.ThrowIfCancellationRequested();
            (int above, int reverse) = (-1, waiting.GetValueOrDefault((to, from, departure)) - 1);
            for (int tried = 1; reverse >= 0 && !AreOne(street, streets[reverse]); tried++)
            {
                (above, reverse) = (reverse, tried < MostParallel ? below[reverse] - 1 : -1);
            }

            if (reverse >= 0)
            {
                ref int link = ref above >= 0
                    ? ref below[above]
                    : ref CollectionsMarshal.GetValueRefOrNullRef(waiting, (to, from, departure));
                link = below[reverse];
                street.Way = streets[reverse].Way = Way.Paired;
            }
            else if (from == to)
            {
                street.Way = Way.Paired;
            }
            else
            {
                below[index] = waiting.GetValueOrDefault((from, to, departure));
                waiting[(from, to, departure)] = index + 1;
            }
        }

        return waiting.Any(pair =>
            pair.Value > 0 && waiting.GetValueOrDefault((pair.Key.To, pair.Key.From, pair.Key.Departure)) > 0);
    }

    private void Tell(Way way, Func<string, string> describe)
    {
        if (_streets.Count(street => street.Way == way) is > 0 and int count)
        {
            context.Notice(
                line,
                $"followed {column}, and {describe(Text.Count(count, "row"))}. " +
                "Use --oneway-column none to read each row as it stands.");
        }
    }

    private record struct Street(IndexedEdge Edge, Way Way, double Length);
}
