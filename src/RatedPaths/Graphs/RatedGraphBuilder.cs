using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>Collects vertices and edges for a <see cref="RatedGraph{TVertex}"/>. It is not thread-safe.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
/// <param name="comparer">Decides whether two values are the same vertex, or null for the type's own equality.</param>
public sealed class RatedGraphBuilder<TVertex>(IEqualityComparer<TVertex>? comparer = null)
    where TVertex : notnull
{
    private readonly NetworkBuilder _edges = new();
    private readonly EdgeNotes.Builder _notes = new();
    private Numbering<TVertex> _vertices = new(comparer);

    // A built graph takes the table as it is. The builder pays for a copy only if it is used again.
    private bool _verticesAreShared;

    /// <summary>A builder with room for a number of edges that is known, which then need no copy.</summary>
    internal RatedGraphBuilder(int edges)
        : this(comparer: null) => _edges = new(edges);

    /// <summary>Adds a vertex if it is new. Only a vertex with no edges needs this.</summary>
    /// <returns>This builder.</returns>
    public RatedGraphBuilder<TVertex> AddVertex(TVertex vertex)
    {
        Require.Vertex(vertex);
        Intern(vertex);
        return this;
    }

    /// <summary>
    /// Adds a directed edge, and its ends if they are new. Edges are numbered from 0 as they are added.
    /// </summary>
    /// <param name="source">The vertex that it leaves.</param>
    /// <param name="target">The vertex that it enters.</param>
    /// <param name="cost">What it costs at time 0. It may be negative.</param>
    /// <param name="duration">How long it delays what follows.</param>
    /// <returns>This builder.</returns>
    /// <exception cref="ArgumentException">
    /// The cost is not finite, or the duration is negative or not finite. The builder is left as it was.
    /// </exception>
    public RatedGraphBuilder<TVertex> AddEdge(TVertex source, TVertex target, double cost, double duration = 1) =>
        AddEdge(source, target, cost, null, duration);

    /// <summary>Adds an edge that multiplies all that follows it by a factor, besides λ^duration.</summary>
    /// <returns>This builder.</returns>
    /// <exception cref="ArgumentException">As for any edge; or the factor is not finite, or is not above 0.</exception>
    /// <example><code>builder.AddEdge("B", "C", cost: 200, factor: 1.002);</code></example>
    public RatedGraphBuilder<TVertex> AddEdge(
        TVertex source,
        TVertex target,
        double cost,
        [Optional, DefaultParameterValue(1.0)] double duration,
        double factor) =>
        AddEdge(source, target, cost, null, duration, factor);

    /// <summary>Adds an edge with a label, such as the name of an action.</summary>
    /// <returns>This builder.</returns>
    /// <exception cref="ArgumentException">As for any edge; or the factor is not finite, or is not above 0.</exception>
    /// <example><code>builder.AddEdge(1, 2, 45, "keep");</code></example>
    public RatedGraphBuilder<TVertex> AddEdge(
        TVertex source, TVertex target, double cost, string? label, double duration = 1, double factor = 1) =>
        Add(source, target, cost, label, duration, factor);

    /// <summary>Adds an edge with all that it has, such as a departure, a probability or a capacity.</summary>
    /// <returns>This builder.</returns>
    /// <exception cref="ArgumentException">
    /// As for an edge with a factor; the probability is not from 0 to 1; or the capacity is under the minimum.
    /// </exception>
    /// <example><code>builder.AddEdge(new("a", "b", 3, 90) { Departure = 420 });</code></example>
    public RatedGraphBuilder<TVertex> AddEdge(RatedEdge<TVertex> edge) => Add(edge);

    /// <summary>Makes the graph, in O(n + m). The builder can go on, and the graph does not change with it.</summary>
    public RatedGraph<TVertex> Build()
    {
        _verticesAreShared = true;
        return new(_vertices, _edges.Build(_vertices.Count), _notes.Build(_edges.Count));
    }

    internal int VertexCount => _vertices.Count;

    internal int EdgeCount => _edges.Count;

    internal TVertex VertexAt(int index) => _vertices[index];

    /// <summary>The least new memory for adding so many vertices, and copying the edges into a graph.</summary>
    internal double BytesToGoOn(int vertices) =>
        _vertices.BytesToAdd(vertices) + ((double)_edges.Count * ((2 * sizeof(int)) + sizeof(double)));

    // An edge is large, so it is not copied.
    internal RatedGraphBuilder<TVertex> Add(in RatedEdge<TVertex> edge)
    {
        if (edge.Probability is not (>= 0 and <= 1) || (edge.HasBounds && !edge.Bounds.AreValid))
        {
            throw EdgeCheck.RefusalOfNotes(_edges.Count, edge);
        }

        Add(edge.Source, edge.Target, edge.Cost, edge.Label, edge.Duration, edge.Factor, edge.Departure,
            edge.Probability);
        if (edge.HasBounds)
        {
            _notes.Bound(_edges.Count - 1, edge.Bounds);
        }

        return this;
    }

    // In line, a plain edge pays nothing for the parts that it lacks.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RatedGraphBuilder<TVertex> Add(
        TVertex source,
        TVertex target,
        double cost,
        string? label,
        double duration,
        double factor,
        int? departure = null,
        double probability = 1)
    {
        EdgeCheck.Run(_edges.Count, source, target, cost, duration, factor);
        _notes.Add(_edges.Count, label, probability);
        _edges.Add(Intern(source), Intern(target), cost, duration, factor, departure);
        return this;
    }

    private int Intern(TVertex vertex)
    {
        if (_verticesAreShared)
        {
            _vertices = _vertices.Copy();
            _verticesAreShared = false;
        }

        return _vertices.Add(vertex);
    }
}
