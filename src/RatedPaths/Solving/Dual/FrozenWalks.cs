using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Solving.Dual;

/// <summary>
/// Keeps walks to the sinks as they were at some moment, while the tree of first edges goes on changing.
/// Walks share their tails, so freezing one costs only the part that has changed since the last.
/// </summary>
internal sealed class FrozenWalks(Problem problem, int[] firstEdges)
{
    private Link?[]? _current;

    /// <summary>The edges frozen so far.</summary>
    public long Work { get; private set; }

    /// <summary>Notes that a vertex has a new walk.</summary>
    public void Forget(int vertex) => _current?[vertex] = null;

    /// <summary>The present walk of a vertex that is in the tree.</summary>
    public Link Freeze(int vertex)
    {
        Network network = problem.Network;
        _current ??= new Link?[network.VertexCount];
        Stack<int> changed = [];
        for (; _current[vertex] is null && firstEdges[vertex] >= 0; vertex = network.Targets[firstEdges[vertex]])
        {
            changed.Push(firstEdges[vertex]);
        }

        Link link = _current[vertex] ?? new(Solution.NoEdge, null, Math.Abs(problem.TerminalCostOf(vertex)));
        foreach (int edge in changed)
        {
            link = new(edge, link, problem.Factors.MagnitudeThrough(edge, link.Magnitude));
            _current[network.Sources[edge]] = link;
        }

        Work += changed.Count;
        return link;
    }

    /// <summary>A walk as its first edge and the rest, or at a sink as no edge.</summary>
    internal sealed class Link(int edge, Link? rest, Wide magnitude)
    {
        private readonly int _edge = edge;
        private readonly Link? _rest = rest;

        /// <summary>The walk's cost with every sign made positive. Its rounding error is in proportion.</summary>
        public Wide Magnitude => magnitude;

        public IEnumerable<int> Edges()
        {
            for (Link link = this; link._rest is not null; link = link._rest)
            {
                yield return link._edge;
            }
        }
    }
}
