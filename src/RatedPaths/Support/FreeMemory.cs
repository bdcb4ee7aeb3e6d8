namespace RatedPaths.Support;

/// <summary>The memory that the process has left, within the machine's or any limit on its heap.</summary>
internal static class FreeMemory
{
    // The collector needs the rest for its own work. The gap between the two keeps collections few.
    private const double ShareWithGarbage = 0.875;
    private const double ShareAfterCollecting = 0.85;

    // Any other collection leaves what it frees committed, which under a limit is no room for a large array. Only a
    // runtime that tells its memory comes to collect, and .NET Standard has no name for this.
    private const GCCollectionMode Aggressive = (GCCollectionMode)3;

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

        GC.Collect(GC.MaxGeneration, Aggressive, blocking: true, compacting: true);
        return Math.Max(0, (ShareAfterCollecting * total) - GC.GetTotalMemory(forceFullCollection: false));
    }

    private static (double Total, long Committed) Heap()
    {
#if NET
        GCMemoryInfo info = GC.GetGCMemoryInfo();
        return (info.TotalAvailableMemoryBytes, info.TotalCommittedBytes);
#else
        // .NET 7 runs this build too, and has these members.
        object? info = Enum.IsDefined(typeof(GCCollectionMode), Aggressive)
            ? typeof(GC).GetMethod("GetGCMemoryInfo", Type.EmptyTypes)?.Invoke(null, null)
            : null;
        long Read(string property) => info?.GetType().GetProperty(property)?.GetValue(info) as long? ?? 0;
        long total = Read("TotalAvailableMemoryBytes");
        return (total > 0 ? total : double.PositiveInfinity, Read("TotalCommittedBytes"));
#endif
    }
}
