using BenchmarkDotNet.Attributes;
using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>The first 100 paths that repeat no vertex, from corner to corner of a grid at λ = 1.</summary>
public class AlternativesBenchmarks
{
    private const int Count = 100;

    // Small, so that QuikGraph's runs are short.
    private const int Side = 14;
    private const int Source = Side - 1;
    private const int Sink = Side * (Side - 1);

    private readonly RatedGraph<int> _graph = SeededGraphs.Grid(Side);
    private readonly AdjacencyGraph<int, EquatableTaggedEdge<int, double>> _quikGraph = new();

    [GlobalSetup]
    public void Setup() => _quikGraph.AddVerticesAndEdgeRange(
        _graph.Edges.Select(edge => new EquatableTaggedEdge<int, double>(edge.Source, edge.Target, edge.Cost)));

    [Benchmark(Baseline = true)]
    public int QuikGraphYen() => new YenShortestPathsAlgorithm<int>(_quikGraph, Source, Sink, Count).Execute().Count();

    [Benchmark]
    public int SimplePaths() => RatedPathSolver.FindBestSimplePaths(_graph, Source, Sink, 1).Take(Count).Count();
}
