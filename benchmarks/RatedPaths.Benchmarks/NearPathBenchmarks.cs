using BenchmarkDotNet.Attributes;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>A path of a few blocks should take the same time in a town as in a whole country.</summary>
[MemoryDiagnoser]
public class NearPathBenchmarks
{
    private RatedGraph<int> _grid = [];

    [Params(100, 1000)]
    public int Side { get; set; }

    [GlobalSetup]
    public void SetUp() => _grid = SeededGraphs.Grid(Side);

    [Benchmark]
    public double TenBlocks() => RatedPathSolver.FindPath(_grid, source: 10, sink: 0, lambda: 1.05).Cost;
}
