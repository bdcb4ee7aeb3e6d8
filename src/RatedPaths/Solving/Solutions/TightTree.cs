using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Solutions;

/// <summary>
/// The tree of tight edges from the sinks, grown no further than it is read. A vertex's edge in that tree
/// depends only on the vertices that tight edges lead to from it. So the first walks are read from those alone, and
/// the whole tree is grown once they have used up a budget.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="tight">Its tight edges.</param>
/// <param name="budget">The edges that may be looked at before the whole tree is grown.</param>
/// <param name="growWhole">Grows the whole tree, and gives each vertex's edge.</param>
internal sealed class TightTree<T>(
    Problem problem, TightEdges<T> tight, long budget, Func<ProgressTracker, int[]> growWhole)
    where T : struct, IReal<T>
{
    // Making a part at all takes as long as looking at so many edges.
    private const int PartCharge = 32;

    private readonly Dictionary<int, int> _known = [];
    private readonly Once<int[]> _whole = new(growWhole);
    private long _left = budget;

    public int FirstEdgeOf(int vertex, ProgressTracker progress)
    {
        if (Volatile.Read(ref _left) >= 0)
        {
            lock (_known)
            {
                if (_known.ContainsKey(vertex) || TryGrowPart(vertex, progress))
                {
                    return _known[vertex];
                }
            }
        }

        return _whole.Get(progress)[vertex];
    }

    private bool TryGrowPart(int start, ProgressTracker progress)
    {
        (Network network, EdgeGroups leaving) = (problem.Network, problem.Network.Leaving(progress));
        var vertices = new Numbering<int>();
        List<int> edges = [];
        _left -= PartCharge;
        for (int next = vertices.Add(start); next < vertices.Count && _left >= 0; next++)
        {
            progress.Check(next);
            int vertex = vertices[next], end = tight.GoesOn(vertex) ? leaving.Starts[vertex + 1] : 0;
            for (int slot = leaving.Starts[vertex]; slot < end; slot++, _left--)
            {
                if (tight.IsTight(leaving.EdgeAt(slot), vertex))
                {
                    edges.Add(leaving.EdgeAt(slot));
                    vertices.Add(network.Targets[edges[^1]]);
                }
            }
        }

        if (_left < 0)
        {
            return false;
        }

        // With the edges and the sinks in their own order, the search meets them as it would in the whole network.
        edges.Sort();
        var builder = new DerivedNetwork.Builder(network, edges.Count);
        edges.ForEach(edge =>
            builder.Copy(edge, vertices.Add(network.Sources[edge]), vertices.Add(network.Targets[edge])));
        IEnumerable<int> copies = Enumerable.Range(0, vertices.Count);
        int[] sinks = [.. copies.Where(copy => problem.IsSink(vertices[copy])).OrderBy(copy => vertices[copy])];
        int[] first = Upstream.Of(builder.Build(vertices.Count).Network, sinks, progress);
        for (int copy = 0; copy < first.Length; copy++)
        {
            _known[vertices[copy]] = first[copy] < 0 ? Solution.NoEdge : edges[first[copy]];
        }

        return true;
    }
}
