namespace RatedPaths;

/// <summary>
/// Finds optimal paths when a step that starts at time t is weighted by λ^t. An outcome such as "unreachable" is a
/// result, never an exception. The same input always gives the same paths.
/// </summary>
/// <remarks>
/// These methods are short for questions to a <see cref="RatedProblem{TVertex}"/>, which takes further terms.
/// </remarks>
public static partial class RatedPathSolver
{
    /// <summary>Finds the best walk to a sink from every vertex.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="sink">The vertex at which walks end.</param>
    /// <param name="lambda">Above 1 costs grow with time, and below 1 they are discounted.</param>
    /// <param name="transitions">A limit on a walk's number of edges, or on its time. By default none.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>An answer for each vertex.</returns>
    /// <exception cref="ArgumentException">
    /// A vertex is unknown; λ is negative or not finite; or as for <see cref="RatedProblem{TVertex}.FindTree"/>.
    /// </exception>
    /// <example><code>double cost = RatedPathSolver.FindTree(graph, "depot", 1.05).CostOf("farm");</code></example>
    public static PathTree<TVertex> FindTree<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        new RatedProblem<TVertex>(graph, lambda, sink).Limited(transitions).FindTree(options, cancellationToken);

    /// <summary>Finds the best walk from every vertex to any of several sinks, each with its terminal cost.</summary>
    /// <example><code>var tree = RatedPathSolver.FindTree(graph, [new("sell", -20), "keep"], 0.9);</code></example>
    public static PathTree<TVertex> FindTree<TVertex>(
        RatedGraph<TVertex> graph,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions).FindTree(options, cancellationToken);

    /// <summary>Finds the best walk from every vertex to a sink, at rates that change with time.</summary>
    public static PathTree<TVertex> FindTree<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex sink,
        RateSchedule rates,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(rates).To(sink).Limited(transitions).FindTree(options, cancellationToken);

    /// <summary>Finds the best walk from every vertex to any of some sinks, at rates that change with time.</summary>
    public static PathTree<TVertex> FindTree<TVertex>(
        RatedGraph<TVertex> graph,
        IEnumerable<Sink<TVertex>> sinks,
        RateSchedule rates,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(rates).To(sinks).Limited(transitions).FindTree(options, cancellationToken);

    /// <summary>Finds the best walk from one source to a sink.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="source">The vertex at which the walk starts.</param>
    /// <param name="sink">The vertex at which walks end.</param>
    /// <param name="lambda">Above 1 costs grow with time, and below 1 they are discounted.</param>
    /// <param name="transitions">A limit on a walk's number of edges, or on its time. By default none.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The answer that a tree would give for this source, to within rounding.</returns>
    /// <exception cref="ArgumentException">
    /// A vertex is unknown; λ is negative or not finite; or as for <see cref="RatedProblem{TVertex}.FindPath"/>.
    /// </exception>
    /// <example><code>var trip = RatedPathSolver.FindPath(graph, "a", "b", 1, Transitions.AtMost(3));</code></example>
    public static PathResult<TVertex> FindPath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        new RatedProblem<TVertex>(graph, lambda, sink)
            .Limited(transitions).FindPath(source, options, cancellationToken);

    /// <summary>Finds the best walk from one source to any of several sinks, each with its terminal cost.</summary>
    public static PathResult<TVertex> FindPath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions).FindPath(source, options, cancellationToken);

    /// <summary>Finds the best walk from one source to a sink, at rates that change with time.</summary>
    public static PathResult<TVertex> FindPath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        RateSchedule rates,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(rates).To(sink).Limited(transitions).FindPath(source, options, cancellationToken);

    /// <summary>Finds the best walk from one source to any of several sinks, at rates that change with time.</summary>
    public static PathResult<TVertex> FindPath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        RateSchedule rates,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(rates).To(sinks).Limited(transitions).FindPath(source, options, cancellationToken);

    /// <summary>Finds the best walk from a source to a sink that meets some vertices in order.</summary>
    public static PathResult<TVertex> FindPathVia<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<TVertex> via,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).Limited(transitions).Via(via)
            .FindPath(source, options, cancellationToken);

    /// <summary>Finds the best walk from a source to any of several sinks that meets some vertices in order.</summary>
    public static PathResult<TVertex> FindPathVia<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<TVertex> via,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions).Via(via)
            .FindPath(source, options, cancellationToken);

    /// <summary>
    /// Finds the best walk from one source to every vertex. See <see cref="RatedProblem{TVertex}.FindPathsFrom"/>.
    /// </summary>
    public static DestinationPaths<TVertex> FindPathsFrom<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).Limited(transitions).FindPathsFrom(source, options, cancellationToken);

    /// <summary>
    /// Finds the cost from each source to each sink. See <see cref="RatedProblem{TVertex}.FindCostMatrix"/>.
    /// </summary>
    public static CostMatrix<TVertex> FindCostMatrix<TVertex>(
        RatedGraph<TVertex> graph,
        IEnumerable<TVertex> sources,
        IEnumerable<TVertex> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).Limited(transitions)
            .FindCostMatrix(sources, sinks, options, cancellationToken);
}
