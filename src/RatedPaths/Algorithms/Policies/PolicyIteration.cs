namespace RatedPaths;

/// <summary>
/// Howard's policy iteration (1960), for 0 &lt; λ &lt; 1 and any costs. Each vertex chooses an edge; the choices are
/// valued exactly, in O(n); and vertices move to edges that beat their values, in O(m). When none can, the values are
/// the infima. Those that tight edges join to a sink are attained, and the rest circle for ever.
/// </summary>
internal sealed class PolicyIteration<T>
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly Watch _watch;
    private readonly Factors<T> _factors;
    private readonly int[] _exits;
    private readonly int[] _firstEdges;
    private readonly Policy<T> _policy;

    public PolicyIteration(Problem problem, Watch watch)
    {
        (_problem, _watch) = (problem, watch);
        _factors = new(problem.Network, problem.Lambda);

        // Dead ends keep the value +∞, so no vertex ever chooses one.
        _exits = Upstream.OfSinks(problem, watch);
        _firstEdges = Upstream.AllUnmet(_exits.Length);
        T[] values = problem.StartingValues<T>();
        Dictionary<int, int> unbounded = FlatCycles.Find(problem, vertex => _exits[vertex] >= 0, watch);
        Upstream.Spoil(problem, unbounded.Values, values, _firstEdges, watch);
        _policy = new(problem, _factors, values, _exits);
    }

    public T[] Values => _policy.Values;

    /// <summary>The number of rounds of improvement so far.</summary>
    public int Rounds { get; private set; }

    public Solution Solve()
    {
        var improvement = new Improvement<T>(_problem, _factors, _policy, _watch);
        List<int> changed = _policy.EvaluateFirstCycles();
        changed.AddRange(_problem.Sinks);
        while (changed.Count > 0)
        {
            _watch.Report(1 - (0.8 / ++Rounds));

            // Only valuing the policy shows whether it has closed a cycle that takes no time.
            if (improvement.PassOn(changed) && !FlatCycles.CanExist(_problem))
            {
                break;
            }

            Evaluate();
            changed = improvement.Sweep();
        }

        return PolicyOutcomes.Read(_problem, _factors, _policy, _firstEdges, _exits, _watch);
    }

    private void Evaluate()
    {
        // Only a gain beyond the tolerance closes such a cycle, so it is a negative one that rounding had hidden.
        for (List<int> instant; (instant = _policy.Evaluate()).Count > 0;)
        {
            List<int> unbounded = Upstream.Spoil(_problem, instant, Values, _firstEdges, _watch);
            unbounded.ForEach(vertex => _policy.Choices[vertex] = Solution.NoEdge);
        }
    }
}

/// <summary>Runs <see cref="PolicyIteration{T}"/> in the numbers that a problem needs.</summary>
internal static class PolicyIteration
{
    public static Solution Solve(Problem problem, Watch watch)
    {
        var range = new PlainRange(problem);
        if (range.HoldsCosts && !Precision.NeedsWideDigits(problem))
        {
            var iteration = new PolicyIteration<Plain>(problem, watch);
            Solution solution = iteration.Solve();
            if (range.Holds(iteration.Values))
            {
                return solution;
            }
        }

        return new PolicyIteration<Wide>(problem, watch).Solve();
    }
}
