using System.Globalization;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>An option's value as typed. It reads alike in every culture, and complaints name the option.</summary>
internal sealed record Typed(string Option, string Text)
{
    public double AsNumber(string expected = "a number, such as 2.5 or -1e3") =>
        ParseFinite(Text) ?? throw Refuse(expected);

    /// <summary>The two sides of the last equals sign, since a name may hold one and a number cannot.</summary>
    public (string Left, string Right) AsPair(string expected)
    {
        int split = Text.LastIndexOf('=');
        return split >= 0 ? (Text[..split], Text[(split + 1)..]) : throw Refuse(expected);
    }

    /// <summary>A number that passes a test.</summary>
    public double AsNumber(string expected, Func<double, bool> passes)
    {
        double number = AsNumber(expected);
        return passes(number) ? number + 0.0 : throw Refuse(expected);
    }

    public double AsLambda() => AsNumber("a number of at least 0, such as 0.9 or 1.05", lambda => lambda >= 0);

    /// <summary>The λ of a discount rate.</summary>
    public double AsDiscount()
    {
        double rate = AsRate();
        return rate > -1 ? Lambda.FromDiscountRate(rate) : throw Refuse("above -100%");
    }

    /// <summary>The λ of a growth rate.</summary>
    public double AsGrowth()
    {
        double rate = AsRate();
        return rate >= -1 ? Lambda.FromGrowthRate(rate) : throw Refuse("at least -100%");
    }

    public int AsCount(int least = 0) => (int)AsWhole(least, int.MaxValue);

    public long AsWhole(long least, long most) =>
        long.TryParse(Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole)
        && whole >= least && whole <= most
            ? whole
            : throw Refuse(FormattableString.Invariant($"a whole number from {least} to {most}"));

    /// <summary>A percentage or a fraction, as a fraction.</summary>
    private double AsRate()
    {
        string digits = Text.TrimEnd();
        bool isPercentage = digits.EndsWith('%');
        double rate = ParseFinite(isPercentage ? digits[..^1] : digits)
            ?? throw Refuse("a percentage or a fraction, such as 8% or 0.08");
        if (!isPercentage && Math.Abs(rate) >= 1)
        {
            throw new CommandException(FormattableString.Invariant(
                $"{Option} is {Text}, which could mean {rate}% or {100 * rate}%. Write it with its % sign."));
        }

        return isPercentage ? rate / 100 : rate;
    }

    public T AsChoice<T>(IReadOnlyDictionary<string, T> choices) =>
        choices.TryGetValue(Text.ToLowerInvariant(), out T? choice)
            ? choice
            : throw Refuse($"one of {string.Join(", ", choices.Keys)}");

    /// <summary>The vertex with this name, or with this label.</summary>
    public string AsVertex(RatedGraph<string> graph, Invocation run) => run.Vertices.Find(this, graph);

    public CommandException Refuse(string expected) =>
        new($"{Option} must be {expected}, but it is {ReadContext.Quote(Text)}.");

    private static double? ParseFinite(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;
}
