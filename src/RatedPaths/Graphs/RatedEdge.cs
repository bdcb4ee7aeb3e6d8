using System.Runtime.InteropServices;
using QuikGraph;
using RatedPaths.Flows;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A directed edge with a cost and a duration, and perhaps a factor, a label, a departure, a probability and a
/// capacity.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public readonly record struct RatedEdge<TVertex> : IEdge<TVertex>
    where TVertex : notnull
{
    // The complement of the departure, so that 0 stands for none.
    private readonly int _departure;

    // The label or, if the edge has bounds, a Bounded that holds both. So an edge with none is no larger for them.
    private readonly object? _notes;

    /// <summary>
    /// An edge for a serializer to fill in. What is left out keeps its default, but the cost has none: it is NaN, which
    /// a graph refuses.
    /// </summary>
    public RatedEdge()
        : this(default!, default!, double.NaN) // A graph refuses a vertex that is still null.
    {
    }

    /// <summary>Describes an edge. Its values are checked when it is added to a graph.</summary>
    /// <param name="source">The vertex that it leaves.</param>
    /// <param name="target">The vertex that it enters.</param>
    /// <param name="cost">What it costs at time 0. It may be negative.</param>
    /// <param name="duration">How long it delays what follows.</param>
    public RatedEdge(TVertex source, TVertex target, double cost, double duration = 1)
        : this(source, target, cost, null, duration, 1, -1)
    {
    }

    /// <summary>Describes an edge that multiplies all that follows it by a factor.</summary>
    /// <example><code>var hop = new RatedEdge&lt;string&gt;("B", "C", cost: 200, factor: 1.002);</code></example>
    public RatedEdge(
        TVertex source,
        TVertex target,
        double cost,
        [Optional, DefaultParameterValue(1.0)] double duration,
        double factor)
        : this(source, target, cost, null, duration, factor, -1)
    {
    }

    /// <summary>Describes an edge with a label, such as the name of an action.</summary>
    /// <example><code>var keep = new RatedEdge&lt;int&gt;(1, 2, 45, "keep");</code></example>
    public RatedEdge(TVertex source, TVertex target, double cost, string? label, double duration = 1, double factor = 1)
        : this(source, target, cost, label, duration, factor, -1)
    {
    }

    internal RatedEdge(
        TVertex source,
        TVertex target,
        double cost,
        string? label,
        double duration,
        double factor,
        int index,
        int departure = Network.AnyTime,
        double probability = 1,
        EdgeBounds[]? bounds = null)
    {
        (Source, Target, Cost, Duration, Factor) = (source, target, cost, duration, factor);
        (Index, _departure, Probability) = (index, ~departure, probability);
        _notes = bounds is null ? label : NotesOf(label, bounds[index]);
    }

    /// <summary>The vertex that the edge leaves.</summary>
    [JsonRequired]
    public TVertex Source { get; init; }

    /// <summary>The vertex that the edge enters.</summary>
    [JsonRequired]
    public TVertex Target { get; init; }

    /// <summary>What the edge costs at time 0. Later in a walk, this is multiplied by the weight.</summary>
    [JsonRequired]
    public double Cost { get; init; }

    /// <summary>How long the edge delays what follows.</summary>
    public double Duration { get; init; }

    /// <summary>What the edge multiplies all that follows it by, besides λ^duration. It is 1 by default.</summary>
    public double Factor { get; init; }

    /// <summary>
    /// The edge's name, such as <c>keep</c> or <c>replace</c>, or null. It changes no result, except that it says which
    /// move an edge with a <see cref="Probability"/> belongs to.
    /// </summary>
    public string? Label
    {
        get => _notes as string ?? (_notes as Bounded)?.Label;
        init => _notes = _notes is Bounded bounded ? bounded with { Label = value } : value;
    }

    /// <summary>
    /// The one time at which the edge can be started, or null for any. Durations must then be whole. A walk waits for
    /// it only by the edges of the graph, such as a loop.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    /// <example><code>var train = new RatedEdge&lt;string&gt;("a", "b", 3, 90) { Departure = 420 };</code></example>
    public int? Departure
    {
        get => _departure == 0 ? null : ~_departure;
        init => _departure = value is < 0 and int negative
            ? throw new ArgumentOutOfRangeException(
                nameof(Departure),
                $"The edge from {Text.Quote(Source)} to {Text.Quote(Target)} has departure {Text.Number(negative)}. " +
                "A departure must be at least 0.")
            : ~(value ?? Network.AnyTime);
    }

    /// <summary>
    /// The chance that this edge is the outcome of its move, from 0 to 1. It is 1 by default, and the edge is then a
    /// move by itself. The other edges of a vertex that have the same label and departure form one move, and must add
    /// up to 1. A graph with chance is solved by <c>FindPolicy</c>.
    /// </summary>
    /// <example><code>new RatedEdge&lt;string&gt;("good", "poor", 0, "wait") { Probability = 0.2 }</code></example>
    public double Probability { get; init; }

    /// <summary>
    /// The most that may enter the edge at one time, or null for no limit, which is what +∞ is read back as. Only
    /// <c>FindFlow</c> heeds it: a walk may take the edge even if it is 0.
    /// </summary>
    /// <example><code>var road = new RatedEdge&lt;string&gt;("mill", "port", 1) { Capacity = 100 };</code></example>
    public double? Capacity
    {
        get => double.IsPositiveInfinity(Bounds.Capacity) ? null : Bounds.Capacity;
        init => _notes = NotesOf(Label, Bounds with { Capacity = value + 0.0 ?? double.PositiveInfinity });
    }

    /// <summary>
    /// The least that a flow must send into the edge at each time at which it can be started. It is 0 by default. Under
    /// 0, it lets the amount be negative, which undoes the edge: its cost, its factor and its duration too.
    /// </summary>
    public double Minimum
    {
        get => Bounds.Minimum;
        init => _notes = NotesOf(Label, Bounds with { Minimum = value + 0.0 });
    }

    /// <summary>The edge's number in its graph, from 0 in the order given, or −1 if it came from no graph.</summary>
    public int Index { get; }

    internal bool HasBounds => _notes is Bounded;

    internal EdgeBounds Bounds => _notes is Bounded bounded ? bounded.Bounds : EdgeBounds.None;

    /// <summary>A copy with another <see cref="Probability"/>, for C# 8 and older, which cannot set it.</summary>
    public RatedEdge<TVertex> WithProbability(double probability) => this with { Probability = probability };

    /// <summary>A copy with another <see cref="Departure"/>, likewise.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    public RatedEdge<TVertex> WithDeparture(int? departure) => this with { Departure = departure };

    /// <summary>A copy with another <see cref="Capacity"/> and <see cref="Minimum"/>, likewise.</summary>
    public RatedEdge<TVertex> WithCapacity(double? capacity, double minimum = 0) =>
        this with { Capacity = capacity, Minimum = minimum };

    /// <summary>The edge as text, such as <c>a → b (cost 3)</c>.</summary>
    public override string ToString() =>
        $"{Text.Name(Source)} → {Text.Name(Target)} ({(Label is null ? "" : $"{Label}, ")}cost {Text.Number(Cost)}" +
        (Duration == 1 ? "" : $", duration {Text.Number(Duration)}") +
        (Factor == 1 ? "" : $", factor {Text.Number(Factor)}") +
        (Probability == 1 ? "" : $", probability {Text.Number(Probability)}") +
        (Minimum == 0 ? "" : $", minimum {Text.Number(Minimum)}") +
        (Capacity is double capacity ? $", capacity {Text.Number(capacity)}" : "") +
        (Departure is int time ? $", departure {Text.Number(time)})" : ")");

    private static object? NotesOf(string? label, EdgeBounds bounds) =>
        bounds == EdgeBounds.None ? label : new Bounded(label, bounds);

    private sealed record Bounded(string? Label, EdgeBounds Bounds);
}
