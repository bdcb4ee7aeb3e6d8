using RatedPaths.Graphs;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;

namespace RatedPaths;

public sealed partial class RatedProblem<TVertex>
{
    /// <summary>Finds the best walk from every vertex to a sink, or to the horizon.</summary>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>An answer for each vertex. An outcome such as "unreachable" is a result, never an exception.</returns>
    /// <remarks><see cref="SolverAlgorithm"/> gives the complexity for each kind of input.</remarks>
    /// <exception cref="ArgumentException">
    /// There is no sink and no horizon; λ is 0 and a walk with free transitions can meet a cycle; a duration is not
    /// whole where time is counted; a forced algorithm cannot solve the input; or the problem is past the memory limit.
    /// </exception>
    /// <example><code>var tree = RatedProblem.On(roads).At(1.05).To("depot").FindTree();</code></example>
    public PathTree<TVertex> FindTree(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        SolveTree(Pose(Question.Tree, options, cancellationToken));

    /// <summary>Finds the best walk from one source to a sink, or to the horizon.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The answer that a tree would give for this source, to within rounding.</returns>
    /// <remarks>
    /// With no step factor under 1 and nothing negative the search stops at the source, and under a limit on
    /// transitions it skips what the source cannot reach in time. Otherwise it takes as long as a tree.
    /// </remarks>
    /// <exception cref="ArgumentException">As for <see cref="FindTree"/>; or the graph has no such vertex.</exception>
    /// <example><code>var trip = problem.Limited(Transitions.AtMost(3)).FindPath("farm");</code></example>
    public PathResult<TVertex> FindPath(
        TVertex source, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.Path, options, cancellationToken);
        SourceSolution answer = Solver.Solve(posed.Problem, Graph.IndexOf(source), posed.Progress);
        return posed.Progress.Finish(PathResult<TVertex>.Of(posed, answer));
    }

    /// <summary>
    /// Finds the best plan from every vertex. It is as <see cref="FindTree"/>, but unless there is a horizon or a limit
    /// a walk counts too if it goes on for ever and its weight tends to 0.
    /// </summary>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>
    /// An answer for each vertex. It is endless if the best plan never ends, and optimal if it does. It is unreachable
    /// if no plan can end or go on for ever at a discount, as when every edge would overshoot the horizon. It is
    /// unbounded if a plan can lap a cycle that gains and is not discounted.
    /// </returns>
    /// <remarks>For ever it takes a few passes over the edges, and up to a horizon one for each unit of time.</remarks>
    /// <exception cref="ArgumentException">
    /// No plan could count, since there is no sink, no horizon and no step factor under 1; or as for a tree.
    /// </exception>
    /// <example><code>var plan = RatedProblem.On(machine).At(0.9).FindPlan();</code></example>
    public PathTree<TVertex> FindPlan(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        SolveTree(Pose(Question.Plan, options, cancellationToken));

    private static PathTree<TVertex> SolveTree(Posed<TVertex> posed) =>
        posed.Progress.Finish(new PathTree<TVertex>(posed, Solver.Solve(posed.Problem, posed.Progress)));
}
