using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Works out one layer from those before: <c>next(u) = min(weight·c + f·previous(v))</c>. This is the scalar twin of
/// <see cref="VectorKernel"/>. Each vertex is on its own, so neither lanes nor threads change a bit of the result.
/// </summary>
/// <param name="problem">The edges, their factors and the number of threads.</param>
/// <param name="shiftOf">For edges that span several layers, how much further on the target's value stands.</param>
/// <param name="progress">Cancels the making of tables.</param>
internal class LayerKernel<T>(Problem problem, Func<int, int>? shiftOf, ProgressTracker progress)
    where T : struct, IReal<T>
{
    // Below this, waking a thread takes about as long as its share of the layer.
    private const int FewestEdgesForThreads = 200_000;
    private const int WindowsInATask = 16;

    private readonly int _threads = problem.Options.Threads;
    private readonly bool _lapsCanDrift = problem.HasNegatives && !problem.Precision.IsWhole
        && (!problem.Factors.NoneAboveOne || problem.Factors.MayBeOne);

    public FactorTable<T> Factors { get; } = new(problem.Factors, progress);

    public Rows Outgoing { get; } = problem.Network.Outgoing(progress);

    /// <summary>The fastest kernel for these numbers that this processor and this runtime have.</summary>
    public static LayerKernel<T> Fastest(Problem problem, ProgressTracker progress, Func<int, int>? shiftOf = null) =>
        VectorKernel.TryCreate<T>(problem, shiftOf, progress) ?? new(problem, shiftOf, progress);

    /// <summary>The place of an arc's value among the previous ones.</summary>
    public int PlaceOf(in Arc arc) => arc.Vertex + (shiftOf?.Invoke(arc.Edge) ?? 0);

    /// <summary>Fills <paramref name="next"/> for at least the first <paramref name="count"/> vertices.</summary>
    public void Advance(ReadOnlyMemory<T> previous, Memory<T> next, int count, T weight)
    {
        int windows = (count + SlicedRows.WindowSize - 1) / SlicedRows.WindowSize;
        if (_threads == 1 || Outgoing.Starts[count] < FewestEdgesForThreads)
        {
            AdvanceWindows(previous.Span, next.Span, 0, windows, weight);
        }
        else
        {
            AdvanceInParallel(previous, next, windows, weight);
        }
    }

    /// <summary>
    /// A lap whose costs cancel can lower a value by rounding alone, again and again. Then no layer would repeat, and
    /// the walk would go round and round. So where a walk need not use what the new layer adds, a transition or a unit
    /// of time, it uses that only for a real gain.
    /// </summary>
    public void DropGainsOfRounding(ReadOnlySpan<T> previous, Span<T> next, T weight)
    {
        if (!_lapsCanDrift)
        {
            return;
        }

        T slack = Real<T>.Of(problem.Precision.PathSlack);
        T dearest = 4 * problem.CostRange.LargestMagnitude * weight;
        for (int vertex = 0; vertex < next.Length; vertex++)
        {
            T gain = previous[vertex] - next[vertex];
            bool mayBeRounding = next[vertex] < previous[vertex] && gain <= slack * (next[vertex].Absolute() + dearest);
            if (mayBeRounding && gain <= slack * MagnitudeOfBestStep(vertex, previous, weight))
            {
                next[vertex] = previous[vertex];
            }
        }
    }

    /// <summary>What an arc offers, given the previous values, and the magnitude of that sum.</summary>
    public (T Offer, T Magnitude) Step(in Arc arc, ReadOnlySpan<T> previous, T weight)
    {
        (T cost, T rest) = (arc.Cost * weight, Factors[arc.Edge] * previous[PlaceOf(arc)]);
        return (cost + rest, cost.Absolute() + rest.Absolute());
    }

    protected virtual void AdvanceWindows(ReadOnlySpan<T> previous, Span<T> next, int first, int end, T weight)
    {
        int last = (int)Math.Min((long)end * SlicedRows.WindowSize, next.Length);
        bool isSimple = shiftOf is null && weight.CompareTo(Real<T>.One) == 0;
        for (int vertex = first * SlicedRows.WindowSize; vertex < last; vertex++)
        {
            next[vertex] = isSimple ? Factors.BestStep(Outgoing[vertex], previous) : BestStep(vertex, previous, weight);
        }
    }

    protected T BestStep(int vertex, ReadOnlySpan<T> previous, T weight)
    {
        T best = Real<T>.Infinity;
        foreach (ref readonly Arc arc in Outgoing[vertex])
        {
            best = ((arc.Cost * weight) + (Factors[arc.Edge] * previous[PlaceOf(arc)])).IfUnder(best);
        }

        return best;
    }

    private T MagnitudeOfBestStep(int vertex, ReadOnlySpan<T> previous, T weight)
    {
        (T Offer, T Magnitude) best = (Real<T>.Infinity, Real<T>.Zero);
        foreach (ref readonly Arc arc in Outgoing[vertex])
        {
            (T Offer, T Magnitude) step = Step(arc, previous, weight);
            best = step.Offer < best.Offer ? step : best;
        }

        return best.Magnitude;
    }

    private void AdvanceInParallel(ReadOnlyMemory<T> previous, Memory<T> next, int windows, T weight) => Parallel.For(
        0,
        (windows + WindowsInATask - 1) / WindowsInATask,
        new() { MaxDegreeOfParallelism = _threads },
        task => AdvanceWindows(
            previous.Span, next.Span, task * WindowsInATask, Math.Min((task + 1) * WindowsInATask, windows), weight));
}
