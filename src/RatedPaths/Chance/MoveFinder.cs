using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Sorts the edges of a block of states into moves, in O(m). Where the edges were given move by move, as they mostly
/// are, the <see cref="MoveTable"/> shares the graph's arrays.
/// </summary>
internal sealed class MoveFinder
{
    private readonly EdgeGroups _leaving;
    private readonly int[]? _departures;
    private readonly double[] _probabilities;
    private readonly Func<int, string?>? _labelOf;
    private readonly int _firstSlot;

    // The latest move under each name. It is the present state's if it is not under that state's first.
    private readonly Dictionary<string, StrongBox<int>> _named = [];

    // The number of outcomes of each move.
    private readonly List<int> _sizes = [];

    // The present state's edges, as runs of slots that each belong to one move.
    private readonly List<(int Move, int Start, int End, double Sum)> _runs = [];

    // The block's edges move by move, once that is not the order of _leaving.
    private List<int>? _reordered;
    private (int Edge, double Sum)? _misfit;
    private bool _needsScaling;

    private MoveFinder(Network network, EdgeGroups leaving, double[] chances, Func<int, string?>? labelOf, int first) =>
        (_departures, _leaving, _probabilities, _labelOf, _firstSlot) =
        (network.Departures, leaving, chances, labelOf, leaving.Starts[first]);

    public static MoveTable Find(Network network, double[]? probabilities, Func<int, string?>? labelOf, Workers workers)
    {
        EdgeGroups leaving = network.Leaving(workers.Progress);
        double[] chances = probabilities ?? LargeArray.Filled(network.EdgeCount, 1.0);
        int[] stateStarts = new int[network.VertexCount + 1];
        MoveFinder[] blocks = workers.Map(network.VertexCount, network.EdgeCount, (first, end) =>
        {
            var block = new MoveFinder(network, leaving, chances, labelOf, first);
            for (int state = first; state < end; state++)
            {
                stateStarts[state + 1] = block.Add(state);
            }

            return block;
        });
        for (int state = 0; state < network.VertexCount; state++)
        {
            stateStarts[state + 1] += stateStarts[state];
        }

        (int[] moveStarts, int mostOutcomes) = StartsOf(blocks, stateStarts[^1]);
        int[]? edges = Array.Exists(blocks, block => block._reordered is not null)
            ? [.. blocks.SelectMany(block => block._reordered ?? block.InOrder(block._sizes.Sum()))]
            : leaving.Edges;
        (int, double)? misfit = Array.Find(blocks, block => block._misfit is not null)?._misfit;
        var table =
            new MoveTable(stateStarts, moveStarts, edges, network.Targets, chances, chances, mostOutcomes, misfit);
        return edges is not null || Array.Exists(blocks, block => block._needsScaling)
            ? Gathered(table, workers)
            : table;
    }

    private static (int[] Starts, int Most) StartsOf(MoveFinder[] blocks, int moveCount)
    {
        (int[] starts, int move, int slot, int most) = (new int[moveCount + 1], 0, 0, 0);
        foreach (MoveFinder block in blocks)
        {
            foreach (int size in block._sizes)
            {
                (starts[++move], most) = (slot += size, Math.Max(most, size));
            }
        }

        return (starts, most);
    }

    // Puts the targets, which are still by edge, and the probabilities into the slots, and scales each move to 1.
    private static MoveTable Gathered(MoveTable table, Workers workers)
    {
        (int[] starts, int slots) = (table.MoveStarts, table.MoveStarts[^1]);
        int[] targets = LargeArray.Unfilled<int>(slots);
        double[] chances = LargeArray.Unfilled<double>(slots);
        workers.Run(table.MoveCount, slots, (first, end) =>
        {
            for (int move = first; move < end; move++)
            {
                double sum = 0;
                for (int slot = starts[move]; slot < starts[move + 1]; slot++)
                {
                    targets[slot] = table.Targets[table.EdgeAt(slot)];
                    sum += chances[slot] = table.Given[table.EdgeAt(slot)];
                }

                for (int slot = starts[move]; sum != 1 && slot < starts[move + 1]; slot++)
                {
                    chances[slot] /= sum;
                }
            }
        });
        return table with { Targets = targets, Probabilities = chances };
    }

    /// <summary>Finds the moves of the next state, and gives their number.</summary>
    private int Add(int state)
    {
        (int first, int end, int count, int kept) = (_leaving.Starts[state], _leaving.Starts[state + 1], 0, 0);
        _runs.Clear();
        for (int slot = first, stop; slot < end; slot = stop)
        {
            (stop, double sum, string? name) = RunAt(slot, end);
            if (sum > 0)
            {
                int move = name is null ? count : MoveCalled(name, count);
                _runs.Add((move, slot, stop, sum));
                (count, kept) = (Math.Max(count, move + 1), kept + stop - slot);
            }
        }

        if (_runs.Count > count || kept < end - first || _reordered is not null)
        {
            Reorder(first);
        }

        for (int run = 0, move = 0; move < count; move++)
        {
            (int start, int size, double sum) = (_runs[run].Start, 0, 0);
            for (; run < _runs.Count && _runs[run].Move == move; run++)
            {
                (size, sum) = (size + _runs[run].End - _runs[run].Start, sum + _runs[run].Sum);
            }

            _sizes.Add(size);
            _needsScaling |= Math.Abs(sum - 1) > size * MoveTable.UnitRoundoff;
            _misfit ??= MoveTable.AddsUp(sum) ? null : (_leaving.EdgeAt(start), sum);
        }

        return count;
    }

    /// <summary>
    /// The end of the slots from this one on that are of one move, the sum of their probabilities, and the name that
    /// joins them to any others. An edge that is certain has none.
    /// </summary>
    private (int End, double Sum, string? Name) RunAt(int slot, int end)
    {
        (double[] chances, int[]? edges, int[]? departures) = (_probabilities, _leaving.Edges, _departures);
        int first = edges?[slot] ?? slot;
        double sum = chances[first];
        if (sum is 0 or 1)
        {
            return (slot + 1, sum, null);
        }

        Func<int, string?>? labelOf = _labelOf;
        string? label = labelOf?.Invoke(first);
        for (slot++; slot < end; slot++)
        {
            int edge = edges?[slot] ?? slot;
            if (chances[edge] is 0 or 1 || labelOf?.Invoke(edge) != label || departures?[edge] != departures?[first])
            {
                break;
            }

            sum += chances[edge];
        }

        return (slot, sum, departures is null ? label ?? "" : $"{departures[first]} {label}");
    }

    /// <summary>
    /// The place among the present state's moves of the one with a name, which is a given one if it is new.
    /// </summary>
    private int MoveCalled(string name, int next)
    {
        StrongBox<int> move = _named.TryGetValue(name, out StrongBox<int>? known) ? known : _named[name] = new(-1);
        move.Value = move.Value < _sizes.Count ? _sizes.Count + next : move.Value;
        return move.Value - _sizes.Count;
    }

    private void Reorder(int firstSlotOfState)
    {
        _reordered ??= [.. InOrder(firstSlotOfState - _firstSlot)];
        _runs.Sort();
        foreach ((_, int start, int end, _) in _runs)
        {
            for (int slot = start; slot < end; slot++)
            {
                _reordered.Add(_leaving.EdgeAt(slot));
            }
        }
    }

    private IEnumerable<int> InOrder(int count) => Enumerable.Range(_firstSlot, count).Select(_leaving.EdgeAt);
}
