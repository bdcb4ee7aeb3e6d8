using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>One edge of a walk, at its place in time.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public readonly record struct PathStep<TVertex>
    where TVertex : notnull
{
    internal PathStep(RatedEdge<TVertex> edge, double time, double weight, double ratedCost, double total) =>
        (Edge, Time, Weight, RatedCost, Total) = (edge, time, weight, ratedCost, total);

    /// <summary>The edge that is taken.</summary>
    public RatedEdge<TVertex> Edge { get; }

    /// <summary>When the step starts: the sum of the durations before it.</summary>
    public double Time { get; }

    /// <summary>
    /// The product of λ over the <see cref="Time"/> so far, and of the earlier edges' factors. If costs are paid on
    /// arrival, the time runs to the end of the step.
    /// </summary>
    public double Weight { get; }

    /// <summary>The edge's cost times the weight.</summary>
    public double RatedCost { get; }

    /// <summary>The sum of the rated costs up to and including this step.</summary>
    public double Total { get; }

    /// <summary>The step as text, such as <c>a → b (cost 3) at weight 0.5</c>.</summary>
    public override string ToString() => $"{Edge} at weight {Text.Number(Weight)}";

    internal static PathStep<TVertex>[] Along(IReadOnlyList<int> edges, Posed<TVertex> posed)
    {
        Problem problem = posed.Problem;
        var steps = new PathStep<TVertex>[edges.Count];
        (Wide total, Wide atStart, double time) = (0, 1, 0);
        for (int i = 0; i < steps.Length; i++)
        {
            RatedEdge<TVertex> edge = posed.EdgeAt(edges[i]);
            Wide weight = atStart * problem.DelayAt(time, edges[i]);
            total += weight * edge.Cost;
            steps[i] = new(edge, time, weight.ToDouble(), (weight * edge.Cost).ToDouble(), total.ToDouble());
            (atStart, time) = (atStart * problem.SegmentAt(time, edges[i]).Factor, time + edge.Duration);
        }

        return steps;
    }
}
