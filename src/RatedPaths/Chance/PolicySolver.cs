using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Finds the best policy. The values at the horizon are given, or else those after the last change are found by the
/// <see cref="LastingSolver"/>. Backward induction then works back to the start, one unit of time after another.
/// </summary>
internal static class PolicySolver
{
    // Under this a double has lost its digits, and an error counts as none.
    private const double Negligible = 1e-290;

    /// <param name="problem">The problem.</param>
    /// <param name="moves">Its moves, all of which add up.</param>
    /// <param name="workers">The threads.</param>
    /// <exception cref="ArgumentException">
    /// It has no meaning, is too large, or cannot be solved as promised.
    /// </exception>
    public static PolicySolution Solve(Problem problem, MoveTable moves, Workers workers)
    {
        bool[] isClosed = new bool[moves.MoveCount];
        for (int move = 0; problem.Closed is not null && move < isClosed.Length; move++)
        {
            workers.Progress.Check(move);
            isClosed[move] = moves.EdgesOf(move).Any(problem.IsClosed);
        }

        foreach (int move in problem.Sinks.SelectMany(moves.MovesOf))
        {
            isClosed[move] = true;
        }

        int lastStep = problem.IsTimed ? LastStepOf(problem) : 0;
        int[]? order = lastStep > 0 ? InstantOrder(problem, moves, isClosed, workers.Progress) : null;
        LastingPolicy? lasting =
            problem.Horizon is null ? LastingSolver.Solve(problem, moves, isClosed, workers) : null;
        var layers = new PolicyLayers(moves.StateCount, lastStep);
        for (int state = 0; state < moves.StateCount; state++)
        {
            layers.At(lastStep, state) = lasting is null
                ? (problem.TerminalCostOf(state), 0)
                : (lasting.Values[state], lasting.Proof.Bound);
        }

        var solution = new PolicySolution(problem, moves, isClosed, layers, lasting, lasting?.Proof.Bound ?? 0);
        return lastStep == 0 ? solution : solution with { ErrorBound = WorkBack(solution, order, workers) };
    }

    /// <summary>Fills the layers before the last, and gives the bound on their error.</summary>
    private static double WorkBack(PolicySolution solution, int[]? order, Workers workers)
    {
        (Problem problem, PolicyLayers layers) = (solution.Problem, solution.Layers);
        (bool[] isSink, double bound) = (problem.MarkSinks(), solution.ErrorBound);
        for (int step = layers.LastStep - 1; step >= 0; step--)
        {
            workers.Progress.Report(1 - ((step + 1.0) / layers.LastStep));
            TimedMoves timed = solution.MovesAt(step);
            Workers some = order is null && !timed.HasPrices ? workers : workers with { Threads = 1 };
            bound = some.Map(isSink.Length, solution.Moves.Targets.Length, (first, end) =>
            {
                double worst = 0;
                for (int place = first; place < end; place++)
                {
                    int state = order?[place] ?? place;
                    (_, double value, double error) =
                        isSink[state] ? (0, problem.TerminalCostOf(state), 0) : solution.Choose(timed, state);
                    (layers.At(step, state), worst) = ((value, error), Math.Max(worst, error));
                }

                return worst;
            }).Aggregate(bound, Math.Max);
            if (!double.IsFinite(bound))
            {
                throw ErrorProof.Overflow();
            }
        }

        return bound <= Negligible || Magnitudes(solution, bound).Any(size => bound <= ErrorProof.Promise * size)
            ? bound
            : throw ErrorProof.Unproved("rounding adds up over so many steps", Remedy.Coarsen);
    }

    // Those of the values, and then, for values that cancel, those of the costs of the best moves.
    private static IEnumerable<double> Magnitudes(PolicySolution solution, double bound)
    {
        var cells = from step in Enumerable.Range(0, solution.Layers.LastStep + 1)
                    from state in Enumerable.Range(0, solution.Moves.StateCount)
                    select (Step: step, State: state);
        var costs = from cell in cells
                    from ranked in solution.RankAt(cell.Step, cell.State)
                    where ranked.Worth - solution.ValueAt(cell.Step, cell.State) <= bound
                    from edge in solution.Moves.EdgesOf(ranked.Move)
                    select solution.Problem.PriceAt(cell.Step, edge);
        return cells.Select(cell => solution.ValueAt(cell.Step, cell.State)).Concat(costs)
            .Where(number => double.IsFinite(number)).Select(Math.Abs);
    }

    private static int LastStepOf(Problem problem)
    {
        long last = new Timeline(problem).Last;
        double cells = (last + 1.0) * Math.Max(1, problem.Network.VertexCount);
        string Work() => $"A value for each of {Text.Count(problem.Network.VertexCount, "state")} at " +
            Text.Count(last + 1, "time");
        MemoryCheck.Require(problem, cells * PolicyLayers.BytesOfAValue, Work, Remedy.Coarsen);
        MemoryCheck.RequireArray(cells, Work);
        return (int)last;
    }

    /// <summary>The states, each after those that it leads to in no time, or null if every step takes time.</summary>
    private static int[]? InstantOrder(Problem problem, MoveTable moves, bool[] isClosed, ProgressTracker progress)
    {
        Network network = problem.Network;
        if (network.Durations.Range.Least > 0)
        {
            return null;
        }

        IEnumerable<int> open =
            Enumerable.Range(0, moves.MoveCount).Where(move => !isClosed[move]).SelectMany(moves.EdgesOf);
        DerivedNetwork kept = DerivedNetwork.Keeping(network, [.. open.Where(edge => network.Durations[edge] == 0)]);
        Network instant = kept.Network;
        if (instant.ReverseTopologicalOrder(progress) is int[] order)
        {
            return order;
        }

        int[] parts = StrongComponents.Of(instant.Outgoing(progress), _ => true, progress);
        int onCycle = instant.FirstEdge(edge => parts[instant.Sources[edge]] == parts[instant.Targets[edge]]) ?? 0;
        throw Refusal.Because(
            "Where a policy goes by the time, the edges that take none must close no cycle, but " +
            $"{problem.NameOf(kept.OriginalEdge(onCycle))} is on one",
            new Remedy("give an edge of that cycle a duration"));
    }
}
