namespace RatedPaths;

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
}

/// <summary>What holds for one source, over indices. The witness is made on request.</summary>
internal sealed record Answer(
    SolverAlgorithm Algorithm, int Source, PathOutcome Outcome, Wide Cost, Func<Witness> MakeWitness)
{
    /// <summary>The witness's first edge, if it is known without making the witness.</summary>
    public int? KnownFirstEdge { get; init; }

    /// <summary>The same answer with its witness made now, so that it needs the solution's arrays no longer.</summary>
    public Answer Detached()
    {
        Witness witness = MakeWitness();
        return this with { MakeWitness = () => witness };
    }
}
