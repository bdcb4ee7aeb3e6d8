using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// A solved network of states, each a copy of a vertex, whose walks include every path that counts and repeats no
/// vertex, at the same cost. A state's value is therefore a lower bound on the rest of any such path that reaches it.
/// </summary>
/// <param name="derived">The free problem over the states.</param>
/// <param name="solution">The value of each state.</param>
/// <param name="start">The state of the source.</param>
/// <param name="progress">Cancels the work.</param>
internal sealed class Relaxation(DerivedProblem derived, Solution solution, int start, ProgressTracker progress)
{
    private const int StepsToSolveAnEdge = 20;

    public Problem Problem => derived.Problem;

    public DerivedNetwork States => derived.Copies;

    public Solution Solution => solution;

    public int Start => start;

    /// <summary>The edges that leave each state.</summary>
    public Rows Outgoing { get; } = derived.Problem.Network.Outgoing(progress);

    /// <summary>Whether a walk ends at each state.</summary>
    public bool[] IsEnd { get; } = derived.Problem.MarkSinks();

    /// <summary>
    /// The one in which a walk may repeat anything. A state holds what the terms must remember of it.
    /// </summary>
    public static Relaxation Weakest(Problem problem, int source, ProgressTracker progress) =>
        Of(Reduction.ToFree(problem.Counted, source, progress), source, progress);

    public static Relaxation Of(DerivedProblem derived, int start, ProgressTracker progress) =>
        new(derived, Solver.Solve(derived.Problem, progress), start, progress);

    public static long StepsToSolve(int edgeCount) => (long)StepsToSolveAnEdge * edgeCount;

    /// <summary>Whether some edges of the graph, taken from the source, end just where a walk must.</summary>
    public bool HasWalk(int[] edges) => States.CopiesOf(edges, start, progress) is int[] copies
        && IsEnd[Problem.Network.EndOf(start, copies)]
        && !Array.Exists(copies, copy => IsEnd[Problem.Network.Sources[copy]]);
}
