using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>A cycle that repeats no vertex, with its cost for each unit of time. No cost is weighted.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class RatedCycle<TVertex> : IRatedResult<TVertex>
    where TVertex : notnull
{
    internal RatedCycle(
        RatedProblem<TVertex> problem, IReadOnlyList<RatedEdge<TVertex>> edges, Wide cost, Wide duration)
    {
        (Problem, Edges, Cost, Duration) = (problem, edges, cost.ToDouble(), duration.ToDouble());
        Mean = Duration > 0 ? (cost / duration).ToDouble() : Cost * double.PositiveInfinity;
    }

    /// <summary>The graph that was searched, with any objective and cutoff of the options.</summary>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem { get; }

    /// <summary>One lap, from the cycle's vertex that comes first in the graph.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Edges { get; }

    /// <summary>The sum of the edges' costs.</summary>
    public double Cost { get; }

    /// <summary>The sum of the edges' durations.</summary>
    public double Duration { get; }

    /// <summary>The cost over the duration. It is infinite for a cycle that gains and takes no time.</summary>
    public double Mean { get; }

    /// <summary>The cycle and its mean, such as <c>a → b → a: 2.5 for each unit of time</c>.</summary>
    public override string ToString() =>
        $"{PathResult<TVertex>.RouteText(Edges)}: {Text.Number(Mean)} for each unit of time";
}
