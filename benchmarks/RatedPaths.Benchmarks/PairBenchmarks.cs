using BenchmarkDotNet.Attributes;

namespace RatedPaths.Benchmarks;

/// <summary>The mean time of a path between random vertices, with and without landmarks, against a tree.</summary>
public class PairBenchmarks : TreeBenchmarks
{
    private const int Pairs = 100;

    private static (string Graph, RatedGraph<int> Made)? s_prepared;

    public static IEnumerable<string> Graphs => Workload.Names("grid", "random", "hubs");

    [ParamsSource(nameof(Graphs))]
    public override string Graph { get; set; } = "";

    [Params(1, 1.001, 1.05)]
    public override double Lambda { get; set; }

    [Benchmark(OperationsPerInvoke = Pairs)]
    public double FindPath() => Route(Work.Graph);

    [GlobalSetup(Target = nameof(WithLandmarks))]
    public void Prepare()
    {
        s_prepared = s_prepared?.Graph == Graph ? s_prepared : (Graph, Work.Graph.WithLandmarks());
        Agreement.Require(WithLandmarks(), FindPath());
    }

    [Benchmark(OperationsPerInvoke = Pairs)]
    public double WithLandmarks() => Route(s_prepared?.Made ?? []);

    private double Route(RatedGraph<int> graph)
    {
        var random = new Random(1);
        int Any() => random.Next(graph.VertexCount);
        return Enumerable.Range(0, Pairs).Sum(_ => RatedPathSolver.FindPath(graph, Any(), Any(), Lambda).Steps.Count);
    }
}

/// <summary>The preparing of landmarks, against a tree.</summary>
public class LandmarkBenchmarks : TreeBenchmarks
{
    public static IEnumerable<string> Graphs => Workload.Names("grid");

    [ParamsSource(nameof(Graphs))]
    public override string Graph { get; set; } = "";

    public override double Lambda { get; set; } = 1;

    [Benchmark]
    public RatedGraph<int> Prepare() => Work.Graph.WithLandmarks();
}
