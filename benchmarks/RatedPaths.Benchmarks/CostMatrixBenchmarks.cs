using BenchmarkDotNet.Attributes;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>A matrix of 100 sources by 100 sinks on a grid of 10,000 vertices, on one thread and on two.</summary>
public class CostMatrixBenchmarks
{
    private const int Side = 100;

    private readonly RatedGraph<int> _graph = SeededGraphs.Grid(Side);

    // The first column and row of the grid are always connected.
    private readonly int[] _sources = [.. Enumerable.Range(0, Side).Select(row => row * Side)];
    private readonly int[] _sinks = [.. Enumerable.Range(0, Side)];

    [Params(0.99, 1.05)]
    public double Lambda { get; set; }

    [Benchmark(Baseline = true)]
    public CostMatrix<int> OneThread() => Solve(1);

    [Benchmark]
    public CostMatrix<int> TwoThreads() => Solve(2);

    private CostMatrix<int> Solve(int threads) =>
        RatedPathSolver.FindCostMatrix(_graph, _sources, _sinks, Lambda, options: new() { Threads = threads });
}
