using RatedPaths.Flows;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>Makes the supplies and the demands of a flow.</summary>
public static class FlowAmount
{
    /// <summary>A supply, which gives up to its amount.</summary>
    /// <param name="vertex">Where it is.</param>
    /// <param name="amount">The most that it gives. It may be infinite.</param>
    /// <param name="time">Its time on the clock, or null for that amount at every time up to the horizon.</param>
    /// <param name="price">What each unit costs, in the money of its time.</param>
    /// <param name="minimum">The least that it must give.</param>
    /// <exception cref="ArgumentException">
    /// The amount, the time or the minimum is negative; the minimum is above the amount; or the price or the minimum is
    /// not finite.
    /// </exception>
    /// <example><code>var mill = FlowAmount.Supply("mill", 100, price: 10);</code></example>
    public static FlowAmount<TVertex> Supply<TVertex>(
        TVertex vertex, double amount, int? time = null, double? price = null, double minimum = 0)
        where TVertex : notnull => new(vertex, isSupply: true, amount, time, price, minimum);

    /// <summary>A demand. With no price it must be met in full, and with one it takes up to its amount.</summary>
    /// <param name="vertex">Where it is.</param>
    /// <param name="amount">What it takes. It may be infinite if there is a price.</param>
    /// <param name="time">Its time on the clock, or null for that amount at every time up to the horizon.</param>
    /// <param name="price">What each unit earns, in the money of its time, or null if all must be delivered.</param>
    /// <param name="minimum">With a price, the least that it must get.</param>
    /// <exception cref="ArgumentException">As for a supply; or an infinite amount must be met.</exception>
    /// <example><code>var order = FlowAmount.Demand("shop", 75, time: 4);</code></example>
    public static FlowAmount<TVertex> Demand<TVertex>(
        TVertex vertex, double amount, int? time = null, double? price = null, double minimum = 0)
        where TVertex : notnull => new(vertex, isSupply: false, amount, time, price, minimum);
}

/// <summary>A supply or a demand at a vertex, made by <see cref="FlowAmount"/>. It is immutable.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class FlowAmount<TVertex>
    where TVertex : notnull
{
    internal FlowAmount(TVertex vertex, bool isSupply, double amount, int? time, double? price, double minimum)
    {
        Require.Vertex(vertex);
        (Vertex, IsSupply, Amount, Time, Price, Minimum) = (vertex, isSupply, amount + 0.0, time, price, minimum + 0.0);
        Check(amount >= 0, nameof(amount), amount, "An amount must be at least 0");
        Check(time is not < 0, nameof(time), time, "A time must be at least 0");
        Check(double.IsFinite(price ?? 0), nameof(price), price, "A price must be a finite number");
        Check(
            minimum >= 0 && new EdgeBounds(minimum, amount).AreValid,
            nameof(minimum),
            minimum,
            $"A minimum must be finite, and from 0 to the amount, which is {Text.Number(amount)}");
        Check(
            Bounds.AreValid,
            nameof(amount),
            amount,
            "With no price it must be met in full. Give it a price, such as 0, to take whatever comes");
        Minimum = Bounds.Minimum;
    }

    /// <summary>Where it is.</summary>
    public TVertex Vertex { get; }

    /// <summary>Whether it is a supply, and not a demand.</summary>
    public bool IsSupply { get; }

    /// <summary>The most that it gives or takes at one time.</summary>
    public double Amount { get; }

    /// <summary>Its time on the clock, or null for every time.</summary>
    public int? Time { get; }

    /// <summary>What each unit of a supply costs, or each unit of a demand earns, or null if none was given.</summary>
    public double? Price { get; }

    /// <summary>The least that it gives or takes at one time. For a demand with no price, that is its amount.</summary>
    public double Minimum { get; }

    internal EdgeBounds Bounds => new(IsSupply || Price is not null ? Minimum : Amount, Amount);

    internal string Kind => IsSupply ? "supply" : "demand";

    /// <summary>The amount as text, such as <c>supply of 100 at mill (time 4, price 10)</c>.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Time is int time ? $"time {Text.Number(time)}" : null,
            Price is double price ? $"price {Text.Number(price)}" : null,
            Minimum > 0 && (IsSupply || Price is not null) ? $"minimum {Text.Number(Minimum)}" : null,
        ];
        string details = string.Join(", ", parts.OfType<string>());
        return $"{Kind} of {Text.Number(Amount)} at {Text.Name(Vertex)}{(details.Length > 0 ? $" ({details})" : "")}";
    }

    private void Check(bool holds, string parameter, double? value, string rule)
    {
        if (!holds)
        {
            throw new ArgumentException(
                $"The {Kind} at {Text.Quote(Vertex)} has {parameter} {Text.Number(value ?? 0)}. {rule}.", parameter);
        }
    }
}
