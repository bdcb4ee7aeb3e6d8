using RatedPaths.Networks;
using RatedPaths.Numerics;

namespace RatedPaths.Problems;

/// <summary>Where walks end, by index, and what they pay there.</summary>
internal sealed class Sinks
{
    private readonly Dictionary<int, double> _terminalCosts;
    private readonly HorizonCosts? _atHorizon;
    private readonly Func<int, bool>? _mayEnd;

    /// <param name="terminalCosts">The terminal cost of each sink.</param>
    public Sinks(Dictionary<int, double> terminalCosts)
        : this(terminalCosts, null, null)
    {
    }

    private Sinks(Dictionary<int, double> terminalCosts, HorizonCosts? atHorizon, Func<int, bool>? mayEnd)
    {
        (_terminalCosts, _atHorizon, _mayEnd, Vertices) = (terminalCosts, atHorizon, mayEnd, [.. terminalCosts.Keys]);
        Array.Sort(Vertices);
        CostRange = NumberRange.Of([.. terminalCosts.Values]).With(atHorizon?.Range ?? NumberRange.Of([]));
    }

    public static Sinks None { get; } = new([]);

    /// <summary>The sinks in rising order, so that the order in which they were named decides no tie.</summary>
    public int[] Vertices { get; }

    public NumberRange CostRange { get; }

    /// <summary>Whether <see cref="MayEndAt"/> is false anywhere.</summary>
    public bool AreRestricted => _mayEnd is not null;

    /// <summary>The same sinks, with rewards for costs.</summary>
    public Sinks Negated => With(_terminalCosts.ToDictionary(sink => sink.Key, sink => 0 - sink.Value));

    /// <summary>What a walk that ends at a vertex pays there.</summary>
    public double this[int vertex] =>
        _terminalCosts.TryGetValue(vertex, out double cost) ? cost : _atHorizon?.CostAt(vertex) ?? 0;

    public static Sinks Only(int sink) => None.WithOnly(sink);

    /// <summary>One other sink in place of these. The horizon's costs stay.</summary>
    public Sinks WithOnly(int sink) => With(new() { [sink] = 0 });

    /// <param name="costs">What each vertex but a sink pays at the horizon.</param>
    public Sinks WithHorizon(double[] costs) => new(_terminalCosts, new(v => costs[v], NumberRange.Of(costs)), _mayEnd);

    /// <summary>The ends of the same walks in a derived network.</summary>
    /// <param name="derived">The network.</param>
    /// <param name="sinks">The copies at which walks end. Each pays what its original does.</param>
    /// <param name="mayEnd">A further condition for <see cref="MayEndAt"/>, if there is one.</param>
    public Sinks In(DerivedNetwork derived, IEnumerable<int> sinks, Func<int, bool>? mayEnd = null)
    {
        double CostAt(int copy) => this[derived.OriginalVertex(copy)];
        bool MayEnd(int copy) => mayEnd?.Invoke(copy) != false && MayEndAt(derived.OriginalVertex(copy));
        return new(
            sinks.ToDictionary(copy => copy, CostAt),
            _atHorizon is null ? null : _atHorizon with { CostAt = CostAt },
            AreRestricted || mayEnd is not null ? MayEnd : null);
    }

    public bool Contains(int vertex) => _terminalCosts.ContainsKey(vertex);

    /// <summary>
    /// Whether a walk that is here has done all that it must, such as to meet the vertices of a via route. Only then
    /// does it count if it meets the horizon or goes on for ever.
    /// </summary>
    public bool MayEndAt(int vertex) => _mayEnd?.Invoke(vertex) ?? true;

    private Sinks With(Dictionary<int, double> terminalCosts) => new(terminalCosts, _atHorizon, _mayEnd);

    private sealed record HorizonCosts(Func<int, double> CostAt, NumberRange Range);
}
