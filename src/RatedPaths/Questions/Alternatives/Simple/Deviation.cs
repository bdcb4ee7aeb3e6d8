using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>The paths that share the first edges of a known one, and then take none of a few banned edges.</summary>
/// <param name="parent">The known path.</param>
/// <param name="shared">How many of its edges they share.</param>
/// <param name="spur">The vertex that those edges lead to.</param>
/// <param name="state">The state that they lead to, in the relaxation that gives bounds.</param>
/// <param name="root">What those edges cost.</param>
/// <param name="banned">The edges that may not come next.</param>
internal sealed class Deviation(int[] parent, int shared, int spur, int state, Segment root, int[] banned)
{
    public int Shared => shared;

    public int Spur => spur;

    public int State => state;

    public Segment Root => root;

    public int[] Banned => banned;

    public ReadOnlySpan<int> RootEdges => parent.AsSpan(0, shared);

    /// <summary>A cost that none of these paths is under. It is +∞ once there are known to be none.</summary>
    public Wide LowerBound { get; set; } = -Wide.Infinity;

    /// <summary>The cheapest of them that has been found.</summary>
    public BoundedPath? Best { get; private set; }

    /// <summary>Whether its best path has been listed, and the rest shared out among other deviations.</summary>
    public bool IsSplit { get; set; }

    /// <summary>Takes in what a search from the spur found.</summary>
    public void Record(BoundedPath? rest)
    {
        LowerBound = Wide.Max(LowerBound, rest?.LowerBound ?? Wide.Infinity);
        if (rest is { IsFound: true } && (Best is null || rest.Cost < Best.Cost))
        {
            Best = rest with { Edges = [.. RootEdges, .. rest.Edges] };
        }
    }

    /// <summary>Searches the network that is left without the root's vertices and the banned edges.</summary>
    /// <returns>Whether that was NP-hard.</returns>
    public bool Search(Problem problem, Wide cutoff, Budget budget)
    {
        Network network = problem.Network;
        bool[] closed = new bool[network.VertexCount];
        foreach (int edge in RootEdges)
        {
            closed[network.Sources[edge]] = true;
        }

        bool IsOpen(int edge)
        {
            (int from, int to) = (network.Sources[edge], network.Targets[edge]);
            return !closed[from] && !closed[to] && to != spur && (from != spur || !banned.Contains(edge));
        }

        var open = DerivedNetwork.Keeping(network, IsOpen, budget.Silent);
        Problem left = problem.After([.. RootEdges]).Inner.On(open);
        SourceSolution answer = Solver.Solve(left, spur, budget.Silent);
        BoundedPath? rest = SimplePathSearch.Solve(left, answer, root, cutoff, budget, out Relaxation? used);
        Record(rest is null ? null : rest with { Edges = open.OriginalEdges(rest.Edges) });
        return used is not null;
    }
}
