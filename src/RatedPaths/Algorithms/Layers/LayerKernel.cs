using System.Runtime.Intrinsics.X86;

namespace RatedPaths;

/// <summary>
/// Works out one layer from the one before: <c>next(u) = min(c + λ^d·previous(v))</c>. This is the scalar twin of
/// <see cref="VectorKernel"/>. Each vertex is on its own, so neither lanes nor threads change a bit of the result.
/// </summary>
internal class LayerKernel<T>(Network network, Factors<T> factors, int threads)
    where T : struct, IReal<T>
{
    // Below this, waking a thread takes about as long as its share of the layer.
    private const int FewestEdgesForThreads = 200_000;
    private const int WindowsInATask = 16;

    public Factors<T> Factors => factors;

    protected Rows Outgoing { get; } = network.Outgoing;

    /// <summary>The fastest kernel for these numbers that this processor runs.</summary>
    public static LayerKernel<T> Fastest(Network network, Factors<T> factors, int threads) =>
        Avx.IsSupported && factors is Factors<Plain> plain
            ? (LayerKernel<T>)(object)new VectorKernel(network, plain, threads)
            : new(network, factors, threads);

    /// <summary>Fills <paramref name="next"/> for at least the first <paramref name="count"/> vertices.</summary>
    public void Advance(T[] previous, T[] next, int count)
    {
        int windows = (count + SlicedRows.WindowSize - 1) / SlicedRows.WindowSize;
        if (threads == 1 || Outgoing.Starts[count] < FewestEdgesForThreads)
        {
            AdvanceWindows(previous, next, 0, windows);
        }
        else
        {
            AdvanceInParallel(previous, next, windows);
        }
    }

    protected virtual void AdvanceWindows(T[] previous, T[] next, int first, int end)
    {
        int last = (int)Math.Min((long)end * SlicedRows.WindowSize, next.Length);
        for (int vertex = first * SlicedRows.WindowSize; vertex < last; vertex++)
        {
            next[vertex] = factors.BestStep(Outgoing[vertex], previous);
        }
    }

    private void AdvanceInParallel(T[] previous, T[] next, int windows) => Parallel.For(
        0,
        (windows + WindowsInATask - 1) / WindowsInATask,
        new() { MaxDegreeOfParallelism = threads },
        task => AdvanceWindows(previous, next, task * WindowsInATask, Math.Min((task + 1) * WindowsInATask, windows)));
}
