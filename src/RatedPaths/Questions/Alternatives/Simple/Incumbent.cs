using RatedPaths.Numerics;
using RatedPaths.Problems;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>The cheapest path so far from a source, and what a search must show in order to stop.</summary>
/// <param name="problem">The problem.</param>
/// <param name="weakest">Its walks from the source.</param>
/// <param name="root">What comes before the source. Every cost and bound includes it.</param>
/// <param name="cutoff">A cost at which paths are of no more use to the caller.</param>
internal sealed class Incumbent(Problem problem, Relaxation weakest, Segment root, Wide cutoff)
{
    // A proof is finer than it need be, so that it also covers the near ties that Yen's method lists next.
    private const double ShareOfATie = 0.25;

    public Problem Problem => problem;

    public int Source => weakest.Start;

    public Relaxation Weakest => weakest;

    public Segment Root => root;

    public int[] Edges { get; private set; } = [];

    public Wide Cost { get; private set; } = Wide.Infinity;

    /// <summary>Paths that are known to cost this or more need not be looked at.</summary>
    public Wide Target { get; private set; } = cutoff;

    /// <summary>
    /// Keeps a walk if it counts, repeats no vertex and is the cheapest so far, and says whether it was.
    /// </summary>
    public bool Offer(int[] edges)
    {
        // Where no term depends on the past, the searches propose only paths that count.
        bool counts = problem.IsFree || (weakest.HasWalk(edges) && problem.Network.IsSimple(Source, edges));
        Wide cost = counts ? root.Then(problem.CostOf(Source, edges)) : Wide.Infinity;
        if (cost >= Cost)
        {
            return false;
        }

        (Edges, Cost) = (edges, cost);
        Target = Wide.Min(Target, BoundedPath.ProofOf(cost, problem.Precision, ShareOfATie));
        return true;
    }
}
