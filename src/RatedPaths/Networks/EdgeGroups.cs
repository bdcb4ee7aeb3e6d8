using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// The edges grouped by one of their ends. It is far quicker to make than <see cref="Rows"/>, and where the edges were
/// given in that order already, it takes no memory for them.
/// </summary>
internal sealed class EdgeGroups
{
    private readonly int[]? _edges;

    public EdgeGroups(int vertexCount, int[] owners, ProgressTracker progress)
    {
        if (AreInOrder(owners))
        {
            Starts = StartsOfRuns(vertexCount, owners);
            return;
        }

        Starts = EndsOf(vertexCount, owners, progress);
        _edges = LargeArray.Unfilled<int>(owners.Length);
        for (int edge = owners.Length - 1; edge >= 0; edge--)
        {
            progress.Check(edge);
            _edges[--Starts[owners[edge]]] = edge;
        }
    }

    /// <summary>The slot at which each group starts, and then the number of edges.</summary>
    public int[] Starts { get; }

    /// <summary>The edge in each slot, or null if each has the index of its slot.</summary>
    public int[]? Edges => _edges;

    public int EdgeAt(int slot) => _edges is null ? slot : _edges[slot];

    /// <summary>The edges of one group, in their order.</summary>
    public IEnumerable<int> Of(int vertex) =>
        Enumerable.Range(Starts[vertex], Starts[vertex + 1] - Starts[vertex]).Select(EdgeAt);

    /// <summary>
    /// The slot at which each group ends, and then the number of edges. Filling a group backwards moves its entry to
    /// its start.
    /// </summary>
    public static int[] EndsOf(int vertexCount, int[] owners, ProgressTracker progress)
    {
        int[] ends = new int[vertexCount + 1];
        for (int edge = 0; edge < owners.Length; edge++)
        {
            progress.Check(edge);
            ends[owners[edge]]++;
        }

        for (int vertex = 0, sum = 0; vertex < ends.Length; vertex++)
        {
            ends[vertex] = sum += ends[vertex];
        }

        return ends;
    }

    private static int[] StartsOfRuns(int vertexCount, int[] owners)
    {
        // Each group ends after its last edge or, if it has none, where the one before it does.
        int[] starts = new int[vertexCount + 1];
        for (int edge = 0; edge < owners.Length; edge++)
        {
            starts[owners[edge] + 1] = edge + 1;
        }

        for (int vertex = 0, end = 0; vertex < starts.Length; vertex++)
        {
            starts[vertex] = end += (starts[vertex] - end) & -(starts[vertex] > 0 ? 1 : 0);
        }

        return starts;
    }

    private static bool AreInOrder(int[] owners)
    {
        int edge = 1;
        while (edge < owners.Length && owners[edge - 1] <= owners[edge])
        {
            edge++;
        }

        return edge >= owners.Length;
    }
}
