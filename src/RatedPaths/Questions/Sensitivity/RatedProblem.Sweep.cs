using RatedPaths.Graphs;
using RatedPaths.Questions.Sensitivity;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths;

public sealed partial class RatedProblem<TVertex>
{
    /// <summary>
    /// Finds the ranges of λ over which each path is best, and those in which no path is. The range takes the place of
    /// the problem's own λ.
    /// </summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="lambdaMin">The least λ.</param>
    /// <param name="lambdaMax">The greatest λ.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Intervals in rising order that cover the range. Each ends where the next starts.</returns>
    /// <remarks>
    /// Breakpoints are accurate to 1e-9. Every interval wider than 1/1,024 of the range is found, or 1/16,384 on a
    /// graph of at most 256 edges. That many problems are solved, in parallel, and about 30 more for each breakpoint.
    /// A narrower interval is missed only if the answers just before and after it are the same. Breakpoints are rounded
    /// to ten decimals, or more if the range is under 0.1. One between two outcomes is where <see cref="FindPath"/>
    /// changes its answer, so it depends on the tolerance.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The ends are reversed, there is a schedule, or <see cref="FindPath"/> refuses the input at some λ of the range.
    /// </exception>
    /// <example><code>var intervals = RatedProblem.On(machine).To("retired").Sweep("new", 0.8, 1);</code></example>
    public IReadOnlyList<LambdaInterval<TVertex>> Sweep(
        TVertex source,
        double lambdaMin,
        double lambdaMax,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default) =>
        SweepFor(Question.Sweep, source, lambdaMin, lambdaMax, options, cancellationToken);

    /// <summary>Finds the ranges of λ over which each plan, with its stem and its cycle, is best.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="lambdaMin">The least λ.</param>
    /// <param name="lambdaMax">The greatest λ. With no sink and no horizon it must discount.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Intervals in rising order that cover the range, as precise as those of <c>Sweep</c>.</returns>
    /// <exception cref="ArgumentException">
    /// The ends are reversed, there is a schedule, or <see cref="FindPlan"/> refuses the input at some λ of the range.
    /// </exception>
    /// <example><code>var rotations = RatedProblem.On(forest).SweepPlan(source: 1, 0.8, 0.99);</code></example>
    public IReadOnlyList<LambdaInterval<TVertex>> SweepPlan(
        TVertex source,
        double lambdaMin,
        double lambdaMax,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default) =>
        SweepFor(Question.PlanSweep, source, lambdaMin, lambdaMax, options, cancellationToken);

    private LambdaInterval<TVertex>[] SweepFor(
        Question question,
        TVertex source,
        double lambdaMin,
        double lambdaMax,
        SolverOptions? options,
        CancellationToken cancellationToken)
    {
        Require.Lambda(lambdaMin);
        Require.Lambda(lambdaMax);
        string rule = $"The greatest λ cannot be under the least, {Text.Number(lambdaMin)}";
        Require.Range(lambdaMax >= lambdaMin, lambdaMax, rule, nameof(lambdaMax));

        // The greatest λ is the one that a plan may refuse. A schedule stays, to be refused.
        RatedProblem<TVertex> steepest = Schedule is null ? At(lambdaMax) : this;
        Posed<TVertex> posed = steepest.Pose(question, options, cancellationToken).At(lambdaMin);
        var sweep = new LambdaSweep(posed.Problem, Graph.IndexOf(source), lambdaMax, posed.Progress);
        List<WinningInterval> intervals = posed.Progress.Finish(sweep.Run(LambdaSweep.CellsFor(posed.Problem.Network)));
        return [.. intervals.Select(interval => new LambdaInterval<TVertex>(posed, interval))];
    }
}
