using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;
using Entry = RatedPaths.Solving.LabelSetting.BitBuckets.Entry;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// The inner loop of <see cref="BucketSearch"/>: it offers values to the sources of their vertices' edges. Whether an
/// offer wins cannot be predicted, so in a batch the winners are noted with no branch, and queued together afterwards.
/// </summary>
/// <param name="incoming">The rows.</param>
/// <param name="factors">The step factors.</param>
/// <param name="slotFactors">The same in the order of the arcs, if they differ and have been laid out so.</param>
/// <param name="values">The values so far.</param>
/// <param name="scratch">Holds the queue.</param>
internal sealed class RowScanner(
    Rows incoming, FactorTable<Plain> factors, double[]? slotFactors, Plain[] values, SearchScratch scratch)
{
    private const int ShortRow = 4;

    // Up to so much work, buckets hold too few entries for batches to pay.
    private const int ShortSearch = 400;

    /// <summary>Orders the queue, if values alone do not.</summary>
    public IGuide? Guide { get; set; }

    /// <summary>Tells which edges to pass over, if any. It is asked only of those whose offers would win.</summary>
    public Func<int, bool>? IsClosed { get; init; }

    /// <summary>The arcs and vertices that were scanned.</summary>
    public long Work { get; private set; }

    /// <summary>Scans the first entries of a bucket, but for those that are stale or above a limit.</summary>
    public void Scan(ReadOnlySpan<Entry> entries, int count, double limit)
    {
        if (IsClosed is null && Work > ShortSearch)
        {
            ScanInABatch(entries, count, limit);
            return;
        }

        foreach ((double value, int vertex) in entries[..count])
        {
            if (value <= Runtime.Min(values[vertex].ToDouble(), limit))
            {
                Scan(vertex, value);
            }
        }
    }

    /// <summary>Scans one vertex at its value or, if it is a sink and so held at −∞, at its terminal cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scan(int target, double value)
    {
        if (scratch.IsTracking)
        {
            scratch.Track(target);
        }

        ReadOnlySpan<Arc> row = incoming[target];
        Work += row.Length + 1;
        foreach (ref readonly Arc arc in row)
        {
            double offer = factors.Step(arc, value).ToDouble();
            if (offer < values[arc.Vertex].ToDouble() && IsClosed?.Invoke(arc.Edge) != true)
            {
                values[arc.Vertex] = offer;
                Queue(arc.Vertex, offer);
            }
        }
    }

    /// <summary>Queues a vertex at its new value, unless the guide rules it out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Queue(int vertex, double value)
    {
        double order = Guide?.LeastTotal(vertex, value) ?? value;
        if (order < double.PositiveInfinity)
        {
            scratch.Buckets.Add(new Entry(value, vertex), order);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | Runtime.TunedAtOnce)]
    private void ScanInABatch(ReadOnlySpan<Entry> entries, int count, double limit)
    {
        // All that the loop needs is in locals, since each store could otherwise have changed a field.
        (Rows rows, Plain[] known, Entry[] winners) = (incoming, values, scratch.Winners);
        (bool areSame, double common) = (factors.AreSame, factors.Common.ToDouble());
        bool isTracked = scratch.IsTracking;
        uint shortRow = areSame && !rows.IsScattered ? ShortRow : 0u;
        (int won, long work) = (0, 0);
        for (int i = 0; i < count; i++)
        {
            BitBuckets.PrefetchAhead(entries, i, rows, known, slotFactors);
            (double value, int vertex) = entries[i];
            if (value > Runtime.Min(known[vertex].ToDouble(), limit))
            {
                continue;
            }

            if (isTracked)
            {
                scratch.Track(vertex);
            }

            ReadOnlySpan<Arc> row = rows[vertex];
            (double rest, int slot) = (common * value, rows.Starts[vertex]);
            work += row.Length + 1;

            // Nor can the length of a row on a map be predicted. These four cover any short row, some arcs twice.
            if ((uint)row.Length - 1 < shortRow)
            {
                won = Offer(row[0], rest, known, winners, won);
                won = Offer(row[row.Length >> 2], rest, known, winners, won);
                won = Offer(row[row.Length >> 1], rest, known, winners, won);
                won = MakeRoom(winners, Offer(row[^1], rest, known, winners, won));
                continue;
            }

            foreach (ref readonly Arc arc in row)
            {
                rest = areSame ? rest : value * (slotFactors is { } table ? table[slot++] : FactorOf(arc));
                Debug.Assert(arc.Cost + rest >= value, "No step lowers a value.");
                won = MakeRoom(winners, Offer(arc, rest, known, winners, won));
            }
        }

        Queue(winners.AsSpan(0, won));
        Work += work;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Runtime.TunedAtOnce)]
    private void Queue(ReadOnlySpan<Entry> entries)
    {
        if (Guide is { } guide)
        {
            Queue(entries, guide);
            return;
        }

        BitBuckets buckets = scratch.Buckets;
        foreach (Entry entry in entries)
        {
            buckets.Add(entry, entry.Value);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Queue(ReadOnlySpan<Entry> entries, IGuide guide)
    {
        BitBuckets buckets = scratch.Buckets;
        foreach (Entry entry in entries)
        {
            guide.Expect(entry.Vertex);
            Prefetch.Item(incoming.Starts, entry.Vertex);
        }

        foreach (Entry entry in entries)
        {
            double total = guide.LeastTotal(entry.Vertex, entry.Value);
            if (total < double.PositiveInfinity)
            {
                // Such buckets are too short to look ahead in, but most entries are scanned soon.
                Prefetch.Item(incoming.Arcs, incoming.Starts[entry.Vertex]);
                buckets.Add(entry, total);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Offer(in Arc arc, double rest, Plain[] known, Entry[] winners, int won)
    {
        (int vertex, double offer) = (arc.Vertex, arc.Cost + rest);
        ref Plain value = ref known[vertex];
        double before = value.ToDouble();
        value = Runtime.Min(offer, before);
        winners[won] = new(offer, vertex);
        return won + (offer < before ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MakeRoom(Entry[] winners, int won)
    {
        if (won + ShortRow <= winners.Length)
        {
            return won;
        }

        Queue(winners.AsSpan(0, won));
        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double FactorOf(in Arc arc) => factors[arc.Edge].ToDouble();
}
