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
    internal PathStep(
        RatedEdge<TVertex> edge, double time, double cost, double weight, double ratedCost, double total) =>
        (Edge, Time, Cost, Weight, RatedCost, Total) = (edge, time, cost, weight, ratedCost, total);

    /// <summary>The edge that is taken.</summary>
    public RatedEdge<TVertex> Edge { get; }

    /// <summary>When the step starts: the problem's start time, and the durations before it.</summary>
    public double Time { get; }

    /// <summary>What the edge costs then, before it is weighted. It is the edge's own, unless costs change.</summary>
    public double Cost { get; }

    /// <summary>
    /// The product of λ over the time so far, and of the earlier edges' factors. If costs are paid on
    /// arrival, the time runs to the end of the step.
    /// </summary>
    public double Weight { get; }

    /// <summary>The <see cref="Cost"/> times the weight.</summary>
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
            double cost = problem.Shown(problem.PriceAt(time, edges[i]));
            Wide rated = weight * cost;
            total += rated;
            steps[i] = new(edge, problem.Start + time, cost, weight.ToDouble(), rated.ToDouble(), total.ToDouble());
            (atStart, time) = (atStart * problem.FactorAt(time, edges[i]), time + edge.Duration);
        }

        return steps;
    }
}
