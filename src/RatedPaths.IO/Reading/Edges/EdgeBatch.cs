namespace RatedPaths.IO;

/// <summary>
/// Edges whose ends are still names. In a large graph, finding a name means waiting for memory, and the waits for a
/// batch of names can overlap.
/// </summary>
internal sealed class EdgeBatch(VertexNames vertices)
{
    private const int Size = 64;

    private readonly Row[] _rows = new Row[Size];

    // Name i lies between starts i and i + 1. Each row has two: its source, then its target.
    private readonly int[] _starts = new int[(2 * Size) + 1];

    // The vertex of each name that was known at once, and so was not kept, or else −1.
    private readonly int[] _known = new int[2 * Size];
    private readonly int[] _hashes = new int[2 * Size];
    private char[] _names = new char[1024];
    private int _count;
    private int _unknown;

    public VertexNames Vertices => vertices;

    public bool IsFull => _count == Size || _starts[2 * _count] > Limits.RowLength;

    /// <summary>Keeps a row. Its cost is null if only its ends are wanted.</summary>
    public void Add(ReadOnlySpan<char> source, ReadOnlySpan<char> target, double? cost, bool undirected, int line)
    {
        Keep(source, 2 * _count);
        Keep(target, (2 * _count) + 1);
        ref Row row = ref _rows[_count++];
        (row.Cost, row.HasMore, row.Undirected, row.Line) = (cost ?? double.NaN, false, undirected, line);
    }

    /// <summary>Gives the last row an edge that has more values than a cost, and no ends yet.</summary>
    public void Complete(in IndexedEdge edge) => (_rows[_count - 1].Edge, _rows[_count - 1].HasMore) = (edge, true);

    /// <summary>Numbers the ends in the order of their rows, and gives each edge to the collector.</summary>
    public void Flush(EdgeCollector edges)
    {
        if (_count == 0)
        {
            return;
        }

        vertices.Graph.Expect(_hashes.AsSpan(0, _unknown));
        int count = _count;
        (_count, _unknown) = (0, 0);
        for (int i = 0; i < count; i++)
        {
            ref Row row = ref _rows[i];
            (int from, int to) = (IndexOf(2 * i, row.Line), IndexOf((2 * i) + 1, row.Line));
            if (double.IsNaN(row.Cost))
            {
                continue;
            }

            if (row.HasMore)
            {
                edges.Add(row.Edge with { From = from, To = to }, row.Undirected);
            }
            else
            {
                edges.Add(from, to, row.Cost, row.Undirected);
            }
        }
    }

    private int IndexOf(int name, int line) =>
        _known[name] >= 0 ? _known[name] : vertices.Add(_names.AsSpan(_starts[name].._starts[name + 1]), line);

    private void Keep(ReadOnlySpan<char> text, int name)
    {
        _known[name] = vertices.FindByNumber(text);
        if (_known[name] >= 0)
        {
            _starts[name + 1] = _starts[name];
            return;
        }

        _hashes[_unknown++] = GraphParts.Hash(text);
        int end = _starts[name + 1] = _starts[name] + text.Length;
        if (end > _names.Length)
        {
            Array.Resize(ref _names, 2 * end);
        }

        text.CopyTo(_names.AsSpan(_starts[name]));
    }

    private struct Row
    {
        public IndexedEdge Edge;

        // NaN if only the ends are wanted.
        public double Cost;
        public int Line;
        public bool HasMore;
        public bool Undirected;
    }
}
