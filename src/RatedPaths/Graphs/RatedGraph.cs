using System.Collections;
using System.Runtime.CompilerServices;
using RatedPaths.Chance;
using RatedPaths.Flows;
using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// An immutable directed graph whose edges have costs and durations. Loops and parallel edges are ordinary.
/// Any number of threads may share one, and QuikGraph's algorithms run on it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
/// <example><code>RatedGraph&lt;string&gt; graph = [new("a", "b", 1), new("b", "c", 10)];</code></example>
[CollectionBuilder(typeof(RatedGraph), nameof(RatedGraph.Create))]
public partial class RatedGraph<TVertex> : IEnumerable<RatedEdge<TVertex>>
    where TVertex : notnull
{
    private readonly Numbering<TVertex> _vertices;
    private readonly EdgeNotes _notes;
    private MoveTable? _moves;

    internal RatedGraph(Numbering<TVertex> vertices, Network network, EdgeNotes notes = default)
    {
        (_vertices, Network, _notes) = (vertices, network, notes);
        Vertices = new ComputedList<TVertex>(network.VertexCount, VertexAt);
        Edges = new ComputedList<RatedEdge<TVertex>>(network.EdgeCount, EdgeAt);
    }

    /// <summary>The vertices, in the order in which they were first named.</summary>
    public IReadOnlyList<TVertex> Vertices { get; }

    /// <summary>The edges in the order given, so that <c>Edges[i].Index</c> is <c>i</c>.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Edges { get; }

    /// <summary>The number of vertices.</summary>
    public int VertexCount => Network.VertexCount;

    /// <summary>The number of edges.</summary>
    public int EdgeCount => Network.EdgeCount;

    /// <summary>Decides whether two values are the same vertex.</summary>
    public IEqualityComparer<TVertex> Comparer => _vertices.Comparer;

    internal Network Network { get; }

    internal bool HasLabels => _notes.LabelOf is not null;

    internal bool HasChance => _notes.Probabilities is not null;

    internal EdgeBounds[]? Bounds => _notes.Bounds;

    /// <summary>Whether the graph has this vertex.</summary>
    public bool ContainsVertex(TVertex vertex) => _vertices.TryGetIndex(vertex, out _);

    /// <summary>The graph without some edges, in O(m). It keeps every vertex, and numbers its edges afresh.</summary>
    /// <param name="isClosed">
    /// Whether to leave an edge out. To avoid a vertex, leave out the edges that enter it.
    /// </param>
    /// <returns>A graph that also gives the edge of this one for each of its own.</returns>
    /// <remarks>
    /// The <c>Index</c> of an edge of the new graph is not its row in your data. To close edges and keep their numbers,
    /// use <see cref="RatedProblem{TVertex}.Avoiding"/>.
    /// </remarks>
    /// <example><code>var open = graph.Without(edge => edge.Target == "bridge");</code></example>
    public RatedGraph<TVertex, RatedEdge<TVertex>> Without(Func<RatedEdge<TVertex>, bool> isClosed) =>
        Derive(Keep(isClosed), EdgeAt);

    /// <summary>The graph with other costs, in O(m). It shares the vertices and the shape.</summary>
    /// <param name="cost">Gives an edge's new cost.</param>
    /// <returns>A graph that also gives the edge of this one for each of its own.</returns>
    /// <exception cref="ArgumentException">A cost is not finite.</exception>
    /// <example><code>var tolled = graph.WithCosts(edge => edge.Cost + 2);</code></example>
    public RatedGraph<TVertex, RatedEdge<TVertex>> WithCosts(Func<RatedEdge<TVertex>, double> cost) =>
        Derive(Reprice(cost), EdgeAt);

    /// <summary>
    /// The same graph, prepared for many calls of <c>FindPath</c> on a map. The answers stay the same, ties included.
    /// </summary>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <remarks>
    /// It takes about as long as 60 trees, and keeps 128 bytes for each vertex. That serves every λ ≥ 1, where no
    /// edge gains and transitions are free. <see cref="Without"/> keeps the landmarks, and <see cref="WithCosts"/>
    /// drops them. None are made where no search would use them: if costs have both signs, if edges have departures,
    /// or if the graph fans out as a social network does, so that <c>FindPath</c> searches from both ends.
    /// </remarks>
    /// <example><code>var prepared = roads.WithLandmarks();</code></example>
    public RatedGraph<TVertex> WithLandmarks(CancellationToken cancellationToken = default) =>
        Derive(Mark(cancellationToken), EdgeAt);

    /// <summary>Goes through <see cref="Edges"/>.</summary>
    public IEnumerator<RatedEdge<TVertex>> GetEnumerator() => Edges.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The graph's size as text.</summary>
    public override string ToString() =>
        $"{Text.Count(VertexCount, "vertex", "vertices")}, {Text.Count(EdgeCount, "edge")}";

    internal TVertex VertexAt(int index) => _vertices[index];

    // In line, a caller that reads only a part of the edge pays only for that.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RatedEdge<TVertex> EdgeAt(int index) => new(
        _vertices[Network.Sources[index]],
        _vertices[Network.Targets[index]],
        Network.Costs[index],
        _notes.LabelOf?.Invoke(index),
        Network.Durations[index],
        Network.Factors[index],
        index,
        Network.Departures?[index] ?? Network.AnyTime,
        _notes.Probabilities?[index] ?? 1,
        _notes.Bounds);

    /// <summary>The edges as moves. They are kept for the next question, and a race only finds them twice.</summary>
    internal MoveTable Moves(Workers workers) =>
        _moves ??= MoveFinder.Find(Network, _notes.Probabilities, _notes.LabelOf, workers);

    /// <summary>The number that an edge had before any were left out, which is the one that the user knows.</summary>
    internal int NumberOf(int index) => _notes.NumberOf?.Invoke(index) ?? index;

    /// <summary>Names an edge in a message.</summary>
    internal Func<int, EdgeName> NameOfEdge =>
        field ??= index => new(NumberOf(index), EdgeAt(index).Source, EdgeAt(index).Target);

    internal bool TryGetIndex(TVertex vertex, out int index, string? parameter) =>
        _vertices.TryGetIndex(vertex, out index, parameter);

    /// <summary>The index of a vertex that a caller named.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    internal int IndexOf(TVertex vertex, [CallerArgumentExpression(nameof(vertex))] string? parameter = null) =>
        _vertices.TryGetIndex(vertex, out int index, parameter)
            ? index
            : throw new ArgumentException($"The graph has no vertex {Text.Quote(vertex)}.", parameter);

    /// <summary>The index of an edge that a caller took from this graph.</summary>
    /// <exception cref="ArgumentException">The edge belongs to another graph, or to none.</exception>
    internal int IndexOf(RatedEdge<TVertex> edge) => Owns(edge)
        ? edge.Index
        : throw new ArgumentException($"The edge {edge} does not belong to this graph.", nameof(edge));

    /// <summary>The same graph, with the thing that each edge was made from.</summary>
    internal RatedGraph<TVertex, TEdge> MadeFrom<TEdge>(TEdge[] originals) =>
        new(_vertices, Network, edge => originals[edge], _notes);

    private protected RatedGraph<TVertex, TEdge> Derive<TEdge>(DerivedNetwork derived, Func<int, TEdge> originalAt) =>
        new(_vertices, derived.Network, edge => originalAt(derived.OriginalEdge(edge)), _notes.In(derived));

    private protected DerivedNetwork Keep(Func<RatedEdge<TVertex>, bool> isClosed)
    {
        ArgumentNullException.ThrowIfNull(isClosed);
        return DerivedNetwork.Keeping(Network, edge => !isClosed(EdgeAt(edge)), ProgressTracker.None);
    }

    private protected DerivedNetwork Reprice(Func<RatedEdge<TVertex>, double> cost)
    {
        ArgumentNullException.ThrowIfNull(cost);
        double[] costs = LargeArray.Unfilled<double>(EdgeCount);
        for (int edge = 0; edge < costs.Length; edge++)
        {
            costs[edge] = cost(EdgeAt(edge)) + 0.0;
            if (!double.IsFinite(costs[edge]))
            {
                throw new ArgumentException(
                    $"Edge {Text.Number(NumberOf(edge))}, {EdgeAt(edge)}, is given cost {Text.Number(costs[edge])}. " +
                    "A cost must be a finite number.",
                    nameof(cost));
            }
        }

        return new(Network.WithCosts(costs));
    }

    private protected DerivedNetwork Mark(CancellationToken cancellationToken) =>
        new(Network.With(LandmarkChoice.For(Network, new(null, cancellationToken))));

    private bool Owns(RatedEdge<TVertex> edge) => (uint)edge.Index < (uint)EdgeCount && EdgeAt(edge.Index) == edge;
}
