using RatedPaths.Support;

namespace RatedPaths;

/// <summary>An amount at one time: on an edge, or else of a supply or a demand.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public readonly record struct FlowPart<TVertex>
    where TVertex : notnull
{
    internal FlowPart((RatedEdge<TVertex>? Edge, int? Row, int Time) place, double amount) =>
        ((Edge, Row, Time), Amount) = (place, amount);

    /// <summary>The edge, or null for a supply or a demand.</summary>
    public RatedEdge<TVertex>? Edge { get; }

    /// <summary>
    /// The place of the supply or the demand in <see cref="RatedFlow{TVertex}.Rows"/>, or null for an edge.
    /// </summary>
    public int? Row { get; }

    /// <summary>The time on the clock. For an edge it is when the amount enters it.</summary>
    public int Time { get; }

    /// <summary>The amount. For an edge it is what enters, before the edge's factor.</summary>
    public double Amount { get; }

    /// <summary>The part as text, such as <c>30 on port → shop at time 2</c>.</summary>
    public override string ToString()
    {
        string place = Edge is { } edge
            ? $"on {Text.Name(edge.Source)} → {Text.Name(edge.Target)}"
            : $"of row {Text.Number(Row.GetValueOrDefault())}";
        return $"{Text.Number(Amount)} {place} at time {Text.Number(Time)}";
    }
}
