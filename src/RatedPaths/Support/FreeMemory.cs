namespace RatedPaths.Support;

/// <summary>The memory that the process has left, within the machine's or any limit on its heap.</summary>
internal static class FreeMemory
{
    // The collector needs the rest for its own work. The gap between the two keeps collections few.
    private const double ShareWithGarbage = 0.875;
    private const double ShareAfterCollecting = 0.85;

    /// <summary>The bytes that are left. They are +∞ where the runtime does not tell, as on Mono.</summary>
    /// <param name="wanted">If fewer than these seem to be left, garbage is collected first.</param>
    public static double Bytes(double wanted)
    {
        (double total, long committed) = Heap();
        double left = (ShareWithGarbage * total) - Math.Max(committed, GC.GetTotalMemory(forceFullCollection: false));
        if (wanted <= left)
        {
            return left;
        }

        Collect();
        return Math.Max(0, (ShareAfterCollecting * total) - GC.GetTotalMemory(forceFullCollection: false));
    }

#if NET
    private static (double Total, long Committed) Heap()
    {
        GCMemoryInfo info = GC.GetGCMemoryInfo();
        return (info.TotalAvailableMemoryBytes, info.TotalCommittedBytes);
    }

    // Any other collection leaves what it frees committed, which under a limit is no room for a large array.
    private static void Collect() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, true, true);
#else
    // .NET 8 runs this build too, and has the method.
    private static (double Total, long Committed) Heap()
    {
        object? info = typeof(GC).GetMethod("GetGCMemoryInfo", Type.EmptyTypes)?.Invoke(null, null);
        object? total = info?.GetType().GetProperty("TotalAvailableMemoryBytes")?.GetValue(info);
        return (total is long bytes and > 0 ? bytes : double.PositiveInfinity, 0);
    }

    private static void Collect() => GC.Collect();
#endif
}
