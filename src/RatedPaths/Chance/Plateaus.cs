using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Groups the states among which a policy can linger for free, for ever or nearly. A lower fence could not pay its
/// margin at each of those steps. So it is made exactly level in each group, where it then needs none.
/// </summary>
/// <remarks>
/// Any grouping gives a true fence, as if a policy could jump within a group. A good one gives a near fence.
/// </remarks>
internal sealed class Plateaus(int stateCount)
{
    private readonly int[] _firsts = [.. Enumerable.Range(0, stateCount)];

    /// <summary>For each state, the first of its group.</summary>
    /// <param name="model">The model.</param>
    /// <param name="areLevel">Whether the values at the ends of a free step are as good as the same.</param>
    /// <param name="workers">The threads.</param>
    public static int[] Of(Model model, Func<int, int, bool> areLevel, Workers workers)
    {
        var plateaus = new Plateaus(model.StateCount);
        Model free = model.WithCosts(
            (_, move) => model.Costs[move] == 0 && model.Discounts[move] == 0 ? 0 : Model.Closed, workers);
        if (Array.IndexOf(free.Costs, 0) >= 0)
        {
            foreach ((int state, int target) in free.StepsOf(free.OpenMoves()))
            {
                if (model.HasOpenMove(target) && areLevel(state, target))
                {
                    plateaus.Join(state, target);
                }
            }

            plateaus.JoinLoops(free.Merged(plateaus.Firsts(), workers.Progress).Model, workers);
        }

        return plateaus.Firsts();
    }

    // What is left once every move that may never come back is closed are the end components (de Alfaro, 1997).
    private void JoinLoops(Model free, Workers workers)
    {
        var reach = new ProperPolicies(free, workers);
        int[] passing;
        do
        {
            reach.CloseDeadEnds(_ => false);
            int[] parts = free.StrongParts(free.OpenMoves(), workers.Progress);
            passing = [.. free.OpenMoves().Where(own => free.Leaves(own, parts)).Select(own => own.Move)];
            Array.ForEach(passing, move => free.Costs[move] = Model.Closed);
        }
        while (passing.Length > 0);

        foreach ((int state, int target) in free.StepsOf(free.OpenMoves()))
        {
            Join(state, target);
        }
    }

    private int[] Firsts() => [.. Enumerable.Range(0, stateCount).Select(FirstOf)];

    private void Join(int one, int other)
    {
        (one, other) = (FirstOf(one), FirstOf(other));
        _firsts[Math.Max(one, other)] = Math.Min(one, other);
    }

    private int FirstOf(int state)
    {
        for (; _firsts[state] != state; state = _firsts[state])
        {
            _firsts[state] = _firsts[_firsts[state]];
        }

        return state;
    }
}
