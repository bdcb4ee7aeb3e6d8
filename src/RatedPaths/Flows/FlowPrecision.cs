using RatedPaths.Rules;

namespace RatedPaths.Flows;

/// <summary>
/// The thresholds of the flow solver. All are relative to the numbers that went into a sum, and none to a number that
/// merely stands near it, such as a capacity that is not reached.
/// </summary>
internal static class FlowPrecision
{
    /// <summary>The gap between neighbouring doubles.</summary>
    public const double Ulp = 1.0 / (1L << 52);

    /// <summary>
    /// How far a number that the caller worked out, or wrote with 15 digits, may be from what was meant.
    /// </summary>
    public const double Noise = 64 * Ulp;

    /// <summary>
    /// The same for each gain round a cycle. It is under <see cref="Noise"/>, which must cover its effect.
    /// </summary>
    public const double GainNoise = Noise / 2;

    /// <summary>What the solver's own sums of 31 digits may be wrong by.</summary>
    public const double WideNoise = Noise * Noise;

    // A larger number may be whole only by rounding.
    private const double GreatestExact = 1L << 44;

    /// <summary>What a given amount may be wrong by. Whole numbers are exact.</summary>
    public static double NoiseOf(double amount) =>
        amount <= GreatestExact && amount == Math.Floor(amount) ? 0 : Noise * amount;

    public static ArgumentException OutOfRange() => Refusal.Because(
        "A cost, an amount or a price of the flow is beyond a double's range",
        new Remedy("give costs and amounts in other units"),
        new("end at an earlier horizon, if the rate or the factors compound over a long time"));

    public static ArgumentException OutOfDigits() => Refusal.Because(
        "The flow needs more digits than a double has. A cycle's gain may be very near 1, or factors may compound " +
            "until amounts differ by over 15 digits",
        new("round the factors of such a cycle so that their product is 1"),
        new("end at an earlier horizon"));
}
