#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using RatedPaths.Networks;
using RatedPaths.Numerics;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// The loop of <see cref="LayerKernel{T}"/>, four lanes at a time. It multiplies and then adds, never fused, so that it
/// rounds exactly as its scalar twin does.
/// </summary>
internal static class VectorKernel
{
#if NET
    // The processor's own prefetching stops at the end of each page.
    private const int SlotsAhead = 1024;

#endif
    /// <summary>Works a window out, if the numbers are plain and the processor and the runtime have vectors.</summary>
    public static bool TryAdvance<T>(
        LayerKernel<T> kernel, SlicedRows.Window window, T[] values, Span<T> next, T weight)
        where T : struct, IReal<T>
    {
#if NET
        if (Avx.IsSupported && kernel is LayerKernel<Plain> plain)
        {
            Span<double> from = MemoryMarshal.Cast<T, double>(values.AsSpan());
            Span<double> to = MemoryMarshal.Cast<T, double>(next);
            if (plain.Kinds is null)
            {
                AdvanceOneKind(plain, window, from[plain.Offsets[0]..], to, weight.ToDouble());
            }
            else
            {
                AdvanceKinds(plain, window, from, to, weight.ToDouble());
            }

            return true;
        }
#endif
        return false;
    }
#if NET

    // Every index comes from the sliced rows, and the caller gives a value for each of their places. In line in
    // its callers, the loop would run out of registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe void AdvanceOneKind(
        LayerKernel<Plain> kernel, SlicedRows.Window window, Span<double> values, Span<double> next, double weight)
    {
        (var common, var weights) = (Vector256.Create(kernel.Factors[0].ToDouble()), Vector256.Create(weight));
        fixed (double* from = values, to = next, costs = kernel.Costs)
        fixed (int* starts = kernel.Rows.Starts, vertices = kernel.Rows.Vertices, targets = kernel.Rows.Targets)
        fixed (Plain* own = kernel.SlotFactors)
        {
            for (nint slice = window.FirstSlice; slice < window.EndSlice; slice++)
            {
                var best = Vector256.Create(double.PositiveInfinity);
                for (nint slot = starts[slice], stop = starts[slice + 1]; slot < stop; slot += SlicedRows.Lanes)
                {
                    int* target = targets + slot;
                    Sse.Prefetch0(target + SlotsAhead);
                    var rest = Vector256.Create(from[target[0]], from[target[1]], from[target[2]], from[target[3]]);
                    best = Lower(best, costs + slot, weights, Times(common, own, slot) * rest);
                }

                Store(best, to, vertices + (slice * SlicedRows.Lanes), isHub: slice >= window.FirstHub);
            }
        }
    }

    // The values lie in several layers, which together outgrow the cache, so each is asked for ahead.
    private static unsafe void AdvanceKinds(
        LayerKernel<Plain> kernel, SlicedRows.Window window, Span<double> values, Span<double> next, double weight)
    {
        const int Ahead = 64;
        (nint lastToFetch, var weights) = (kernel.Rows.Targets.Length - Ahead, Vector256.Create(weight));
        fixed (double* from = values, to = next, costs = kernel.Costs)
        fixed (int* starts = kernel.Rows.Starts, vertices = kernel.Rows.Vertices, targets = kernel.Rows.Targets)
        fixed (int* kinds = kernel.Kinds, offsets = kernel.Offsets)
        fixed (Plain* kindFactors = kernel.Factors, own = kernel.SlotFactors)
        {
            double* factors = (double*)kindFactors;
            for (nint slice = window.FirstSlice; slice < window.EndSlice; slice++)
            {
                var best = Vector256.Create(double.PositiveInfinity);
                for (nint slot = starts[slice], stop = starts[slice + 1]; slot < stop; slot += SlicedRows.Lanes)
                {
                    int* target = targets + slot, kind = kinds + slot;
                    Sse.Prefetch0(target + SlotsAhead);
                    Sse.Prefetch0(kind + SlotsAhead);
                    if (slot < lastToFetch)
                    {
                        Sse.Prefetch0(from + offsets[kind[Ahead]] + target[Ahead]);
                        Sse.Prefetch0(from + offsets[kind[Ahead + 1]] + target[Ahead + 1]);
                        Sse.Prefetch0(from + offsets[kind[Ahead + 2]] + target[Ahead + 2]);
                        Sse.Prefetch0(from + offsets[kind[Ahead + 3]] + target[Ahead + 3]);
                    }

                    var factor =
                        Vector256.Create(factors[kind[0]], factors[kind[1]], factors[kind[2]], factors[kind[3]]);
                    var rest = Vector256.Create(
                        from[offsets[kind[0]] + target[0]],
                        from[offsets[kind[1]] + target[1]],
                        from[offsets[kind[2]] + target[2]],
                        from[offsets[kind[3]] + target[3]]);
                    best = Lower(best, costs + slot, weights, Times(factor, own, slot) * rest);
                }

                Store(best, to, vertices + (slice * SlicedRows.Lanes), isHub: slice >= window.FirstHub);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Vector256<double> Times(Vector256<double> factors, Plain* own, nint slot) =>
        own is null ? factors : Vector256.Load((double*)own + slot) * factors;

    // The second operand of the minimum wins over a NaN, as in Runtime.Min.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Vector256<double> Lower(
        Vector256<double> best, double* costs, Vector256<double> weights, Vector256<double> rest)
    {
        Sse.Prefetch0(costs + SlotsAhead);
        return Avx.Min((Vector256.Load(costs) * weights) + rest, best);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Store(Vector256<double> best, double* to, int* vertices, bool isHub)
    {
        if (isHub)
        {
            to[vertices[0]] = Math.Min(Math.Min(best[0], best[1]), Math.Min(best[2], best[3]));
        }
        else
        {
            (to[vertices[0]], to[vertices[1]], to[vertices[2]], to[vertices[3]]) = (best[0], best[1], best[2], best[3]);
        }
    }
#endif
}
