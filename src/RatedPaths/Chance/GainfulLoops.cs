using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Sets of states in which a policy can circle for ever with no discount, and gain on average. Over the potentials, no
/// move of a loop has an excess above 0, and that of one state in each loop is under 0.
/// </summary>
/// <param name="FirstEdges">For each state in such a loop, the first edge of its move, and −1 for the others.</param>
/// <param name="Potentials">For each of them, the expected cost of coming to that one state.</param>
internal sealed record GainfulLoops(int[] FirstEdges, double[] Potentials)
{
    /// <summary>The loops of a policy that gain, or null if none does.</summary>
    /// <param name="trapped">The states from which the policy comes to no exit.</param>
    /// <param name="policy">The policy.</param>
    /// <param name="model">The model.</param>
    /// <param name="options">Gives the memory limit.</param>
    /// <param name="workers">The threads.</param>
    public static GainfulLoops? Among(int[] trapped, int[] policy, Model model, SolverOptions options, Workers workers)
    {
        int[] anchorOf = Anchors(trapped, policy, model, workers.Progress);
        int[] toAnchors =
            [.. anchorOf.Select((anchor, state) => anchor < 0 || anchor == state ? MoveTable.None : policy[state])];

        // A lap runs from an anchor back to it. Its total is unsure by the error of one step times its length.
        (double[] Values, double StepError, Func<int, double> LapFrom) Solve(Model priced)
        {
            double[] values = new double[policy.Length];
            Model fixedMoves = priced.WithCosts(
                (state, move) => move == toAnchors[state] ? priced.Costs[move] : Model.Closed, workers);
            var search = new PolicySearch(fixedMoves, toAnchors, values, options, workers);
            search.Run(_ => 0);
            return (values, search.IsExact ? 0 : search.Excess, at => priced.Excess(at, policy[at], values));
        }

        (double[] potentials, double stepError, Func<int, double> lapCost) = Solve(model);
        Func<int, double> lapLength = stepError == 0 ? _ => 0 : Solve(model.WithCosts((_, _) => 1, workers)).LapFrom;
        HashSet<int> gainful =
            [.. trapped.Where(at => anchorOf[at] == at && lapCost(at) < -stepError * Math.Abs(lapLength(at)))];
        int FirstEdgeOf(int anchor, int state) =>
            gainful.Contains(anchor) ? model.Moves.FirstEdgeOf(policy[state]) : -1;
        return gainful.Count > 0 ? new([.. anchorOf.Select(FirstEdgeOf)], potentials) : null;
    }

    /// <summary>These loops and some others, which share no state with them.</summary>
    public GainfulLoops With(GainfulLoops others) => new(
        [.. FirstEdges.Zip(others.FirstEdges, Math.Max)],
        [.. FirstEdges.Select((edge, state) => (edge < 0 ? others : this).Potentials[state])]);

    /// <summary>
    /// For each state of a loop that the policy never leaves, the state of that loop which is entered most, so that
    /// laps are short. It is −1 for the other states.
    /// </summary>
    private static int[] Anchors(int[] trapped, int[] policy, Model model, ProgressTracker progress)
    {
        (int State, int Move)[] moves = Array.ConvertAll(trapped, state => (state, policy[state]));
        int[] parts = model.StrongParts(moves, progress);
        HashSet<int> passing = [.. moves.Where(own => model.Leaves(own, parts)).Select(own => parts[own.State])];
        double[] inflows = new double[policy.Length];
        foreach ((_, int move) in moves)
        {
            for (int slot = model.Moves.MoveStarts[move]; slot < model.Moves.MoveStarts[move + 1]; slot++)
            {
                inflows[model.Moves.Targets[slot]] += model.Weights[slot];
            }
        }

        int[] anchorOf = LargeArray.Filled(policy.Length, -1);
        foreach (var loop in trapped.GroupBy(state => parts[state]).Where(loop => !passing.Contains(loop.Key)))
        {
            int anchor = loop.Aggregate((best, state) => inflows[state] > inflows[best] ? state : best);
            loop.ToList().ForEach(state => anchorOf[state] = anchor);
        }

        return anchorOf;
    }
}
