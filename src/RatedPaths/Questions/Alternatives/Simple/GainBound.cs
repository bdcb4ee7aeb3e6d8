using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// A lower bound that is finite even where walks are unbounded. A path leaves each vertex once at most, so it gains no
/// more than the most negative edge of each vertex and a terminal cost, all at the greatest weight that it can reach.
/// </summary>
internal sealed class GainBound
{
    private readonly double[] _gains;
    private readonly Wide? _greatestWeight;

    /// <param name="vertexCount">The number of vertices.</param>
    /// <param name="weakest">Has every edge that a path can take, at each cost and factor that it can have.</param>
    /// <param name="root">What comes before the path.</param>
    public GainBound(int vertexCount, Relaxation weakest, Segment root)
    {
        (Problem problem, Rows outgoing) = (weakest.Problem, weakest.Outgoing);
        _gains = new double[vertexCount];
        for (int state = 0; state < outgoing.Count; state++)
        {
            ref double gain = ref _gains[weakest.States.OriginalVertex(state)];
            gain = outgoing[state].IsEmpty ? gain : Math.Min(gain, outgoing[state][0].Cost);
        }

        Total = _gains.Aggregate((Wide)Math.Min(0, problem.Ends.CostRange.Least), (sum, gain) => sum + gain);
        _greatestWeight = problem.Factors.NoneAboveOne
            ? null
            : Wide.Power(problem.Factors.GreatestInFull, vertexCount - 1, root.Factor);
    }

    /// <summary>The sum of all gains, as a cost of zero or less.</summary>
    public Wide Total { get; }

    /// <summary>The gain of leaving a vertex by its cheapest edge, as a cost of zero or less.</summary>
    public double At(int vertex) => _gains[vertex];

    /// <summary>The least that a path can cost after this prefix, with these gains still to be had.</summary>
    public Wide After(Segment prefix, Wide left) => prefix.Cost + ((_greatestWeight ?? prefix.Factor) * left);
}
