using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Support;

namespace RatedPaths.Solving.Policies;

/// <summary>
/// Improves a policy in O(m) steps. A vertex switches to an edge that beats its value, and the gain is passed upstream
/// at once, least value first. That is nearly Dijkstra's order, so a gain crosses the graph in one round.
/// </summary>
/// <remarks>
/// On a new cycle the gains would go round and round. So a vertex passes on only a few in a round, and valuing the
/// policy does the rest.
/// </remarks>
internal sealed class Improvement<T>(
    Problem problem, FactorTable<T> factors, Policy<T> policy, BitBuckets buckets, Workers workers)
    where T : struct, IReal<T>
{
    private const int MostScans = 8;
    private const int MostBits = 8;
    private const int KeySpread = 1 << 14;

    private readonly ProgressTracker _progress = workers.Progress;
    private readonly Rows _incoming = problem.Network.Incoming(workers.Progress);
    private readonly int _onlySink = problem.Sinks is [int only] ? only : -1;
    private readonly bool _hasManySinks = problem.Sinks.Length > 1;
    private readonly bool _areMixed = problem.Factors.AreMixed;
    private readonly double[]? _slotFactors = typeof(T) == typeof(Plain)
        ? SlotFactors.Of(problem.Factors, problem.Network.Incoming(workers.Progress), workers.Progress)
        : null;

    private readonly T[] _values = policy.Values;
    private readonly T[] _magnitudes = policy.Magnitudes;
    private readonly Arc[] _choices = policy.Choices;
    private readonly byte[] _scans = new byte[policy.Values.Length];

    // The order needs only rough keys: the values, moved and scaled so that they start at 1 and fit the buckets' ring.
    private T _origin;
    private T _scale;

    /// <summary>Switches each vertex to its best edge, and returns those that changed.</summary>
    public List<int> Sweep()
    {
        // The threads only find the edges that gain, so what is switched does not depend on them.
        Rows outgoing = problem.Network.Outgoing(_progress);
        List<int> switched = [];
        var blocks = workers.Map(_values.Length, outgoing.Arcs.Length, (first, end) => Gains(outgoing, first, end));
        foreach (List<(int, Arc)> gains in blocks)
        {
            _progress.Check();
            foreach ((int vertex, Arc best) in gains)
            {
                bool changed = TrySwitch(vertex, best);

                // The best gain may have been refused for the cycle that it would close, where a lesser one is not.
                foreach (ref readonly Arc arc in changed ? [] : outgoing[vertex])
                {
                    changed |= TrySwitch(vertex, arc);
                }

                if (changed)
                {
                    switched.Add(vertex);
                }
            }
        }

        return switched;
    }

    /// <summary>Offers the values of these vertices upstream, and so on for each vertex that gains.</summary>
    /// <returns>Whether every gain was passed on, so that no edge beats its source's value.</returns>
    public bool PassOn(List<int> vertices)
    {
        if (vertices.Count == 0)
        {
            return true;
        }

        (T least, T greatest) = (Real<T>.Infinity, -Real<T>.Infinity);
        foreach (int vertex in vertices)
        {
            (least, greatest) = (_values[vertex].IfUnder(least), Real.Max(greatest, _values[vertex]));
        }

        T spread = Real.Max(Real<T>.Of(Math.Max(problem.CostRange.LargestMagnitude, 1e-280)), greatest - least);
        (_origin, _scale) = (least, Real<T>.Of(KeySpread) / spread);
        Array.Clear(_scans);
        buckets.Start(Math.Min(MostBits, BitBuckets.BitsFor(_values.Length)), floor: 1);
        foreach (int vertex in vertices)
        {
            buckets.Add(vertex, KeyOf(_values[vertex]));
        }

        bool complete = true;
        while (buckets.MoveNext())
        {
            complete &= ScanBucket();
        }

        return complete;
    }

    private List<(int Vertex, Arc Best)> Gains(Rows outgoing, int first, int end)
    {
        (FactorTable<T> table, T[] values, List<(int, Arc)> gains) = (factors, _values, []);
        for (int vertex = first; vertex < end; vertex++)
        {
            ReadOnlySpan<Arc> row = outgoing[vertex];
            if (table.BestStep(row, values) < values[vertex] && policy.IsOpen(vertex))
            {
                gains.Add((vertex, row[table.BestSlot(row, values)]));
            }
        }

        return gains;
    }

    [MethodImpl(Runtime.TunedAtOnce)]
    private bool ScanBucket()
    {
        bool complete = true;
        (int done, int early) = (0, buckets.Current.Length);
        for (ReadOnlySpan<BitBuckets.Entry> entries; (entries = buckets.Current).Length > done;)
        {
            for (; done < entries.Length; done++)
            {
                _progress.Check(done);
                BitBuckets.PrefetchAhead(entries, done, _incoming, _values, _slotFactors);
                (double key, int target) = entries[done];
                if (KeyOf(_values[target]) < key)
                {
                    continue;
                }

                // A vertex that was scanned before can only come back as a late arrival in the current bucket.
                if (done >= early)
                {
                    if (_scans[target] == MostScans)
                    {
                        complete = false;
                        continue;
                    }

                    _scans[target]++;
                }

                Scan(target);
            }
        }

        _progress.AddWork(done);
        return complete;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scan(int target)
    {
        (T rest, T restMagnitude) = (_values[target], _magnitudes[target]);
        int slot = _incoming.Starts[target];
        foreach (ref readonly Arc arc in _incoming[target])
        {
            T factor = _slotFactors is { } table ? Real<T>.Of(table[slot++]) : factors[arc.Edge];
            T candidate = arc.Cost + (factor * rest);
            if (candidate < _values[arc.Vertex]
                && !IsSink(arc.Vertex)
                && TrySwitch(arc.Vertex, arc with { Vertex = target }, factor, candidate, restMagnitude))
            {
                buckets.Add(arc.Vertex, KeyOf(candidate));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSink(int vertex) => _hasManySinks ? !policy.IsOpen(vertex) : vertex == _onlySink;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySwitch(int vertex, in Arc arc)
    {
        T candidate = factors.Step(arc, _values[arc.Vertex]);
        return candidate < _values[vertex]
            && TrySwitch(vertex, arc, factors[arc.Edge], candidate, _magnitudes[arc.Vertex]);
    }

    /// <summary>Switches if the gain is more than the rounding in the candidate could explain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySwitch(int vertex, in Arc arc, T factor, T candidate, T restMagnitude)
    {
        T magnitude = Math.Abs(arc.Cost) + (factor * restMagnitude);
        T gain = _values[vertex] - candidate;
        if (gain <= Real<T>.Roundoff * magnitude
            || ((_areMixed || factor >= Real<T>.One) && ClosesHarmlessCycle(vertex, arc.Edge, gain, magnitude)))
        {
            return false;
        }

        Debug.Assert(candidate < _values[vertex] && policy.IsOpen(vertex), "Only an open vertex switches, for a gain.");
        (_choices[vertex], _magnitudes[vertex], _values[vertex]) = (arc, magnitude, candidate);
        return true;
    }

    // A cycle that does not fade, and whose lap gains no more than the tolerance, is no gain.
    private bool ClosesHarmlessCycle(int vertex, int edge, T gain, T magnitude)
    {
        if (gain > 2 * Math.Max(problem.Options.Tolerance, problem.Factors.FlatSlack) * magnitude)
        {
            return false;
        }

        // The choices may lead round another cycle, so a marker is moved on after ever more steps (Brent).
        T lap = Real<T>.One;
        for (int steps = 1, marker = -1; edge >= 0 && (_areMixed || factors[edge] >= Real<T>.One); steps++)
        {
            (int next, lap) = (problem.Network.Targets[edge], lap * factors[edge]);
            if (next == vertex || next == marker)
            {
                bool isHarmless = next == vertex && !problem.Factors.Fades(lap.ToWide());
                policy.RefusedGain |= isHarmless;
                return isHarmless;
            }

            (edge, marker) = (_choices[next].Edge, (steps & (steps - 1)) == 0 ? next : marker);
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double KeyOf(T value) => ((value - _origin) * _scale).ToDouble() + 1;
}
