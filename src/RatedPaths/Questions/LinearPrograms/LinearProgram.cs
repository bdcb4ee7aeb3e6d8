using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Questions.LinearPrograms;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// Builds the linear programs whose solutions are optimal paths, in time linear in their size. They cover the vertices
/// that can reach a sink and no others, since a cheap cycle with no way out would pass for an answer. With a limit, a
/// horizon, a schedule or a route, a program is the exact one over copies of the graph.
/// </summary>
public static partial class LinearProgram
{
    /// <summary>The program for one source. It is infeasible if no walk from the source counts.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="source">The vertex at which the walk starts.</param>
    /// <param name="options">The memory limit, and the tolerance for reading a solution; or null.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// As for <see cref="RatedProblem{TVertex}.FindTree"/>; or there is a cutoff, or a coefficient is beyond a double's
    /// range.
    /// </exception>
    /// <example><code>var program = LinearProgram.SinglePair(problem, "farm");</code></example>
    public static LinearProgram<TVertex> SinglePair<TVertex>(
        RatedProblem<TVertex> problem,
        TVertex source,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(problem);
        Posed<TVertex> posed = problem.Pose(Question.Program, options, cancellationToken);
        int start = problem.Graph.IndexOf(source);
        return Checked(posed, ProgramBuilder.SinglePair(posed.Problem, start, posed.Progress.Silent));
    }

    /// <summary>The program for every vertex at once. It is unbounded if any vertex is.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">The memory limit, and the tolerance for reading a solution; or null.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// As for <see cref="RatedProblem{TVertex}.FindTree"/>; or there is a cutoff, or a coefficient is beyond a double's
    /// range.
    /// </exception>
    /// <example><code>var dual = LinearProgram.Tree(problem).Dual();</code></example>
    public static LinearProgram<TVertex> Tree<TVertex>(
        RatedProblem<TVertex> problem, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(problem);
        Posed<TVertex> posed = problem.Pose(Question.Program, options, cancellationToken);
        return Checked(posed, ProgramBuilder.Tree(posed.Problem, posed.Progress.Silent));
    }

    /// <summary>
    /// The relaxation for exactly k transitions, whose size does not grow with k. Its optimum is a lower bound only, or
    /// for rewards an upper one, since it can mix shorter and longer walks. The row of its one sink fixes the weight of
    /// arrival at λ^k.
    /// </summary>
    /// <param name="problem">
    /// A problem with one sink, one λ that is not 1, and <see cref="Transitions.Exactly"/> for its only limit. Every
    /// duration and every factor must be 1.
    /// </param>
    /// <param name="source">The vertex at which the walk starts.</param>
    /// <param name="options">The memory limit, and the tolerance for reading a solution; or null.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// The problem is not such a one, or λ^k is beyond a double's range.
    /// </exception>
    public static LinearProgram<TVertex> Relaxation<TVertex>(
        RatedProblem<TVertex> problem,
        TVertex source,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(problem);
        Posed<TVertex> posed = problem.Pose(Question.Relaxation, options, cancellationToken);
        if (ObjectionToRelaxing(posed) is (string objection, string parameter))
        {
            throw new Refusal(objection, Remedy.UseExactProgram).ToException(parameter);
        }

        Problem priced = Reduction.WithCostsAtStart(posed.Problem, posed.Progress);
        return Checked(posed, ProgramBuilder.Relaxation(priced, problem.Graph.IndexOf(source), posed.Progress.Silent));
    }

    /// <summary>
    /// The program that <see cref="RatedProblem{TVertex}.FindFlow"/> solves, to add rows to. Its variables have names
    /// such as <c>flow_3_time_2</c> for edge 3, and <c>supply_0_time_2</c> or <c>demand_0_time_2</c> for amount 0.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="amounts">The supplies and the demands.</param>
    /// <param name="options">The objective and the memory limit, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">As for <see cref="RatedProblem{TVertex}.FindFlow"/>.</exception>
    public static LinearProgram<TVertex> Flow<TVertex>(
        RatedProblem<TVertex> problem,
        IEnumerable<FlowAmount<TVertex>> amounts,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(problem);
        var flow = PosedFlow<TVertex>.Of(problem, amounts, options, cancellationToken);
        return new FlowProgram<TVertex>(flow, flow.Posed.Progress.Silent).Build();
    }

    private static (string Cause, string Parameter)? ObjectionToRelaxing<TVertex>(Posed<TVertex> posed)
        where TVertex : notnull
    {
        const string Method = "The relaxation counts transitions by the weight λ^k";
        (Problem problem, Network network) = (posed.Problem, posed.Problem.Network);
        if (problem.Sinks.Length != 1 || problem.Transitions.Least != problem.Transitions.Most)
        {
            return ($"{Method} at one sink, so it needs just one, and an exact number of transitions", "problem");
        }

        if (problem.Factors.Lambda == 1)
        {
            return ($"{Method}, which at λ = 1 is the same for all", "lambda");
        }

        return network.FirstEdge(edge => network.Durations[edge] != 1 || network.Factors[edge] != 1) is int other
            ? ($"{Method}, so every factor and duration must be 1, but edge " +
                $"{Text.Number(posed.NumberOf(other))} is {posed.EdgeAt(other)}", "graph")
            : null;
    }

    private static LinearProgram<TVertex> Checked<TVertex>(Posed<TVertex> posed, BalanceProgram primal)
        where TVertex : notnull
    {
        var program = new LinearProgram<TVertex>(posed, primal);
        for (int column = 0; column < primal.Edges.Length; column++)
        {
            if (!double.IsFinite(primal.Costs[column]) || !double.IsFinite(primal.FactorOf(column)))
            {
                throw Refusal.Because(
                    $"At λ = {Text.Number(program.Lambda)} a coefficient of {program.Variables[column].Origin} is " +
                    "beyond a double's range, so there is no linear program. RatedPathSolver has no such limit");
            }
        }

        return program;
    }
}
