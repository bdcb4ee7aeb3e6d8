using RatedPaths.Support;

namespace RatedPaths;

// Each of these is short for a program of a problem.
public static partial class LinearProgram
{
    /// <summary>The program for one source. It is infeasible if the source cannot reach the sink.</summary>
    /// <example><code>var program = LinearProgram.SinglePair(graph, "farm", "depot", 0.9);</code></example>
    public static LinearProgram<TVertex> SinglePair<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        SinglePair(graph, source, [new Sink<TVertex>(sink)], lambda, transitions, options, cancellationToken);

    /// <summary>The program for one source and several sinks. It is infeasible if the source reaches none.</summary>
    public static LinearProgram<TVertex> SinglePair<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull => SinglePair(
            RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions), source, options, cancellationToken);

    /// <summary>The program for every vertex at once. It is unbounded if any vertex is.</summary>
    /// <example><code>var dual = LinearProgram.Tree(graph, "depot", 1.05).Dual();</code></example>
    public static LinearProgram<TVertex> Tree<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex sink,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Tree(graph, [new Sink<TVertex>(sink)], lambda, transitions, options, cancellationToken);

    /// <summary>The program for every vertex at once, with several sinks. It is unbounded if any vertex is.</summary>
    public static LinearProgram<TVertex> Tree<TVertex>(
        RatedGraph<TVertex> graph,
        IEnumerable<Sink<TVertex>> sinks,
        double lambda,
        Transitions transitions = default,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Tree(RatedProblem.On(graph).At(lambda).To(sinks).Limited(transitions), options, cancellationToken);

    /// <summary>The relaxation for exactly k transitions to one sink. Its optimum is a lower bound only.</summary>
    /// <example>
    /// <code>var bound = LinearProgram.Relaxation(graph, "farm", "depot", 1.05, transitions: 4);</code>
    /// </example>
    public static LinearProgram<TVertex> Relaxation<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        Sink<TVertex> sink,
        double lambda,
        int transitions,
        CancellationToken cancellationToken = default)
        where TVertex : notnull => Relaxation(graph, source, sink, lambda, transitions, null, cancellationToken);

    /// <summary>The relaxation for k transitions, with options. For rewards its optimum is an upper bound.</summary>
    public static LinearProgram<TVertex> Relaxation<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        Sink<TVertex> sink,
        double lambda,
        int transitions,
        SolverOptions? options,
        CancellationToken cancellationToken = default)
        where TVertex : notnull => Relaxation(
            RatedProblem.On(graph).At(lambda).To(sink).Limited(Transitions.Exactly(Require.Transitions(transitions))),
            source,
            options,
            cancellationToken);
}
