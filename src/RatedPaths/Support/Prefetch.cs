using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace RatedPaths;

/// <summary>Asks the processor to load memory that is needed soon. It changes no result.</summary>
internal static class Prefetch
{
    /// <summary>Networks with fewer vertices than this fit in the cache, where prefetching only costs time.</summary>
    public const int SmallestGainfulSize = 100_000;

    // Unpinned and unchecked, since a prefetch of a wrong address is ignored.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Item<T>(T[] array, int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) + ((nint)index * Unsafe.SizeOf<T>()));
        }
    }
}
