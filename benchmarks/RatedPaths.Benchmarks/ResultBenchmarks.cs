using BenchmarkDotNet.Attributes;
using RatedPaths.IO;
using RatedPaths.Pictures;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>What follows a tree on a grid of 10,000 vertices: alternatives to it, and its output.</summary>
public class ResultBenchmarks
{
    private const int Side = 100;
    private const int Source = Side * (Side - 1);

    private readonly RatedProblem<int> _problem = RatedProblem.On(SeededGraphs.Grid(Side)).At(1.05).To(Side - 1);

    private PathTree<int> Solved => field ??= Tree();

    [Benchmark(Baseline = true)]
    public PathTree<int> Tree() => _problem.FindTree();

    [Benchmark]
    public int ThousandWalks() => _problem.FindBestWalks(Source).Take(1000).Count();

    [Benchmark]
    public int Sweep() => _problem.Sweep(Source, 1, 1.05).Count;

    [Benchmark]
    public void Json() => ResultWriter.Write(Stream.Null, Solved, ResultFormat.Json);

    [Benchmark]
    public Task JsonAsync() => ResultWriter.WriteAsync(Stream.Null, Solved, ResultFormat.Json);

    [Benchmark]
    public void Workbook() => ResultWriter.Write(Stream.Null, Solved, ResultFormat.Xlsx);

    [Benchmark]
    public string Svg() => Solved.ToSvg();
}
