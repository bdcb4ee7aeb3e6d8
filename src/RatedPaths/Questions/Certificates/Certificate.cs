using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Questions.Certificates;
using RatedPaths.Solving.Solutions;

namespace RatedPaths;

/// <summary>Gives a result with free transitions as solutions of its linear programs, with no LP solver.</summary>
public static class Certificate
{
    /// <summary>
    /// The solutions of the tree program and its dual, over the vertices whose cost is finite, in O(n + m).
    /// </summary>
    /// <param name="tree">A tree with free transitions.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">There is a limit, a horizon, a change over time or a cutoff.</exception>
    /// <example><code>double alpha = Certificate.Of(tree).AlphaOf(graph.Edges[0]);</code></example>
    public static Certificate<TVertex> Of<TVertex>(
        PathTree<TVertex> tree, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(tree);
        var claims = new Claims(FreeDefinition(tree.Posed.Problem, nameof(tree), cancellationToken), tree.Solution);
        Wide[] supplies =
            [.. claims.Values.Select((value, v) => (Wide)(value.IsFinite && !claims.Definition.IsSink[v] ? 1 : 0))];
        return new(tree.Posed, claims, supplies, claims.Shape.Inward, claims.Shape.Cycles);
    }

    /// <summary>
    /// The solutions of the single-pair program and its dual. The tree is solved to get β. If the cost is not finite
    /// there are no such solutions: α is 0, and both objectives are that cost.
    /// </summary>
    /// <param name="result">What <c>FindPath</c> or a tree gave, with free transitions.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">There is a limit, a horizon, a change over time or a cutoff.</exception>
    public static Certificate<TVertex> Of<TVertex>(
        PathResult<TVertex> result, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        result = result.WithoutAvoided(new(null, cancellationToken));
        var claims = Claims.Solve(FreeDefinition(result.Posed.Problem, nameof(result), cancellationToken));
        Wide[] supplies = Array.ConvertAll(claims.Values, _ => Wide.Zero);
        supplies[result.SourceSolution.Source] = 1;
        (int[] stem, int[] cycle, _) = result.MakeWitness(claims.Definition.Progress);
        return new(result.Posed, claims, supplies, stem, cycle.Length > 0 ? [cycle] : []);
    }

    private static Definition FreeDefinition(Problem problem, string parameter, CancellationToken cancellationToken) =>
        problem.IsFree && !problem.HasCutoff
            ? new(Reduction.WithCostsAtStart(problem, new(null, cancellationToken)), cancellationToken)
            : throw new ArgumentException(
                problem.Transitions.IsFree
                    ? "With a horizon, changes over time, a cutoff or a route, there is no one β. Use the Verifier."
                    : $"With {problem.Transitions} a vertex has a value for each step, so there is no one β. Use the " +
                        "Verifier, or take the certificate of a result on the time-expanded network.",
                parameter);
}

/// <summary>
/// The proof of a result: weights α that solve the primal program, and values β that solve the dual. α is above 0 only
/// on tight edges, so the two objectives are equal and both are optimal. A number beyond a double's range is ±∞ or 0.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class Certificate<TVertex>
    where TVertex : notnull
{
    private readonly Posed<TVertex> _posed;
    private readonly Problem _problem;
    private readonly Solution _solution;
    private readonly double[] _alpha;

    internal Certificate(Posed<TVertex> posed, Claims claims, Wide[] supplies, int[] inward, List<int[]> cycles)
    {
        (_posed, _problem, _solution) = (posed, claims.Definition.Problem, claims.Solution);
        var flow = new Flow(claims, supplies, inward, cycles);
        (_alpha, PrimalObjective, DualObjective) =
            (flow.Alpha, _problem.Shown(flow.Cost).ToDouble(), _problem.Shown(flow.Worth).ToDouble());
        TightEdges = posed.EdgesAt([.. Enumerable.Range(0, _alpha.Length).Where(edge =>
        {
            claims.Definition.Progress.Check(edge);
            return claims.MayBeTight(edge);
        })]);
    }

    /// <summary>Σ c·α, with the terminal costs.</summary>
    public double PrimalObjective { get; }

    /// <summary>β at the source, or for a tree the sum of the finite β but those of the sinks.</summary>
    public double DualObjective { get; }

    /// <summary>
    /// The edges with β(u) = c + λ^d·β(v), within the tolerance, in the graph's order. None leaves a sink.
    /// </summary>
    public IReadOnlyList<RatedEdge<TVertex>> TightEdges { get; }

    /// <summary>The sum of the weights λ^t at which an edge is taken.</summary>
    /// <exception cref="ArgumentException">The edge does not belong to the graph.</exception>
    public double AlphaOf(RatedEdge<TVertex> edge) => _posed.IndexOf(edge) is int open ? _alpha[open] : 0;

    /// <summary>The infimum of the costs of a vertex's walks.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public double BetaOf(TVertex vertex) => _problem.Shown(_solution.ValueOf(_posed.Graph.IndexOf(vertex))).ToDouble();
}
