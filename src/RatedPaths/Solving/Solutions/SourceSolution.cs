using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Solving.Solutions;

/// <summary>The edges that show an outcome.</summary>
/// <param name="Stem">The whole walk if it is optimal, or else the way to the cycle.</param>
/// <param name="Cycle">One lap from the end of the stem, or nothing.</param>
/// <param name="Exit">A way from the start of the cycle to a sink, or nothing.</param>
internal sealed record Witness(int[] Stem, int[] Cycle, int[] Exit)
{
    public Witness(int[] walk)
        : this(walk, [], [])
    {
    }

    /// <summary>Whether there is an exit, but it is too long to list.</summary>
    public bool OmitsExit { get; init; }

    public int FirstEdge => (Stem.Length > 0 ? Stem : Cycle) is [int first, ..] ? first : Solution.NoEdge;

    /// <summary>Stands for the making of a witness that is made already.</summary>
    public Witness Itself(ProgressTracker _) => this;

    public Witness InOriginal(DerivedNetwork derived) => this with
    {
        Stem = derived.OriginalEdges(Stem),
        Cycle = derived.OriginalEdges(Cycle),
        Exit = derived.OriginalEdges(Exit),
    };
}

/// <summary>What a <see cref="Solution"/> holds for one source. The witness is made on request.</summary>
internal sealed record SourceSolution(
    SolverAlgorithm Algorithm, int Source, PathOutcome Outcome, Wide Cost, Func<ProgressTracker, Witness> MakeWitness)
{
    /// <summary>Gives the witness's first edge, if that is quicker than making the witness.</summary>
    public Func<ProgressTracker, int>? FindFirstEdge { get; init; }

    /// <summary>Whether the witness may be far more work than the cost was, and keeps no arrays for it.</summary>
    public bool IsOnRequest { get; init; }

    private bool HasWitness => MakeWitness.Target is Witness;

    public static SourceSolution Optimal(SolverAlgorithm algorithm, int source, Wide cost, int[] walk) =>
        new(algorithm, source, PathOutcome.Optimal, cost, new Witness(walk).Itself);

    public static SourceSolution Unreachable(SolverAlgorithm algorithm, int source) =>
        new(algorithm, source, PathOutcome.Unreachable, Wide.Infinity, _ => new([]));

    /// <summary>The same with its witness made now, so that it needs the solution's arrays no longer.</summary>
    public SourceSolution Detached(ProgressTracker progress) =>
        IsOnRequest || HasWitness ? this : this with { MakeWitness = MakeWitness(progress).Itself };

    /// <summary>This solution over a derived network, as one over the original.</summary>
    public SourceSolution InOriginal(DerivedNetwork derived, SolverAlgorithm? credited = null) =>
        derived.KeepsIndices && credited is null ? this : this with
        {
            Algorithm = credited ?? Algorithm,
            Source = derived.OriginalVertex(Source),
            MakeWitness = progress => MakeWitness(progress).InOriginal(derived),
            FindFirstEdge = FindFirstEdge is not { } find
                ? null
                : progress => find(progress) is int edge and >= 0 ? derived.OriginalEdge(edge) : Solution.NoEdge,
        };
}
