using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// Improves the best path by local search. From each of its vertices in turn, the last first, it grows a small tree of
/// cheap ways on, and takes one that rejoins the path further along if that makes the rest cheaper.
/// </summary>
/// <remarks>It only proposes, so it works in doubles. The incumbent judges each proposal in full range.</remarks>
internal sealed class Detours(Incumbent best, ProgressTracker progress)
{
    private const int StepsForAnEdge = 3;
    private const int LargestTree = 1024;

    private readonly Problem _problem = best.Problem;
    private readonly Network _network = best.Problem.Network;
    private readonly FactorTable<Plain> _factors = new(best.Problem.Factors, progress);
    private readonly Rows _outgoing = best.Problem.Network.Outgoing(progress);
    private readonly bool[] _isSink = best.Problem.MarkSinks();
    private readonly int[] _places = new int[best.Problem.Network.VertexCount];
    private readonly bool[] _inTree = new bool[best.Problem.Network.VertexCount];
    private readonly List<Branch> _tree = [];
    private readonly MinHeap<Branch, double> _fringe = new();
    private int[] _edges = [];
    private int _size = 32;

    // For each place on the path, the cost from there on.
    private double[] _rests = [];

    /// <summary>Takes detours until there are no more, or the budget is spent. Each call grows larger trees.</summary>
    public void Improve(Budget budget)
    {
        // Neither a new path nor a larger tree means nothing new to find.
        bool improved = _size < LargestTree || _edges != best.Edges;
        _size = Math.Min(2 * _size, LargestTree);
        while (improved && best.Edges.Length > 0 && !budget.IsSpent)
        {
            Wide target = best.Target;
            Load(budget);
            for (int place = _edges.Length - 1; place >= 0 && !budget.IsSpent; place--)
            {
                if (BestDetour(place, budget) is int[] edges && best.Offer(edges))
                {
                    Load(budget);
                }
            }

            improved = best.Cost < target;
        }
    }

    private void Load(Budget budget)
    {
        Array.Fill(_places, -1);
        _edges = best.Edges;
        _rests = new double[_edges.Length + 1];
        _rests[^1] = _problem.TerminalCostOf(_network.Targets[_edges[^1]]);
        _places[best.Source] = 0;
        for (int place = _edges.Length - 1; place >= 0; place--)
        {
            int edge = _edges[place];
            _places[_network.Targets[edge]] = place + 1;
            _rests[place] = _network.Costs[edge] + (_factors[edge].ToDouble() * _rests[place + 1]);
        }

        budget.Spend((_places.Length / 16) + (4L * _edges.Length));
    }

    private int[]? BestDetour(int place, Budget budget)
    {
        (double Cost, Branch? End) cheapest = (_rests[place], null);
        _fringe.Enqueue(new(-1, Solution.NoEdge, _network.Sources[_edges[place]], place, 0, 1), 0);
        while (_tree.Count < _size && _fringe.TryDequeue(out Branch branch, out _))
        {
            if (_inTree[branch.Vertex])
            {
                continue;
            }

            _inTree[branch.Vertex] = true;
            _tree.Add(branch);
            foreach (Arc arc in _outgoing[branch.Vertex])
            {
                int joins = _places[arc.Vertex];
                if (joins >= 0 && joins <= place)
                {
                    continue;
                }

                Branch next = new(
                    _tree.Count - 1,
                    arc.Edge,
                    arc.Vertex,
                    Math.Max(branch.Furthest, joins),
                    branch.Cost + (branch.Weight * arc.Cost),
                    branch.Weight * _factors[arc.Edge].ToDouble());
                double rest = _isSink[arc.Vertex] ? _problem.TerminalCostOf(arc.Vertex)
                    : joins > branch.Furthest ? _rests[joins]
                    : double.PositiveInfinity;
                if (next.Cost + (next.Weight * rest) < cheapest.Cost)
                {
                    cheapest = (next.Cost + (next.Weight * rest), next);
                }

                // A way is cheap if it would be worth taking only to put off the rest of the path.
                if (!_isSink[arc.Vertex] && !_inTree[arc.Vertex])
                {
                    _fringe.Enqueue(next, next.Cost + (next.Weight * _rests[place]));
                }
            }

            budget.Spend(StepsForAnEdge * _outgoing[branch.Vertex].Length);
        }

        int[]? edges = cheapest.End is Branch end ? Splice(place, end) : null;
        _tree.ForEach(branch => _inTree[branch.Vertex] = false);
        _tree.Clear();
        _fringe.Clear();
        return edges;
    }

    private int[] Splice(int place, Branch end)
    {
        Stack<int> detour = new();
        for (Branch branch = end; branch.Parent >= 0; branch = _tree[branch.Parent])
        {
            detour.Push(branch.Edge);
        }

        return [.. _edges.AsSpan(0, place), .. detour, .. _isSink[end.Vertex] ? [] : _edges.AsSpan(end.Furthest)];
    }

    /// <summary>A way from the tree's root. It may cross the path, and rejoins it beyond every crossing.</summary>
    private readonly record struct Branch(int Parent, int Edge, int Vertex, int Furthest, double Cost, double Weight);
}
