namespace RatedPaths;

/// <summary>The memory that recovering a bounded walk takes, against the caller's limit.</summary>
/// <param name="problem">The problem.</param>
/// <param name="bytesPerValue">The size of the numbers in use.</param>
internal sealed class LayerBudget(Problem problem, int bytesPerValue)
{
    private const long SmallInAll = 256 << 20;
    private const long SmallAsAPart = 64 << 20;

    // A double stops changing once λ^t is below about e^−40.
    private const double SettlingExponent = 40;

    // An array has a header too, which counts in a tiny graph.
    private readonly double _layerBytes = ((double)problem.Network.VertexCount * bytesPerValue) + 40;

    /// <summary>Whether some walk gains by every lap, and the limit allows more edges than memory holds.</summary>
    public static bool LapsOutgrowAnyWalk(Problem problem, Watch watch) =>
        (long?)problem.Transitions.Most * sizeof(int) > problem.Options.MemoryLimit
        && problem.Lambda > 0
        && FreeOutcomes(problem, watch).Contains(PathOutcome.NoOptimalPath);

    /// <summary>How many layers are too few to be worth working out twice.</summary>
    public int PlentyOfLayers(int last)
    {
        long limit = problem.Options.MemoryLimit;
        return (last + 1.0) * _layerBytes <= Math.Min(SmallInAll, limit / 2)
            ? last + 1
            : (int)Math.Max(2, Math.Min(SmallAsAPart, limit / 8) / _layerBytes);
    }

    /// <summary>Refuses now if the layers are sure to pass the limit before they repeat.</summary>
    public void RequireAhead(Watch watch)
    {
        (int least, int most) = (problem.Transitions.Least, problem.Transitions.Most ?? 0);
        if (BytesFor(most) > problem.Options.MemoryLimit && problem.Network.ReverseTopologicalOrder is null)
        {
            Require(least);
            Require(least + (long)Math.Min(most - least, LayersThatImprove(watch)));
        }
    }

    /// <exception cref="ArgumentException">This many layers, and a walk as long, are past the limit.</exception>
    public void Require(long layers) => MemoryCheck.Require(
        problem,
        BytesFor(layers),
        () => $"Recovering a walk of up to {Text.Count(layers, "transition")} among " +
            Text.Count(problem.Network.VertexCount, "vertex", "vertices"),
        "or read only the costs from a tree");

    private double BytesFor(long layers) =>
        (_layerBytes * Math.Min(layers + 3, (2 * Math.Sqrt(layers)) + 3)) + (sizeof(int) * layers);

    // Where more laps are always better, the layers go on improving for as long as the numbers can show it.
    private double LayersThatImprove(Watch watch)
    {
        if (problem.Lambda == 0 || (problem.Lambda >= 1 && !problem.HasNegatives))
        {
            return 0;
        }

        HashSet<PathOutcome> outcomes = FreeOutcomes(problem, watch);
        return outcomes.Contains(PathOutcome.Unbounded) ? double.PositiveInfinity
            : !outcomes.Contains(PathOutcome.NoOptimalPath) ? 0
            : bytesPerValue > sizeof(double) ? double.PositiveInfinity
            : SettlingExponent / -Math.Log(problem.Lambda) / problem.Network.DurationRange.Greatest;
    }

    private static HashSet<PathOutcome> FreeOutcomes(Problem problem, Watch watch)
    {
        SolverOptions automatic = problem.Options with { Algorithm = SolverAlgorithm.Automatic };
        Solution free = Solver.Solve(
            problem.With(transitions: Transitions.Free, options: automatic), watch.Silent);
        return [.. Enumerable.Range(0, problem.Network.VertexCount).Select(free.OutcomeOf)];
    }
}
