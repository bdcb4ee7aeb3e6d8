using RatedPaths.Graphs;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// The cost falls without limit: take the stem, go round the cycle again and again, and then take the exit.
/// The cost is −∞. When maximizing, the reward rises without limit, and is +∞.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class UnboundedPath<TVertex> : PathResult<TVertex>
    where TVertex : notnull
{
    internal UnboundedPath(Posed<TVertex> posed, SourceSolution answer)
        : base(posed, answer)
    {
    }

    /// <summary>The edges from the source to the cycle. There are none if the source is on it.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Stem => Posed.EdgesAt(Witness.Stem);

    /// <summary>One lap, from the end of the stem.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Cycle => Posed.EdgesAt(Witness.Cycle);

    /// <summary>
    /// The edges from the start of the cycle to a sink. They may be the cause: if the weight grows with each lap, so
    /// does the gain from a negative exit. In a plan that cannot end, they are a way on to a cycle that is discounted,
    /// and one lap of it. There are none if <see cref="IsExitLeftOut"/>.
    /// </summary>
    public IReadOnlyList<RatedEdge<TVertex>> Exit => Posed.EdgesAt(Witness.Exit);

    /// <summary>
    /// Whether the exit is too long to list: it is past the memory limit, or it laps another cycle for millions of
    /// edges. That can be needed where some step factors are above 1 and some are only just under it.
    /// </summary>
    public bool IsExitLeftOut => Witness.OmitsExit;

    /// <summary>The outcome in a sentence.</summary>
    public override string ToString() =>
        $"Unbounded from {Text.Name(Source)}: laps of {RouteText(Cycle)} " +
        $"{(Posed.Problem.Maximizes ? "raise the reward" : "lower the cost")} without limit" +
        (IsExitLeftOut ? " (the exit is too long to list, and is left out)" : "");
}
