using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Cycles;

/// <summary>
/// Lowers a known mean μ to the least. A cycle beats μ just if its costs, less μ for each unit of time, sum to under 0.
/// So this lowers potentials along the edges as dual iteration does, and lowers μ at each such cycle that it closes.
/// </summary>
/// <remarks>
/// Once μ is near the least, few edges improve a potential, and a pass touches only what lies near those. A pass that
/// closes no better cycle ends with potentials that no edge improves, which proves μ least. It needs no sorted rows.
/// </remarks>
internal sealed class MeanSearch<T>
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly Network _network;
    private readonly ProgressTracker _progress;
    private readonly double[] _guesses;
    private readonly EdgeGroups _leaving;
    private readonly T[] _potentials;
    private readonly int[] _entering;
    private readonly bool[] _isListed;
    private readonly Queue<int> _workList = [];
    private (int[] Cycle, Wide Mean) _best;
    private T _mean;

    /// <param name="problem">The problem.</param>
    /// <param name="guesses">The potential at which each vertex starts, or −∞ for one that no cycle may pass.</param>
    /// <param name="progress">Is told of progress.</param>
    public MeanSearch(Problem problem, double[] guesses, ProgressTracker progress)
    {
        (_problem, _network, _guesses, _progress) = (problem, problem.Network, guesses, progress);
        int count = guesses.Length;
        (_potentials, _entering, _isListed) = (new T[count], new int[count], new bool[count]);
        _leaving = _network.Leaving(progress);
    }

    /// <summary>The best cycle, given one that takes time, or null if these numbers have too few digits.</summary>
    public int[]? Improve(int[] cycle)
    {
        Take(cycle, BestCycle.MeanOf(_network, cycle));
        for (int pass = 1; pass == 1 || _best.Cycle != cycle; pass++)
        {
            _progress.Report(1 - (1.0 / pass));
            cycle = _best.Cycle;
            Pass();
        }

        double magnitude = cycle.Sum(edge => Math.Abs(_network.Costs[edge]));
        T most = Real<T>.Of(Precision.SwampingRatio * Math.Max(magnitude, _network.CostRange.SmallestMagnitude));
        IEnumerable<T> open = _potentials.Where((_, vertex) => double.IsFinite(_guesses[vertex]));
        bool isSure = _mean.IsFinite && _problem.Range.Holds<T>([_mean]) && open.All(value => value.Absolute() <= most);
        return isSure || typeof(T) != typeof(Plain) ? cycle : null;
    }

    private void Take(int[] cycle, Wide mean) => (_best, _mean) = ((cycle, mean), Real<T>.Of(mean));

    private void Pass()
    {
        var tree = new PreorderTree(_guesses.Length, []);
        for (int vertex = 0; vertex < _guesses.Length; vertex++)
        {
            if (_isListed[vertex] = (_potentials[vertex] = Real<T>.Of(_guesses[vertex])).IsFinite)
            {
                tree.Attach(vertex, _guesses.Length);
                _workList.Enqueue(vertex);
            }
        }

        while (_workList.TryDequeue(out int vertex))
        {
            _isListed[vertex] = false;
            if (tree.Contains(vertex))
            {
                Scan(vertex, tree);
            }
        }
    }

    private void Scan(int source, PreorderTree tree)
    {
        _progress.Check();
        (T before, T[] potentials, int[] targets) = (_potentials[source], _potentials, _network.Targets);
        (EdgeCosts costs, EdgeNumbers durations) = (_network.Costs, _network.Durations);
        for (int slot = _leaving.Starts[source], end = _leaving.Starts[source + 1]; slot < end; slot++)
        {
            // Rounding can swallow an improvement on its way down a subtree, so an equal value puts a vertex back too.
            int edge = _leaving.EdgeAt(slot), target = targets[edge];
            T candidate = costs[edge] + -(durations[edge] * _mean) + before;
            if (candidate > potentials[target] || (candidate >= potentials[target] && tree.Contains(target)))
            {
                continue;
            }

            if (tree.IsBelow(source, target))
            {
                Close(edge);
                continue;
            }

            tree.DetachSubtree(target);
            tree.Attach(target, source);
            (potentials[target], _entering[target]) = (candidate, edge);
            if (!_isListed[target])
            {
                _isListed[target] = true;
                _workList.Enqueue(target);
            }
        }
    }

    // The potentials may stem from an earlier μ, or from rounding, so the cycle is judged by its own sums.
    private void Close(int edge)
    {
        (int source, int target) = (_network.Sources[edge], _network.Targets[edge]);
        int[] back = _network.Reversed.Follow(source, vertex => vertex == target ? Solution.NoEdge : _entering[vertex]);
        int[] cycle = [.. Enumerable.Reverse(back), edge];
        Wide mean = BestCycle.MeanOf(_network, cycle);
        if (mean < _best.Mean)
        {
            Take(cycle, mean);
        }
    }
}
