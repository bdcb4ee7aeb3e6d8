using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>What a look at every state's moves shows.</summary>
/// <param name="Excess">
/// No move's excess is under minus this, and no chosen move's is above it, but for a few roundings of its state's
/// value.
/// </param>
/// <param name="Switches">The number of states that took another move.</param>
internal readonly record struct Survey(double Excess, int Switches)
{
    public static Survey Join(Survey a, Survey b) => new(Math.Max(a.Excess, b.Excess), a.Switches + b.Switches);
}

/// <summary>
/// Gives each state of a policy its best move over some values. A move's excess can fall no faster than the values
/// change, so as they settle nearly every move is passed over unread (Hastings, 1976).
/// </summary>
internal sealed class Switching(Model model, int[] policy, double[] values, Chain chain, Workers workers)
{
    // A gain that is too small to be taken must not keep the search going.
    private const int Leeway = 6;

    // For each move, its last excess plus the drift at that time. The drift sums the most that any excess has fallen.
    private readonly double[] _floors = LargeArray.Filled(model.Costs.Length, double.NegativeInfinity);
    private readonly double[] _seen = [.. values];
    private double _drift;
    private double _fall;

    /// <summary>The largest magnitude of a value after the last improvement.</summary>
    public double Largest { get; private set; }

    /// <summary>The sum of how far the values have fallen since this was last asked.</summary>
    public double TakeFall()
    {
        (double fall, _fall) = (_fall, 0);
        return fall;
    }

    /// <summary>Improves all states side by side, and leaves the values as they are.</summary>
    /// <param name="leastGain">A move must be better than the present one by more than this.</param>
    public Survey Run(double leastGain)
    {
        NoteChanges();
        chain.Load(policy, values);
        return workers.Map(policy.Length, model.Steps, (first, end) => Improve(first, end, leastGain))
            .Aggregate(Survey.Join);
    }

    /// <summary>
    /// Improves one state after another, there and back, and gives each the worth of its move at once. So good news can
    /// cross the whole model, where <see cref="Run"/> takes it one step.
    /// </summary>
    /// <returns>The number of switches.</returns>
    public int Sweep(double leastGain)
    {
        int switches = 0;
        for (int step = 1 - policy.Length; step < policy.Length; step++)
        {
            int state = Math.Abs(step), own = policy[state];
            if (own != MoveTable.None)
            {
                (double kept, double least, int best) = (0, Model.Closed, own);
                for (int move = model.Moves.StateStarts[state]; move < model.Moves.StateStarts[state + 1]; move++)
                {
                    double excess = model.Excess(state, move, values);
                    kept = move == own ? excess : kept;
                    (least, best) = excess < least ? (excess, move) : (least, best);
                }

                if (IsSurelyBetter(state, best, kept - least, leastGain) && model.Outflow(state, best) > 0)
                {
                    (policy[state], kept) = (best, least);
                    switches++;
                }

                values[state] += kept / model.Outflow(state, policy[state]);
            }
        }

        workers.Count(2 * model.Steps);
        NoteChanges();
        return switches;
    }

    private void NoteChanges()
    {
        (double least, double leastNegated, double largest, double total) = (Model.Closed, Model.Closed, 0, 0);
        for (int state = 0; state < values.Length; state++)
        {
            (double value, double change) = (values[state], values[state] - _seen[state]);
            (least, leastNegated) = (Runtime.Min(change, least), Runtime.Min(-change, leastNegated));
            (_seen[state], largest) = (value, -Runtime.Min(-Math.Abs(value), -largest));
            total += double.IsFinite(value) ? Model.Beyond(value, change) : value;
        }

        // Each floor was rounded too, as a sum with the drift.
        double fall = -leastNegated - least + (model.Discounts.Range.Greatest * Math.Max(0, least));
        _drift += values.Length == 0 ? 0 : fall + (model.Moves.Rounding * (_drift + fall + largest + Largest));
        (Largest, _fall) = (largest, _fall - total);
    }

    private Survey Improve(int first, int end, double leastGain)
    {
        (int[] starts, double[] floors, double drift) = (model.Moves.StateStarts, _floors, _drift);
        (double worst, int switches) = (0, 0);
        for (int state = first; state < end; state++)
        {
            int own = policy[state];
            if (own == MoveTable.None)
            {
                continue;
            }

            double kept = chain.Excesses[state];
            (double least, int best) = (kept, own);
            floors[own] = kept + drift;
            for (int move = starts[state], stop = starts[state + 1]; move < stop; move++)
            {
                if (floors[move] < least + drift && move != own)
                {
                    double excess = model.Excess(state, move, values);
                    floors[move] = excess + drift;
                    (least, best) = excess < least ? (excess, move) : (least, best);
                }
            }

            // The chain rounds in its own way, which must not decide between equal moves.
            if (best != own && IsSurelyBetter(state, best, model.Excess(state, own, values) - least, leastGain))
            {
                (policy[state], kept) = (best, least);
                switches++;
            }

            worst = Math.Max(worst, Model.Beyond(values[state] * Leeway, Math.Max(kept, -least)));
        }

        return new(worst, switches);
    }

    // A state keeps its move unless the gain is more than rounding, which could lead it into a loop.
    private bool IsSurelyBetter(int state, int move, double gain, double leastGain) => gain > leastGain
        && gain > Plain.Roundoff * (model.Sizes[move] + model.Spread(move, values, from: 0) + Math.Abs(values[state]));
}
