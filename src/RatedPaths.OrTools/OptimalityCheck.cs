namespace RatedPaths.OrTools;

/// <summary>
/// The verifier knows only the programs of walks, so the optimum of a flow or a changed model is checked by
/// complementary slackness: all is within its bounds, and whatever would gain by moving is at the bound that stops it.
/// Each sum is judged against the size of its own terms, where GLOP judges it against 1.
/// </summary>
internal static class OptimalityCheck
{
    private const double Precision = 1e-9;

    /// <summary>What is wrong with a solution that GLOP calls optimal, or null.</summary>
    public static string? FindFlaw(LinearModel model, GlopAnswer answer)
    {
        // A sum that should be 0 may hold nothing but rounding, so the model's least number is always allowed for.
        double leastValue = Least(model.Limits);
        double leastCost = Least(model.Variables.Select(variable => variable.Cost));
        Sum[] reducedCosts = [.. model.Variables.Select(variable => new Sum(0, leastCost).Plus(variable.Cost))];
        for (int i = 0; i < model.Rows.Length; i++)
        {
            Sum activity = new(0, leastValue);
            foreach ((int variable, double coefficient) in model.Rows[i].Terms)
            {
                activity = activity.Plus(coefficient * answer.Values[variable]);
                reducedCosts[variable] = reducedCosts[variable].Plus(-coefficient * answer.DualValues[i]);
            }

            if (Flaw(activity, model.Rows[i].Bounds, new(answer.DualValues[i], leastCost)) is { } flaw)
            {
                return $"Its solution {flaw} the row {model.Rows[i].Name}.";
            }
        }

        for (int i = 0; i < model.Variables.Length; i++)
        {
            Sum value = new Sum(0, leastValue).Plus(answer.Values[i]);
            if (Flaw(value, model.Variables[i].Bounds, reducedCosts[i]) is { } flaw)
            {
                return $"Its solution {flaw} the variable {model.Variables[i].Name}.";
            }
        }

        return null;

        // The slope is what the objective rises by for each unit that the value rises.
        string? Flaw(Sum value, Bounds bounds, Sum slope)
        {
            (int fromLower, int fromUpper) = (value.CompareTo(bounds.Lower), value.CompareTo(bounds.Upper));
            int loss = model.Maximizes ? -slope.CompareTo(0) : slope.CompareTo(0);
            return fromLower < 0 || fromUpper > 0 ? "breaks a bound of"
                : (loss > 0 && fromLower > 0) || (loss < 0 && fromUpper < 0) ? "is not proved optimal at"
                : null;
        }
    }

    private static double Least(IEnumerable<double> numbers) =>
        numbers.Where(number => number != 0).Select(Math.Abs).DefaultIfEmpty(1).Min();

    private readonly record struct Sum(double Value, double Size)
    {
        public Sum Plus(double term) => new(Value + term, Size + Math.Abs(term));

        public int CompareTo(double other) => Math.Abs(Value - other) <= Precision * Size ? 0 : Value.CompareTo(other);
    }
}
