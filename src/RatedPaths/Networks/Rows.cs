using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>An edge as seen from one end: <paramref name="Vertex"/> is the other end.</summary>
internal readonly record struct Arc(int Vertex, int Edge, double Cost) : IComparable<Arc>
{
    public int CompareTo(Arc other) => Cost < other.Cost ? -1 : Cost > other.Cost ? 1 : Edge - other.Edge;
}

/// <summary>
/// Compressed rows: the arcs of each vertex side by side in one array. A row is sorted by cost, then by edge.
/// Algorithms keep the first of equals, so the cheaper edge wins even where rounding hides the difference.
/// </summary>
internal sealed class Rows
{
    private const int LongestInsertionSort = 24;
    private const int NearbyVertices = 8192;
    private const int SampledEdges = 1000;
    private const int Probes = 7;
    private const int SmallestFan = 128;
    private const int LargestFan = 1024;

    private bool? _fansOut;

    public Rows(int vertexCount, int[] owners, int[] others, EdgeCosts costs, ProgressTracker progress)
    {
        Starts = EdgeGroups.EndsOf(vertexCount, owners, progress);
        Arcs = LargeArray.Unfilled<Arc>(owners.Length);
        Fill(owners, others, costs, progress);
        Sort(progress);
        IsScattered = vertexCount > NearbyVertices && AreScattered(owners, others);
    }

    /// <summary>The slot in <see cref="Arcs"/> at which each row starts, and then the number of arcs.</summary>
    public int[] Starts { get; }

    public Arc[] Arcs { get; }

    /// <summary>The number of rows.</summary>
    public int Count => Starts.Length - 1;

    /// <summary>Whether many arcs join indices that are far apart, as they do not on a map or a grid.</summary>
    public bool IsScattered { get; }

    /// <summary>
    /// Whether most vertices have a number of others within k arcs that multiplies with each k, as in a social network
    /// and unlike on a map. It is judged from a sample. A test may set it.
    /// </summary>
    public bool FansOut
    {
        get => _fansOut ??= Arcs.Length > 0 && Starts.Length > SmallestFan * 16
            && Enumerable.Range(0, Probes).Count(i => FansOutFrom(Arcs[(long)Arcs.Length * i / Probes].Vertex))
                > Probes / 2;
        set => _fansOut = value;
    }

    public ReadOnlySpan<Arc> this[int vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Arcs, Starts[vertex], Starts[vertex + 1] - Starts[vertex]);
    }

    /// <summary><see cref="PrefetchRows"/> for a queue of vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchAhead<T>(ReadOnlySpan<int> queue, int place, T[] known, int[]? edges = null)
    {
        const int Far = Prefetch.Distance;
        if (Prefetch.Pays(place, queue.Length, known.Length))
        {
            PrefetchRows(known, edges, queue[place + Far], queue[place + (Far / 2)], queue[place + (Far / 4)]);
        }
    }

    /// <summary>
    /// Prepares for three vertices that a search will scan. Each load needs the one before it: a row's start, then its
    /// arcs, then what is known of the vertices at their other ends, and perhaps their edges.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchRows<T>(T[] known, int[]? edges, int far, int middle, int near)
    {
        Prefetch.Item(Starts, far);
        Prefetch.Item(known, far);
        Prefetch.Item(Arcs, Starts[middle]);
        Prefetch.Item(Arcs, Starts[middle + 1] - 1);
        foreach (ref readonly Arc arc in IsScattered ? this[near] : [])
        {
            Prefetch.Item(known, arc.Vertex);
            if (edges is not null)
            {
                Prefetch.Item(edges, arc.Vertex);
            }
        }
    }

    // Whether a breadth-first search, once it has met many vertices, has yet to scan over a third of them.
    private bool FansOutFrom(int start)
    {
        var met = new Numbering<int>();
        (int scanned, int many) = (met.Add(start), Math.Min(LargestFan, Starts.Length / 16));
        for (; scanned < met.Count && met.Count < many; scanned++)
        {
            ReadOnlySpan<Arc> row = this[met[scanned]];
            foreach (Arc arc in row[..Math.Min(row.Length, many)])
            {
                met.Add(arc.Vertex);
            }
        }

        return 3 * (met.Count - scanned) > met.Count;
    }

    private static bool AreScattered(int[] owners, int[] others)
    {
        int far = 0;
        for (int edge = 0, stride = (owners.Length / SampledEdges) | 1; edge <= owners.Length - stride; edge += stride)
        {
            far += Math.Abs(owners[edge] - others[edge]) >= NearbyVertices ? 1 : 0;
        }

        return far > SampledEdges / 10;
    }

    // Puts the edges at the backs of their rows, last first, which moves each row's entry from its end to its start.
    private void Fill(int[] owners, int[] others, EdgeCosts costs, ProgressTracker progress)
    {
        (int[] starts, Arc[] arcs) = (Starts, Arcs);
        for (int edge = owners.Length - 1; edge >= 0; edge--)
        {
            progress.Check(edge);
            if (edge >= 2 * Prefetch.Distance)
            {
                Prefetch.Item(starts, owners[edge - (2 * Prefetch.Distance)]);
                Prefetch.Item(arcs, starts[owners[edge - Prefetch.Distance]] - 1);
            }

            arcs[--starts[owners[edge]]] = new(others[edge], edge, costs[edge]);
        }
    }

    private void Sort(ProgressTracker progress)
    {
        (int[] starts, Arc[] arcs) = (Starts, Arcs);
        for (int vertex = 0; vertex < starts.Length - 1; vertex++)
        {
            progress.Check();
            (int start, int end) = (starts[vertex], starts[vertex + 1]);
            if ((uint)(end - start - 1) < 4)
            {
                SortUpToFour(arcs.AsSpan(start, end - start));
                continue;
            }

            if (end - start > LongestInsertionSort)
            {
                Array.Sort(arcs, start, end - start);
                continue;
            }

            for (int slot = start + 1; slot < end; slot++)
            {
                (Arc arc, int place) = (arcs[slot], slot);
                for (; place > start && arcs[place - 1].Cost > arc.Cost; place--)
                {
                    arcs[place] = arcs[place - 1];
                }

                arcs[place] = arc;
            }
        }
    }

    // Neither the length of a row on a map nor its order can be predicted, so each arc's place is counted with no
    // branch. These four cover the row. One that only repeats another goes to the place of a, which is written last.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SortUpToFour(Span<Arc> row)
    {
        int last = row.Length - 1;
        (Arc a, Arc b, Arc c, Arc d) = (row[0], row[row.Length >> 2], row[row.Length >> 1], row[last]);
        (int hasB, int hasC, int hasD) = (row.Length >> 2, last > 0 ? 1 : 0, last > 1 ? 1 : 0);
        int ba = Under(b, a) & hasB, ca = Under(c, a) & hasC, da = Under(d, a) & hasD;
        int cb = Under(c, b) & hasB, db = Under(d, b) & hasB, dc = Under(d, c) & hasD;
        int first = ba + ca + da;
        row[first + ((last - da - db - dc - first) & -hasD)] = d;
        row[first + ((1 + hasB - ca - cb + dc - first) & -hasC)] = c;
        row[first + ((1 - ba + cb + db - first) & -hasB)] = b;
        row[first] = a;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Under(in Arc arc, in Arc other) => arc.Cost < other.Cost ? 1 : 0;
}
