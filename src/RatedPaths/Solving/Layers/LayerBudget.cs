using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Policies;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>The memory that layers and their walks take, against the caller's limit.</summary>
/// <param name="problem">The problem.</param>
/// <param name="timeline">Its steps.</param>
/// <param name="reading">What is going to be read.</param>
/// <param name="span">The number of layers that the next one follows from.</param>
/// <param name="bytesPerValue">The size of the numbers in use.</param>
internal sealed class LayerBudget(Problem problem, Timeline timeline, Reading reading, long span, int bytesPerValue)
{
    private const long SmallInAll = 256 << 20;
    private const long SmallAsAPart = 64 << 20;

    // A double stops changing once a weight is below about e^−40.
    private const double SettlingExponent = 40;

    // In visits to an edge: a few seconds of work, what a layer takes beside its edges, and a visit in wide numbers.
    private const long Patience = 1L << 31;
    private const int WorkOfALayer = 32;
    private const int WorkOfAWideEdge = 8;

    private static readonly Remedy s_readCosts = new("read only the costs from a tree");

    private readonly double _layerBytes = (double)problem.Network.VertexCount * bytesPerValue;

    private readonly long _patientLayers = Patience / (bytesPerValue > sizeof(double) ? WorkOfAWideEdge : 1)
        / (WorkOfALayer + (long)problem.Network.VertexCount
            + (problem.IsTimed ? problem.Network.Timetable(ProgressTracker.None).Regular.Network.EdgeCount : 0));

    private string Vertices => Text.Count(problem.Network.VertexCount, "vertex", "vertices");

    /// <summary>
    /// Laps of a free cycle lower a cost towards 0 for as long as they are allowed. If that is more steps than memory
    /// could hold, the cost is left to underflow, so that the layers repeat.
    /// </summary>
    public bool LetsCostsUnderflow(ProgressTracker progress) => problem.IsTimed
        ? timeline.MayHurry(0) && problem.Range.NeverGrows
            && 3.0 * timeline.Last * _layerBytes > problem.Options.MemoryLimit
        : timeline.Last * sizeof(int) > problem.Options.MemoryLimit
            && !problem.Factors.Vanish && !problem.Factors.NoneUnderOne
            && FreeOutcomes(problem, progress).Contains(PathOutcome.NoOptimalPath);

    /// <summary>Of so many layers, how many are too few to be worth working out twice.</summary>
    public long PlentyOfLayers(long count)
    {
        long limit = problem.Options.MemoryLimit;
        return count * _layerBytes <= Math.Min(reading == Reading.EveryStep ? limit : SmallInAll, limit / 2)
            ? count
            : (long)Math.Max(2, Math.Min(SmallAsAPart, limit / 8) / _layerBytes);
    }

    /// <summary>Refuses now if the layers are sure to pass the limit before they repeat.</summary>
    public void RequireAhead(ProgressTracker progress)
    {
        (long least, long most) = (timeline.FirstEnding, timeline.Last);
        if (problem.IsTimed)
        {
            // Checkpoints and the search for a period each take a span too.
            double layers = Math.Min(most + 2, (reading == Reading.Costs ? 2 : 4) * (span + 1.0));
            string Name() => $"A layer for each of the {Text.Count(span, "step")} that an edge takes, over {Vertices},";
            MemoryCheck.Require(problem, layers * _layerBytes, Name, Remedy.Coarsen);
            MemoryCheck.RequireArray(2 * layers * problem.Network.VertexCount, Name);
        }
        else if (reading == Reading.AWalk && BytesFor(most, most) > problem.Options.MemoryLimit
            && problem.Network.ReverseTopologicalOrder(progress) is null)
        {
            bool settles = problem.Factors.Greatest < 1 && bytesPerValue == sizeof(double);
            least = settles ? (long)Math.Min(least, SettlingExponent / -Math.Log(problem.Factors.Greatest)) : least;
            Require(least);
            Require(least + (long)Math.Min(most - timeline.FirstEnding, LayersThatImprove(progress)));
        }
    }

    /// <summary>Gives up on layers of time that have not come to repeat, if those that are left are too many.</summary>
    public void RequireAnEnd(long done, long left)
    {
        if (done == _patientLayers && left > 8 * done && problem.IsTimed)
        {
            MemoryCheck.Require(
                problem,
                timeline.Last * _layerBytes,
                () => $"The layers do not repeat, and one for each of {Text.Count(timeline.Last, "step")} of time, " +
                    $"over {Vertices},",
                Remedy.Coarsen);
        }
    }

    /// <exception cref="ArgumentException">This many layers, and a walk as long, are past the limit.</exception>
    public void Require(long layers) => Require(layers, layers);

    /// <exception cref="ArgumentException">The layers and the edges of the walk are past the limit.</exception>
    public void Require(long layers, long edges)
    {
        string Name() => $"Recovering a walk of up to {Text.Count(edges, "transition")} among {Vertices}";
        MemoryCheck.Require(problem, BytesFor(layers, edges), Name, s_readCosts);
        MemoryCheck.RequireArray(edges, Name);
    }

    private double BytesFor(long layers, long edges) =>
        (_layerBytes * Math.Min(layers + 3, (2 * Math.Sqrt((double)layers * span)) + (3 * span)))
        + (sizeof(int) * edges);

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
