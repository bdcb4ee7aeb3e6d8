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
        for (int end = owners.Length; end > 0; end -= ProgressTracker.Interval)
        {
            progress.Check();
            Fill(Math.Max(0, end - ProgressTracker.Interval), end, owners, others, costs);
        }

        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            progress.Check();
            Sort(Arcs, Starts[vertex], Starts[vertex + 1] - Starts[vertex]);
        }

        int stride = (owners.Length / SampledEdges) | 1;
        IEnumerable<int> sample = Enumerable.Range(0, owners.Length / stride).Select(i => i * stride);
        IsScattered = vertexCount > NearbyVertices
            && sample.Count(edge => Math.Abs(owners[edge] - others[edge]) >= NearbyVertices) > SampledEdges / 10;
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

    // Puts some edges at the backs of their rows, last first, which moves each row's entry from its end to its start.
    private void Fill(int first, int end, int[] owners, int[] others, EdgeCosts costs)
    {
        (int[] starts, Arc[] arcs) = (Starts, Arcs);
        for (int edge = end - 1; edge >= first; edge--)
        {
            if (edge >= 2 * Prefetch.Distance)
            {
                Prefetch.Item(starts, owners[edge - (2 * Prefetch.Distance)]);
                Prefetch.Item(arcs, starts[owners[edge - Prefetch.Distance]] - 1);
            }

            arcs[--starts[owners[edge]]] = new(others[edge], edge, costs[edge]);
        }
    }

    private static void Sort(Arc[] arcs, int start, int length)
    {
        Span<Arc> row = arcs.AsSpan(start, length);
        if (row.Length > LongestInsertionSort)
        {
            Array.Sort(arcs, start, length);
            return;
        }

        for (int i = 1; i < row.Length; i++)
        {
            Arc arc = row[i];
            int place = i;
            for (; place > 0 && row[place - 1].Cost > arc.Cost; place--)
            {
                row[place] = row[place - 1];
            }

            row[place] = arc;
        }
    }
}
