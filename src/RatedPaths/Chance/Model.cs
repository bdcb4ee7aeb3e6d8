using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// The numbers of a problem in which nothing changes with time: V(u) = min over moves of cost + Σ weight·V(target). A
/// state with no open move is an <i>end</i>, whose value is given.
/// </summary>
/// <param name="Moves">The moves and their targets.</param>
/// <param name="Weights">Times <paramref name="Factor"/>, each slot's probability times its step factor.</param>
/// <param name="Factor">
/// The step factor if all edges have the same, so that the weights need no copy, or else 1.
/// </param>
/// <param name="Discounts">For each move, 1 less the sum of its weights.</param>
/// <param name="Costs">Each move's expected cost, or +∞ if it is closed.</param>
/// <param name="Sizes">The same with every sign made positive. A cost's rounding error is in proportion to it.</param>
internal sealed record Model(
    MoveTable Moves, double[] Weights, double Factor, EdgeNumbers Discounts, double[] Costs, double[] Sizes)
{
    public const double Closed = double.PositiveInfinity;

    public int StateCount => Moves.StateCount;

    /// <summary>No open move has less. Only a closed one can have a factor above 1, and so less than 0.</summary>
    public double LeastDiscount => Math.Max(0, Discounts.Range.Least);

    /// <summary>The steps of a loop over every slot and state.</summary>
    public long Steps => (long)Moves.Targets.Length + StateCount;

    /// <summary>
    /// An excess, or 0 if it is only what rounding a value leaves. Otherwise that of one huge value would drown out the
    /// errors of all the others.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Beyond(double value, double excess) =>
        Math.Abs(excess) <= Plain.Roundoff / 2 * Math.Abs(value) ? 0 : excess;

    public bool IsOpen(int move) => Costs[move] != Closed;

    /// <summary>The first of a state's cheapest open moves, or <see cref="MoveTable.None"/>.</summary>
    public int CheapestMoveOf(int state)
    {
        (double[] costs, int best, double least) = (Costs, MoveTable.None, Closed);
        for (int move = Moves.StateStarts[state], end = Moves.StateStarts[state + 1]; move < end; move++)
        {
            (best, least) = costs[move] < least ? (move, costs[move]) : (best, least);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> TargetsOf(int move) =>
        Moves.Targets.AsSpan(Moves.MoveStarts[move], Moves.MoveStarts[move + 1] - Moves.MoveStarts[move]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> WeightsOf(int move) =>
        Weights.AsSpan(Moves.MoveStarts[move], Moves.MoveStarts[move + 1] - Moves.MoveStarts[move]);

    /// <summary>
    /// By how much a move's worth is above the value of its state. It is summed from differences of values, so it keeps
    /// its digits where the values are large and close, as they are near λ = 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Excess(int state, int move, double[] values)
    {
        (int[] starts, int[] targets, double[] weights) = (Moves.MoveStarts, Moves.Targets, Weights);
        (double own, double rise) = (values[state], 0);
        for (int slot = starts[move], end = starts[move + 1]; slot < end; slot++)
        {
            rise += weights[slot] * (values[targets[slot]] - own);
        }

        return Costs[move] - (Discounts[move] * own) + (Factor * rise);
    }

    /// <summary>
    /// The <see cref="Excess"/>, and the most by which it can differ from what exact arithmetic gives.
    /// </summary>
    public (double Excess, double Error) Measure(int state, int move, double[] values)
    {
        double size = Sizes[move] + (Discounts[move] * Math.Abs(values[state])) + Spread(move, values, values[state]);
        return (Excess(state, move, values), Moves.Rounding * size);
    }

    /// <summary>The weighted sum of the distances from a number to the values of a move's targets.</summary>
    public double Spread(int move, double[] values, double from)
    {
        ReadOnlySpan<int> targets = TargetsOf(move);
        ReadOnlySpan<double> weights = WeightsOf(move);
        double sum = 0;
        for (int i = 0; i < targets.Length; i++)
        {
            sum += weights[i] * Math.Abs(values[targets[i]] - from);
        }

        return Factor * sum;
    }

    /// <summary>1 less the weight with which a move stays in its state, without the cancellation.</summary>
    public double Outflow(int state, int move)
    {
        ReadOnlySpan<int> targets = TargetsOf(move);
        ReadOnlySpan<double> weights = WeightsOf(move);
        double sum = 0;
        for (int i = 0; i < targets.Length; i++)
        {
            sum += targets[i] == state ? 0 : weights[i];
        }

        return Discounts[move] + (Factor * sum);
    }

    /// <summary>The same moves, each of which also ends everything with some chance.</summary>
    public Model Fading(double chance) => this with
    {
        Factor = Factor * (1 - chance),
        Discounts = new([.. Costs.Select((_, move) => chance + ((1 - chance) * Discounts[move]))]),
    };

    /// <summary>The same moves with other costs, given by state and move. A closed move stays closed.</summary>
    public Model WithCosts(Func<int, int, double> costOf, Workers workers)
    {
        double[] costs = LargeArray.Unfilled<double>(Costs.Length), sizes = LargeArray.Unfilled<double>(Costs.Length);
        workers.Run(StateCount, Steps, (first, end) =>
        {
            for (int state = first; state < end; state++)
            {
                for (int move = Moves.StateStarts[state]; move < Moves.StateStarts[state + 1]; move++)
                {
                    costs[move] = IsOpen(move) ? costOf(state, move) : Closed;
                    sizes[move] = Math.Abs(costs[move]);
                }
            }
        });
        return this with { Costs = costs, Sizes = sizes };
    }
}
