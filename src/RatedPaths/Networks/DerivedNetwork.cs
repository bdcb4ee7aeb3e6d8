using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// A network whose vertices and edges are copies of another's, with the way back to the originals. Every part,
/// unrolling and relaxation of a network is one of these, so no algorithm knows of them.
/// </summary>
internal sealed class DerivedNetwork
{
    /// <summary>Stands for the original of an edge that has none.</summary>
    public const int Added = -1;

    private readonly List<int>? _edges;
    private readonly Func<int, int>? _originalVertex;

    /// <summary>A network whose vertices and edges keep the indices of their originals.</summary>
    public DerivedNetwork(Network network) => Network = network;

    private DerivedNetwork(Network network, List<int>? edges, Func<int, int>? originalVertex) =>
        (Network, _edges, _originalVertex) = (network, edges, originalVertex);

    public Network Network { get; }

    /// <summary>Whether every vertex and edge has the index of its original.</summary>
    public bool KeepsIndices => _edges is null;

    /// <summary>The same vertices, with only some of the edges, in their order.</summary>
    public static DerivedNetwork Keeping(Network original, Func<int, bool> keeps, ProgressTracker progress)
    {
        List<int> edges = new(original.EdgeCount);
        for (int edge = 0; edge < original.EdgeCount; edge++)
        {
            progress.Check(edge);
            if (keeps(edge))
            {
                edges.Add(edge);
            }
        }

        if (edges.Count < edges.Capacity / 2)
        {
            edges.TrimExcess();
        }

        return Keeping(original, edges);
    }

    /// <summary>The same vertices, with only these edges.</summary>
    public static DerivedNetwork Keeping(Network original, List<int> edges)
    {
        (int[] sources, int[] targets) = (Gather(original.Sources, edges), Gather(original.Targets, edges));
        Network kept = Copy(original, edges, original.VertexCount, sources, targets);

        // No way gets shorter when edges are left out, so the landmarks' bounds still hold.
        return new(kept.With(original.Landmarks), edges, null);
    }

    /// <summary>A network that is derived from this one, with the way back to the originals of this one.</summary>
    public DerivedNetwork Then(DerivedNetwork next) =>
        KeepsIndices ? next
        : next._edges is null ? new(next.Network, _edges, _originalVertex)
        : new(
            next.Network,
            next._edges.ConvertAll(edge => edge == Added ? Added : OriginalEdge(edge)),
            vertex => OriginalVertex(next.OriginalVertex(vertex)));

    public int OriginalVertex(int vertex) => _originalVertex?.Invoke(vertex) ?? vertex;

    /// <summary>The edge of which this is a copy, or a negative number if it was added.</summary>
    public int OriginalEdge(int edge) => _edges?[edge] ?? edge;

    /// <summary>Where edges were only left out, the copy of an original, or a negative number if it has none.</summary>
    public int KeptEdge(int edge) => _edges?.BinarySearch(edge) ?? edge;

    /// <summary>The originals of a walk's edges, without any that were added.</summary>
    public int[] OriginalEdges(int[] walk) =>
        _edges is null ? walk : [.. walk.Select(OriginalEdge).Where(edge => edge != Added)];

    /// <summary>The copy of an original edge that leaves a vertex, or a negative number if there is none.</summary>
    public int CopyOf(int edge, int vertex, ProgressTracker progress)
    {
        foreach (Arc arc in Network.Outgoing(progress)[vertex])
        {
            if (OriginalEdge(arc.Edge) == edge)
            {
                return arc.Edge;
            }
        }

        return -1;
    }

    /// <summary>
    /// The copies of a walk of original edges from a vertex, or null if one has no copy where it is taken.
    /// </summary>
    public int[]? CopiesOf(int[] walk, int vertex, ProgressTracker progress)
    {
        int[] copies = new int[walk.Length];
        for (int i = 0; i < walk.Length; i++)
        {
            copies[i] = CopyOf(walk[i], vertex, progress);
            if (copies[i] < 0)
            {
                return null;
            }

            vertex = Network.Targets[copies[i]];
        }

        return copies;
    }

    private static Network Copy(Network original, List<int> edges, int vertexCount, int[] sources, int[] targets) =>
        new(
            vertexCount,
            sources,
            targets,
            original.Costs.With(Gather(original.Costs.Stored, edges)),
            original.Durations.Of(edges, otherwise: 0),
            original.Factors.Of(edges, otherwise: 1))
        {
            Departures = original.Departures is int[] times && edges.Exists(edge => times[edge] != Network.AnyTime)
                ? Gather(times, edges)
                : null,
        };

    private static T[] Gather<T>(T[] all, List<int> edges)
        where T : struct
    {
        T[] some = LargeArray.Unfilled<T>(edges.Count);
        for (int i = 0; i < some.Length; i++)
        {
            some[i] = edges[i] == Added ? default : all[edges[i]];
        }

        return some;
    }

    /// <summary>Collects copies of a network's edges.</summary>
    internal sealed class Builder(Network original, int capacity = 0)
    {
        private readonly List<int> _edges = new(capacity);
        private readonly List<int> _sources = new(capacity);
        private readonly List<int> _targets = new(capacity);

        public int Count => _edges.Count;

        public void Copy(int edge) => Copy(edge, original.Sources[edge], original.Targets[edge]);

        /// <summary>Copies an edge, to run between two vertices of the new network.</summary>
        public void Copy(int edge, int source, int target)
        {
            _edges.Add(edge);
            _sources.Add(source);
            _targets.Add(target);
        }

        /// <summary>Adds an edge that costs nothing and takes no time.</summary>
        public void AddFree(int source, int target) => Copy(Added, source, target);

        /// <param name="vertexCount">The number of vertices.</param>
        /// <param name="originalVertex">Gives a vertex's original, or null if each keeps its index.</param>
        public DerivedNetwork Build(int vertexCount, Func<int, int>? originalVertex = null) => new(
            DerivedNetwork.Copy(original, _edges, vertexCount, [.. _sources], [.. _targets]), _edges, originalVertex);

        /// <summary>Copies that each stand for one time, with the cost and the own factor of that time.</summary>
        public DerivedNetwork Build(int vertexCount, Func<int, int> originalVertex, double[] costs, EdgeNumbers factors)
        {
            EdgeNumbers durations = original.Durations.Of(_edges, otherwise: 0);
            var network = new Network(vertexCount, [.. _sources], [.. _targets], new(costs), durations, factors);
            return new(network, _edges, originalVertex);
        }
    }
}
