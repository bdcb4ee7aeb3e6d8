using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Works out one layer from others: <c>next(u) = min(weight·c + f·values(offset + v))</c>. Each vertex is on its own,
/// so neither lanes nor threads change a bit of the result, and <see cref="VectorKernel"/> is this loop's twin.
/// </summary>
/// <param name="rows">The edges.</param>
/// <param name="kindCount">The number of kinds of edges.</param>
/// <param name="threads">The most threads to use.</param>
internal sealed class LayerKernel<T>(SlicedRows rows, int kindCount, int threads)
    where T : struct, IReal<T>
{
    // Below this, waking a thread takes about as long as its share of the layer.
    private const int FewestEdgesForThreads = 200_000;
    private const int WindowsInATask = 16;

    public SlicedRows Rows => rows;

    /// <summary>The cost in each slot. One of +∞ leaves the slot out.</summary>
    public double[] Costs { get; set; } = rows.Costs;

    /// <summary>The kind of the edge in each slot, or null if all are of the first.</summary>
    public int[]? Kinds { get; init; }

    /// <summary>For each slot, what its kind's factor is multiplied by, or null for 1.</summary>
    public T[]? SlotFactors { get; init; }

    /// <summary>The step factor of each kind.</summary>
    public T[] Factors { get; } = LargeArray.Filled(Math.Max(1, kindCount), Real<T>.One);

    /// <summary>For each kind, the place among the values of the layer that its edges lead to.</summary>
    public int[] Offsets { get; } = new int[Math.Max(1, kindCount)];

    /// <summary>Fills <paramref name="next"/> for at least the first <paramref name="count"/> vertices.</summary>
    public void Advance(T[] values, Memory<T> next, int count, T weight)
    {
        int windows = (count + SlicedRows.WindowSize - 1) / SlicedRows.WindowSize;
        if (threads == 1 || windows <= 1 || rows.Starts[rows.Windows[windows - 1].EndSlice] < FewestEdgesForThreads)
        {
            AdvanceWindows(values, next.Span, 0, windows, weight);
        }
        else
        {
            AdvanceInParallel(values, next, windows, weight);
        }
    }

    private void AdvanceInParallel(T[] values, Memory<T> next, int windows, T weight) => Parallel.For(
        0,
        (windows + WindowsInATask - 1) / WindowsInATask,
        new() { MaxDegreeOfParallelism = threads },
        task => AdvanceWindows(
            values, next.Span, task * WindowsInATask, Math.Min((task + 1) * WindowsInATask, windows), weight));

    private void AdvanceWindows(T[] values, Span<T> next, int first, int end, T weight)
    {
        foreach (SlicedRows.Window window in rows.Windows.AsSpan(first, end - first))
        {
            if (!VectorKernel.TryAdvance(this, window, values, next, weight))
            {
                AdvanceLanes(window, values, next, weight);
            }
        }
    }

    private void AdvanceLanes(SlicedRows.Window window, T[] values, Span<T> next, T weight)
    {
        const int Lanes = SlicedRows.Lanes;
        (double[] costs, int[] targets, int[]? kinds, T[]? slotFactors) = (Costs, rows.Targets, Kinds, SlotFactors);
        bool isWeighted = weight.CompareTo(Real<T>.One) != 0;
        for (int slice = window.FirstSlice; slice < window.EndSlice; slice++)
        {
            (int lanes, int end) = (slice < window.FirstHub ? Lanes : 1, rows.Starts[slice + 1]);
            for (int lane = 0; lane < lanes; lane++)
            {
                T best = Real<T>.Infinity;
                for (int slot = rows.Starts[slice] + lane; slot < end; slot += lanes)
                {
                    if (costs[slot] < double.PositiveInfinity)
                    {
                        int kind = kinds?[slot] ?? 0;
                        T factor = slotFactors is null ? Factors[kind] : slotFactors[slot] * Factors[kind];
                        T cost = isWeighted ? costs[slot] * weight : Real<T>.Of(costs[slot]);
                        best = (cost + (factor * values[Offsets[kind] + targets[slot]])).IfUnder(best);
                    }
                }

                next[rows.Vertices[(slice * Lanes) + lane]] = best;
            }
        }
    }
}
