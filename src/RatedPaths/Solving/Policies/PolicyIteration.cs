using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Policies;

/// <summary>
/// Howard's policy iteration (1960), for any costs and some factor under 1. Each vertex chooses an edge; the choices
/// are valued exactly, in O(n); and vertices move to edges that beat their values, in O(m). When none can, the values
/// are the infima. Those that tight edges join to a sink are attained, and the rest circle for ever.
/// </summary>
/// <remarks>
/// A vertex switches only for a strict gain, so a lap of any new cycle lowers a value that real walks approach. If the
/// cycle fades, it is worth C / (1 − F). If not, each further lap gains as much, and all that reaches it is unbounded.
/// </remarks>
internal sealed class PolicyIteration<T>
    where T : struct, IReal<T>
{
    // Under so strong a discount a value hangs on its next few steps, and not on the order of the values. Plain rounds
    // are then few, and they read memory in order, which is what counts in a network that outgrows the cache.
    private const double StrongDiscount = 0.95;
    private const int LargeNetwork = 100_000;
    private const int StepsToLookAhead = 8;

    // Gains at under one vertex in so many are quicker to pass on.
    private const int VerticesForAGain = 512;

    private readonly Problem _problem;
    private readonly ProgressTracker _progress;
    private readonly FactorTable<T> _factors;
    private readonly int[] _exits;
    private readonly int[] _firstEdges;
    private readonly Policy<T> _policy;
    private readonly Dictionary<int, Wide>? _cycleMagnitudes;

    public PolicyIteration(Problem problem, Dictionary<int, Wide>? cycleMagnitudes, ProgressTracker progress)
    {
        (_problem, _cycleMagnitudes, _progress) = (problem, cycleMagnitudes, progress);
        _factors = new(problem.Factors, progress);

        // Dead ends keep the value +∞, so no vertex ever chooses one.
        _exits = Exits.Of(problem, progress);
        _firstEdges = Upstream.AllUnmet(_exits.Length);
        T[] values = problem.StartingValues<T>();
        Dictionary<int, int> unbounded = FlatCycles.Find(problem, vertex => _exits[vertex] >= 0, progress);
        Upstream.MarkUnbounded(problem, unbounded.Values, values, _firstEdges, progress);
        _policy = new(problem, _factors, values);
    }

    /// <summary>The solution, or null if a value left the range of these numbers.</summary>
    public Solution? Solve()
    {
        bool isLarge = _exits.Length >= LargeNetwork;
        var workers = new Workers(isLarge ? _problem.Options.Threads : 1, _progress);
        var scratch = SearchScratch.Rent(_problem.Network, isTracking: false);
        var improvement = new Improvement<T>(_problem, _factors, _policy, scratch.Buckets, workers);
        var first = new FirstPolicy<T>(_problem, _factors, _policy, _exits, workers.Uncounted);
        List<int> changed = isLarge && _problem.Factors.Greatest <= StrongDiscount
            ? AfterPlainRounds(first, improvement)
            : first.CloseCycles();
        changed.AddRange(_problem.Sinks);
        for (int round = 1; round == 1 || changed.Count > 0; round++)
        {
            _progress.Report(1 - (0.8 / round));

            // Only valuing the policy shows whether it has closed a cycle that does not fade, or is too near 1.
            bool isDone = improvement.PassOn(changed) && !FlatCycles.CanExist(_problem);
            if (isDone && !(_problem.Factors.AreMixed && (_policy.LostDigits || _problem.MayBeEndless)))
            {
                break;
            }

            Evaluate();
            changed = improvement.Sweep();
        }

        scratch.Return(_problem.Network.Incoming(_progress));
        return _problem.Range.Holds<T>(_policy.Values) && !_policy.LostDigits
            ? PolicyOutcomes.Read(_problem, _factors, _policy, _firstEdges, _exits, _progress)
            : null;
    }

    // Goes on for as long as each round leaves far fewer vertices to switch, and gives those that switched last.
    private List<int> AfterPlainRounds(FirstPolicy<T> first, Improvement<T> improvement)
    {
        first.LookAhead(StepsToLookAhead);
        for (long before = long.MaxValue / 4; ;)
        {
            Evaluate();
            List<int> changed = improvement.Sweep();
            if (changed.Count <= _exits.Length / VerticesForAGain || changed.Count > 3 * before / 4)
            {
                return changed;
            }

            before = changed.Count;
            _progress.Report(0.2 * (1 - ((double)before / _exits.Length)));
        }
    }

    private void Evaluate()
    {
        // Only a gain beyond the tolerance closes such a cycle, so its laps lower the cost without limit.
        for (List<int> unfading; (unfading = _policy.Evaluate()).Count > 0;)
        {
            foreach (int vertex in unfading.Select(edge => _problem.Network.Sources[edge]))
            {
                _cycleMagnitudes?[vertex] = _policy.Magnitudes[vertex].ToWide();
            }

            List<int> unbounded = Upstream.MarkUnbounded(_problem, unfading, _policy.Values, _firstEdges, _progress);
            unbounded.ForEach(_policy.Close);
        }
    }
}

/// <summary>Runs <see cref="PolicyIteration{T}"/> in the numbers that a problem needs.</summary>
internal static class PolicyIteration
{
    /// <param name="problem">The problem.</param>
    /// <param name="progress">Is told of progress.</param>
    /// <param name="cycleMagnitudes">
    /// Receives, for each vertex of a cycle that gains without limit, the magnitude at which the gain was seen.
    /// </param>
    public static Solution Solve(
        Problem problem, ProgressTracker progress, Dictionary<int, Wide>? cycleMagnitudes = null) => problem.Range.Run(
        () => new PolicyIteration<Plain>(problem, cycleMagnitudes, progress).Solve(),
        () => new PolicyIteration<Wide>(problem, cycleMagnitudes, progress).Solve(),
        problem.Precision.NeedsWideDigits);
}
