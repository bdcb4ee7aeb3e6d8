using RatedPaths.Numerics;
using RatedPaths.Problems;

namespace RatedPaths.Solving.Solutions;

/// <summary>The one rule of the cutoff: a cost that is past it by more than rounding counts as unreachable.</summary>
internal static class Cutoff
{
    /// <summary>The greatest cost that counts. A search may stop there.</summary>
    public static double ReachOf(Problem problem) =>
        problem.HasCutoff ? problem.Cutoff + (problem.Precision.PathSlack * Math.Abs(problem.Cutoff)) : problem.Cutoff;

    public static bool Excludes(Problem problem, Wide cost) => problem.HasCutoff && cost > ReachOf(problem);

    public static SourceSolution Apply(Problem problem, SourceSolution answer) =>
        Excludes(problem, answer.Cost) ? SourceSolution.Unreachable(answer.Algorithm, answer.Source) : answer;

    public static Solution Apply(Problem problem, Solution solution) =>
        problem.HasCutoff ? Within(ReachOf(problem), solution) : solution;

    private static SolutionView Within(Wide reach, Solution solution) =>
        new(solution.Algorithm, vertex => solution.ValueOf(vertex) > reach ? null : solution);
}
