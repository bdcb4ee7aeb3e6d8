using RatedPaths.Graphs;
using RatedPaths.Networks;

namespace RatedPaths;

/// <summary>A rated graph that was made from other edges, and can give them back.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
/// <typeparam name="TEdge">The type of the original edges.</typeparam>
public class RatedGraph<TVertex, TEdge> : RatedGraph<TVertex>
    where TVertex : notnull
{
    private readonly Func<int, TEdge> _originalAt;

    internal RatedGraph(
        Numbering<TVertex> vertices, Network network, Func<int, TEdge> originalAt, EdgeNotes notes = default)
        : base(vertices, network, notes) => _originalAt = originalAt;

    /// <summary>The edge from which an edge of this graph was made.</summary>
    /// <exception cref="ArgumentException">The edge does not belong to this graph.</exception>
    /// <example><code>var roads = path.Edges.Select(graph.OriginalEdge);</code></example>
    public TEdge OriginalEdge(RatedEdge<TVertex> edge) => _originalAt(IndexOf(edge));

    /// <summary>The graph without some edges, in O(m). It leads back to the same original edges as this one.</summary>
    /// <param name="isClosed">
    /// Whether to leave an edge out. To avoid a vertex, leave out the edges that enter it.
    /// </param>
    public new RatedGraph<TVertex, TEdge> Without(Func<RatedEdge<TVertex>, bool> isClosed) =>
        Derive(Keep(isClosed), _originalAt);

    /// <summary>The graph with other costs, in O(m). It leads back to the same original edges as this one.</summary>
    /// <param name="cost">Gives an edge's new cost.</param>
    /// <exception cref="ArgumentException">A cost is not finite.</exception>
    public new RatedGraph<TVertex, TEdge> WithCosts(Func<RatedEdge<TVertex>, double> cost) =>
        Derive(Reprice(cost), _originalAt);

    /// <summary>
    /// The graph prepared for many calls of <c>FindPath</c>, as by <see cref="RatedGraph{TVertex}.WithLandmarks"/>.
    /// It leads back to the same original edges as this one.
    /// </summary>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public new RatedGraph<TVertex, TEdge> WithLandmarks(CancellationToken cancellationToken = default) =>
        Derive(Mark(cancellationToken), _originalAt);
}
