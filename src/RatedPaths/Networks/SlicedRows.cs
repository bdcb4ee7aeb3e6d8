using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// Rows laid side by side, four to a slice, so that one vector holds an arc of each. Short rows are padded with the
/// cost +∞. To keep that small, rows are sorted by length within windows of vertices, and a hub has all four lanes of a
/// slice to itself.
/// </summary>
internal sealed class SlicedRows
{
    public const int Lanes = 4;
    public const int WindowSize = 1024;

    // Sorted rows are padded by at most (Lanes − 1) times the longest, for a whole window.
    private const int LongestRow = 64;

    private readonly Rows _rows;

    public SlicedRows(Rows rows, ProgressTracker progress)
    {
        _rows = rows;
        int vertexCount = rows.Starts.Length - 1;
        List<int> vertices = new(vertexCount + Lanes);
        List<int> starts = new((vertexCount / Lanes) + 2) { 0 };
        int[] byLength = new int[Math.Min(vertexCount, WindowSize)];
        Windows = new Window[(vertexCount + WindowSize - 1) / WindowSize];
        for (int window = 0; window < Windows.Length; window++)
        {
            progress.Check();
            Span<int> members = byLength.AsSpan(0, Math.Min(WindowSize, vertexCount - (window * WindowSize)));
            int shortRows = SortByLength(window * WindowSize, members);
            foreach (int vertex in members[..shortRows])
            {
                vertices.Add(vertex);
            }

            // Spare lanes repeat the last vertex, which then gets the same value twice.
            while (vertices.Count % Lanes != 0)
            {
                vertices.Add(vertices[^1]);
            }

            (int firstSlice, int firstHub) = (starts.Count - 1, vertices.Count / Lanes);
            foreach (int hub in members[shortRows..])
            {
                vertices.AddRange(Enumerable.Repeat(hub, Lanes));
            }

            Windows[window] = new(firstSlice, firstHub, vertices.Count / Lanes);
            for (int end = starts.Count * Lanes; end <= vertices.Count; end += Lanes)
            {
                int length = rows[vertices[end - 1]].Length;
                starts.Add(checked(starts[^1] + (Lanes * (length > LongestRow ? ((length - 1) / Lanes) + 1 : length))));
            }
        }

        (Vertices, Starts) = ([.. vertices], [.. starts]);
        Targets = Lay(arc => arc.Vertex, padding: 0, progress);
        Costs = Lay(arc => arc.Cost, padding: double.PositiveInfinity, progress);
    }

    public Window[] Windows { get; }

    /// <summary>The vertex in each lane of each slice.</summary>
    public int[] Vertices { get; }

    /// <summary>The slot at which each slice starts, and then the number of slots.</summary>
    public int[] Starts { get; }

    public int[] Targets { get; }

    public double[] Costs { get; }

    /// <summary>Lays out something about each arc, slot by slot.</summary>
    public T[] Lay<T>(Func<Arc, T> select, T padding, ProgressTracker progress)
    {
        T[] slots = LargeArray.Filled(Starts[^1], padding);
        for (int lane = 0; lane < Vertices.Length; lane++)
        {
            progress.Check(lane);
            ReadOnlySpan<Arc> row = _rows[Vertices[lane]];
            (int first, int stride) = row.Length > LongestRow ? (lane % Lanes, Lanes) : (0, 1);
            int slot = Starts[lane / Lanes] + (lane % Lanes);
            for (int i = first; i < row.Length; i += stride, slot += Lanes)
            {
                slots[slot] = select(row[i]);
            }
        }

        return slots;
    }

    // Lists the vertices from one on by the lengths of their rows, and gives the number that are no hubs.
    private int SortByLength(int first, Span<int> members)
    {
        Span<int> ends = stackalloc int[LongestRow + 2];
        for (int vertex = first; vertex < first + members.Length; vertex++)
        {
            ends[Math.Min(_rows[vertex].Length, LongestRow + 1)]++;
        }

        for (int length = 0, sum = 0; length < ends.Length; length++)
        {
            ends[length] = sum += ends[length];
        }

        for (int vertex = first + members.Length - 1; vertex >= first; vertex--)
        {
            members[--ends[Math.Min(_rows[vertex].Length, LongestRow + 1)]] = vertex;
        }

        return ends[^1];
    }

    /// <summary>The slices of a run of vertices. Those of its hubs come last.</summary>
    internal readonly record struct Window(int FirstSlice, int FirstHub, int EndSlice);
}
