using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>One way to try for fences. Its numbers are shares of the size of a state's value.</summary>
/// <param name="Measure">Measures excesses.</param>
/// <param name="Margin">The margin. The bound is at least this times the number of steps that a policy takes.</param>
/// <param name="Flatness">The difference within which a free step joins two states in a plateau, if any does.</param>
/// <param name="Charge">See <see cref="ErrorProof.Charge"/>.</param>
internal sealed record Attempt(Measure Measure, double Margin, double? Flatness, double Charge = 0);

/// <summary>
/// Makes an <see cref="ErrorProof"/> where moves have little discount or none. With each move's excess for its cost,
/// the model's values are just what the given ones lack. A fence is the solution of that model with each cost made
/// worse by its rounding error and by a margin, within which the solution may then be rough.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="policy">A proper policy.</param>
/// <param name="values">Its values, nearly.</param>
/// <param name="options">Gives the memory limit.</param>
/// <param name="workers">The threads.</param>
internal sealed class Fencing(Model model, int[] policy, double[] values, SolverOptions options, Workers workers)
{
    // A first policy may have offsets far beyond the last, but not by this factor.
    private const double Overshoot = 1e7;

    /// <summary>The size that a value counts as if it is any smaller.</summary>
    public required double UsualSize { get; init; }

    /// <summary>The largest bound that is of use. A move with a greater excess is unlikely to matter.</summary>
    public required double Reach { get; init; }

    /// <summary>The proof, or null if none was found in this way.</summary>
    public ErrorProof? TryProve(Attempt attempt)
    {
        (Measure measure, double margin, double? flatness, double charge) = attempt;
        int[] plateaus = Plateaus.Of(
            model, (state, target) => Math.Abs(values[target] - values[state]) <= flatness * SizeAt(state), workers);
        double[] level = Array.ConvertAll(plateaus, first => values[first]);
        double Lowest(int state, int move) =>
            Least(measure(state, move, level)) + (model.Discounts[move] == 0 ? charge * model.Sizes[move] : 0);
        if (TrySolve(model.WithCosts(Lowest, workers), plateaus, margin) is not double[] below)
        {
            return null;
        }

        // A charge lifts the lower fence, which then no longer shows whether the chosen moves do better than is said.
        if (Overruns(1, attempt) is not double[] above
            || (charge > 0 ? Overruns(-1, attempt) : []) is not double[] underruns)
        {
            return null;
        }

        IEnumerable<double> gaps = below.Select((offset, state) => values[state] - level[state] - offset);
        double bound = gaps.Concat(above).Concat(underruns).Append(0).Aggregate(Math.Max);
        return new(new(level, below), new(values, above), bound * (1 + model.Moves.Rounding), charge);
    }

    private static double Least((double Excess, double Error) measured) => measured.Excess - measured.Error;

    private double SizeAt(int state) => Math.Max(UsualSize, Math.Abs(values[state]));

    /// <summary>
    /// The most by which the policy's totals can be above the values or, with the sign −1, under them.
    /// </summary>
    private double[]? Overruns(int sign, Attempt attempt)
    {
        double Negated((double Excess, double Error) measured) => Least((-sign * measured.Excess, measured.Error));
        Model chosen = model.WithCosts(
            (state, move) => move == policy[state] ? Negated(attempt.Measure(state, move, values)) : Model.Closed,
            workers);
        double[]? offsets = TrySolve(chosen, [.. Enumerable.Range(0, values.Length)], attempt.Margin);
        return offsets is null ? null : Array.ConvertAll(offsets, offset => -offset);
    }

    /// <summary>Offsets over which no move of a model has an excess under 0, or null if none were found.</summary>
    private double[]? TrySolve(Model priced, int[] groupOf, double margin)
    {
        double Lowered(int state, int move) =>
            priced.Costs[move] <= Reach ? priced.Costs[move] - (margin * SizeAt(state)) : Model.Closed;
        (Model near, List<int> originals) = priced.WithCosts(Lowered, workers).Merged(groupOf, workers.Progress);
        if (StartOf(near, originals) is not int[] start)
        {
            return null;
        }

        // However the search ends, the check decides.
        double[] solved = new double[values.Length];
        var search = new PolicySearch(near, start, solved, options, workers)
        {
            Ceiling = ErrorProof.Promise * UsualSize,
            Limit = Overshoot * Reach,
        };
        search.Run(_ => margin * UsualSize / 2);
        double[] offsets = Array.ConvertAll(groupOf, group => solved[group]);
        bool Holds((int State, int Move) own) => Least(priced.Measure(own.State, own.Move, offsets)) >= 0;
        return priced.OpenMoves().All(Holds) ? offsets : null;
    }

    // A proper policy for a merged model, with the chosen moves where it can, since those are known not to linger.
    private int[]? StartOf(Model merged, List<int> originals)
    {
        if (ProperPolicies.FindOne(merged, new(() => new(merged, workers))) is not int[] proper)
        {
            return null;
        }

        (int[] start, HashSet<int> chosen) = ([.. proper], [.. policy]);
        foreach ((int state, int move) in merged.OpenMoves())
        {
            bool isTaken = chosen.Contains(originals[start[state]]);
            start[state] = !isTaken && chosen.Contains(originals[move]) ? move : start[state];
        }

        Mending.Mend(merged, start, proper, workers);
        return start;
    }
}
