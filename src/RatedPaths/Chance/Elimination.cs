using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Solves a chain directly, by taking out one state after another, first those that add the fewest entries. A pivot is
/// the sum of what leaves its state (Grassmann, Taksar and Heyman, 1985). So nothing is subtracted, and the result is
/// right to rounding however long the chain takes to end.
/// </summary>
internal sealed class Elimination
{
    private readonly List<(int Target, double Weight)>[] _rows;
    private readonly List<int>[] _entering;
    private readonly int[] _enteringCounts;
    private readonly bool[] _isOut;
    private readonly double[] _discounts;
    private readonly double[] _x;

    // Where each target is in the row at hand. An entry counts only if the row agrees.
    private readonly int[] _places;
    private long _work;
    private long _entries;

    // Only the states of the core get lists.
    private Elimination(Chain chain, int[] core)
    {
        int count = chain.Count;
        (_rows, _entering) = (new List<(int, double)>[count], new List<int>[count]);
        (_enteringCounts, _places, _isOut) = (new int[count], new int[count], new bool[count]);
        (_discounts, _x) = ([.. chain.Discounts], [.. chain.Costs]);
        Array.ForEach(core, state => (_rows[state], _entering[state]) = ([], []));
        foreach (int state in core)
        {
            for (int place = chain.Starts[state]; place < chain.Ends[state]; place++)
            {
                Add(state, chain.Targets[place], chain.Weights[place]);
            }
        }
    }

    /// <summary>The chain's values, or null if that takes more than so many steps or entries.</summary>
    public static double[]? TrySolve(Chain chain, long mostWork, long mostEntries, Workers workers)
    {
        (Stack<int> fringe, int[] core) = Peel(chain);
        var elimination = new Elimination(chain, core);
        var cheapest = new MinHeap<int, long>();
        Array.ForEach(core, state => cheapest.Enqueue(state, elimination.FillOf(state)));
        Stack<int> order = [];
        while (elimination._work <= mostWork && elimination._entries <= mostEntries
            && cheapest.TryDequeue(out int state, out long fill))
        {
            workers.Progress.Check();
            if (elimination.FillOf(state) > fill)
            {
                cheapest.Enqueue(state, elimination.FillOf(state));
            }
            else
            {
                elimination.TakeOut(state);
                order.Push(state);
            }
        }

        workers.Count(chain.Steps + elimination._work);
        return order.Count == core.Length ? elimination.Substitute(order, chain, fringe) : null;
    }

    /// <summary>
    /// Parts the states that no cycle leads to, which need no elimination and come last first, from the core. With
    /// little chance, nearly all are such.
    /// </summary>
    private static (Stack<int> Fringe, int[] Core) Peel(Chain chain)
    {
        int[] entries = new int[chain.Count];
        IEnumerable<int> states = Enumerable.Range(0, chain.Count);
        for (int state = 0; state < entries.Length; state++)
        {
            foreach (int target in chain.TargetsOf(state))
            {
                entries[target] += target == state ? 0 : 1;
            }
        }

        (Stack<int> free, Stack<int> fringe) = (new(states.Where(state => entries[state] == 0)), []);
        while (free.TryPop(out int state))
        {
            fringe.Push(state);
            foreach (int target in chain.TargetsOf(state))
            {
                if (target != state && --entries[target] == 0)
                {
                    free.Push(target);
                }
            }
        }

        return (fringe, [.. states.Where(state => entries[state] > 0)]);
    }

    private long FillOf(int state) => (long)_enteringCounts[state] * _rows[state].Count;

    // A state's own loop is left out of its row, since the pivot is what leaves.
    private void Add(int state, int target, double weight)
    {
        List<(int Target, double Weight)> row = _rows[state];
        int place = _places[target];
        if (place < row.Count && row[place].Target == target)
        {
            row[place] = (target, row[place].Weight + weight);
        }
        else if (target != state)
        {
            _places[target] = row.Count;
            row.Add((target, weight));
            _entering[target].Add(state);
            _enteringCounts[target]++;
            _entries++;
        }
    }

    // Scales the state's row to what happens once it is left, and puts that in place of each entry for the state.
    private void TakeOut(int state)
    {
        List<(int Target, double Weight)> own = _rows[state];
        double pivot = own.Aggregate(_discounts[state], (sum, entry) => sum + entry.Weight);
        (_x[state], _discounts[state], _isOut[state]) = (_x[state] / pivot, _discounts[state] / pivot, true);
        for (int i = 0; i < own.Count; i++)
        {
            own[i] = (own[i].Target, own[i].Weight / pivot);
            _enteringCounts[own[i].Target]--;
        }

        foreach (int source in _entering[state].Where(source => !_isOut[source]))
        {
            double share = Remove(_rows[source], state);
            _x[source] += share * _x[state];
            _discounts[source] += share * _discounts[state];
            foreach ((int target, double weight) in own)
            {
                Add(source, target, share * weight);
            }

            _work += own.Count + _rows[source].Count + 1;
        }
    }

    // Takes an entry out of a row, which becomes the row at hand.
    private double Remove(List<(int Target, double Weight)> row, int target)
    {
        for (int i = 0; i < row.Count; i++)
        {
            _places[row[i].Target] = i;
        }

        (int place, double weight) = (_places[target], row[_places[target]].Weight);
        row[place] = row[^1];
        _places[row[place].Target] = place;
        row.RemoveAt(row.Count - 1);
        return weight;
    }

    private double[] Substitute(Stack<int> lastFirst, Chain chain, Stack<int> fringe)
    {
        foreach (int state in lastFirst)
        {
            _x[state] = _rows[state].Aggregate(_x[state], (sum, entry) => sum + (entry.Weight * _x[entry.Target]));
        }

        foreach (int state in fringe)
        {
            for (int place = chain.Starts[state]; place < chain.Ends[state]; place++)
            {
                _x[state] += chain.Targets[place] == state ? 0 : chain.Weights[place] * _x[chain.Targets[place]];
            }

            _x[state] /= chain.OutflowOf(state);
        }

        return _x;
    }
}
