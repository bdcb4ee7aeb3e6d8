namespace RatedPaths;

/// <summary>
/// A lower bound that is finite even where walks are unbounded. A path leaves each vertex once at most, so it gains no
/// more than the most negative edge of each vertex and a terminal cost, all at the greatest weight that it can reach.
/// </summary>
internal sealed class GainBound
{
    private readonly Rows _outgoing;
    private readonly Wide? _greatestWeight;

    public GainBound(Problem problem, Stretch root)
    {
        Network network = problem.Network;
        _outgoing = network.Outgoing;
        Total = Math.Min(0, problem.Sinks.Min(problem.TerminalCostOf));
        for (int vertex = 0; vertex < network.VertexCount; vertex++)
        {
            Total += At(vertex);
        }

        if (problem.Lambda > 1)
        {
            var slowest = Wide.Power(problem.Lambda, network.DurationRange.Greatest);
            _greatestWeight = Wide.Power(slowest, network.VertexCount - 1, root.Factor);
        }
    }

    /// <summary>The sum of all gains, as a cost of zero or less.</summary>
    public Wide Total { get; }

    /// <summary>The gain of leaving a vertex by its cheapest edge, as a cost of zero or less.</summary>
    public double At(int vertex) => _outgoing[vertex].IsEmpty ? 0 : Math.Min(0, _outgoing[vertex][0].Cost);

    /// <summary>The least that a path can cost after this prefix, with these gains still to be had.</summary>
    public Wide After(Stretch prefix, Wide left) => prefix.Cost + ((_greatestWeight ?? prefix.Factor) * left);
}
