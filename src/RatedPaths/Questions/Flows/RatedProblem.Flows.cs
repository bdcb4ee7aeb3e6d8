using RatedPaths.Flows;
using RatedPaths.Graphs;
using RatedPaths.Solving;
using RatedPaths.Support;

namespace RatedPaths;

public sealed partial class RatedProblem<TVertex>
{
    /// <summary>
    /// Finds the cheapest way to carry supplies to demands over edges with capacities. An amount x that enters an edge
    /// at time t costs λ^t · cost · x, and factor · x arrives at t + duration. All that arrives at a vertex must leave
    /// it at once, so storage is a loop.
    /// </summary>
    /// <param name="amounts">The supplies and the demands.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The flow with its prices, or what is short and why, or what pays without limit.</returns>
    /// <remarks>
    /// With no horizon, it is the last time that an amount or a departure names. If none does, the flow is steady: it
    /// has one time, and durations play no part. It runs on one thread, and takes about 112 bytes for each edge and
    /// time and 320 for each vertex and time.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// An amount's vertex is unknown, or its time is out of range; there is a horizon, and a duration is not whole;
    /// there is a sink, a terminal cost, a route, a limit, a cutoff or chance; the problem is past the memory limit; or
    /// its numbers are beyond a double's range.
    /// </exception>
    /// <example>
    /// <code>var flow = problem.FindFlow([FlowAmount.Supply("mill", 100), FlowAmount.Demand("shop", 75)]);</code>
    /// </example>
    public RatedFlow<TVertex> FindFlow(
        IEnumerable<FlowAmount<TVertex>> amounts,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        if (options is { Algorithm: not SolverAlgorithm.Automatic })
        {
            throw AlgorithmChoice.Forced("A flow has a method of its own");
        }

        var posed = PosedFlow<TVertex>.Of(this, amounts, options, cancellationToken);
        ProgressTracker progress = posed.Posed.Progress;
        var solver = new FlowSolver(posed.Network, posed.Posed.Problem.Options.Tolerance, progress);
        return progress.Finish(new RatedFlow<TVertex>(posed, solver.Solve()));
    }
}
