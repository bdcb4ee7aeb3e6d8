using RatedPaths.Questions.Certificates;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// Checks a result by linear programming duality, with code that the solvers do not use. Values that no edge improves
/// are lower bounds, and a walk over tight edges attains them. Comparisons allow for rounding and for
/// <see cref="SolverOptions.Tolerance"/>, both relative to the magnitudes of the costs that were added up.
/// </summary>
/// <remarks>
/// What it cannot prove in doubles it checks in 31 digits. Two sums count as equal within the <i>allowance</i>: the
/// tolerance plus 2^−46, times what the sum would be with every cost made positive. These cases differ:
/// <list type="bullet">
/// <item>With whole costs and step factors, sums below 2^53 must be exact, unless the tolerance was raised.</item>
/// <item>
/// An edge whose step factor is at least 1 may improve a cost by four allowances, since the whole of a cycle's gain
/// within the tolerance shows on one edge.
/// </item>
/// <item>For λ &lt; 1 a path may lose to a cycle by the tolerance at each of its vertices.</item>
/// <item>
/// For λ ≥ 1 with nothing negative, one source's walk may take an edge that adds under 2^−46 of its whole cost, which a
/// forward search cannot see.
/// </item>
/// <item>
/// Under a limit, a walk may stop circling once further laps gain too little to show. So its cost must be the least,
/// but each step need only be best among walks with no more edges.
/// </item>
/// </list>
/// </remarks>
public static class Verifier
{
    /// <summary>Checks the outcome, the cost and the first edge of every vertex.</summary>
    /// <param name="tree">The result to check.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The first thing found wrong, or null if the tree is right.</returns>
    /// <remarks>
    /// It takes O(n + m) with free transitions, and O(K·(n + m)) with at most K. A horizon, a change over time, a
    /// limit on time or a route takes the time-expanded network, which must be within the memory limit.
    /// </remarks>
    /// <example><code>Console.WriteLine(Verifier.FindViolation(tree)?.Message ?? "Verified.");</code></example>
    public static Violation<TVertex>? FindViolation<TVertex>(
        PathTree<TVertex> tree, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(tree);
        Fault? fault = Proof.Check(tree.Posed.Problem, tree.Solution, new(null, cancellationToken));
        return fault is null ? null : new(tree.Posed, fault);
    }

    /// <summary>Checks the outcome, the cost and every edge of the answer for one source.</summary>
    /// <param name="result">What <c>FindPath</c> or a tree gave, which claims to be the best of all walks.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The first thing found wrong, or null if the answer is right.</returns>
    /// <remarks>
    /// With free transitions the proof needs a value at every vertex, so the tree is solved, and then checked too.
    /// </remarks>
    /// <exception cref="ArgumentException">The limit is on time, and a duration is not whole.</exception>
    public static Violation<TVertex>? FindViolation<TVertex>(
        PathResult<TVertex> result, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        var progress = new ProgressTracker(null, cancellationToken);
        result = result.WithoutAvoided(progress);
        SourceSolution answer = result.SourceSolution with { MakeWitness = result.MakeWitness };
        Fault? fault = Proof.Check(result.Posed.Problem, answer, progress);
        return fault is null ? null : new(result.Posed, fault);
    }

    /// <summary>
    /// Checks the outcome, the cost and the move of every state at every time: the costs meet the recurrence within the
    /// policy's <see cref="RatedPolicy{TVertex}.ErrorBound"/>, and the moves earn them, and end or fade.
    /// </summary>
    /// <param name="policy">The result to check.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The first thing found wrong, or null if the policy is right.</returns>
    /// <remarks>It takes a few passes over the edges for each time, in arithmetic of 31 digits.</remarks>
    public static Violation<TVertex>? FindViolation<TVertex>(
        RatedPolicy<TVertex> policy, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(policy);
        var choices = Choices.Of(policy.Problem, policy.Posed.Problem, new(null, cancellationToken));
        return new PolicyCheck(choices, policy.Solution).Run() is { } fault ? new(policy.Posed, fault) : null;
    }

    /// <summary>
    /// Checks a flow's balance, bounds and cost, and by complementary slackness that none is better. It checks each
    /// price too, or that the shortfall is least, or that the ray pays.
    /// </summary>
    /// <param name="flow">The result to check.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The first thing found wrong, or null if the flow is right.</returns>
    /// <remarks>It takes a few passes over the edges for each time.</remarks>
    public static Violation<TVertex>? FindViolation<TVertex>(
        RatedFlow<TVertex> flow, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(flow);
        Fault? fault = new FlowCheck(flow.Posed.Posed.Problem, flow.Solution, new(null, cancellationToken)).Run();
        return fault is null ? null : new(flow.Posed.Posed, fault);
    }
}
