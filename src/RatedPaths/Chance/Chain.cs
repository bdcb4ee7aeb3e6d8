using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// The Markov chain of one policy, as the equations x = r + P·x. The rows of P are copied side by side, since they are
/// read many times, and each has room for any move of its state. An end has an empty row and the discount 1.
/// </summary>
internal sealed class Chain
{
    private readonly Model _model;
    private readonly Workers _workers;
    private readonly int[] _moves;

    public Chain(Model model, Workers workers)
    {
        (_model, _workers, Count) = (model, workers, model.StateCount);
        (int[] moves, int[] slots) = (model.Moves.StateStarts, model.Moves.MoveStarts);
        Starts = new int[Count + 1];
        for (int state = 0; state < Count; state++)
        {
            int widest = 0;
            for (int move = moves[state]; move < moves[state + 1]; move++)
            {
                widest = Math.Max(widest, slots[move + 1] - slots[move]);
            }

            Starts[state + 1] = Starts[state] + widest;
        }

        (_moves, Ends) = (LargeArray.Filled(Count, MoveTable.None), [.. Starts]);
        (Targets, Weights) = (LargeArray.Unfilled<int>(Starts[Count]), LargeArray.Unfilled<double>(Starts[Count]));
        (Costs, Discounts, Excesses) = (new double[Count], LargeArray.Filled(Count, 1.0), new double[Count]);
    }

    public int Count { get; }

    public int[] Starts { get; }

    public int[] Ends { get; }

    public int[] Targets { get; }

    public double[] Weights { get; }

    /// <summary>The cost of each state's move, or the value of an end. For this r, x is the policy's values.</summary>
    public double[] Costs { get; }

    /// <summary>1 less the sum of each row.</summary>
    public double[] Discounts { get; }

    /// <summary>
    /// The excess of each state's move. For this r, x is what the values lack of those of the policy.
    /// </summary>
    public double[] Excesses { get; }

    /// <summary>The largest magnitude of an excess.</summary>
    public double Largest { get; private set; }

    public long Steps => (long)Starts[Count] + Count;

    public ReadOnlySpan<int> TargetsOf(int state) => Targets.AsSpan(Starts[state], Ends[state] - Starts[state]);

    /// <summary>1 less the weight with which a state leads to itself, without the cancellation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OutflowOf(int state)
    {
        double outflow = Discounts[state];
        for (int place = Starts[state], end = Ends[state]; place < end; place++)
        {
            outflow += Targets[place] == state ? 0 : Weights[place];
        }

        return outflow;
    }

    /// <summary>
    /// Takes the rows of a policy, and gives their <see cref="Largest"/> excess over some values.
    /// </summary>
    public double Load(int[] policy, double[] values) => Largest =
        _workers.Map(Count, Steps, (first, end) => Load(policy, values, first, end)).Aggregate(Math.Max);

    private double Load(int[] policy, double[] values, int first, int end)
    {
        (int[] targets, double[] weights, double largest) = (Targets, Weights, 0);
        for (int state = first; state < end; state++)
        {
            (double own, double rise) = (values[state], 0);
            if (policy[state] == MoveTable.None)
            {
                Costs[state] = own;
            }
            else if (policy[state] != _moves[state])
            {
                Copy(state, _moves[state] = policy[state]);
            }

            for (int place = Starts[state], stop = Ends[state]; place < stop; place++)
            {
                rise += weights[place] * (values[targets[place]] - own);
            }

            Excesses[state] = Model.Beyond(own, Costs[state] - (Discounts[state] * own) + rise);
            largest = Math.Max(largest, Math.Abs(Excesses[state]));
        }

        return largest;
    }

    private void Copy(int state, int move)
    {
        ReadOnlySpan<int> targets = _model.TargetsOf(move);
        ReadOnlySpan<double> weights = _model.WeightsOf(move);
        for (int i = 0, place = Starts[state]; i < targets.Length; i++, place++)
        {
            (Targets[place], Weights[place]) = (targets[i], _model.Factor * weights[i]);
        }

        (Ends[state], Costs[state], Discounts[state]) =
            (Starts[state] + targets.Length, _model.Costs[move], _model.Discounts[move]);
    }
}
