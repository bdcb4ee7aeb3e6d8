using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// Dijkstra's order over <see cref="BitBuckets"/>. A bucket is scanned first in, first out, and a vertex that improves
/// is queued again. When a bucket is done, every value below its top is final. With an <see cref="IGuide"/> the order
/// is that of its bounds, and the same holds of the bounds on the best walks from the source.
/// </summary>
/// <remarks>
/// Values within a step factor cannot improve each other, so above 1 narrow enough buckets scan nothing twice.
/// At 1 a crowded bucket could take O(n·m). So once the work passes twice that of scanning everything,
/// <see cref="HeapSearch{T}"/> takes over, and the worst case stays O(m log n).
/// </remarks>
internal sealed class BucketSearch
{
    private const int Sampled = 32;
    private const double MostGuessedGrowth = 0.04;

    // A search from both ends gives each end the same time. A label takes about as long as so many arcs.
    private const int ArcsForALabel = 8;

    // A guide's bounds lie close together, just under the source's value.
    private const int FinerWithAGuide = 4;
    private const int MostBitsForCrowding = 30;

    private readonly Problem _problem;
    private readonly FactorTable<Plain> _factors;
    private readonly double[]? _slotFactors;
    private readonly Plain[] _values;
    private readonly SearchScratch _scratch;
    private readonly BitBuckets _buckets;
    private readonly RowScanner _scanner;
    private readonly ProgressTracker _progress;
    private readonly int? _source;
    private readonly double _reach;
    private readonly double _margin;
    private ForwardSearch? _forward;

    /// <param name="problem">The problem.</param>
    /// <param name="factors">Its factors.</param>
    /// <param name="source">The one vertex whose best walks are wanted, or null for all.</param>
    /// <param name="values">−∞ at the sinks, and +∞ elsewhere.</param>
    /// <param name="scratch">The queue, and the record of what was scanned.</param>
    /// <param name="progress">Is told of progress.</param>
    public BucketSearch(
        Problem problem,
        FactorTable<Plain> factors,
        int? source,
        Plain[] values,
        SearchScratch scratch,
        ProgressTracker progress)
    {
        (_problem, _source, _values, _scratch, _progress) = (problem, source, values, scratch, progress);
        (_factors, _buckets, _reach) = (factors, scratch.Buckets, Cutoff.ReachOf(problem));
        _margin = source is null ? 1 : Precision.TieMargin(values.Length);

        // A search that may stop early must not pay for a table over all edges.
        Rows incoming = problem.Network.Incoming(progress);
        _slotFactors = scratch.IsTracking ? null : SlotFactors.Of(problem.Factors, incoming, progress);
        _scanner = new(incoming, _factors, _slotFactors, values, scratch) { IsClosed = problem.Closed?.Contain };
        if (source is not null && incoming.FansOut)
        {
            _forward = new(problem, _factors, source.Value, progress);
        }
        else if (source is not null && problem.Network.Landmarks is { } landmarks)
        {
            _scanner.Guide = new LandmarkGuide(landmarks, problem.Factors, source.Value);
        }
    }

    /// <summary>The arcs and vertices that were scanned in buckets.</summary>
    public long Work => _scanner.Work;

    /// <summary>No value above this is wanted.</summary>
    private double Limit => _margin * (_source is int goal ? Math.Min(_reach, _values[goal].ToDouble()) : _reach);

    /// <summary>Scans from the sinks until the vertices of all the walks that are wanted have their values.</summary>
    /// <returns>False if a value grew too large for a double.</returns>
    public bool Run()
    {
        double largest = _problem.Range.Largest<Plain>().ToDouble();
        long budget = 2 * ((long)_problem.Network.EdgeCount + _values.Length);
        _buckets.Start(ChooseBits(), floor: 0);
        foreach (int sink in _problem.Sinks)
        {
            _scanner.Scan(sink, _problem.TerminalCostOf(sink));
        }

        bool inRange = _problem.CostRange.Greatest <= largest;
        while (inRange && _buckets.MoveNext() && _buckets.Floor <= Limit)
        {
            inRange = _buckets.Floor <= largest;
            if (_forward is not null && _forward.Advance(Work / ArcsForALabel, _values, _buckets.Floor, _margin))
            {
                Follow(_forward);
            }
            else if (!ScanBucket(budget))
            {
                _scratch.LoseTrack();
                var heap = new HeapSearch<Plain>(_problem, _factors, _values, _progress);
                _buckets.Drain((vertex, value) => heap.Add(vertex, value));
                inRange = heap.Run(_source);
                break;
            }
        }

        _buckets.Drain(null);
        _progress.AddWork(Work);
        return inRange;
    }

    // Buckets need be no narrower than the least factor. Where factors vary, a low one of a sample will do, since few
    // steps then stay within a bucket.
    private int ChooseBits()
    {
        // A terminal cost far above the edges' crowds the values together, relative to their size.
        double crowding = _problem.Ends.CostRange.Least / _problem.Network.CostRange.Greatest;
        int most = BitBuckets.BitsFor(_values.Length)
            + (crowding > 1 ? Math.Min(Runtime.Exponent(crowding), MostBitsForCrowding) : 0);
        if (_scanner.Guide is not null)
        {
            return most + FinerWithAGuide;
        }

        double growth = _problem.Factors.Least - 1;
        if (_slotFactors is { Length: > 0 } table)
        {
            growth = Math.Max(growth, Math.Min(LowOneOf(table) - 1, MostGuessedGrowth));
        }

        return Math.Min(Math.Max(0, -Runtime.Exponent(growth)), most);
    }

    private static double LowOneOf(double[] table) => Enumerable.Range(0, Sampled)
        .Select(i => table[(long)table.Length * i / Sampled]).Order().ElementAt(Sampled / 3);

    // The two ends have met. From now on, only the vertices that the source's labels came to are queued.
    private void Follow(ForwardSearch forward)
    {
        double radius = _buckets.Floor;
        (_scanner.Guide, _forward) = (forward, null);
        _buckets.Drain(null);
        _buckets.Start(ChooseBits(), radius);
        foreach (int vertex in forward.Vertices)
        {
            double value = _values[vertex].ToDouble();
            if (value >= radius && double.IsFinite(value))
            {
                _scanner.Queue(vertex, value);
            }
        }
    }

    /// <returns>False if the budget ran out.</returns>
    private bool ScanBucket(long budget)
    {
        for (int done = 0; done < _buckets.Current.Length;)
        {
            if (Work > budget)
            {
                return false;
            }

            _progress.Report(2.0 * Work / budget);
            ReadOnlySpan<BitBuckets.Entry> entries = _buckets.Current[done..];
            int count = Math.Min(entries.Length, ProgressTracker.Interval);
            _scanner.Scan(entries, count, Limit);
            done += count;
        }

        return true;
    }
}
