using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>Makes the <see cref="Model"/> of a problem after its last change.</summary>
internal static class ModelMaker
{
    /// <summary>Moves with departures are closed too, since their times have passed.</summary>
    /// <exception cref="ArgumentException">A step factor is above 1.</exception>
    public static Model Make(Problem problem, MoveTable moves, bool[] isClosed, Workers workers)
    {
        (StepFactors factors, Network network) = (problem.Factors, problem.Network);
        double[] costs = LargeArray.Unfilled<double>(moves.MoveCount);
        double[] sizes = LargeArray.Unfilled<double>(costs.Length);
        double[] paid = problem.PaysOnArrival ? PaidAtStart(problem, workers.Progress) : network.Costs.Stored;
        workers.Run(moves.MoveCount, moves.Targets.Length, (first, end) =>
        {
            (int[] starts, double[] chances, int[]? edges) = (moves.MoveStarts, moves.Probabilities, moves.Edges);
            (double[] stored, double sign) = (paid, network.Costs.Sign);
            for (int move = first; move < end; move++)
            {
                (double cost, double size) = (0, 0);
                for (int slot = starts[move], stop = starts[move + 1]; slot < stop; slot++)
                {
                    double share = chances[slot] * stored[edges is null ? slot : edges[slot]];
                    (cost, size) = (cost + share, size + Math.Abs(share));
                }

                bool isRegular = network.Departures?[moves.FirstEdgeOf(move)] is null or Network.AnyTime;
                (costs[move], sizes[move]) =
                    isRegular && !isClosed[move] ? ((sign * cost) + 0.0, size) : (Model.Closed, 0);
            }
        });

        Model model = factors.AreSame && network.EdgeCount > 0
            ? new(moves, moves.Probabilities, factors.PlainOf(0), new(factors.DiscountOf(0)), costs, sizes)
            : WithOwnWeights(moves, factors, costs, sizes, workers);
        return factors.NoneAboveOne ? model : RequireNoGrowth(model, problem);
    }

    private static double[] PaidAtStart(Problem problem, ProgressTracker progress)
    {
        var kinds = new DurationKinds(problem.Network, progress);
        double[] ofKind = [.. kinds.Examples.Select(edge => problem.TimeWeightAt(problem.LastChange, edge).ToDouble())];
        return [.. problem.Network.Costs.Stored.Select((cost, edge) => cost * ofKind[kinds[edge]])];
    }

    private static Model WithOwnWeights(
        MoveTable moves, StepFactors factors, double[] costs, double[] sizes, Workers workers)
    {
        double[] weights = LargeArray.Unfilled<double>(moves.Targets.Length), discounts = new double[moves.MoveCount];
        workers.Run(moves.MoveCount, weights.Length, (first, end) =>
        {
            for (int move = first; move < end; move++)
            {
                for (int slot = moves.MoveStarts[move]; slot < moves.MoveStarts[move + 1]; slot++)
                {
                    weights[slot] = moves.Probabilities[slot] * factors.PlainOf(moves.EdgeAt(slot));
                    discounts[move] += moves.Probabilities[slot] * factors.DiscountOf(moves.EdgeAt(slot));
                }
            }
        });
        return new(moves, weights, Factor: 1, new(discounts), costs, sizes);
    }

    private static Model RequireNoGrowth(Model model, Problem problem)
    {
        IEnumerable<int> open = model.OpenMoves().SelectMany(own => model.Moves.EdgesOf(own.Move));
        foreach (int edge in open.Where(edge => problem.Factors.DiscountOf(edge) < 0))
        {
            throw Refusal.Because(
                $"With no horizon a policy takes no step factor above 1, but {problem.NameOf(edge)} has " +
                Text.Number(problem.Factors.PlainOf(edge)),
                Remedy.GiveHorizon);
        }

        return model;
    }
}
