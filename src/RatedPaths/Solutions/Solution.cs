namespace RatedPaths;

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

    /// <summary>The first edge of the vertex's witness, or <see cref="NoEdge"/>.</summary>
    public abstract int FirstEdgeOf(int vertex);

    public abstract Witness WitnessOf(int vertex);

    public Answer AnswerFor(int vertex) =>
        new(algorithm, vertex, OutcomeOf(vertex), ValueOf(vertex), () => WitnessOf(vertex));
}
