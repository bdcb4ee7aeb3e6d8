using RatedPaths.Graphs;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>No walk or plan is within the limit and the cutoff. The cost is +∞, or −∞ when maximizing.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class UnreachablePath<TVertex> : PathResult<TVertex>
    where TVertex : notnull
{
    internal UnreachablePath(Posed<TVertex> posed, SourceSolution answer)
        : base(posed, answer)
    {
    }

    /// <summary>The outcome in a sentence.</summary>
    public override string ToString()
    {
        Problem problem = Posed.Problem;
        string otherEnd = problem.MayBeEndless ? " or goes on for ever"
            : problem.Horizon is int horizon ? $" or arrives anywhere at time {Text.Number(problem.Start + horizon)}"
            : "";
        return $"No walk from {Text.Name(Source)} reaches a sink{otherEnd}" +
            (problem.Via.Length == 0 ? "" : $" by way of {Text.Route(Problem.ViaVertices, ", ")}") +
            (problem.NotThrough.Count == 0 ? "" : $" without passing {Text.Route(Problem.NotThroughVertices, ", ")}") +
            (Problem.Has(Term.Avoiding) || Problem.Has(Term.CostsOverTime) ? " by the open edges" : "") +
            (problem.Transitions.IsFree ? "" : $" in {problem.Transitions}") +
            (problem.HasCutoff ? $" within the cutoff of {Text.Number(problem.Shown(problem.Cutoff))}" : "");
    }
}
