using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraph.Algorithms.ShortestPath;
using Road = QuikGraph.TaggedEdge<int, double>;

namespace RatedPaths.Benchmarks.Baselines;

/// <summary>
/// QuikGraph's searches from the sink, over its own graph type with the edges reversed and a rated relaxer.
/// </summary>
public sealed class QuikGraphSearch
{
    private readonly AdjacencyGraph<int, Road> _reversed = new();

    public QuikGraphSearch(RatedGraph<int> graph)
    {
        _reversed.AddVertexRange(graph.Vertices);
        _reversed.AddEdgeRange(graph.Select(edge => new Road(edge.Target, edge.Source, edge.Cost)));
    }

    public Func<int, double> Dijkstra(int sink, double lambda) =>
        Run(new DijkstraShortestPathAlgorithm<int, Road>(_reversed, road => road.Tag, new RatedRelaxer(lambda)), sink);

    public Func<int, double> BellmanFord(int sink, double lambda) =>
        Run(
            new BellmanFordShortestPathAlgorithm<int,
            Road>(_reversed, road => road.Tag, new RatedRelaxer(lambda)),
            sink);

    public Func<int, double> Acyclic(int sink, double lambda) =>
        Run(new DagShortestPathAlgorithm<int, Road>(_reversed, road => road.Tag, new RatedRelaxer(lambda)), sink);

    private static Func<int, double> Run<TGraph>(ShortestPathAlgorithmBase<int, Road, TGraph> search, int sink)
        where TGraph : IVertexSet<int>
    {
        search.Compute(sink);
        return search.GetDistance;
    }

    private sealed class RatedRelaxer(double lambda) : IDistanceRelaxer
    {
        public double InitialDistance => double.PositiveInfinity;

        public int Compare(double x, double y) => x.CompareTo(y);

        public double Combine(double distance, double weight) => weight + (lambda * distance);
    }
}
