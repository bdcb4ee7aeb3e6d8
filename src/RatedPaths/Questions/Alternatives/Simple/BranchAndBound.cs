using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// Extends paths from the source, always the one with the least bound: its cost so far, and a relaxation's value for
/// the rest. A pass extends only so many paths of each length. A narrow pass goes deep and finds good paths, and one
/// that is wide enough to drop nothing is a proof.
/// </summary>
internal sealed class BranchAndBound(Incumbent best)
{
    private const int StepsForANode = 15;

    // Paths of one length that end at one vertex are much alike, so they get only one part in this many of the width.
    private const int Variety = 16;

    private readonly Problem _problem = best.Problem;
    private readonly bool _hasGains = best.Weakest.Problem.HasNegatives;
    private readonly Network _network = best.Problem.Network;
    private readonly GainBound _gains = new(best.Problem.Network.VertexCount, best.Weakest, best.Root);
    private readonly OpenExits _exits = new(best.Problem);
    private readonly bool[] _used = new bool[best.Problem.Network.VertexCount];
    private readonly List<Node> _nodes = [];
    private readonly List<Segment> _prefixes = [];
    private readonly List<bool> _isCutOff = [];
    private readonly MinHeap<int, Priority> _open = new();

    // The nodes of the path in hand, by depth. Their vertices, and no others, are marked as used.
    private readonly List<int> _path = [];
    private readonly List<int> _climb = [];

    // The step factors of the edges of the relaxation in hand.
    private FactorTable<Wide> _factors;

    /// <summary>The states of the relaxation that the last pass reached.</summary>
    public IEnumerable<int> States => _nodes.Select(node => node.State);

    /// <summary>Runs one pass, offers the paths that it finds, and gives a cost that no path is under.</summary>
    public Wide Search(Relaxation relaxation, int width, Budget budget)
    {
        Start(relaxation);
        int[] extended = new int[_network.VertexCount];
        Dictionary<(int Depth, int Vertex), int> alikes = [];
        Wide leastDropped = Wide.Infinity;
        long nextLookAhead = budget.Left;
        while (_open.TryDequeue(out int index, out Priority priority))
        {
            if (priority.Bound >= best.Target || budget.IsSpent || _nodes.Count > SimplePathSearch.MostEntries)
            {
                leastDropped = Wide.Min(leastDropped, priority.Bound);
                break;
            }

            (_, int depth, int vertex, _, _) = _nodes[index];
            alikes.TryGetValue((depth, vertex), out int alike);
            if (extended[depth] == width || alike > width / Variety)
            {
                leastDropped = Wide.Min(leastDropped, priority.Bound);
            }
            else if (MoveTo(index, budget))
            {
                extended[depth]++;
                alikes[(depth, vertex)] = alike + 1;
                Extend(index, priority.Bound, relaxation, budget);

                // A look ahead takes O(n + m), so they are spaced to take a fixed share of the work.
                if (budget.Left <= nextLookAhead)
                {
                    long before = budget.Left;
                    LookAhead(budget);
                    nextLookAhead = budget.Left - (before - budget.Left);
                }
            }
        }

        LookAhead(budget);
        return Wide.Min(leastDropped, best.Cost);
    }

    private void Start(Relaxation relaxation)
    {
        Retreat(0);
        _factors = new(relaxation.Problem.Factors);
        _nodes.Clear();
        _prefixes.Clear();
        _isCutOff.Clear();
        _open.Clear();
        Wide bound = Wide.Max(
            best.Root.Then(relaxation.Solution.ValueOf(relaxation.Start)), _gains.After(best.Root, _gains.Total));
        Open(new(-1, 0, best.Source, relaxation.Start, Solution.NoEdge), best.Root, bound);
        _path.Add(0);
        _used[best.Source] = true;
    }

    private void Open(Node node, Segment prefix, Wide bound)
    {
        _open.Enqueue(_nodes.Count, new(bound, node.Depth));
        _nodes.Add(node);
        _prefixes.Add(prefix);
        _isCutOff.Add(false);
    }

    private void Extend(int index, Wide floor, Relaxation relaxation, Budget budget)
    {
        Node node = _nodes[index];
        Wide gainsLeft = _hasGains ? GainsLeft(budget) : 0;
        ReadOnlySpan<Arc> arcs = relaxation.Outgoing[node.State];
        foreach (Arc arc in arcs)
        {
            int vertex = relaxation.States.OriginalVertex(arc.Vertex);
            Wide rest = relaxation.Solution.ValueOf(arc.Vertex);
            if (_used[vertex] || rest >= Wide.Infinity)
            {
                continue;
            }

            int edge = relaxation.States.OriginalEdge(arc.Edge);
            Segment prefix = _prefixes[index].Then(new Segment(arc.Cost, _factors[arc.Edge]));
            Wide bound = prefix.Then(rest);
            if (!relaxation.IsEnd[arc.Vertex])
            {
                bound = _hasGains ? Wide.Max(bound, _gains.After(prefix, gainsLeft)) : bound;
                Open(new(index, node.Depth + 1, vertex, arc.Vertex, edge), prefix, Wide.Max(bound, floor));
            }
            else if (bound < best.Cost)
            {
                Offer([edge], budget);
            }
        }

        budget.Spend(StepsForANode * (long)arcs.Length);
    }

    private Wide GainsLeft(Budget budget)
    {
        budget.Spend(_path.Count);
        return _path.Aggregate(_gains.Total, (left, index) => left - _gains.At(_nodes[index].Vertex));
    }

    /// <summary>Makes a node's path the one in hand, unless that path is known to be cut off from the sinks.</summary>
    private bool MoveTo(int index, Budget budget)
    {
        _climb.Clear();
        for (; !_isCutOff[index] && !IsInHand(index); index = _nodes[index].Parent)
        {
            _climb.Add(index);
        }

        budget.Spend(1 + _climb.Count);
        if (_isCutOff[index])
        {
            _climb.ForEach(below => _isCutOff[below] = true);
            return false;
        }

        Retreat(_nodes[index].Depth + 1);
        for (int i = _climb.Count - 1; i >= 0; i--)
        {
            _path.Add(_climb[i]);
            _used[_nodes[_climb[i]].Vertex] = true;
        }

        return true;
    }

    private bool IsInHand(int index) => _nodes[index].Depth < _path.Count && _path[_nodes[index].Depth] == index;

    private void Retreat(int count)
    {
        for (; _path.Count > count; _path.RemoveAt(_path.Count - 1))
        {
            _used[_nodes[_path[^1]].Vertex] = false;
        }
    }

    /// <summary>
    /// Finishes the path in hand from the last of its vertices that still has a way to a sink. If that is not its head,
    /// the path has walled itself in, and so has every path that shares the step after that vertex.
    /// </summary>
    private void LookAhead(Budget budget)
    {
        // At a horizon a path may end anywhere.
        if (_problem.Horizon is not null)
        {
            return;
        }

        _exits.Search(_used, _nodes[_path[^1]].Vertex, budget);
        while (!_exits.Has(_nodes[_path[^1]].Vertex))
        {
            _isCutOff[_path[^1]] = true;
            Retreat(_path.Count - 1);
        }

        Offer(_exits.From(_nodes[_path[^1]].Vertex), budget);
    }

    private void Offer(IEnumerable<int> rest, Budget budget)
    {
        int[] edges = [.. _path.Skip(1).Select(index => _nodes[index].Edge), .. rest];
        budget.Spend(4L * edges.Length);
        best.Offer(edges);
    }

    /// <summary>A path: its parent's, and then an edge to a vertex, which is this state of the relaxation.</summary>
    private readonly record struct Node(int Parent, int Depth, int Vertex, int State, int Edge);

    /// <summary>Among equal bounds the longer path goes first, since it is nearer to being finished.</summary>
    private readonly record struct Priority(Wide Bound, int Depth) : IComparable<Priority>
    {
        public int CompareTo(Priority other) =>
            Bound < other.Bound ? -1 : other.Bound < Bound ? 1 : other.Depth - Depth;
    }
}
