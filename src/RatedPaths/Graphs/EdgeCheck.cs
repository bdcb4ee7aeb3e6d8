using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>What every edge that a caller gives must satisfy.</summary>
internal static class EdgeCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<TVertex>(
        int edge, TVertex source, TVertex target, double cost, double duration, double factor)
    {
        Require.Vertex(source);
        Require.Vertex(target);
        if (!double.IsFinite(cost))
        {
            throw Refusal(edge, source, target, nameof(cost), cost, "a finite number");
        }

        if (!double.IsFinite(duration) || duration < 0)
        {
            throw Refusal(edge, source, target, nameof(duration), duration, "finite and at least 0");
        }

        if (!double.IsFinite(factor) || factor <= 0)
        {
            throw Refusal(edge, source, target, nameof(factor), factor, "finite and above 0");
        }
    }

    /// <summary>The refusal of an edge whose bounds or probability are at fault.</summary>
    public static ArgumentException RefusalOfNotes<TVertex>(int number, RatedEdge<TVertex> edge)
        where TVertex : notnull
    {
        (double minimum, double capacity) = edge.Bounds;
        string rule = edge.Capacity is null ? "finite" : $"finite, and at most the capacity, {Text.Number(capacity)}";
        return edge.Bounds.AreValid ? ProbabilityRefusal(number, edge)
            : minimum != 0 && !double.IsNaN(capacity)
                ? Refusal(number, edge.Source, edge.Target, nameof(minimum), minimum, rule)
                : Refusal(number, edge.Source, edge.Target, nameof(capacity), capacity, "at least 0");
    }

    private static ArgumentException ProbabilityRefusal<TVertex>(int number, RatedEdge<TVertex> edge)
        where TVertex : notnull => new(
        $"Edge {number} from {Text.Quote(edge.Source)} to {Text.Quote(edge.Target)}" +
        (edge.Label is null ? "" : $", of the move {Text.Quote(edge.Label)},") +
        $" has probability {Text.Number(edge.Probability)}. A probability must be from 0 to 1.",
        nameof(edge));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ArgumentException Refusal<TVertex>(
        int edge, TVertex source, TVertex target, string name, double value, string rule) => new(
        $"Edge {edge} from {Text.Quote(source)} to {Text.Quote(target)} has {name} {Text.Number(value)}. " +
        $"A {name} must be {rule}.",
        name);
}
