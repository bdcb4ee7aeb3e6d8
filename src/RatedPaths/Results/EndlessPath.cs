using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Solving.Solutions;

namespace RatedPaths;

/// <summary>The best plan never ends: take the stem, and then go round the cycle for ever.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class EndlessPath<TVertex> : PathResult<TVertex>
    where TVertex : notnull
{
    internal EndlessPath(Posed<TVertex> posed, SourceSolution answer)
        : base(posed, answer)
    {
    }

    /// <summary>The edges from the source to the cycle. There are none if the source is on it.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Stem => Posed.EdgesAt(Witness.Stem);

    /// <summary>One lap, from the end of the stem.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Cycle => Posed.EdgesAt(Witness.Cycle);

    /// <summary>
    /// The level amount, due at the end of each unit of time, that has the same present value:
    /// <c>Cost · (1 − λ) / λ</c>. Engineers call it the equivalent annual cost. It is null where there is no one rate,
    /// as with factors or a schedule, and at λ = 0.
    /// </summary>
    public double? Annuity => Posed.Problem is { Schedule: null, Network.HasFactors: false } && Lambda > 0
        ? (ShownCost * (1 - (Wide)Lambda) / Lambda).ToDouble()
        : null;

    internal string WalkText =>
        (Stem.Count > 0 ? $"{RouteText(Stem)}, then " : "") + $"repeat ({RouteText(Cycle)}) for ever";

    /// <summary>The plan in a sentence, such as <c>a → b, then repeat (b → c → b) for ever: costs 4.5</c>.</summary>
    public override string ToString() => $"{WalkText}: {Verb} {ShownCost}";
}
