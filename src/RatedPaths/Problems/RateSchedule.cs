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
    // Schedules that are made one from another share this, and each owns the entries whose places are under its count.
    private readonly Dictionary<int, (int Place, double Lambda)> _given;
    private readonly int _count;

    /// <summary>Starts a schedule with the λ that holds from time 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">λ is not finite, or is not above 0.</exception>
    public RateSchedule(double lambda)
        : this(Add([], 0, lambda))
    {
    }

    /// <summary>
    /// Makes a schedule from all its periods, in any order. The earliest λ holds from time 0, so a schedule for
    /// calendar years need not name that time.
    /// </summary>
    /// <param name="periods">Each λ, with the time from which it holds.</param>
    /// <exception cref="ArgumentException">There is no period, or <see cref="From"/> would refuse one.</exception>
    /// <example><code>var daily = new RateSchedule(lambdas.Select((rate, day) => (day, rate)));</code></example>
    public RateSchedule(IEnumerable<(int Time, double Lambda)> periods)
        : this(Collect(periods))
    {
    }

    private RateSchedule(Dictionary<int, (int Place, double Lambda)> given) => (_given, _count) = (given, given.Count);

    /// <summary>The time from which the last λ holds.</summary>
    internal int LastChange => Sorted.Starts[^1];

    internal double LastLambda => Sorted.Lambdas[^1];

    internal NumberRange Lambdas => Sorted.Range;

    /// <summary>Whether the weight stands still for a while.</summary>
    internal bool Pauses => Array.IndexOf(Sorted.Lambdas, 1) >= 0;

    private Periods Sorted => field ??= Sort();

    /// <summary>A new schedule, with another λ for each unit of time from this time to the next change.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The time is negative or has a λ already, as time 0 has; or λ is not finite, or is not above 0.
    /// </exception>
    public RateSchedule From(int time, double lambda)
    {
        lock (_given)
        {
            return new(Add(_given.Count == _count ? _given : Own.ToDictionary(p => p.Key, p => p.Value), time, lambda));
        }
    }

    /// <summary>The schedule as text, such as <c>λ = 0.9, then 0.95 from time 30</c>.</summary>
    public override string ToString() => "λ = " + Text.Route(new ComputedList<string>(_count, Describe), ", then ");

    /// <summary>The times at which the λ that holds at a time starts and ends.</summary>
    internal (double Start, double End) PeriodAt(double time)
    {
        int period = IndexAt(time);
        return (Sorted.Starts[period], period + 1 < _count ? Sorted.Starts[period + 1] : double.PositiveInfinity);
    }

    /// <summary>The product of λ over the units of time from a start, for a duration.</summary>
    internal Wide WeightOver(double start, double duration)
    {
        (int[] starts, double[] lambdas, Wide[] weights, _) = Sorted;
        (int first, int last) = (IndexAt(start), IndexAt(start + duration - 1));
        return last <= first ? Wide.Power(lambdas[first], duration)
            : Wide.Power(lambdas[first], starts[first + 1] - start)
                * (last == first + 1 ? 1 : weights[last] / weights[first + 1])
                * Wide.Power(lambdas[last], start + duration - starts[last]);
    }

    private IEnumerable<KeyValuePair<int, (int Place, double Lambda)>> Own =>
        _given.Where(period => period.Value.Place < _count);

    private static Dictionary<int, (int, double)> Add(Dictionary<int, (int, double)> given, int time, double lambda)
    {
        const string Rule = "A λ in a schedule must be finite and above 0";
        Require.Range(time >= 0, time, "A time in a schedule must be at least 0", nameof(time));
        Require.Range(double.IsFinite(lambda) && lambda > 0, lambda, Rule, nameof(lambda));
        return given.TryAdd(time, (given.Count, lambda)) ? given : throw new ArgumentOutOfRangeException(
            nameof(time), $"The schedule already has a rate from time {Text.Number(time)}. Give each time once.");
    }

    private static Dictionary<int, (int, double)> Collect(IEnumerable<(int Time, double Lambda)> periods)
    {
        ArgumentNullException.ThrowIfNull(periods);
        Dictionary<int, (int, double)> given = [];
        foreach ((int time, double lambda) in periods)
        {
            Add(given, time, lambda);
        }

        int earliest = given.Count > 0
            ? given.Keys.Min()
            : throw new ArgumentException("A schedule needs at least one period.", nameof(periods));
        return given.ToDictionary(period => period.Key == earliest ? 0 : period.Key, period => period.Value);
    }

    private Periods Sort()
    {
        lock (_given)
        {
            int[] starts = [.. Own.Select(period => period.Key).Order()];
            double[] lambdas = Array.ConvertAll(starts, start => _given[start].Lambda);
            Wide[] weights = LargeArray.Filled<Wide>(_count, 1);
            for (int i = 1; i < _count; i++)
            {
                weights[i] = weights[i - 1] * Wide.Power(lambdas[i - 1], starts[i] - starts[i - 1]);
            }

            return new(starts, lambdas, weights, NumberRange.Of(lambdas));
        }
    }

    private int IndexAt(double time)
    {
        int found = Array.BinarySearch(Sorted.Starts, (int)Math.Clamp(time, 0, int.MaxValue));
        return found < 0 ? ~found - 1 : found;
    }

    private string Describe(int period) =>
        Text.Number(Sorted.Lambdas[period]) + (period == 0 ? "" : $" from time {Text.Number(Sorted.Starts[period])}");

    /// <summary>The periods in the order of time, each with the weight at its start.</summary>
    private sealed record Periods(int[] Starts, double[] Lambdas, Wide[] Weights, NumberRange Range);
}
