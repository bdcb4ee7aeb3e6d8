using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraph.Algorithms.ShortestPath;

namespace RatedPaths.Benchmarks.Baselines;

/// <summary>
/// QuikGraph's searches from the sink, over its own graph type with the edges reversed and a rated relaxer.
/// </summary>
/// <param name="graph">The edges.</param>
/// <param name="name">Gives the vertex by which QuikGraph knows each of the graph's.</param>
public sealed class QuikGraphSearch<T>(RatedGraph<int> graph, Func<int, T> name)
    where T : notnull
{
    private readonly AdjacencyGraph<T, TaggedEdge<T, double>> _reversed = Copy(graph, name, reversed: true);

    /// <summary>The graph as a user of QuikGraph holds it.</summary>
    public AdjacencyGraph<T, TaggedEdge<T, double>> Forward => field ??= Copy(graph, name, reversed: false);

    public Func<int, double> Dijkstra(int sink, double lambda)
    {
        Func<T, double> costs = Dijkstra(_reversed, name(sink), lambda);
        return vertex => costs(name(vertex));
    }

    public Func<int, double> BellmanFord(int sink, double lambda) =>
        Run(new BellmanFordShortestPathAlgorithm<T, TaggedEdge<T, double>>(_reversed, Cost, new Relaxer(lambda)), sink);

    public Func<int, double> Acyclic(int sink, double lambda) =>
        Run(new DagShortestPathAlgorithm<T, TaggedEdge<T, double>>(_reversed, Cost, new Relaxer(lambda)), sink);

    internal static Func<T, double> Dijkstra(AdjacencyGraph<T, TaggedEdge<T, double>> reversed, T sink, double lambda)
    {
        var search = new DijkstraShortestPathAlgorithm<T, TaggedEdge<T, double>>(reversed, Cost, new Relaxer(lambda));
        search.Compute(sink);
        return search.GetDistance;
    }

    private static double Cost(TaggedEdge<T, double> road) => road.Tag;

    private static AdjacencyGraph<T, TaggedEdge<T, double>> Copy(
        RatedGraph<int> graph, Func<int, T> name, bool reversed)
    {
        var copy = new AdjacencyGraph<T, TaggedEdge<T, double>>();
        copy.AddVertexRange(graph.Vertices.Select(name));
        foreach (RatedEdge<int> edge in graph)
        {
            (T source, T target) = (name(edge.Source), name(edge.Target));
            copy.AddEdge(reversed ? new(target, source, edge.Cost) : new(source, target, edge.Cost));
        }

        return copy;
    }

    private Func<int, double> Run<TGraph>(ShortestPathAlgorithmBase<T, TaggedEdge<T, double>, TGraph> search, int sink)
        where TGraph : IVertexSet<T>
    {
        search.Compute(name(sink));
        return vertex => search.GetDistance(name(vertex));
    }

    private sealed class Relaxer(double lambda) : IDistanceRelaxer
    {
        public double InitialDistance => double.PositiveInfinity;

        public int Compare(double x, double y) => x.CompareTo(y);

        public double Combine(double distance, double weight) => weight + (lambda * distance);
    }
}
