using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Solving.Solutions;

/// <summary>A solution for free transitions: a value and a first edge for each vertex.</summary>
/// <param name="algorithm">The algorithm that ran.</param>
/// <param name="network">The edges.</param>
/// <param name="values">+∞ where no sink is reached, and −∞ where the cost is unbounded.</param>
/// <param name="firstEdgeOf">Gives a vertex's first edge. Following these ends at a sink or in a cycle.</param>
internal sealed class TreeSolution<T>(
    SolverAlgorithm algorithm, Network network, T[] values, Func<int, ProgressTracker, int> firstEdgeOf)
    : Solution(algorithm)
    where T : struct, IReal<T>
{
    /// <summary>The outcome of each vertex with a finite value, unless all of those are optimal.</summary>
    public Func<int, PathOutcome>? FiniteOutcomeOf { get; init; }

    /// <summary>Gives a way to a sink from a vertex on a cycle of first edges, if there can be one.</summary>
    public Func<int, int[]>? ExitFrom { get; init; }

    public override PathOutcome OutcomeOf(int vertex) => values[vertex] switch
    {
        { IsFinite: true } => FiniteOutcomeOf?.Invoke(vertex) ?? PathOutcome.Optimal,
        T infinity => infinity < Real<T>.Zero ? PathOutcome.Unbounded : PathOutcome.Unreachable,
    };

    public override Wide ValueOf(int vertex) => values[vertex].ToWide();

    public override double CostOf(int vertex) => values[vertex].ToDouble();

    public override int FirstEdgeOf(int vertex, ProgressTracker progress) =>
        Math.Max(firstEdgeOf(vertex, progress), NoEdge);

    public override Witness WitnessOf(int vertex, ProgressTracker progress)
    {
        int Next(int from) => firstEdgeOf(from, progress);
        if (ExitFrom is null || OutcomeOf(vertex) is PathOutcome.Optimal or PathOutcome.Unreachable)
        {
            return new(network.Follow(vertex, Next));
        }

        (int[] stem, int[] cycle) = network.FollowRound(vertex, Next);
        return new(stem, cycle, OutcomeOf(vertex) == PathOutcome.Endless ? [] : ExitFrom(network.Sources[cycle[0]]));
    }
}
