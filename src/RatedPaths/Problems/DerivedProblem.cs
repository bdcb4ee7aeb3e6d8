using RatedPaths.Networks;

namespace RatedPaths.Problems;

/// <summary>
/// A simpler problem whose walks are those of another, at the same costs. The walks from a vertex start at the copy
/// that has its own index.
/// </summary>
/// <param name="Problem">The simpler problem.</param>
/// <param name="Copies">Its network, with the way back.</param>
internal sealed record DerivedProblem(Problem Problem, DerivedNetwork Copies)
{
    /// <summary>If it is a time expansion, what its vertices stand for.</summary>
    public TimedStates? States { get; init; }

    /// <summary>A problem with the vertices and edges of the original.</summary>
    public static DerivedProblem InPlace(Problem problem) => new(problem, new(problem.Network));

    /// <summary>A problem that is derived from this one, with the way back to the original of this one.</summary>
    public DerivedProblem Then(DerivedProblem next) => next with { Copies = Copies.Then(next.Copies) };
}
