using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Dual;

/// <summary>
/// Lozovanu's iteration on the dual program, for step factors of at least 1 and any costs: repeat
/// <c>β(u) = min(c + f·β(v))</c> from β = ∞, and then take a tree of tight edges. It takes O(n·m) at worst.
/// </summary>
/// <remarks>
/// A work list holds the vertices that changed. After its k-th round, no walk of k edges beats a vertex's value.
/// When a vertex improves, its subtree is out of date and is taken apart (Tarjan, 1981). If that subtree holds the
/// very vertex that improved it, a lap of that cycle has lowered the value, and each further lap gains at
/// least as much. All that reaches the cycle is then unbounded, and the rest goes on.
/// </remarks>
internal sealed class DualIteration<T>
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly ProgressTracker _progress;
    private readonly Rows _incoming;
    private readonly FactorTable<T> _factors;
    private readonly T[] _values;
    private readonly int[] _firstEdges;
    private readonly bool[] _isSink;
    private readonly bool[] _isListed;
    private readonly Queue<int> _workList;
    private readonly PreorderTree _tree;
    private readonly FrozenWalks _walks;

    // For one vertex of each bad cycle, the walk to a sink that the laps improve on.
    private readonly Dictionary<int, FrozenWalks.Link> _exits = [];

    public DualIteration(Problem problem, ProgressTracker progress)
    {
        (_problem, _progress) = (problem, progress);
        _incoming = problem.Network.Incoming(progress);
        _factors = new(problem.Factors, progress);
        _values = problem.StartingValues<T>();
        _firstEdges = Upstream.AllUnmet(_values.Length);
        _isSink = problem.MarkSinks();
        _isListed = new bool[_values.Length];
        _workList = new(problem.Sinks);
        _tree = new(_values.Length, problem.Sinks);
        _walks = new(problem, _firstEdges);
    }

    /// <summary>The solution, or null if a value left the range of these numbers.</summary>
    public Solution? Solve(bool seeksHiddenCycles)
    {
        T largest = _problem.Range.Largest<T>();
        T hiding = Precision.HidingRatio * Real<T>.Of(_problem.Network.CostRange.SmallestMagnitude);
        bool mayHide = false;
        long scans = 0;
        for (; _workList.TryDequeue(out int vertex); scans++)
        {
            if ((scans & ProgressTracker.Interval) == 0)
            {
                _progress.Report(scans / (scans + (2.0 * _values.Length)));
            }

            _isListed[vertex] = false;
            if (!_tree.Contains(vertex))
            {
                continue;
            }

            if (_values[vertex].Absolute() > largest)
            {
                return null;
            }

            mayHide |= _values[vertex].Absolute() > hiding;
            Scan(vertex);
        }

        _progress.AddWork(scans + _tree.Work + _walks.Work);
        if (mayHide && seeksHiddenCycles)
        {
            MarkHiddenCycles();
        }

        return Finish();
    }

    private void Scan(int target)
    {
        T rest = _values[target];
        foreach (ref readonly Arc arc in _incoming[target])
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
            else if (MarkIfGainful(arc.Edge))
            {
                return;
            }
        }
    }

    private void Improve(int vertex, T value, int edge, int parent)
    {
        Debug.Assert(value <= _values[vertex] && !_isSink[vertex], "Values only fall, and a sink keeps its own.");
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
    private bool MarkIfGainful(int closingEdge)
    {
        Network network = _problem.Network;
        int start = network.Sources[closingEdge];
        int EdgeOnFrom(int vertex) => vertex == start ? Solution.NoEdge : _firstEdges[vertex];
        int[] cycle = [closingEdge, .. network.Follow(network.Targets[closingEdge], EdgeOnFrom)];
        FrozenWalks.Link exit = _walks.Freeze(start);
        if (!Gains(cycle, _values[start].ToWide(), exit.Magnitude))
        {
            return false;
        }

        _exits[start] = exit;
        Upstream.MarkUnbounded(_problem, cycle, _values, _firstEdges, _progress).ForEach(_tree.DetachSubtree);
        return true;
    }

    // A lap changes the value V by C + (F − 1)·V. At F = 1 that is the cycle's own cost, however large V is.
    private bool Gains(int[] cycle, Wide value, Wide valueMagnitude)
    {
        Segment lap = _problem.SegmentOf(cycle);
        (Wide magnitude, Wide growth) = (_problem.Factors.MagnitudeThrough(cycle, 0), lap.Factor - 1);
        Precision precision = _problem.Precision;
        Wide doubt = precision.IsWhole
            ? 0
            : (precision.Tolerance * (magnitude + (growth * Wide.Abs(value))))
                + (precision.PathSlack * growth * valueMagnitude);
        return lap.Cost + (growth * value) < -doubt;
    }

    private void MarkHiddenCycles()
    {
        bool IsOpen(int vertex) => _values[vertex].IsFinite && !_isSink[vertex];
        Dictionary<int, int> found = FlatCycles.Find(_problem, IsOpen, _progress);
        foreach (int vertex in found.Keys)
        {
            _exits[vertex] = _walks.Freeze(vertex);
        }

        Upstream.MarkUnbounded(_problem, found.Values, _values, _firstEdges, _progress);
    }

    private TreeSolution<T> Finish()
    {
        (Network network, int[] firstEdges) = (_problem.Network, _firstEdges);
        Dictionary<int, FrozenWalks.Link> exits = _exits;
        for (int vertex = 0; vertex < firstEdges.Length; vertex++)
        {
            firstEdges[vertex] = _values[vertex].IsFinite ? Upstream.Unmet : firstEdges[vertex];
        }

        new TightEdges<T>(_problem, _factors, _values).GrowTree(firstEdges, _progress);
        Debug.Assert(
            _values.Where((_, vertex) => firstEdges[vertex] == Upstream.Unmet).All(value => !value.IsFinite),
            "Tight edges join every finite value to a sink.");
        return new(SolverAlgorithm.DualIteration, network, _values, (vertex, _) => firstEdges[vertex])
        {
            ExitFrom = start =>
            {
                int EdgeOnFrom(int vertex) => exits.ContainsKey(vertex) ? Solution.NoEdge : firstEdges[vertex];
                int[] round = network.Follow(start, EdgeOnFrom);
                return [.. round, .. exits[network.EndOf(start, round)].Edges()];
            },
        };
    }
}

/// <summary>Runs <see cref="DualIteration{T}"/> in the numbers that a problem needs.</summary>
internal static class DualIteration
{
    public static Solution Solve(Problem problem, ProgressTracker progress, bool seeksHiddenCycles = true) =>
        problem.Range.Run(
            () => new DualIteration<Plain>(problem, progress).Solve(seeksHiddenCycles),
            () => new DualIteration<Wide>(problem, progress).Solve(seeksHiddenCycles),
            problem.Precision.NeedsWideDigits);
}
