using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A walk from a source to a sink, with its rated cost. It makes no claim to be the best. It is immutable, and any
/// number of threads may share it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public class RatedWalk<TVertex> : IRatedWalk<TVertex>
    where TVertex : notnull
{
    private readonly Wide _cost;

    internal RatedWalk(
        Posed<TVertex> posed, SolverAlgorithm algorithm, TVertex source, IReadOnlyList<int> edges, Wide cost)
    {
        (Posed, Algorithm, Indices, _cost) = (posed, algorithm, edges, posed.Problem.Shown(cost));
        Edges = posed.EdgesAt(edges);
        Vertices = PathResult<TVertex>.VerticesAlong(source, Edges);
    }

    /// <inheritdoc/>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem => Posed.Stated;

    /// <inheritdoc/>
    public TVertex Source => Vertices[0];

    /// <inheritdoc/>
    public TVertex Sink => Vertices[^1];

    /// <inheritdoc/>
    public IReadOnlyList<RatedEdge<TVertex>> Edges { get; }

    /// <inheritdoc/>
    public IReadOnlyList<TVertex> Vertices { get; }

    /// <inheritdoc/>
    public IReadOnlyList<PathStep<TVertex>> Steps => field ??= PathStep<TVertex>.Along(Indices, Posed);

    /// <inheritdoc/>
    public double Duration => Posed.Problem.DurationOf(Indices);

    /// <inheritdoc/>
    public double TerminalCost => Posed.TerminalCostAt(Sink);

    /// <inheritdoc/>
    public double Cost => _cost.ToDouble();

    /// <inheritdoc/>
    public double Log10Cost => _cost.Log10;

    internal Posed<TVertex> Posed { get; }

    /// <summary>The algorithm that found the best walk of the same question.</summary>
    internal SolverAlgorithm Algorithm { get; }

    /// <summary>The cost that it only comes near, if it was made for that.</summary>
    internal double? Infimum { get; init; }

    internal IReadOnlyList<int> Indices { get; }

    /// <summary>The walk and its cost, such as <c>a → b → c costs 4.5</c>.</summary>
    public override string ToString() =>
        $"{Text.Route(Vertices)} {(Posed.Problem.Maximizes ? "earns" : "costs")} {_cost}";
}
