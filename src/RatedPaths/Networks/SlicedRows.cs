namespace RatedPaths;

/// <summary>
/// Rows laid side by side, four to a slice, so that one vector holds an arc of each. Short rows are padded with the
/// cost +∞. To keep that small, rows are sorted by length within windows of vertices, and hubs are left out.
/// </summary>
internal sealed class SlicedRows
{
    public const int Lanes = 4;
    public const int WindowSize = 1024;

    // Sorted rows are padded by at most (Lanes − 1) times the longest, for a whole window.
    private const int LongestRow = 64;

    private readonly Rows _rows;

    public SlicedRows(Rows rows)
    {
        _rows = rows;
        int vertexCount = rows.Starts.Length - 1;
        List<int> vertices = new(vertexCount);
        List<int> starts = new((vertexCount / Lanes) + 1) { 0 };
        Windows = new Window[(vertexCount + WindowSize - 1) / WindowSize];
        for (int window = 0; window < Windows.Length; window++)
        {
            int first = window * WindowSize;
            int[] members = [.. Enumerable.Range(first, Math.Min(WindowSize, vertexCount - first)).OrderBy(v => rows[v].Length)];
            int sliced = members.Count(vertex => rows[vertex].Length <= LongestRow);
            int firstSlice = starts.Count - 1;
            for (int i = 0; i < sliced; i += Lanes)
            {
                // Spare lanes repeat the last vertex, which then gets the same value twice.
                for (int lane = 0; lane < Lanes; lane++)
                {
                    vertices.Add(members[Math.Min(i + lane, sliced - 1)]);
                }

                starts.Add(checked(starts[^1] + (Lanes * rows[vertices[^1]].Length)));
            }

            Windows[window] = new(firstSlice, starts.Count - 1, members[sliced..]);
        }

        (Vertices, Starts) = ([.. vertices], [.. starts]);
        Targets = Lay(arc => arc.Vertex, padding: 0);
        Costs = Lay(arc => arc.Cost, padding: double.PositiveInfinity);
    }

    public Window[] Windows { get; }

    /// <summary>The vertex in each lane of each slice.</summary>
    public int[] Vertices { get; }

    /// <summary>The slot at which each slice starts, and then the number of slots.</summary>
    public int[] Starts { get; }

    public int[] Targets { get; }

    public double[] Costs { get; }

    /// <summary>Lays out something about each arc, slot by slot.</summary>
    public T[] Lay<T>(Func<Arc, T> select, T padding)
    {
        T[] slots = GC.AllocateUninitializedArray<T>(Starts[^1]);
        Array.Fill(slots, padding);
        for (int lane = 0; lane < Vertices.Length; lane++)
        {
            int slot = Starts[lane / Lanes] + (lane % Lanes);
            foreach (Arc arc in _rows[Vertices[lane]])
            {
                slots[slot] = select(arc);
                slot += Lanes;
            }
        }

        return slots;
    }

    /// <summary>A run of vertices: its slices, and the hubs that are in none.</summary>
    internal readonly record struct Window(int FirstSlice, int EndSlice, int[] Hubs);
}
