using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// No walk is best, since each further lap of a cycle puts off the rest and makes the walk cheaper.
/// The cost is the infimum, that of circling for ever. To get a walk, limit the <see cref="Transitions"/>, ask for
/// the best path that repeats no vertex, or call <see cref="WalkWithin"/>. If walks need not end, find a plan.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class NoOptimalPath<TVertex> : PathResult<TVertex>
    where TVertex : notnull
{
    internal NoOptimalPath(Posed<TVertex> posed, SourceSolution answer)
        : base(posed, answer)
    {
    }

    /// <summary>The edges from the source to the cycle. There are none if the source is on it.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Stem => Posed.EdgesAt(Witness.Stem);

    /// <summary>One lap, from the end of the stem.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Cycle => Posed.EdgesAt(Witness.Cycle);

    /// <summary>
    /// A real walk to a sink that costs at most <paramref name="epsilon"/> more than the infimum: the stem, as few
    /// laps as will do, and a way out. The laps take no memory.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// Epsilon is not above 0, or is so small that the walk would have 2^31 edges.
    /// </exception>
    /// <exception cref="InvalidOperationException">This is a plan that can never end.</exception>
    public RatedWalk<TVertex> WalkWithin(double epsilon)
    {
        Require.Range(epsilon > 0, epsilon, "ε must be above 0", nameof(epsilon));
        (int[] stemEdges, int[] cycleEdges, int[] exitEdges) = Witness;
        Problem problem = Posed.Problem;
        if (problem.MayBeEndless && !problem.IsSink(problem.Network.Targets[exitEdges[^1]]))
        {
            throw new InvalidOperationException("Every plan from here goes on for ever. For a walk, give a horizon.");
        }

        // The cycle takes no time or comes after the last change, so every lap is alike.
        double time = problem.DurationOf(stemEdges);
        (Segment stem, Segment lap) = (problem.SegmentOf(stemEdges), problem.SegmentOf(cycleEdges, time));
        Wide circling = lap.Cost / (1 - lap.Factor);
        Wide leaving = problem.CostOf(problem.Network.Sources[cycleEdges[0]], exitEdges, time);

        // Each lap shrinks the gap to the infimum by its factor.
        Wide GapAfter(long laps) => Wide.Power(lap.Factor, laps, stem.Factor * (leaving - circling));

        int fewest = 0;
        int most = (int.MaxValue - 1 - stemEdges.Length - exitEdges.Length) / cycleEdges.Length;
        Require.Range(GapAfter(most) <= epsilon, epsilon, "ε must allow a walk of under 2^31 edges", nameof(epsilon));
        while (fewest < most)
        {
            int middle = fewest + ((most - fewest) / 2);
            (fewest, most) = GapAfter(middle) <= epsilon ? (fewest, middle) : (middle + 1, most);
        }

        int exitStart = stemEdges.Length + (fewest * cycleEdges.Length);
        var edges = new ComputedList<int>(exitStart + exitEdges.Length, i =>
            i < stemEdges.Length ? stemEdges[i]
            : i < exitStart ? cycleEdges[(i - stemEdges.Length) % cycleEdges.Length]
            : exitEdges[i - exitStart]);
        return new(Posed, Algorithm, Source, edges, stem.Then(circling) + GapAfter(fewest)) { Infimum = Cost };
    }

    /// <summary>The outcome in a sentence.</summary>
    public override string ToString() =>
        $"No optimal path from {Text.Name(Source)}: each further lap of {RouteText(Cycle)} is " +
        $"{(Posed.Problem.Maximizes ? "better" : "cheaper")}, tending to {ShownCost}";
}
