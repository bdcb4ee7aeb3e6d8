using System.Runtime.CompilerServices;
using RatedPaths.Questions.Cycles;

namespace RatedPaths;

public static partial class RatedPathSolver
{
    /// <summary>Finds the best plan from every vertex: a walk that goes on for ever, or up to a horizon.</summary>
    /// <param name="graph">The states, with an edge for each move.</param>
    /// <param name="lambda">The factor for each unit of time, such as 0.9.</param>
    /// <param name="horizon">The time at which a plan must arrive at a vertex and end, or null for no end.</param>
    /// <param name="terminalCost">What each state pays at the horizon, by default 0. A sink pays its own.</param>
    /// <param name="sinks">The vertices at which a plan ends early, each with its own terminal cost.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>An answer for each vertex, as from <see cref="RatedProblem{TVertex}.FindPlan"/>.</returns>
    /// <example><code>var plan = RatedPathSolver.FindPlan(machine, 0.9, horizon: 10);</code></example>
    public static PathTree<TVertex> FindPlan<TVertex>(
        RatedGraph<TVertex> graph,
        double lambda,
        int? horizon = null,
        Func<TVertex, double>? terminalCost = null,
        IEnumerable<Sink<TVertex>>? sinks = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Planning(graph, horizon, terminalCost, sinks).At(lambda).FindPlan(options, cancellationToken);

    /// <summary>Finds the best plan from every vertex, at rates that change with time.</summary>
    public static PathTree<TVertex> FindPlan<TVertex>(
        RatedGraph<TVertex> graph,
        RateSchedule rates,
        int? horizon = null,
        Func<TVertex, double>? terminalCost = null,
        IEnumerable<Sink<TVertex>>? sinks = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Planning(graph, horizon, terminalCost, sinks).At(rates).FindPlan(options, cancellationToken);

    /// <summary>
    /// Finds the ranges of λ over which each plan is best. See <see cref="RatedProblem{TVertex}.SweepPlan"/>.
    /// </summary>
    public static IReadOnlyList<LambdaInterval<TVertex>> SweepPlan<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        double lambdaMin,
        double lambdaMax,
        int? horizon = null,
        Func<TVertex, double>? terminalCost = null,
        IEnumerable<Sink<TVertex>>? sinks = null,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Planning(graph, horizon, terminalCost, sinks)
            .SweepPlan(source, lambdaMin, lambdaMax, options, cancellationToken);

    /// <summary>Finds the cycle with the best cost for each unit of time: the best plan as λ nears 1.</summary>
    /// <param name="graph">The graph. Every factor of an edge must be 1.</param>
    /// <param name="options">The objective, and a cutoff for the mean; or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>
    /// The cycle, or null if there is none or its mean is past the cutoff. One of no duration counts only if it gains.
    /// </returns>
    /// <exception cref="ArgumentException">The edges have factors, or an algorithm is forced.</exception>
    /// <example><code>double? perYear = RatedPathSolver.FindBestCycle(machine)?.Mean;</code></example>
    [OverloadResolutionPriority(1)] // So that `new() { … }` means the options, and not a source.
    public static RatedCycle<TVertex>? FindBestCycle<TVertex>(
        RatedGraph<TVertex> graph, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        CycleQuestion.Ask(RatedProblem.On(graph), null, options, cancellationToken);

    /// <summary>Finds the cycle with the best cost for each unit of time, of those that a source reaches.</summary>
    /// <exception cref="ArgumentException">As without a source; or the graph has no such vertex.</exception>
    public static RatedCycle<TVertex>? FindBestCycle<TVertex>(
        RatedGraph<TVertex> graph,
        TVertex source,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        CycleQuestion.Ask(RatedProblem.On(graph), graph.IndexOf(source), options, cancellationToken);

    private static RatedProblem<TVertex> Planning<TVertex>(
        RatedGraph<TVertex> graph, int? horizon, Func<TVertex, double>? terminalCost, IEnumerable<Sink<TVertex>>? sinks)
        where TVertex : notnull
    {
        RatedProblem<TVertex> problem = RatedProblem.On(graph).To(sinks ?? []);
        return horizon is int time ? problem.Until(time, terminalCost)
            : terminalCost is null ? problem
            : throw new ArgumentException(
                "Terminal costs are paid at the horizon, and there is none. Give a horizon, or name sinks.",
                nameof(terminalCost));
    }
}
