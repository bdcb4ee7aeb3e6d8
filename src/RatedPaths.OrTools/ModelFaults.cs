using static System.FormattableString;

namespace RatedPaths.OrTools;

/// <summary>Names what is wrong with a model that the caller changed. GLOP reports nearly all of it alike.</summary>
internal static class ModelFaults
{
    /// <summary>The answer for a model that GLOP must not be given, or null if there is no such fault.</summary>
    public static GlopAnswer? Find(LinearModel model)
    {
        foreach ((double value, double? allowed, Func<string> place) in Numbers(model))
        {
            if (!double.IsFinite(value) && value != allowed)
            {
                return new(ProgramStatus.Invalid, Invariant($"The changed model is not valid: {place()} is {value}."));
            }
        }

        if (model.Variables.FirstOrDefault(variable => variable.IsInteger) is { } integer)
        {
            return new(
                ProgramStatus.Invalid,
                $"The variable {integer.Name} is integer, and GLOP solves only for real numbers. Leave it real, or " +
                "give the program to a mixed-integer solver.");
        }

        foreach ((string owner, (double lower, double upper)) in AllBounds(model))
        {
            if (lower > upper)
            {
                return new(
                    ProgramStatus.Infeasible,
                    Invariant($"No value satisfies {owner}: its lower bound {lower} is above its upper, {upper}."));
            }
        }

        return null;
    }

    /// <summary>The answer for a valid model that GLOP failed on. It names the two ends of the model's range.</summary>
    public static GlopAnswer Imprecise(LinearModel model, string name, string cause)
    {
        var sorted = Numbers(model).Where(number => double.IsFinite(number.Value) && number.Value != 0)
            .OrderBy(number => Math.Abs(number.Value)).ToArray();
        string range = sorted is [var least, .., var most]
            ? Invariant($" Its numbers range from {least.Value} ({least.Place()}) to {most.Value} ({most.Place()}).")
            : "";
        return new(ProgramStatus.Imprecise, $"The {name} needs more than GLOP's precision. {cause}{range}");
    }

    private static IEnumerable<(string Owner, Bounds Bounds)> AllBounds(LinearModel model) =>
        model.Variables.Select(variable => ($"the variable {variable.Name}", variable.Bounds))
            .Concat(model.Rows.Select(row => ($"the row {row.Name}", row.Bounds)));

    /// <summary>Each number, with the infinity that it may be, if any.</summary>
    private static IEnumerable<(double Value, double? Allowed, Func<string> Place)> Numbers(LinearModel model)
    {
        yield return (model.Constant, null, () => "the offset of the objective");
        foreach (ModelVariable variable in model.Variables)
        {
            yield return (variable.Cost, null, () => $"the coefficient of {variable.Name} in the objective");
        }

        foreach ((string owner, Bounds bounds) in AllBounds(model))
        {
            yield return (bounds.Lower, double.NegativeInfinity, () => $"the lower bound of {owner}");
            yield return (bounds.Upper, double.PositiveInfinity, () => $"the upper bound of {owner}");
        }

        foreach (ModelRow row in model.Rows)
        {
            foreach ((int i, double value) in row.Terms)
            {
                yield return (value, null, () => $"the coefficient of {model.Variables[i].Name} in the row {row.Name}");
            }
        }
    }
}
