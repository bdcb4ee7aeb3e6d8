namespace RatedPaths.IO;

/// <summary>One result as every format sees it.</summary>
/// <param name="Vertex">What the result is named by: its source, or its destination if all share a source.</param>
/// <param name="Outcome">The outcome.</param>
/// <param name="Cost">The cost as a double.</param>
/// <param name="Log10Cost">The cost's size if a double cannot hold it, and otherwise null.</param>
/// <param name="First">The first edge of the walk, if there is one.</param>
/// <param name="Walk">The whole walk, if it was asked for.</param>
internal readonly record struct Entry<TVertex>(
    TVertex Vertex, PathOutcome Outcome, double Cost, double? Log10Cost, RatedEdge<TVertex>? First, Walk<TVertex>? Walk)
    where TVertex : notnull
{
    public static Entry<TVertex> Of(PathResult<TVertex> result)
    {
        var walk = Walk<TVertex>.Of(result);
        RatedEdge<TVertex>? first = walk.Steps.Count > 0 ? walk.Steps[0].Edge : null;
        return new(result.Source, result.Outcome, result.Cost, SizeIfOutOfRange(result), first, walk);
    }

    /// <summary>A vertex's entry, made without its walk.</summary>
    public static Entry<TVertex> Of(PathTree<TVertex> tree, TVertex vertex)
    {
        (PathOutcome outcome, double cost) = (tree.OutcomeOf(vertex), tree.CostOf(vertex));
        bool mayBeOutOfRange = !double.IsNormal(cost) && outcome is (PathOutcome.Optimal or PathOutcome.NoOptimalPath);
        double? size = mayBeOutOfRange ? SizeIfOutOfRange(tree[vertex]) : null;
        return new(vertex, outcome, cost, size, tree.FirstEdgeOf(vertex), Walk: null);
    }

    private static double? SizeIfOutOfRange(PathResult<TVertex> result) =>
        (result.Cost == 0 || double.IsInfinity(result.Cost)) && double.IsFinite(result.Log10Cost) ? result.Log10Cost : null;
}
