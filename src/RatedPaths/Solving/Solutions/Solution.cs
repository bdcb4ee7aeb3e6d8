using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Solutions;

/// <summary>What an algorithm found for every vertex, over indices. Any number of threads may read one.</summary>
internal abstract class Solution(SolverAlgorithm algorithm)
{
    public const int NoEdge = -1;

    public SolverAlgorithm Algorithm => algorithm;

    public abstract PathOutcome OutcomeOf(int vertex);

    /// <summary>The infimum of the costs of the vertex's walks.</summary>
    public abstract Wide ValueOf(int vertex);

    /// <summary>The value rounded to a double.</summary>
    public virtual double CostOf(int vertex) => ValueOf(vertex).ToDouble();

    /// <summary>
    /// The first edge of the vertex's witness, or <see cref="NoEdge"/>. The first call may take long.
    /// </summary>
    public abstract int FirstEdgeOf(int vertex, ProgressTracker progress);

    public abstract Witness WitnessOf(int vertex, ProgressTracker progress);

    public SourceSolution ForSource(int vertex) =>
        new(algorithm, vertex, OutcomeOf(vertex), ValueOf(vertex), progress => WitnessOf(vertex, progress));

    /// <summary>
    /// This solution over a derived network, as one over the original. The walks of each original vertex must start at
    /// its own index, as they do in a <see cref="DerivedProblem"/>.
    /// </summary>
    public Solution InOriginal(DerivedNetwork derived, SolverAlgorithm? credited = null) =>
        derived.KeepsIndices && credited is null ? this : new Mapped(this, derived, credited ?? algorithm);

    private sealed class Mapped(Solution inner, DerivedNetwork derived, SolverAlgorithm algorithm)
        : SolutionView(algorithm, _ => inner)
    {
        public override int FirstEdgeOf(int vertex, ProgressTracker progress)
        {
            int edge = inner.FirstEdgeOf(vertex, progress);
            return edge < 0 ? NoEdge : derived.OriginalEdge(edge);
        }

        public override Witness WitnessOf(int vertex, ProgressTracker progress) =>
            inner.WitnessOf(vertex, progress).InOriginal(derived);
    }
}
