using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace RatedPaths.Support;

/// <summary>What .NET does in one fast step and older runtimes in several. Both give the same bits.</summary>
internal static class Runtime
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, for a hot method whose loops are short. The runtime tunes a long loop while it
    /// runs, but leaves such a method slow for a tenth of a second or more, which is most of a program's first call.
    /// </summary>
    public const MethodImplOptions TunedAtOnce = (MethodImplOptions)512;

    /// <summary>The candidate if it is less, or else the best so far, even if the candidate is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double candidate, double best) =>
#if NET10_0_OR_GREATER
        // On x86 the native minimum is this very comparison, with no branch.
        Sse2.IsSupported ? double.MinNative(candidate, best) :
#endif
        candidate < best ? candidate : best;

    /// <summary>Exactly what rounding lost of a product that neither overflows nor underflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ProductError(double a, double b, double product)
    {
#if NET
        return Math.FusedMultiplyAdd(a, b, -product);
#else
        // Dekker's method: halves of 26 bits multiply exactly.
        const double Splitter = (1 << 27) + 1;
        double aHigh = (Splitter * a) - ((Splitter * a) - a), bHigh = (Splitter * b) - ((Splitter * b) - b);
        double aLow = a - aHigh, bLow = b - bHigh;
        return (aHigh * bHigh) - product + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow);
#endif
    }

    /// <summary>The greatest of some numbers, none of which is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Greatest(Vector<short> numbers)
    {
#if NET
        if (Sse41.IsSupported && Vector<short>.Count == Vector256<short>.Count)
        {
            Vector256<ushort> flipped = ~numbers.AsVector256().AsUInt16();
            return (ushort)~Sse41.MinHorizontal(Sse41.Min(flipped.GetLower(), flipped.GetUpper()))[0];
        }
#endif
        int greatest = 0;
        for (int i = 0; i < Vector<short>.Count; i++)
        {
            greatest = Math.Max(greatest, numbers[i]);
        }

        return greatest;
    }

    /// <summary>The logarithm to base 2 of a number that is not negative, rounded down. That of 0 is −1023.</summary>
    public static int Exponent(double number) => (int)(BitConverter.DoubleToInt64Bits(number) >> 52) - 1023;

    /// <summary>The place of the lowest bit that is set. One must be.</summary>
    public static int TrailingZeroCount(ulong bits) =>
#if NET
        BitOperations.TrailingZeroCount(bits);
#else
        Exponent(bits & (0 - bits));
#endif

    /// <summary>A list's items to look ahead in, or nothing where they cannot be had without a copy.</summary>
    public static ReadOnlySpan<T> Peek<T>(List<T> list) =>
#if NET
        CollectionsMarshal.AsSpan(list);
#else
        [];
#endif
}
