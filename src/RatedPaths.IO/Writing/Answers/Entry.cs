namespace RatedPaths.IO;

/// <summary>One result as every format sees it.</summary>
/// <param name="Vertex">What the result is named by: its source, or its destination if all share a source.</param>
/// <param name="Outcome">The outcome.</param>
/// <param name="Cost">The cost as a double.</param>
/// <param name="Log10Cost">The cost's size if a double cannot hold it, and otherwise null.</param>
/// <param name="First">The first edge of the walk, if there is one.</param>
/// <param name="Walk">The whole walk, or no steps if it was not asked for.</param>
internal sealed record Entry<TVertex>(
    TVertex Vertex, PathOutcome Outcome, double Cost, double? Log10Cost, RatedEdge<TVertex>? First, Walk<TVertex> Walk)
    where TVertex : notnull
{
    /// <summary>Of a simple path or a walk near an infimum: whether it is proven best, and what none beats.</summary>
    public (bool IsProven, double LowerBound)? Proof { get; init; }

    /// <summary>In a sweep: the range in which the outcome holds, and the λ at which the numbers do.</summary>
    public (double Min, double Max, double Lambda)? Interval { get; init; }

    /// <summary>The <see cref="Interval"/> of an entry that is known to be of a sweep.</summary>
    public (double Min, double Max, double Lambda) Span => Interval.GetValueOrDefault();

    /// <summary>In a matrix: the place of its sink among the matrix's.</summary>
    public int? Column { get; init; }

    /// <summary>In a listing by state and time: when its walks start.</summary>
    public int? Time { get; init; }

    /// <summary>Of an endless plan at one rate: the level amount that has the same present value.</summary>
    public double? Annuity { get; init; }

    /// <summary>
    /// In a policy: the best move, if there is one. Its first outcome is the <see cref="First"/> edge.
    /// </summary>
    public RatedMove<TVertex>? Move { get; init; }

    /// <summary>In a policy: every move, best first, if they were asked for.</summary>
    public IReadOnlyList<RatedMove<TVertex>>? Moves { get; init; }

    /// <summary>A move for each of its rows in a table. There is one row if it has no move.</summary>
    public IEnumerable<RatedMove<TVertex>?> RowMoves => (Moves ?? []).DefaultIfEmpty(Move);

    public bool IsUnproven => Proof is { IsProven: false };

    public static Entry<TVertex> Of(PathResult<TVertex> result, bool withWalk = true) => new(
        result.Source,
        result.Outcome,
        result.Cost,
        SizeIfOutOfRange(result.Cost, result.Log10Cost),
        FirstEdgeOf(result),
        withWalk ? Walk<TVertex>.Of(result) : Walk<TVertex>.None)
    {
        Annuity = (result as EndlessPath<TVertex>)?.Annuity,
    };

    /// <summary>A vertex's entry, made without its walk.</summary>
    public static Entry<TVertex> Of(PathTree<TVertex> tree, TVertex vertex)
    {
        (PathOutcome outcome, double cost) = (tree.OutcomeOf(vertex), tree.CostOf(vertex));
        double? size = outcome is not (PathOutcome.Unbounded or PathOutcome.Unreachable) && !double.IsNormal(cost)
            ? SizeIfOutOfRange(cost, tree[vertex].Log10Cost)
            : null;
        return new(vertex, outcome, cost, size, tree.FirstEdgeOf(vertex), Walk<TVertex>.None)
        {
            Annuity = outcome == PathOutcome.Endless ? ((EndlessPath<TVertex>)tree[vertex]).Annuity : null,
        };
    }

    public static Entry<TVertex> Of(RatedPolicy<TVertex> policy, TVertex state, int time)
    {
        RatedMove<TVertex>? move = policy.MoveOf(state, time);
        return new(
            state, policy.OutcomeOf(state, time), policy.CostOf(state, time), null, move?.Edges[0], Walk<TVertex>.None)
        {
            Move = move,
        };
    }

    /// <summary>A walk, which is optimal among those left in its list, unless only a bound is known.</summary>
    public static Entry<TVertex> Of(RatedWalk<TVertex> walk)
    {
        (bool IsProven, double)? proof = walk is SimplePath<TVertex> path ? (path.IsProven, path.LowerBound)
            : InfimumOf(walk) is double infimum ? (false, infimum)
            : null;
        return new(
            walk.Source,
            proof?.IsProven == false ? PathOutcome.NoOptimalPath : PathOutcome.Optimal,
            walk.Cost,
            SizeIfOutOfRange(walk.Cost, walk.Log10Cost),
            walk.Edges is [var first, ..] ? first : null,
            Walk<TVertex>.Of(walk))
        {
            Proof = proof,
        };
    }

    private static double? SizeIfOutOfRange(double cost, double log10Cost) =>
        (cost == 0 || double.IsInfinity(cost)) && double.IsFinite(log10Cost) ? log10Cost : null;
}
