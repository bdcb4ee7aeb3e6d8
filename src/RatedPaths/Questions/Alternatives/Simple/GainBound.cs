using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// A lower bound that is finite even where walks are unbounded. A path leaves each vertex once at most, so it gains no
/// more than the most negative edge of each vertex and a terminal cost, all at the greatest weight that it can reach.
/// </summary>
internal sealed class GainBound
{
    private readonly Rows _outgoing;
    private readonly Wide? _greatestWeight;

    public GainBound(Problem problem, Segment root, ProgressTracker progress)
    {
        Network network = problem.Network;
        _outgoing = network.Outgoing(progress);
        Total = Math.Min(0, problem.Ends.CostRange.Least);
        for (int vertex = 0; vertex < network.VertexCount; vertex++)
        {
            Total += At(vertex);
        }

        if (problem.Schedule is { } schedule)
        {
            // A cost that is paid on arrival is weighted by its own step too.
            Wide greatest = Math.Max(1, network.Factors.Range.Greatest)
                * schedule.GreatestWeightOver(network.Durations.Range.Greatest);
            _greatestWeight = Wide.Power(greatest, network.VertexCount, root.Factor);
        }
        else if (!problem.Factors.NoneAboveOne)
        {
            _greatestWeight = Wide.Power(problem.Factors.GreatestInFull, network.VertexCount - 1, root.Factor);
        }
    }

    /// <summary>The sum of all gains, as a cost of zero or less.</summary>
    public Wide Total { get; }

    /// <summary>The gain of leaving a vertex by its cheapest edge, as a cost of zero or less.</summary>
    public double At(int vertex) => _outgoing[vertex].IsEmpty ? 0 : Math.Min(0, _outgoing[vertex][0].Cost);

    /// <summary>The least that a path can cost after this prefix, with these gains still to be had.</summary>
    public Wide After(Segment prefix, Wide left) => prefix.Cost + ((_greatestWeight ?? prefix.Factor) * left);
}
