using RatedPaths.Chance;
using RatedPaths.Graphs;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Support;

namespace RatedPaths;

public sealed partial class RatedProblem<TVertex>
{
    /// <summary>
    /// Finds the best move in each state of a model with chance: for ever at a discount, up to a sink, or up to a
    /// horizon. See <see cref="RatedEdge{TVertex}.Probability"/> for how edges form moves.
    /// </summary>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>An outcome, an expected total and a move for each state, with a proved bound on the error.</returns>
    /// <remarks>
    /// With no horizon it takes tens of passes over the edges, or more where chance spreads slowly. Up to a horizon it
    /// takes one for each unit of time, and keeps 16 bytes for each state and time.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// A move's probabilities do not add up to 1; there is no horizon, and a step factor is above 1 or nothing ends or
    /// is discounted; there is a route, a limit or a cutoff; edges of no duration close a cycle where time is counted;
    /// the problem is past the memory limit; or the error cannot be bounded as promised.
    /// </exception>
    /// <example><code>RatedPolicy&lt;string&gt; policy = RatedProblem.On(road).At(0.95).FindPolicy();</code></example>
    public RatedPolicy<TVertex> FindPolicy(SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.Policy, options, cancellationToken);
        if (posed.Problem.Options.Algorithm != SolverAlgorithm.Automatic)
        {
            throw AlgorithmChoice.Forced("A policy has methods of its own");
        }

        var workers = new Workers(posed.Problem.Options.Threads, posed.Progress);
        MoveTable moves = Graph.Moves(workers);
        if (moves.Misfit is (int edge, double sum))
        {
            throw MisfitRefusal(Graph.EdgeAt(edge), sum);
        }

        return posed.Progress.Finish(
            new RatedPolicy<TVertex>(posed, PolicySolver.Solve(posed.Problem, moves, workers)));
    }

    private ArgumentException MisfitRefusal(RatedEdge<TVertex> first, double sum) => Refusal.Because(
        $"In the state {Text.Quote(first.Source)}, the probabilities of the move " +
        (first.Label is null ? "with no label" : Text.Quote(first.Label)) +
        (first.Departure is int time ? $" at time {Text.Number(time)}" : "") +
        $" add up to {Text.Number(Math.Round(sum, 12))} and not to 1. Its first edge is number " +
        Text.Number(Graph.NumberOf(first.Index)),
        new Remedy("give each move a label of its own, and an edge for each of its outcomes"));
}
