using RatedPaths.Graphs;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A walk that attains the least cost. It repeats a vertex only under a limit, a horizon or changes over time, or to
/// meet the vertices of a via route.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class OptimalPath<TVertex> : PathResult<TVertex>, IRatedWalk<TVertex>
    where TVertex : notnull
{
    internal OptimalPath(Posed<TVertex> posed, SourceSolution answer)
        : base(posed, answer)
    {
    }

    /// <inheritdoc/>
    public IReadOnlyList<RatedEdge<TVertex>> Edges => field ??= Posed.EdgesAt(Witness.Stem);

    /// <inheritdoc/>
    public IReadOnlyList<TVertex> Vertices => field ??= VerticesAlong(Source, Edges);

    /// <inheritdoc/>
    public TVertex Sink => Vertices[^1];

    /// <inheritdoc/>
    public double Duration => Posed.Problem.DurationOf(Witness.Stem);

    /// <inheritdoc/>
    public double TerminalCost => Posed.TerminalCostAt(Sink);

    /// <summary>The walk and its cost, such as <c>a → b → c costs 4.5</c>.</summary>
    public override string ToString() =>
        $"{(Edges.Count > 0 ? RouteText(Edges) : Text.Name(Source))} {Verb} {ShownCost}";
}
