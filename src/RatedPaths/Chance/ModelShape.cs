using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>Where the moves of a <see cref="Model"/> can lead, whatever they cost.</summary>
internal static class ModelShape
{
    public static bool HasOpenMove(this Model model, int state) => model.CheapestMoveOf(state) != MoveTable.None;

    public static IEnumerable<(int State, int Move)> OpenMoves(this Model model)
    {
        for (int state = 0, move = 0; state < model.StateCount; state++)
        {
            for (; move < model.Moves.StateStarts[state + 1]; move++)
            {
                if (model.IsOpen(move))
                {
                    yield return (state, move);
                }
            }
        }
    }

    /// <summary>Each outcome of some moves.</summary>
    public static IEnumerable<(int State, int Target)> StepsOf(
        this Model model, IEnumerable<(int State, int Move)> moves)
    {
        foreach ((int state, int move) in moves)
        {
            for (int slot = model.Moves.MoveStarts[move]; slot < model.Moves.MoveStarts[move + 1]; slot++)
            {
                yield return (state, model.Moves.Targets[slot]);
            }
        }
    }

    /// <summary>A number for each state. Two have the same if these moves can lead from each to the other.</summary>
    public static int[] StrongParts(
        this Model model, IEnumerable<(int State, int Move)> moves, ProgressTracker progress)
    {
        var steps = new NetworkBuilder();
        foreach ((int state, int target) in model.StepsOf(moves))
        {
            steps.Add(state, target, cost: 0, duration: 1, factor: 1);
        }

        return StrongComponents.Of(steps.Build(model.StateCount).Outgoing(progress), _ => true, progress);
    }

    /// <summary>Whether a move is discounted, or can lead out of its state's group.</summary>
    public static bool Leaves(this Model model, (int State, int Move) own, int[] groupOf)
    {
        bool leaves = model.Discounts[own.Move] > 0;
        foreach (int target in model.TargetsOf(own.Move))
        {
            leaves |= groupOf[target] != groupOf[own.State];
        }

        return leaves;
    }

    /// <summary>
    /// The open moves, with some states merged. The state that stands for a group has the moves of all its members,
    /// less those that can never leave it. Its table gives the shape alone, and no edges or probabilities.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="groupOf">For each state, the one that stands for its group.</param>
    /// <param name="progress">Cancels it.</param>
    /// <returns>That model, and the original of each of its moves.</returns>
    public static (Model Model, List<int> Originals) Merged(this Model model, int[] groupOf, ProgressTracker progress)
    {
        (int State, int Move)[] leaving = [.. model.OpenMoves().Where(own => model.Leaves(own, groupOf))];
        var groups = new EdgeGroups(groupOf.Length, Array.ConvertAll(leaving, own => groupOf[own.State]), progress);
        List<int> kept = [.. leaving.Select((_, place) => leaving[groups.EdgeAt(place)].Move)];
        int[] starts = new int[kept.Count + 1];
        for (int move = 0; move < kept.Count; move++)
        {
            starts[move + 1] = starts[move] + model.TargetsOf(kept[move]).Length;
        }

        (int[] targets, double[] weights) = (new int[starts[^1]], new double[starts[^1]]);
        for (int move = 0; move < kept.Count; move++)
        {
            model.TargetsOf(kept[move]).CopyTo(targets.AsSpan(starts[move]));
            model.WeightsOf(kept[move]).CopyTo(weights.AsSpan(starts[move]));
        }

        int[] merged = Array.ConvertAll(targets, target => groupOf[target]);
        var moves = new MoveTable(groups.Starts, starts, null, merged, [], [], model.Moves.MostOutcomes, null);
        double[] Kept(double[] all) => [.. kept.Select(move => all[move])];
        EdgeNumbers discounts = model.Discounts.Of(kept, otherwise: 0);
        return (new(moves, weights, model.Factor, discounts, Kept(model.Costs), Kept(model.Sizes)), kept);
    }
}
