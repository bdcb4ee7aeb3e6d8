using System.Runtime.CompilerServices;
using QuikGraph;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>
/// Copies a QuikGraph graph. Its edges, their vertices and the vertices' numbers are all scattered in memory, so it
/// goes in batches and loads what each batch needs at once.
/// </summary>
/// <remarks>
/// Most programs call this once. The runtime tunes a loop while it runs, but a method that is called again and again
/// only after a tenth of a second. So each pass here is one loop.
/// </remarks>
internal sealed class QuikGraphCopy<TVertex, TEdge>(
    Func<TEdge, double> cost,
    Func<TEdge, double>? duration,
    Func<TEdge, double>? factor,
    IEqualityComparer<TVertex>? comparer)
    where TVertex : notnull
    where TEdge : IEdge<TVertex>
{
    private const int BatchSize = Numbering<TVertex>.BatchSize / 2;
    private const int Ahead = 2 * Prefetch.Distance;

    private readonly Numbering<TVertex> _vertices = new(comparer);
    private readonly EdgeNumbers.Builder _durations = new();
    private readonly EdgeNumbers.Builder _factors = new();

    public RatedGraph<TVertex, TEdge> Of(IEdgeSet<TVertex, TEdge> graph)
    {
        TVertex[] listed = [.. (graph as IVertexSet<TVertex>)?.Vertices ?? []];
        _vertices.AddAll(listed);
        TEdge[] originals = FromLists(graph, listed) ?? [.. graph.Edges];
        int copies = graph is IGraph<TVertex, TEdge> { IsDirected: false } ? 2 : 1;
        return new(_vertices, NetworkOf(originals, copies), edge => originals[edge / copies]);
    }

    // The two usual graphs list their edges vertex by vertex. Where vertices are looked up in the order of memory, it
    // takes half the time to read those lists in place.
    private TEdge[]? FromLists(IEdgeSet<TVertex, TEdge> graph, TVertex[] vertices)
    {
        bool isUsual = graph.GetType() == typeof(AdjacencyGraph<TVertex, TEdge>)
            || graph.GetType() == typeof(BidirectionalGraph<TVertex, TEdge>);
        if (!isUsual || !_vertices.IsRun || graph is not IImplicitGraph<TVertex, TEdge> lists)
        {
            return null;
        }

        var all = new TEdge[graph.EdgeCount];
        Span<TEdge> places = all;
        int count = 0;
        foreach (TVertex vertex in vertices)
        {
            if (lists.OutEdges(vertex) is not List<TEdge> list || list.Count > all.Length - count)
            {
                return null;
            }

            for (int i = 0; i < list.Count; i++)
            {
                places[count++] = list[i];
            }
        }

        return count == all.Length ? all : null;
    }

    private Network NetworkOf(TEdge[] originals, int copies)
    {
        int count = checked(copies * originals.Length);
        (int[] sources, int[] targets) = (LargeArray.Unfilled<int>(count), LargeArray.Unfilled<int>(count));
        double[] costs = LargeArray.Unfilled<double>(count);

        // Each edge of a batch has two places in these, for its source and its target.
        Span<TVertex> ends = new TVertex[2 * BatchSize];
        int[] indices = new int[2 * BatchSize];
        bool hasOnlyCosts = duration is null && factor is null;
        for (int first = 0; first < originals.Length; first += BatchSize)
        {
            ReadOnlySpan<TEdge> rest = originals.AsSpan(first);
            int size = Math.Min(BatchSize, rest.Length), start = copies * first;
            for (int i = 0, edge = start; i < size; i++, edge += copies)
            {
                Prefetch.Referent(rest[i + Ahead < rest.Length ? i + Ahead : i]);
                TEdge original = rest[i];
                (TVertex source, TVertex target) = (ends[2 * i] = original.Source, ends[(2 * i) + 1] = original.Target);

                // Adding zero turns −0 into 0.
                double paid = costs[edge] = costs[edge + copies - 1] = cost(original) + 0.0;
                EdgeCheck.Run(edge, source, target, paid, duration: 1, factor: 1);
                if (!hasOnlyCosts)
                {
                    AddOtherNumbers(original, edge, copies);
                }
            }

            _vertices.AddRange(ends[..(2 * size)], indices);
            for (int i = 0, edge = start; i < size; i++, edge += copies)
            {
                // The last copy is the reverse, unless it is also the first.
                (int source, int target) = (indices[2 * i], indices[(2 * i) + 1]);
                (sources[edge + copies - 1], targets[edge + copies - 1]) = (target, source);
                (sources[edge], targets[edge]) = (source, target);
            }
        }

        return new(_vertices.Count, sources, targets, new(costs), _durations.Build(), _factors.Build());
    }

    [MethodImpl(MethodImplOptions.NoInlining | Runtime.TunedAtOnce)]
    private void AddOtherNumbers(TEdge original, int edge, int copies)
    {
        (double time, double own) = (duration?.Invoke(original) ?? 1, factor?.Invoke(original) ?? 1);
        EdgeCheck.Run(edge, original.Source, original.Target, cost: 0, time, own);
        for (int copy = edge; copy < edge + copies; copy++)
        {
            _durations.Add(copy, time);
            _factors.Add(copy, own);
        }
    }
}
