using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Policies;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>The memory that recovering a bounded walk takes, against the caller's limit.</summary>
/// <param name="problem">The problem.</param>
/// <param name="bytesPerValue">The size of the numbers in use.</param>
internal sealed class LayerBudget(Problem problem, int bytesPerValue)
{
    private const long SmallInAll = 256 << 20;
    private const long SmallAsAPart = 64 << 20;

    // A double stops changing once a weight is below about e^−40.
    private const double SettlingExponent = 40;

    private static readonly Remedy s_readCosts = new("read only the costs from a tree");

    // An array has a header too, which counts in a tiny graph.
    private readonly double _layerBytes = ((double)problem.Network.VertexCount * bytesPerValue) + 40;

    /// <summary>Whether some walk gains by every lap, and the limit allows more edges than memory holds.</summary>
    public static bool LapsOutgrowAnyWalk(Problem problem, ProgressTracker progress) =>
        (long?)problem.Transitions.Most * sizeof(int) > problem.Options.MemoryLimit
        && !problem.Factors.Vanish && !problem.Factors.NoneUnderOne
        && FreeOutcomes(problem, progress).Contains(PathOutcome.NoOptimalPath);

    /// <summary>How many layers are too few to be worth working out twice.</summary>
    public int PlentyOfLayers(int last)
    {
        long limit = problem.Options.MemoryLimit;
        return (last + 1.0) * _layerBytes <= Math.Min(SmallInAll, limit / 2)
            ? last + 1
            : (int)Math.Max(2, Math.Min(SmallAsAPart, limit / 8) / _layerBytes);
    }

    /// <summary>Refuses now if the layers are sure to pass the limit before they repeat.</summary>
    public void RequireAhead(ProgressTracker progress)
    {
        (int least, int most) = (problem.Transitions.Least, problem.Transitions.Most ?? 0);
        if (BytesFor(most) > problem.Options.MemoryLimit && problem.Network.ReverseTopologicalOrder(progress) is null)
        {
            Require(least);
            Require(least + (long)Math.Min(most - least, LayersThatImprove(progress)));
        }
    }

    /// <exception cref="ArgumentException">This many layers, and a walk as long, are past the limit.</exception>
    public void Require(long layers) => MemoryCheck.Require(
        problem,
        BytesFor(layers),
        () => $"Recovering a walk of up to {Text.Count(layers, "transition")} among " +
            Text.Count(problem.Network.VertexCount, "vertex", "vertices"),
        s_readCosts);

    private double BytesFor(long layers) =>
        (_layerBytes * Math.Min(layers + 3, (2 * Math.Sqrt(layers)) + 3)) + (sizeof(int) * layers);

    // Where more laps are always better, the layers go on improving for as long as the numbers can show it.
    private double LayersThatImprove(ProgressTracker progress)
    {
        if (problem.Factors.Vanish || problem.IsMonotone)
        {
            return 0;
        }

        HashSet<PathOutcome> outcomes = FreeOutcomes(problem, progress);
        return outcomes.Contains(PathOutcome.Unbounded) ? double.PositiveInfinity
            : !outcomes.Contains(PathOutcome.NoOptimalPath) ? 0
            : bytesPerValue > sizeof(double) ? double.PositiveInfinity
            : SettlingExponent / -Math.Log(problem.Factors.Least);
    }

    private static HashSet<PathOutcome> FreeOutcomes(Problem problem, ProgressTracker progress)
    {
        Problem free = problem.Inner with { Transitions = Transitions.Free };
        Solution solution = problem.Factors.NoneUnderOne
            ? DualIteration.Solve(free, progress.Silent)
            : PolicyIteration.Solve(free, progress.Silent);
        return [.. Enumerable.Range(0, problem.Network.VertexCount).Select(solution.OutcomeOf)];
    }
}
