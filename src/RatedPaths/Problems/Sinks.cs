using RatedPaths.Networks;
using RatedPaths.Numerics;

namespace RatedPaths.Problems;

/// <summary>Where walks end, by index, and what they pay there.</summary>
internal sealed class Sinks
{
    private readonly double[] _costs;
    private readonly Dictionary<int, int>? _places;
    private readonly HorizonCosts? _atHorizon;
    private readonly Func<int, bool>? _mayEnd;

    /// <param name="terminalCosts">The terminal cost of each sink.</param>
    public Sinks(Dictionary<int, double> terminalCosts)
        : this([.. terminalCosts.Keys], [.. terminalCosts.Values], null, null)
    {
    }

    private Sinks(int[] vertices, double[] costs, HorizonCosts? atHorizon, Func<int, bool>? mayEnd)
    {
        (Vertices, _costs, _atHorizon, _mayEnd) = (vertices, costs, atHorizon, mayEnd);
        CostRange = atHorizon is null ? NumberRange.Of(costs) : NumberRange.Of(costs).With(atHorizon.Range);
        if (vertices.Length > 1)
        {
            Array.Sort(vertices, costs);
            _places = new(vertices.Length);
            foreach (int vertex in vertices)
            {
                _places.Add(vertex, _places.Count);
            }
        }
    }

    public static Sinks None { get; } = new([], [], null, null);

    /// <summary>The sinks in rising order, so that the order in which they were named decides no tie.</summary>
    public int[] Vertices { get; }

    public NumberRange CostRange { get; }

    /// <summary>Whether <see cref="MayEndAt"/> is false anywhere.</summary>
    public bool AreRestricted => _mayEnd is not null;

    /// <summary>The same sinks, with rewards for costs.</summary>
    public Sinks Negated => new([.. Vertices], Array.ConvertAll(_costs, cost => 0 - cost), _atHorizon, _mayEnd);

    /// <summary>What a walk that ends at a vertex pays there.</summary>
    public double this[int vertex]
    {
        get
        {
            int place = PlaceOf(vertex);
            return place >= 0 ? _costs[place] : _atHorizon?.CostAt(vertex) ?? 0;
        }
    }

    public static Sinks Only(int sink) => None.WithOnly(sink);

    /// <summary>One other sink in place of these. The horizon's costs stay.</summary>
    public Sinks WithOnly(int sink) => new([sink], [0], _atHorizon, _mayEnd);

    /// <param name="costs">What each vertex but a sink pays at the horizon.</param>
    public Sinks WithHorizon(double[] costs) =>
        new([.. Vertices], [.. _costs], new(vertex => costs[vertex], NumberRange.Of(costs)), _mayEnd);

    /// <summary>The ends of the same walks in a derived network.</summary>
    /// <param name="derived">The network.</param>
    /// <param name="sinks">The copies at which walks end. Each pays what its original does.</param>
    /// <param name="mayEnd">A further condition for <see cref="MayEndAt"/>, if there is one.</param>
    public Sinks In(DerivedNetwork derived, IEnumerable<int> sinks, Func<int, bool>? mayEnd = null)
    {
        double CostAt(int copy) => this[derived.OriginalVertex(copy)];
        bool MayEnd(int copy) => mayEnd?.Invoke(copy) != false && MayEndAt(derived.OriginalVertex(copy));
        int[] copies = [.. sinks];
        return new(
            copies,
            Array.ConvertAll(copies, CostAt),
            _atHorizon is null ? null : _atHorizon with { CostAt = CostAt },
            AreRestricted || mayEnd is not null ? MayEnd : null);
    }

    public bool Contains(int vertex) => PlaceOf(vertex) >= 0;

    /// <summary>
    /// Whether a walk that is here has done all that it must, such as to meet the vertices of a via route. Only then
    /// does it count if it meets the horizon or goes on for ever.
    /// </summary>
    public bool MayEndAt(int vertex) => _mayEnd?.Invoke(vertex) ?? true;

    // Most problems have one sink, which needs no table.
    private int PlaceOf(int vertex)
    {
        if (_places is null)
        {
            return Vertices.Length == 1 && Vertices[0] == vertex ? 0 : -1;
        }

        return _places.TryGetValue(vertex, out int place) ? place : -1;
    }

    private sealed record HorizonCosts(Func<int, double> CostAt, NumberRange Range);
}
