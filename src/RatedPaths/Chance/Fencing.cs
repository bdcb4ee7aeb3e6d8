using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Makes an <see cref="ErrorProof"/> where moves have little discount or none. With each move's excess for its cost, the
/// model's values are just what the given ones lack. A fence is the solution of that model with each cost made worse by
/// its rounding error and by a margin, within which the solution may then be rough.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="policy">A proper policy.</param>
/// <param name="values">Its values, nearly.</param>
/// <param name="options">Gives the memory limit.</param>
/// <param name="workers">The threads.</param>
internal sealed class Fencing(Model model, int[] policy, double[] values, SolverOptions options, Workers workers)
{
    /// <summary>The proof, or null if none was found in this way.</summary>
    /// <param name="measure">Measures excesses.</param>
    /// <param name="margin">The margin. The bound is at least this times the number of steps that a policy takes.</param>
    /// <param name="flatness">The difference within which the values at the ends of a free step count as level.</param>
    /// <param name="reach">The excess beyond which a move is unlikely to matter.</param>
    /// <param name="charge">See <see cref="ErrorProof.Charge"/>.</param>
    public ErrorProof? TryProve(Measure measure, double margin, double flatness, double reach, double charge)
    {
        int[] plateaus = Plateaus.Of(model, values, flatness, workers);
        double[] level = Array.ConvertAll(plateaus, first => values[first]);
        double Lowest(int state, int move) =>
            Least(measure(state, move, level)) + (model.Discounts[move] == 0 ? charge * model.Sizes[move] : 0);
        if (TrySolve(model.WithCosts(Lowest, workers), plateaus, margin, reach) is not double[] below)
        {
            return null;
        }

        double HighestNegated(int state, int move) =>
            move == policy[state] ? -Most(measure(state, move, values)) : Model.Closed;
        int[] alone = [.. Enumerable.Range(0, values.Length)];
        if (TrySolve(model.WithCosts(HighestNegated, workers), alone, margin, double.MaxValue) is not double[] negated)
        {
            return null;
        }

        double[] above = Array.ConvertAll(negated, offset => -offset);
        double bound = alone.Select(s => Math.Max(values[s] - level[s] - below[s], above[s])).Append(0).Aggregate(Math.Max);
        return new(new(level, below), new(values, above), bound * (1 + model.Moves.Rounding), charge);
    }

    private static double Least((double Excess, double Error) measured) => measured.Excess - measured.Error;

    private static double Most((double Excess, double Error) measured) => measured.Excess + measured.Error;

    /// <summary>Offsets over which no move of a model has an excess under 0, or null if none were found.</summary>
    private double[]? TrySolve(Model priced, int[] groupOf, double margin, double reach)
    {
        Model near = priced
            .WithCosts((_, move) => priced.Costs[move] <= reach ? priced.Costs[move] - margin : Model.Closed, workers)
            .Merged(groupOf, workers.Progress);
        double[] solved = new double[values.Length];
        if (ProperPolicies.FindOne(near, new(() => new(near, workers))) is not int[] start
            || new PolicySearch(near, start, solved, options, workers).Run(_ => margin / 2) is not null)
        {
            return null;
        }

        double[] offsets = Array.ConvertAll(groupOf, group => solved[group]);
        return priced.OpenMoves().All(own => Least(priced.Measure(own.State, own.Move, offsets)) >= 0) ? offsets : null;
    }
}
