using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Questions.Alternatives.Ranked;
using RatedPaths.Questions.Alternatives.Simple;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;

namespace RatedPaths;

public sealed partial class RatedProblem<TVertex>
{
    /// <summary>Lists the walks from a source, cheapest first. They may repeat vertices and edges.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>A lazy sequence, which is empty if no walk is best, and says why.</returns>
    /// <remarks>
    /// The call takes as long as a tree, and each walk then takes O(length · log degree). Parallel edges make
    /// different walks. A limit that binds, a horizon or a change over time needs the time-expanded network, of
    /// O(K·m) memory. A limit that cannot bind the best walk is left out until the list comes to a walk that it rules
    /// out, so a refusal may come while you read the list.
    /// </remarks>
    /// <exception cref="ArgumentException">The input is one that <see cref="FindTree"/> refuses.</exception>
    /// <example><code>var five = problem.FindBestWalks("farm").Take(5);</code></example>
    public RankedWalks<TVertex> FindBestWalks(
        TVertex source, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.BestWalks, options, cancellationToken);
        (SourceSolution best, var walks) = WalkLister.Rank(posed.Problem, Graph.IndexOf(source), posed.Progress);
        return new(PathResult<TVertex>.Of(posed, best), walks);
    }

    /// <summary>Lists every path from a source that ties for best.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>A lazy sequence, which is empty if no walk is best. <see cref="FindPath"/> then says why.</returns>
    /// <remarks>
    /// With no limit, horizon or change over time, no path or leg of a via route repeats a vertex, so cycles of no cost
    /// add none. Ties are judged at each edge, within <see cref="SolverOptions.Tolerance"/>. The call takes as
    /// long as a tree, and each path O(n + m).
    /// </remarks>
    /// <exception cref="ArgumentException">The input is one that <see cref="FindTree"/> refuses.</exception>
    /// <example><code>int ties = problem.FindTiedPaths("farm").Count();</code></example>
    public IEnumerable<OptimalPath<TVertex>> FindTiedPaths(
        TVertex source, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.TiedPaths, options, cancellationToken);
        return WalkLister.Ties(posed.Problem, Graph.IndexOf(source), posed.Progress)
            .Select(answer => PathResult<TVertex>.Of(posed, answer)).OfType<OptimalPath<TVertex>>();
    }

    /// <summary>Finds the best path from a source that repeats no vertex.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="budget">
    /// The most work for the search, in steps of about one edge each.
    /// Null gives the default, which takes about a second.
    /// </param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The best path found, or null if there is none or all are past the cutoff.</returns>
    /// <remarks>
    /// Where the best walk repeats no vertex it is the answer, and takes no longer than <see cref="FindPath"/>.
    /// Otherwise the problem is NP-hard, and branch and bound runs until it has a proof or has spent the budget.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// <see cref="FindPath"/> refuses the input; the budget is negative; or the budget ran out before any path was
    /// found, as it can under a horizon, a via route, a limit on time or a least number of transitions.
    /// </exception>
    /// <example><code>var path = problem.FindSimplePath("farm");</code></example>
    public SimplePath<TVertex>? FindSimplePath(
        TVertex source,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.SimplePaths, options, cancellationToken);
        (Problem problem, long steps) = (SimplePathSearch.ProblemFor(posed.Problem), Budget.StepsFor(budget));
        SourceSolution answer = Solver.Solve(problem, Graph.IndexOf(source), posed.Progress.Silent);
        BoundedPath? path = posed.Progress.Finish(SimplePathSearch.Solve(
            problem.Uncut, answer, Segment.Empty, Wide.Infinity, new(steps, posed.Progress), out _));
        return path is null || path.IsCutOff(problem) ? null : new(posed, Unrestricted(posed, problem, answer), path);
    }

    /// <summary>Lists the paths from a source that repeat no vertex, cheapest first.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="budget">
    /// The most work for each path's NP-hard searches, in steps of about one edge each.
    /// Null gives the default, which takes about a second.
    /// </param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>A lazy sequence of all such paths. After one that is not proven, a cheaper one may come.</returns>
    /// <remarks>
    /// This is Yen's method. Each path solves at most one problem for each of the edges of the one before it. For
    /// λ &lt; 1, or with a cycle that is unbounded, those can be NP-hard. Parallel edges make different paths.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// As for <see cref="FindSimplePath"/>, for each path as it is read.
    /// </exception>
    /// <example><code>var five = problem.FindBestSimplePaths("farm").Take(5);</code></example>
    public IEnumerable<SimplePath<TVertex>> FindBestSimplePaths(
        TVertex source,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.SimplePaths, options, cancellationToken);
        (Problem problem, long steps) = (SimplePathSearch.ProblemFor(posed.Problem), Budget.StepsFor(budget));
        int start = Graph.IndexOf(source);
        Solution solution = posed.Progress.Finish(Solver.Solve(problem.Uncut, posed.Progress));
        SourceSolution answer = Solving.Solutions.Cutoff.Apply(problem, solution.ForSource(start));
        PathResult<TVertex> unrestricted = Unrestricted(posed, problem, answer);
        return YenEnumeration.List(problem.Uncut, solution, start, steps, posed.Progress.Silent)
            .TakeWhile(path => !path.IsCutOff(problem))
            .Select(path => new SimplePath<TVertex>(posed, unrestricted, path));
    }

    // The search may have eased a limit that no simple path is long enough to meet.
    private static PathResult<TVertex> Unrestricted(Posed<TVertex> posed, Problem searched, SourceSolution answer) =>
        PathResult<TVertex>.Of(
            posed with { Stated = posed.Stated.WithLimits(searched.Transitions), Problem = searched }, answer);
}
