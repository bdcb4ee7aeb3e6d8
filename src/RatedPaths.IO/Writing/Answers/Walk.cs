using RatedPaths.Packages;

namespace RatedPaths.IO;

/// <summary>The edges that show an outcome, in one shape for all five.</summary>
/// <param name="Steps">The walk, or the stem and then one lap of the cycle.</param>
/// <param name="StemLength">How many of the steps come before the cycle: all of them, if there is none.</param>
/// <param name="Exit">The way from an unbounded cycle to a sink.</param>
/// <param name="TerminalCost">What a walk pays where it ends, before it is weighted.</param>
/// <param name="WeightAtEnd">The weight of that terminal cost, if it is not 0.</param>
internal sealed record Walk<TVertex>(
    IReadOnlyList<PathStep<TVertex>> Steps,
    int StemLength,
    IReadOnlyList<RatedEdge<TVertex>> Exit,
    double TerminalCost,
    double WeightAtEnd)
    where TVertex : notnull
{
    public static Walk<TVertex> None { get; } = new([], 0, [], 0, 1);

    public IEnumerable<PathStep<TVertex>> Stem => Steps.Take(StemLength);

    public IEnumerable<PathStep<TVertex>> Cycle => Steps.Skip(StemLength);

    public bool HasCycle => StemLength < Steps.Count;

    /// <summary>When the last step ends, if there is one.</summary>
    public double? TimeAtEnd => Steps is [.., var last] ? last.Time + last.Edge.Duration : null;

    /// <summary>Whether an unbounded cycle has an exit that is too long to list.</summary>
    public bool IsExitLeftOut { get; private init; }

    public static Walk<TVertex> Of(PathResult<TVertex> result) => new(
        result.Steps,
        result switch
        {
            NoOptimalPath<TVertex> circling => circling.Stem.Count,
            UnboundedPath<TVertex> unbounded => unbounded.Stem.Count,
            EndlessPath<TVertex> endless => endless.Stem.Count,
            _ => result.Steps.Count,
        },
        (result as UnboundedPath<TVertex>)?.Exit ?? [],
        (result as OptimalPath<TVertex>)?.TerminalCost ?? 0,
        result is OptimalPath<TVertex> { TerminalCost: not 0 } ? CoreAccess.WeightAtEnd(result) : 1)
    {
        IsExitLeftOut = result is UnboundedPath<TVertex> { IsExitLeftOut: true },
    };

    public static Walk<TVertex> Of(RatedWalk<TVertex> walk) => new(
        walk.Steps, walk.Steps.Count, [], walk.TerminalCost, walk.TerminalCost == 0 ? 1 : CoreAccess.WeightAtEnd(walk));

    /// <summary>What the step at this index belongs to.</summary>
    public string PartAt(int index) => !HasCycle ? "walk" : index < StemLength ? "stem" : "cycle";
}
