using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A λ that changes with time, as official discount rates do. The weight at time t is the product of λ over the units
/// of time before it, and the last λ holds for ever. Durations must be whole. It is immutable.
/// </summary>
/// <example><code>var rates = new RateSchedule(1 / 1.035).From(30, 1 / 1.03).From(75, 1 / 1.025);</code></example>
public sealed class RateSchedule
{
    private readonly (int Start, double Lambda)[] _periods;

    /// <summary>Starts a schedule with the λ that holds from time 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">λ is not finite, or is not above 0.</exception>
    public RateSchedule(double lambda) => _periods = [(0, Checked(lambda))];

    private RateSchedule((int, double)[] periods) => _periods = periods;

    /// <summary>The time from which the last λ holds.</summary>
    internal int LastChange => _periods[^1].Start;

    internal double LastLambda => _periods[^1].Lambda;

    /// <summary>Whether the weight stands still for a while.</summary>
    internal bool Pauses => Array.Exists(_periods, period => period.Lambda == 1);

    /// <summary>A new schedule, with another λ for each unit of time from this time to the next change.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The time is negative or has a λ already, as time 0 has; or λ is not finite, or is not above 0.
    /// </exception>
    public RateSchedule From(int time, double lambda)
    {
        Require.Range(time >= 0, time, "A time in a schedule must be at least 0", nameof(time));
        return Array.Exists(_periods, period => period.Start == time)
            ? throw new ArgumentOutOfRangeException(
                nameof(time), $"The schedule already has a rate from time {Text.Number(time)}. Give each time once.")
            : new([.. _periods.Append((time, Checked(lambda))).OrderBy(period => period.Item1)]);
    }

    /// <summary>The schedule as text, such as <c>λ = 0.9, then 0.95 from time 30</c>.</summary>
    public override string ToString() => "λ = " + string.Join(", then ", _periods.Select(Describe));

    /// <summary>The product of λ over the units of time from a start, for a duration.</summary>
    internal Wide WeightOver(double start, double duration)
    {
        Wide weight = 1;
        for (int i = 0; i < _periods.Length; i++)
        {
            double end = i + 1 < _periods.Length ? _periods[i + 1].Start : double.PositiveInfinity;
            double overlap = Math.Min(end, start + duration) - Math.Max(_periods[i].Start, start);
            weight *= overlap > 0 ? Wide.Power(_periods[i].Lambda, overlap) : 1;
        }

        return weight;
    }

    /// <summary>A weight that no stretch of up to this duration is above.</summary>
    internal Wide GreatestWeightOver(double duration) =>
        Wide.Power(Math.Max(1, _periods.Max(period => period.Lambda)), duration);

    /// <summary>The schedule as it is seen from a later time, or null if λ changes no more.</summary>
    internal RateSchedule? After(double time)
    {
        int current = Array.FindLastIndex(_periods, period => period.Start <= time);
        return time >= LastChange
            ? null
            : new([.. _periods.Skip(current).Select(period => ((int)Math.Max(0, period.Start - time), period.Lambda))]);
    }

    private static string Describe((int Start, double Lambda) period) =>
        Text.Number(period.Lambda) + (period.Start == 0 ? "" : $" from time {Text.Number(period.Start)}");

    private static double Checked(double lambda)
    {
        const string Rule = "A λ in a schedule must be finite and above 0";
        Require.Range(double.IsFinite(lambda) && lambda > 0, lambda, Rule, nameof(lambda));
        return lambda;
    }
}
