namespace RatedPaths.IO;

/// <summary>The edges that show an outcome, in one shape for all four.</summary>
/// <param name="Steps">The walk, or the stem and then one lap of the cycle.</param>
/// <param name="StemLength">How many of the steps come before the cycle: all of them, if there is none.</param>
/// <param name="Exit">The way from an unbounded cycle to a sink.</param>
/// <param name="TerminalCost">What a walk that ends at a sink pays there, before it is weighted.</param>
internal sealed record Walk<TVertex>(
    IReadOnlyList<PathStep<TVertex>> Steps, int StemLength, IReadOnlyList<RatedEdge<TVertex>> Exit, double TerminalCost)
    where TVertex : notnull
{
    public IEnumerable<PathStep<TVertex>> Stem => Steps.Take(StemLength);

    public IEnumerable<PathStep<TVertex>> Cycle => Steps.Skip(StemLength);

    public bool HasCycle => StemLength < Steps.Count;

    /// <summary>What the step at this index belongs to.</summary>
    public string PartAt(int index) => !HasCycle ? "walk" : index < StemLength ? "stem" : "cycle";

    /// <summary>λ to the power of the time at which the last step ends.</summary>
    public double WeightAtEnd(double lambda) => Steps is [.., var last] ? Math.Pow(lambda, last.Time + last.Edge.Duration) : 1;

    public static Walk<TVertex> Of(PathResult<TVertex> result) => result switch
    {
        OptimalPath<TVertex> path => new(path.Steps, path.Steps.Count, [], path.TerminalCost),
        NoOptimalPath<TVertex> none => new(none.Steps, none.Stem.Count, [], 0),
        UnboundedPath<TVertex> unbounded => new(unbounded.Steps, unbounded.Stem.Count, unbounded.Exit, 0),
        _ => new([], 0, [], 0),
    };
}
