using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Ranked;

/// <summary>
/// Lists the paths of tight edges, which are those that tie for best. It is a depth-first search that repeats no
/// vertex. As in Johnson's search for cycles (1975), a vertex that led nowhere stays blocked until the path gives up a
/// vertex that stood in its way, so each path takes O(n + m) however many cycles of no cost there are.
/// </summary>
internal sealed class TightPaths(Problem problem, Solution solution, ProgressTracker progress)
{
    private readonly Rows _outgoing = problem.Network.Outgoing(progress);
    private readonly HashSet<int> _onPath = [];
    private readonly HashSet<int> _blocked = [];
    private readonly Dictionary<int, Wide> _magnitudes = [];

    // For each vertex, the blocked vertices that have an edge to it.
    private readonly Dictionary<int, HashSet<int>> _waiting = [];

    /// <summary>The paths from a vertex whose outcome is optimal.</summary>
    public IEnumerable<int[]> From(int source)
    {
        List<Visit> path = [];
        Enter(path, source, Solution.NoEdge, isWeightless: false);
        while (path.Count > 0)
        {
            progress.Check();
            Visit visit = path[^1];
            if (problem.IsSink(visit.Vertex))
            {
                yield return [.. path.Skip(1).Select(step => step.Edge)];
                visit.LedToSink = true;
                Leave(path);
            }
            else if (visit.Slot == _outgoing.Starts[visit.Vertex + 1])
            {
                Leave(path);
            }
            else
            {
                Arc arc = _outgoing.Arcs[visit.Slot++];
                if (!_onPath.Contains(arc.Vertex) && !_blocked.Contains(arc.Vertex) && IsTight(visit, arc))
                {
                    Enter(path, arc.Vertex, arc.Edge, visit.IsWeightless || problem.Factors.IsZero(arc.Edge));
                }
            }
        }
    }

    private bool IsTight(Visit visit, Arc arc)
    {
        if (solution.OutcomeOf(arc.Vertex) != PathOutcome.Optimal)
        {
            return false;
        }

        if (visit.IsWeightless || arc.Edge == solution.FirstEdgeOf(visit.Vertex, progress))
        {
            return true;
        }

        Wide rest = problem.Factors.Of<Wide>(arc.Edge) * solution.ValueOf(arc.Vertex);
        Wide excess = arc.Cost + rest - solution.ValueOf(visit.Vertex);
        return excess <= problem.Precision.TieAllowance(Math.Abs(arc.Cost) + Wide.Abs(rest))
            || (problem.HasNegatives && excess <= RoundingOf(visit.Vertex, arc));
    }

    // Where costs cancel, as 0.3 − 0.2 − 0.1 do, a value keeps the rounding of all its terms, however small it is.
    private Wide RoundingOf(int vertex, Arc arc)
    {
        Wide through = problem.Factors.MagnitudeThrough(arc.Edge, MagnitudeOf(arc.Vertex));
        Wide magnitude = Wide.Max(MagnitudeOf(vertex), through);
        return problem.Precision.IsExact(magnitude) ? 0 : 2 * Plain.Roundoff * magnitude;
    }

    // The cost of a vertex's best path with every sign made positive.
    private Wide MagnitudeOf(int vertex)
    {
        Network network = problem.Network;
        int[] edges = network.Follow(
            vertex, next => _magnitudes.ContainsKey(next) ? Solution.NoEdge : solution.FirstEdgeOf(next, progress));
        int end = network.EndOf(vertex, edges);
        Wide magnitude = _magnitudes.TryGetValue(end, out Wide known) ? known : Wide.Abs(solution.ValueOf(end));
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            _magnitudes[network.Sources[edges[i]]] = magnitude = problem.Factors.MagnitudeThrough(edges[i], magnitude);
        }

        return magnitude;
    }

    private void Enter(List<Visit> path, int vertex, int edge, bool isWeightless)
    {
        _onPath.Add(vertex);
        path.Add(new(vertex, edge, isWeightless) { Slot = _outgoing.Starts[vertex] });
    }

    private void Leave(List<Visit> path)
    {
        Visit visit = path[^1];
        path.RemoveAt(path.Count - 1);
        _onPath.Remove(visit.Vertex);
        if (!visit.LedToSink)
        {
            Block(visit);
        }
        else if (path.Count > 0)
        {
            path[^1].LedToSink = true;
            UnblockBehind(visit.Vertex);
        }
    }

    private void Block(Visit visit)
    {
        _blocked.Add(visit.Vertex);
        foreach (Arc arc in _outgoing[visit.Vertex])
        {
            if (IsTight(visit, arc))
            {
                _waiting.TryAdd(arc.Vertex, []);
                _waiting[arc.Vertex].Add(visit.Vertex);
            }
        }
    }

    private void UnblockBehind(int vertex)
    {
        Stack<int> freed = new([vertex]);
        while (freed.TryPop(out int next))
        {
            if (_waiting.TryGetValue(next, out HashSet<int>? waiting))
            {
                _waiting.Remove(next);
                foreach (int other in waiting.Where(_blocked.Remove))
                {
                    freed.Push(other);
                }
            }
        }
    }

    /// <summary>A vertex of the path, and the edge into it. After a factor of 0, every way on ties.</summary>
    private sealed record Visit(int Vertex, int Edge, bool IsWeightless)
    {
        public int Slot { get; set; }

        public bool LedToSink { get; set; }
    }
}
