using System.Runtime.CompilerServices;

namespace RatedPaths;

/// <summary>
/// Dijkstra's order over <see cref="BitBuckets"/>. A bucket is scanned first in, first out, and a vertex that improves
/// is queued again. When a bucket is done, every value below its top is final.
/// </summary>
/// <remarks>
/// Values within a factor λ^d cannot improve each other, so for λ &gt; 1 narrow enough buckets scan nothing twice.
/// At λ = 1 a crowded bucket could take O(n·m). So once the work passes twice that of scanning everything,
/// <see cref="HeapSearch{T}"/> takes over, and the worst case stays O(m log n).
/// </remarks>
internal sealed class BucketSearch(Problem problem, Factors<Plain> factors, Plain[] values, SearchScratch scratch)
{
    private readonly Rows _incoming = problem.Network.Incoming;
    private readonly BitBuckets _buckets = scratch.Buckets;

    /// <summary>The arcs and vertices scanned in buckets.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Scans from the sinks until the source, if there is one, and all that is no dearer have their values.
    /// </summary>
    /// <returns>False if a value grew too large for a double.</returns>
    public bool Run(int? source, Watch watch)
    {
        double largest = new PlainRange(problem).Largest;
        long budget = 2 * ((long)problem.Network.EdgeCount + values.Length);
        _buckets.Start(ChooseBits(), floor: 0);
        foreach (int sink in problem.Sinks)
        {
            Scan(sink, problem.TerminalCostOf(sink), source is not null);
        }

        bool inRange = problem.CostRange.Greatest <= largest;
        while (inRange && _buckets.MoveNext() && !(source is int goal && _buckets.Floor > values[goal]))
        {
            inRange = _buckets.Floor <= largest;
            if (!ScanBucket(source, budget, watch))
            {
                scratch.LoseTrack();
                var heap = new HeapSearch<Plain>(problem, factors, values);
                _buckets.Drain((vertex, value) => heap.Add(vertex, value));
                return heap.Run(source, largest, watch);
            }
        }

        _buckets.Drain(static (_, _) => { });
        return inRange;
    }

    // Buckets need be no narrower than the least factor.
    private int ChooseBits()
    {
        double growth = Math.Pow(problem.Lambda, problem.Network.DurationRange.Least) - 1;
        return (int)Math.Clamp(Math.Ceiling(-Math.Log2(growth)), 0, BitBuckets.BitsFor(values.Length));
    }

    /// <returns>False if the budget ran out.</returns>
    private bool ScanBucket(int? source, long budget, Watch watch)
    {
        int done = 0;
        for (ReadOnlySpan<BitBuckets.Entry> entries; (entries = _buckets.Current).Length > done;)
        {
            if (Work > budget)
            {
                return false;
            }

            watch.Report(2.0 * Work / budget);
            for (int end = Math.Min(entries.Length, done + Watch.Interval); done < end; done++)
            {
                BitBuckets.PrefetchAhead(entries, done, _incoming, values);
                (double value, int vertex) = entries[done];
                if (value <= values[vertex] && !(source is int goal && value > values[goal]))
                {
                    Scan(vertex, value, source is not null);
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scan(int vertex, Plain value, bool track)
    {
        ReadOnlySpan<Arc> row = _incoming[vertex];
        Work += row.Length + 1;
        if (track)
        {
            scratch.Track(vertex);
        }

        foreach (ref readonly Arc arc in row)
        {
            Plain candidate = factors.Step(arc, value);
            if (candidate < values[arc.Vertex])
            {
                values[arc.Vertex] = candidate;
                _buckets.Add(arc.Vertex, candidate.ToDouble());
            }
        }
    }
}
