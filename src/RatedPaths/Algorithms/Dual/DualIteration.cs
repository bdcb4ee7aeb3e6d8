namespace RatedPaths;

/// <summary>
/// Lozovanu's iteration on the dual program, for λ ≥ 1 and any costs: repeat <c>β(u) = min(c + λ^d·β(v))</c> from
/// β = ∞, and then take a tree of tight edges. It takes O(n·m) at worst.
/// </summary>
/// <remarks>
/// A work list holds the vertices that changed. After its k-th round, no walk of k edges beats a vertex's value.
/// When a vertex improves, its subtree is out of date and is taken apart (Tarjan, 1981). If that subtree holds the
/// very vertex that improved it, a lap of that cycle has lowered the value, and for λ ≥ 1 each further lap gains at
/// least as much. All that reaches the cycle is then unbounded, and the rest goes on.
/// </remarks>
internal sealed class DualIteration<T>
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly Watch _watch;
    private readonly Factors<T> _factors;
    private readonly T[] _values;
    private readonly int[] _firstEdges;
    private readonly bool[] _isSink;
    private readonly bool[] _isListed;
    private readonly Queue<int> _workList;
    private readonly PreorderTree _tree;
    private readonly FrozenWalks _walks;

    // For one vertex of each bad cycle, the walk to a sink that the laps improve on.
    private readonly Dictionary<int, FrozenWalks.Link> _exits = [];

    public DualIteration(Problem problem, Watch watch)
    {
        (_problem, _watch) = (problem, watch);
        _factors = new(problem.Network, problem.Lambda);
        _values = problem.StartingValues<T>();
        _firstEdges = Upstream.AllUnmet(_values.Length);
        _isSink = problem.MarkSinks();
        _isListed = new bool[_values.Length];
        _workList = new(problem.Sinks);
        _tree = new(_values.Length, problem.Sinks);
        _walks = new(problem, _firstEdges);
    }

    /// <summary>The solution, or null if a value's size passed <paramref name="largest"/>.</summary>
    public Solution? Solve(T largest, bool seeksHiddenCycles)
    {
        T hiding = FlatCycles.HidingRatio * (T)_problem.Network.CostRange.SmallestSize;
        bool mayHide = false;
        for (long scans = 0; _workList.TryDequeue(out int vertex); scans++)
        {
            if ((scans & Watch.Interval) == 0)
            {
                _watch.Report(scans / (scans + (2.0 * _values.Length)));
            }

            _isListed[vertex] = false;
            if (!_tree.Contains(vertex))
            {
                continue;
            }

            if (T.Abs(_values[vertex]) > largest)
            {
                return null;
            }

            mayHide |= T.Abs(_values[vertex]) > hiding;
            Scan(vertex);
        }

        if (mayHide && seeksHiddenCycles)
        {
            SpoilHiddenCycles();
        }

        return Finish();
    }

    private void Scan(int target)
    {
        T rest = _values[target];
        foreach (ref readonly Arc arc in _problem.Network.Incoming[target])
        {
            int source = arc.Vertex;
            T candidate = _factors.Step(arc, rest);

            // Rounding can swallow an improvement on its way down a subtree, so an equal value puts a vertex back too.
            if (candidate > _values[source]
                || _isSink[source]
                || (candidate >= _values[source] && _tree.Contains(source)))
            {
                continue;
            }

            if (!_tree.IsBelow(target, source))
            {
                Improve(source, candidate, arc.Edge, target);
            }
            else if (SpoilIfGainful(arc.Edge))
            {
                return;
            }
        }
    }

    private void Improve(int vertex, T value, int edge, int parent)
    {
        _tree.DetachSubtree(vertex);
        _tree.Attach(vertex, parent);
        _walks.Forget(vertex);
        (_values[vertex], _firstEdges[vertex]) = (value, edge);
        if (!_isListed[vertex])
        {
            _isListed[vertex] = true;
            _workList.Enqueue(vertex);
        }
    }

    /// <summary>Judges the cycle that an edge closes, since rounding alone may have made it look like a gain.</summary>
    private bool SpoilIfGainful(int closingEdge)
    {
        Network network = _problem.Network;
        int start = network.Sources[closingEdge];
        int[] cycle =
        [
            closingEdge,
            .. network.Follow(
                network.Targets[closingEdge], vertex => vertex == start ? Solution.NoEdge : _firstEdges[vertex]),
        ];
        FrozenWalks.Link exit = _walks.Freeze(start);
        if (!Gains(cycle, _values[start].ToWide(), exit.Size))
        {
            return false;
        }

        _exits[start] = exit;
        Upstream.Spoil(_problem, cycle, _values, _firstEdges, _watch).ForEach(_tree.DetachSubtree);
        return true;
    }

    // A lap changes the value V by C + (F − 1)·V. At F = 1 that is the cycle's own cost, however large V is.
    private bool Gains(int[] cycle, Wide value, Wide valueSize)
    {
        Stretch lap = Stretch.Empty;
        Wide size = 0;
        foreach (int edge in cycle)
        {
            var step = Stretch.Of(_problem.Network, _problem.Lambda, edge);
            size += lap.Factor * Wide.Abs(step.Cost);
            lap = lap.Then(step);
        }

        Wide growth = lap.Factor - 1;
        double tolerance = Precision.IsWhole(_problem) ? 0 : _problem.Options.Tolerance;
        Wide doubt =
            (tolerance * (size + (growth * Wide.Abs(value)))) + (Precision.PathSlack(_problem) * growth * valueSize);
        return lap.Cost + (growth * value) < -doubt;
    }

    private void SpoilHiddenCycles()
    {
        Dictionary<int, int> found =
            FlatCycles.Find(_problem, vertex => _values[vertex].IsFinite && !_isSink[vertex], _watch);
        foreach (int vertex in found.Keys)
        {
            _exits[vertex] = _walks.Freeze(vertex);
        }

        Upstream.Spoil(_problem, found.Values, _values, _firstEdges, _watch);
    }

    private TreeSolution<T> Finish()
    {
        (Network network, int[] firstEdges, Dictionary<int, FrozenWalks.Link> exits) =
            (_problem.Network, _firstEdges, _exits);
        for (int vertex = 0; vertex < firstEdges.Length; vertex++)
        {
            firstEdges[vertex] = _values[vertex].IsFinite ? Upstream.Unmet : firstEdges[vertex];
        }

        new TightEdges<T>(_problem, _factors, _values).GrowTree(firstEdges, _watch);
        return new(SolverAlgorithm.DualIteration, network, _values, vertex => firstEdges[vertex])
        {
            ExitFrom = start =>
            {
                int[] round =
                    network.Follow(start, vertex => exits.ContainsKey(vertex) ? Solution.NoEdge : firstEdges[vertex]);
                return [.. round, .. exits[round.Length == 0 ? start : network.Targets[round[^1]]].Edges()];
            },
        };
    }
}

/// <summary>Runs <see cref="DualIteration{T}"/> in the numbers that a problem needs.</summary>
internal static class DualIteration
{
    public static Solution Solve(Problem problem, Watch watch, bool seeksHiddenCycles = true)
    {
        var range = new PlainRange(problem);
        bool plain = range.HoldsCosts && !Precision.NeedsWideDigits(problem);
        return (plain ? new DualIteration<Plain>(problem, watch).Solve(range.Largest, seeksHiddenCycles) : null)
            ?? new DualIteration<Wide>(problem, watch).Solve(Wide.Infinity, seeksHiddenCycles)
            ?? throw new System.Diagnostics.UnreachableException("No wide value is above infinity.");
    }
}
