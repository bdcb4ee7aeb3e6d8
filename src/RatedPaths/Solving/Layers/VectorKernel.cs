#if NET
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
    /// <summary>Works a window out, if the numbers are plain and the processor and the runtime have vectors.</summary>
    public static bool TryAdvance<T>(LayerKernel<T> kernel, SlicedRows.Window window, T[] values, Span<T> next, T weight)
        where T : struct, IReal<T>
    {
#if NET
        if (Avx.IsSupported && kernel is LayerKernel<Plain> plain)
        {
            Advance(
                plain,
                window,
                MemoryMarshal.Cast<T, double>(values.AsSpan()),
                MemoryMarshal.Cast<T, double>(next),
                weight.ToDouble());
            return true;
        }
#endif
        return false;
    }
#if NET

    // Every index comes from the sliced rows, and the caller gives a value for each of their places.
    private static unsafe void Advance(
        LayerKernel<Plain> kernel, SlicedRows.Window window, Span<double> values, Span<double> next, double weight)
    {
        // The processor's own prefetching stops at the end of each page.
        const int SlotsAhead = 1024;
        var common = Vector256.Create(kernel.Factors[0].ToDouble());
        var weights = Vector256.Create(weight);
        fixed (double* from = values, to = next, costs = kernel.Costs)
        fixed (int* starts = kernel.Rows.Starts, vertices = kernel.Rows.Vertices, targets = kernel.Rows.Targets)
        fixed (int* kinds = kernel.Kinds, offsets = kernel.Offsets)
        fixed (Plain* kindFactors = kernel.Factors, slotFactors = kernel.SlotFactors)
        {
            double* only = from + offsets[0], factors = (double*)kindFactors;
            for (nint slice = window.FirstSlice; slice < window.EndSlice; slice++)
            {
                var best = Vector256.Create(double.PositiveInfinity);
                for (nint slot = starts[slice], stop = starts[slice + 1]; slot < stop; slot += SlicedRows.Lanes)
                {
                    int* target = targets + slot, kind = kinds + slot;
                    Sse.Prefetch0(target + SlotsAhead);
                    Sse.Prefetch0(costs + slot + SlotsAhead);
                    Vector256<double> rest, factor = common;
                    if (kinds is null)
                    {
                        rest = Vector256.Create(only[target[0]], only[target[1]], only[target[2]], only[target[3]]);
                    }
                    else
                    {
                        Sse.Prefetch0(kind + SlotsAhead);
                        factor = Vector256.Create(factors[kind[0]], factors[kind[1]], factors[kind[2]], factors[kind[3]]);
                        rest = Vector256.Create(
                            from[offsets[kind[0]] + target[0]],
                            from[offsets[kind[1]] + target[1]],
                            from[offsets[kind[2]] + target[2]],
                            from[offsets[kind[3]] + target[3]]);
                    }

                    factor = slotFactors is null ? factor : Vector256.Load((double*)slotFactors + slot) * factor;

                    // The second operand wins over a NaN, as in Runtime.Min.
                    best = Avx.Min((Vector256.Load(costs + slot) * weights) + (factor * rest), best);
                }

                int* vertex = vertices + (slice * SlicedRows.Lanes);
                if (slice < window.FirstHub)
                {
                    (to[vertex[0]], to[vertex[1]], to[vertex[2]], to[vertex[3]]) = (best[0], best[1], best[2], best[3]);
                }
                else
                {
                    to[vertex[0]] = Math.Min(Math.Min(best[0], best[1]), Math.Min(best[2], best[3]));
                }
            }
        }
    }
#endif
}
