using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace RatedPaths;

/// <summary>Asks the processor to load memory that is needed soon. It changes no result.</summary>
internal static class Prefetch
{
    /// <summary>How many places ahead in a queue the first load is asked for.</summary>
    public const int Distance = 16;

    // Networks with fewer vertices than this fit in the cache, where prefetching only costs time.
    private const int SmallestGainfulSize = 100_000;

    /// <summary>Whether it pays to look ahead from this place in a queue over so many vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Pays(int place, int queued, int vertexCount) =>
        vertexCount >= SmallestGainfulSize && place + Distance < queued;

    /// <summary><see cref="Rows{T}"/> for a queue of vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Ahead<T>(ReadOnlySpan<int> queue, int place, Rows rows, T[] known, int[]? edges = null)
    {
        if (Pays(place, queue.Length, known.Length))
        {
            (int far, int middle) = (queue[place + Distance], queue[place + (Distance / 2)]);
            Rows(rows, known, edges, far, middle, near: queue[place + (Distance / 4)]);
        }
    }

    /// <summary>
    /// Prepares for three vertices that a search will scan. Each load needs the one before it: a row's start, then its
    /// arcs, then what is known of the vertices at their other ends, and perhaps their edges.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rows<T>(Rows rows, T[] known, int[]? edges, int far, int middle, int near)
    {
        Item(rows.Starts, far);
        Item(known, far);
        Item(rows.Arcs, rows.Starts[middle]);
        Item(rows.Arcs, rows.Starts[middle + 1] - 1);
        foreach (ref readonly Arc arc in rows.IsScattered ? rows[near] : [])
        {
            Item(known, arc.Vertex);
            if (edges is not null)
            {
                Item(edges, arc.Vertex);
            }
        }
    }

    // Unpinned and unchecked, since a prefetch of a wrong address is ignored.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Item<T>(T[] array, int index)
    {
        if (Sse.IsSupported)
        {
            byte* start = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
            Sse.Prefetch0(start + ((nint)index * Unsafe.SizeOf<T>()));
        }
    }
}
