using System.Runtime.CompilerServices;

namespace RatedPaths;

public static partial class RatedPathSolver
{
    /// <summary>
    /// Lists the walks from a source to a sink, cheapest first. See <see cref="RatedProblem{TVertex}.FindBestWalks"/>.
    /// </summary>
    public static RankedWalks<TVertex> FindBestWalks<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).Limited(transitions)
            .FindBestWalks(source, options, cancellationToken);

    /// <summary>
    /// Lists the walks from a source to any of several sinks, cheapest first. See <see
    /// cref="RatedProblem{TVertex}.FindBestWalks"/>.
    /// </summary>
    public static RankedWalks<TVertex> FindBestWalks<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions)
            .FindBestWalks(source, options, cancellationToken);

    /// <summary>
    /// Lists every path from a source to a sink that ties for best. See <see
    /// cref="RatedProblem{TVertex}.FindTiedPaths"/>.
    /// </summary>
    public static IEnumerable<OptimalPath<TVertex>> FindTiedPaths<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).Limited(transitions)
            .FindTiedPaths(source, options, cancellationToken);

    /// <summary>
    /// Lists every path from a source to any of several sinks that ties for best. See <see
    /// cref="RatedProblem{TVertex}.FindTiedPaths"/>.
    /// </summary>
    public static IEnumerable<OptimalPath<TVertex>> FindTiedPaths<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions)
            .FindTiedPaths(source, options, cancellationToken);

    /// <summary>
    /// Finds the best path from a source to a sink that repeats no vertex. See <see
    /// cref="RatedProblem{TVertex}.FindSimplePath"/>.
    /// </summary>
    public static SimplePath<TVertex>? FindSimplePath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).FindSimplePath(source, budget, options, cancellationToken);

    /// <summary>
    /// Finds the best path from a source to any of several sinks that repeats no vertex. See <see
    /// cref="RatedProblem{TVertex}.FindSimplePath"/>.
    /// </summary>
    public static SimplePath<TVertex>? FindSimplePath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).FindSimplePath(source, budget, options, cancellationToken);

    /// <summary>
    /// Finds the best path from a source to a sink that repeats no vertex, within a limit. See <see
    /// cref="RatedProblem{TVertex}.FindSimplePath"/>.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static SimplePath<TVertex>? FindSimplePath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        Transitions transitions,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).Limited(transitions)
            .FindSimplePath(source, budget, options, cancellationToken);

    /// <summary>
    /// Finds the best path from a source to any of several sinks that repeats no vertex, within a limit. See <see
    /// cref="RatedProblem{TVertex}.FindSimplePath"/>.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static SimplePath<TVertex>? FindSimplePath<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions)
            .FindSimplePath(source, budget, options, cancellationToken);

    /// <summary>
    /// Lists the paths from a source to a sink that repeat no vertex, cheapest first. See <see
    /// cref="RatedProblem{TVertex}.FindBestSimplePaths"/>.
    /// </summary>
    public static IEnumerable<SimplePath<TVertex>> FindBestSimplePaths<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).FindBestSimplePaths(source, budget, options, cancellationToken);

    /// <summary>
    /// Lists the paths from a source to any of several sinks that repeat no vertex, cheapest first. See <see
    /// cref="RatedProblem{TVertex}.FindBestSimplePaths"/>.
    /// </summary>
    public static IEnumerable<SimplePath<TVertex>> FindBestSimplePaths<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).FindBestSimplePaths(source, budget, options, cancellationToken);

    /// <summary>
    /// Lists the paths from a source to a sink that repeat no vertex, within a limit, cheapest first. See <see
    /// cref="RatedProblem{TVertex}.FindBestSimplePaths"/>.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static IEnumerable<SimplePath<TVertex>> FindBestSimplePaths<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        Transitions transitions,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sink).Limited(transitions)
            .FindBestSimplePaths(source, budget, options, cancellationToken);

    /// <summary>
    /// Lists the paths from a source to any of several sinks that repeat no vertex, within a limit, cheapest first. See
    /// <see cref="RatedProblem{TVertex}.FindBestSimplePaths"/>.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static IEnumerable<SimplePath<TVertex>> FindBestSimplePaths<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions,
        long? budget = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions)
            .FindBestSimplePaths(source, budget, options, cancellationToken);

    /// <summary>
    /// Finds the ranges of λ over which each path to a sink is best. See <see cref="RatedProblem{TVertex}.Sweep"/>.
    /// </summary>
    public static IReadOnlyList<LambdaInterval<TVertex>> Sweep<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambdaMin,
        double lambdaMax,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).To(sink).Limited(transitions)
            .Sweep(source, lambdaMin, lambdaMax, options, cancellationToken);

    /// <summary>
    /// Finds the ranges of λ over which each path to any of several sinks is best. See <see
    /// cref="RatedProblem{TVertex}.Sweep"/>.
    /// </summary>
    public static IReadOnlyList<LambdaInterval<TVertex>> Sweep<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambdaMin,
        double lambdaMax,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        RatedProblem.On(graph).To(sinks).Limited(transitions)
            .Sweep(source, lambdaMin, lambdaMax, options, cancellationToken);
}
