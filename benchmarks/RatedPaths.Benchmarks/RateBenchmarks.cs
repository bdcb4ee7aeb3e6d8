using BenchmarkDotNet.Attributes;
using RatedPaths.Benchmarks.Baselines;

namespace RatedPaths.Benchmarks;

/// <summary>Factors from 1 to 1.1, against one λ on the same edges and against Boost Graph.</summary>
public class GrowingFactorBenchmarks : TreeBenchmarks
{
    private BoostSearch? _boost;

    [Params("grid", "random", "hubs")]
    public override string Graph { get; set; } = "";

    public override double Lambda { get; set; } = 1;

    protected override Workload Work => Workload.Named(Graph, "growing factors");

    [Benchmark]
    public int OneLambda()
    {
        PathTree<int> tree = RatedPathSolver.FindTree(Workload.Named(Graph).Graph, Work.Sink, 1.05);
        return tree[Work.Source].Steps.Count;
    }

    /// <summary>Its graph is built on the first call, which is not measured.</summary>
    [Benchmark]
    public void Boost() => Keep((_boost ??= new(Work.Incoming)).Dijkstra(Work.Sink, Lambda));

    protected override void Release() => _boost?.Dispose();
}

/// <summary>Factors from 0.9 to 1.1, against policy iteration as textbooks give it.</summary>
public class MixedFactorBenchmarks : TreeBenchmarks
{
    [Params("grid", "random", "hubs")]
    public override string Graph { get; set; } = "";

    public override double Lambda { get; set; } = 1;

    protected override Workload Work => Workload.Named(Graph, "mixed factors");

    [Benchmark]
    public void TextbookPolicyIteration() =>
        Keep(TextbookPolicies.Tree(Work.Incoming, Work.Outgoing, Work.Sink, Lambda));
}
