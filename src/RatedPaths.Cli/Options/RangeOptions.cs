using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>The range of a sweep, given by its two ends as λ or as rates.</summary>
internal sealed class RangeOptions(Subcommand command)
{
    private readonly Scale[] _scales =
    [
        new(
            command.Value("--lambda-min", "A", "The least λ to look at."),
            command.Value("--lambda-max", "B", "The greatest λ to look at."),
            typed => typed.AsLambda()),
        new(
            command.Value("--discount-rate-min", "R%", "In place of those two: the least discount rate to look at."),
            command.Value("--discount-rate-max", "R%", "The greatest discount rate to look at."),
            typed => typed.AsDiscount(),
            Falls: true),
        new(
            command.Value("--growth-rate-min", "R%", "Or in place of them: the least growth rate to look at."),
            command.Value("--growth-rate-max", "R%", "The greatest growth rate to look at."),
            typed => typed.AsGrowth()),
    ];

    /// <summary>The least λ and the greatest.</summary>
    public (double Least, double Most) Read(Invocation run)
    {
        Scale scale = Array.Find(_scales, each => run.Has(each.Min) || run.Has(each.Max)) ?? _scales[0];
        Option[] others = [.. _scales.Where(each => each != scale).SelectMany(each => new[] { each.Min, each.Max })];
        run.RefuseBoth([scale.Min, scale.Max], others, "give both ends of the range in the same way");

        (Typed min, Typed max) = (run.Require(scale.Min), run.Require(scale.Max));
        (double atMin, double atMax) = (scale.LambdaOf(min), scale.LambdaOf(max));
        (double least, double most) = scale.Falls ? (atMax, atMin) : (atMin, atMax);
        return least <= most ? (least, most) : throw max.Refuse($"at least {min.Option}, {min.Text}");
    }

    /// <summary>One way to give the two ends. λ falls as a discount rate rises.</summary>
    private sealed record Scale(
        Option<string> Min, Option<string> Max, Func<Typed, double> LambdaOf, bool Falls = false);
}
