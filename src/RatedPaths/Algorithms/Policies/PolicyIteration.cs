namespace RatedPaths;

/// <summary>
/// Howard's policy iteration (1960), for 0 &lt; λ &lt; 1 and any costs. Each vertex chooses an edge; the choices are
/// valued exactly, in O(n); and a sweep, in O(m), moves each vertex to an edge that beats its choice. When none does,
/// the values are the infima. Those that tight edges join to a sink are attained, and the rest circle for ever.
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
        Upstream.Spoil(problem, FlatCycles.Find(problem, vertex => _exits[vertex] >= 0, watch).Values, values, _firstEdges, watch);
        int[] open = [.. Enumerable.Range(0, values.Length).Where(vertex => _exits[vertex] >= 0 && values[vertex] > 0)];
        _policy = new(problem, _factors, values, open);
    }

    public T[] Values => _policy.Values;

    /// <summary>The number of times that the policy was valued.</summary>
    public int Rounds { get; private set; }

    public Solution Solve()
    {
        ChooseFirst();
        int switches;
        do
        {
            Evaluate();
            switches = Sweep(upwards: Rounds++ % 2 == 0);

            // Switches die away about geometrically.
            _watch.Report(1 - (Math.Log(switches + 1) / Math.Log(Values.Length + 1)));
        }
        while (switches > 0);

        return Finish();
    }

    // The cheapest edge is a good first guess, unless it could close a cycle that takes no time and so has no value.
    private void ChooseFirst()
    {
        Network network = _problem.Network;
        foreach (int vertex in _policy.Open)
        {
            foreach (ref readonly Arc arc in network.Outgoing[vertex])
            {
                if (network.DurationRange.Least > 0 ? _exits[arc.Vertex] != Upstream.Unmet : arc.Edge == _exits[vertex])
                {
                    _policy.Choices[vertex] = arc;
                    break;
                }
            }
        }
    }

    private void Evaluate()
    {
        // Only a gain beyond the tolerance closes such a cycle, so it is a negative one that rounding had hidden.
        for (List<int> instant; (instant = _policy.Evaluate()).Count > 0;)
        {
            Upstream.Spoil(_problem, instant.Select(vertex => _policy.Choices[vertex].Edge), Values, _firstEdges, _watch);
            _policy.CloseUnbounded();
        }
    }

    /// <summary>Improves in place, so that a gain can travel far in one sweep, and returns the number of switches.</summary>
    private int Sweep(bool upwards)
    {
        (int[] open, Arc[] choices, T[] values, T[] sizes) = (_policy.Open, _policy.Choices, Values, _policy.Sizes);
        Rows outgoing = _problem.Network.Outgoing;
        Factors<T> factors = _factors;
        int switches = 0;
        for (int i = 0; i < open.Length; i++)
        {
            _watch.Check(i);
            int vertex = open[upwards ? i : open.Length - 1 - i];
            ref Arc choice = ref choices[vertex];
            _policy.Settle(vertex, factors.Step(choice, values[choice.Vertex]), factors.Size(choice, sizes[choice.Vertex]));
            foreach (ref readonly Arc arc in outgoing[vertex])
            {
                T candidate = factors.Step(arc, values[arc.Vertex]);
                if (candidate < values[vertex])
                {
                    T size = factors.Size(arc, sizes[arc.Vertex]);
                    if (values[vertex] - candidate > Doubt(arc) * (sizes[vertex] + size))
                    {
                        choice = arc;
                        _policy.Settle(vertex, candidate, size);
                        switches++;
                    }
                }
            }
        }

        return switches;
    }

    // An edge that takes no time may close a cycle whose costs sum to zero within the tolerance. That is no gain.
    private T Doubt(in Arc arc) => _problem.HasNegatives && _factors[arc.Edge] >= 1
        ? Math.Max(2 * _problem.Options.Tolerance, T.Roundoff)
        : T.Roundoff;

    private TreeSolution<T> Finish()
    {
        (Network network, int[] firstEdges, int[] exits, T[] values) = (_problem.Network, _firstEdges, _exits, Values);
        var tight = new TightEdges<T>(_problem, _factors, values);
        T slack = Precision.PathSlack(_problem);
        List<int> tree = tight.GrowTree(firstEdges, _watch, (arc, target) =>
            arc.Edge == _policy.Choices[arc.Vertex].Edge
            || _factors.Step(arc, values[target]) - values[arc.Vertex]
                <= (_problem.Options.Tolerance * _factors.Size(arc, values[target]))
                    + (slack * (_policy.Sizes[arc.Vertex] + _factors.Size(arc, _policy.Sizes[target]))));

        // Where a path won a tie with a cycle, the value becomes that of the path.
        foreach (int vertex in tree.Skip(_problem.Sinks.Length))
        {
            int edge = firstEdges[vertex];
            values[vertex] = (T)network.Costs[edge] + (_factors[edge] * values[network.Targets[edge]]);
        }

        bool[] circling = new bool[values.Length];
        foreach (int vertex in _policy.Open.Where(vertex => firstEdges[vertex] == Upstream.Unmet))
        {
            circling[vertex] = true;
            firstEdges[vertex] = _policy.Choices[vertex].Edge;
        }

        // Any tight edge will do for circling where every cycle takes time, and the cheapest does not hang on rounding.
        Func<int, int> firstTight = tight.RememberedFirstEdges();
        int FirstEdgeOf(int vertex) =>
            circling[vertex] && network.DurationRange.Least > 0 && firstTight(vertex) is int edge and >= 0
            && circling[network.Targets[edge]]
                ? edge
                : firstEdges[vertex];

        return new(SolverAlgorithm.PolicyIteration, network, values, FirstEdgeOf)
        {
            Circling = circling,
            ExitFrom = start => network.Follow(start, vertex => exits[vertex]),
        };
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
