using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RatedPaths;

/// <summary>Numbers vertices from 0 in the order in which they are first named.</summary>
internal sealed class VertexTable<TVertex>
    where TVertex : notnull
{
    private readonly Dictionary<TVertex, int> _indices;
    private readonly List<TVertex> _vertices;

    public VertexTable(IEqualityComparer<TVertex>? comparer)
    {
        _indices = new(comparer);
        _vertices = [];
    }

    private VertexTable(VertexTable<TVertex> other)
    {
        _indices = new(other._indices, other._indices.Comparer);
        _vertices = [.. other._vertices];
    }

    public int Count => _vertices.Count;

    public IEqualityComparer<TVertex> Comparer => _indices.Comparer;

    public TVertex this[int index] => _vertices[index];

    /// <summary>The index of the vertex, which is added if it is new.</summary>
    public int Add(TVertex vertex)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indices, vertex, out bool exists);
        if (!exists)
        {
            index = _vertices.Count;
            _vertices.Add(vertex);
        }

        return index;
    }

    public bool TryGetIndex(
        TVertex vertex, out int index, [CallerArgumentExpression(nameof(vertex))] string? parameter = null)
    {
        Require.Vertex(vertex, parameter);
        return _indices.TryGetValue(vertex, out index);
    }

    /// <summary>Finds indices by another form of the vertex, such as a span in place of a string.</summary>
    public Dictionary<TVertex, int>.AlternateLookup<TKey> Lookup<TKey>()
        where TKey : notnull, allows ref struct => _indices.GetAlternateLookup<TKey>();

    public VertexTable<TVertex> Copy() => new(this);
}
