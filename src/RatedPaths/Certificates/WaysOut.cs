namespace RatedPaths;

/// <summary>
/// The verifier's own search back from the sinks: which vertices reach one, and at what cost they can.
/// </summary>
internal sealed class WaysOut
{
    private readonly Rules _rules;
    private readonly Claims _claims;
    private readonly bool[] _reached;

    // A list of the edges into each vertex, linked through the edges.
    private readonly int[] _lastEntering;
    private readonly int[] _previousEntering;
    private readonly List<int> _nearestFirst;

    public WaysOut(Claims claims)
    {
        (_claims, _rules) = (claims, claims.Rules);
        Network network = _rules.Network;
        _lastEntering = new int[network.VertexCount];
        _previousEntering = new int[network.EdgeCount];
        Array.Fill(_lastEntering, Solution.NoEdge);
        for (int edge = 0; edge < network.EdgeCount; edge++)
        {
            _previousEntering[edge] = _lastEntering[network.Targets[edge]];
            _lastEntering[network.Targets[edge]] = edge;
        }

        _reached = [.. _rules.IsSink];
        _nearestFirst = [.. _rules.Problem.Sinks];
        foreach (int edge in EdgesNearestFirst())
        {
            if (!_reached[network.Sources[edge]])
            {
                _reached[network.Sources[edge]] = true;
                _nearestFirst.Add(network.Sources[edge]);
            }
        }
    }

    /// <summary>
    /// For each vertex that reaches a sink, its value if that is finite, or else the cost of some way out.
    /// </summary>
    private Wide[] Costs => field ??= FindCosts();

    public bool ReachesSink(int vertex) => _reached[vertex];

    /// <summary>
    /// The cost of a way to a sink from the start of a cycle, leaving it at whichever vertex is cheapest.
    /// </summary>
    public Wide CostOfLeaving(int[] cycle)
    {
        Wide cost = Wide.Infinity;
        for (int i = cycle.Length - 1; i >= 0; i--)
        {
            cost = Least(Costs[_rules.Network.Sources[cycle[i]]], _rules.Through(cycle[i], cost));
        }

        return cost;
    }

    private static Wide Least(Wide a, Wide b) => b < a ? b : a;

    private Wide[] FindCosts()
    {
        Wide[] costs = Array.ConvertAll(_claims.Values, value => value.IsFinite ? value : Wide.Infinity);
        foreach (int edge in EdgesNearestFirst())
        {
            int source = _rules.Network.Sources[edge];
            if (!_claims.Values[source].IsFinite)
            {
                costs[source] = Least(costs[source], _rules.Through(edge, costs[_rules.Network.Targets[edge]]));
            }
        }

        return costs;
    }

    private IEnumerable<int> EdgesNearestFirst()
    {
        for (int i = 0; i < _nearestFirst.Count; i++)
        {
            _rules.Watch.Check(i);
            for (int edge = _lastEntering[_nearestFirst[i]]; edge != Solution.NoEdge; edge = _previousEntering[edge])
            {
                yield return edge;
            }
        }
    }
}
