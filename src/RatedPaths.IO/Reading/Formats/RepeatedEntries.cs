using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RatedPaths.IO;

/// <summary>
/// Finds the entries of a sparse matrix that have the same row and column as another, in linear time.
/// </summary>
internal sealed class RepeatedEntries
{
    private readonly List<(int From, int To)> _entries = [];

    public void Add(int from, int to) => _entries.Add((from, to));

    // It runs once, so it would never be tuned otherwise.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tell(VertexNames names, ReadContext context)
    {
        // The rows of the entries, sorted by their columns. Most files list them so, which keeps this in the cache.
        ReadOnlySpan<(int From, int To)> entries = CollectionsMarshal.AsSpan(_entries);
        (int[] ends, int[] rows, int[] lastColumn) =
            (new int[names.Count + 1], new int[entries.Length], new int[names.Count]);
        foreach ((_, int to) in entries)
        {
            ends[to + 1]++;
        }

        for (int to = 1; to < ends.Length; to++)
        {
            ends[to] += ends[to - 1];
        }

        foreach ((int from, int to) in entries)
        {
            rows[ends[to]++] = from;
        }

        (int Count, int From, int To) found = default;
        for (int to = 0, entry = 0; to < lastColumn.Length; to++)
        {
            for (; entry < ends[to]; entry++)
            {
                found = lastColumn[rows[entry]] == to + 1 ? (found.Count + 1, rows[entry], to) : found;
                lastColumn[rows[entry]] = to + 1;
            }
        }

        if (found.Count > 0)
        {
            context.NoticeOfFile(
                $"kept {Text.Count(found.Count, "repeated entry", "repeated entries")} as parallel edges, such as " +
                $"that for {names[found.From]} and {names[found.To]}. SciPy would add them up, so do that first if " +
                "they are parts of one cost.");
        }
    }
}
