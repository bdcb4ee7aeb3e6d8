using RatedPaths.Support;

namespace RatedPaths;

/// <summary>A choice in one state, whose outcome is one of its edges, with what it is worth under a policy.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class RatedMove<TVertex>
    where TVertex : notnull
{
    internal RatedMove(IReadOnlyList<RatedEdge<TVertex>> edges, double cost) => (Edges, Cost) = (edges, cost);

    /// <summary>The label that its edges share, or null.</summary>
    public string? Label => Edges[0].Label;

    /// <summary>Its outcomes, in the graph's order. Those of probability 0 are left out.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Edges { get; }

    /// <summary>
    /// The expected total of making this move and following the policy from then on, in the money of the move's time.
    /// It is infinite if the move can lead to a state that is unreachable or unbounded.
    /// </summary>
    public double Cost { get; }

    /// <summary>The move's label or, if it has none, where it leads.</summary>
    public override string ToString() =>
        Label ?? $"→ {Text.Route([.. Edges.Select(edge => edge.Target).Distinct()], " or ")}";
}
