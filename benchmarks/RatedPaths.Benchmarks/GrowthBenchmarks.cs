using BenchmarkDotNet.Attributes;
using RatedPaths.Benchmarks.Baselines;

namespace RatedPaths.Benchmarks;

/// <summary>λ ≥ 1 with nothing negative, against searches over flat arrays.</summary>
public class GrowthBenchmarks : TreeBenchmarks
{
    private BoostSearch? _boost;

    public static IEnumerable<string> Graphs => Workload.Names("grid", "random", "hubs", "acyclic");

    [ParamsSource(nameof(Graphs))]
    public override string Graph { get; set; } = "";

    [Params(1, 1.05)]
    public override double Lambda { get; set; }

    [Benchmark]
    public int[] BreadthFirst() => Textbook.BreadthFirst(Work.Incoming, Work.Sink);

    [Benchmark]
    public void PriorityQueue() => Keep(Textbook.Dijkstra(Work.Incoming, Work.Sink, Lambda));

    /// <summary>Its graph is built on the first call, which is not measured.</summary>
    [Benchmark]
    public void Boost() => Keep((_boost ??= new(Work.Incoming)).Dijkstra(Work.Sink, Lambda));

    protected override void Release() => _boost?.Dispose();
}
