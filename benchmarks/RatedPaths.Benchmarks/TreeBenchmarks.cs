using BenchmarkDotNet.Attributes;

namespace RatedPaths.Benchmarks;

/// <summary>
/// FindTree against other ways to get every vertex's cost. Each rival's answer is checked after it is timed.
/// </summary>
public abstract class TreeBenchmarks
{
    private Func<int, double>? _rivalCosts;

    public abstract string Graph { get; set; }

    public abstract double Lambda { get; set; }

    protected Workload Work => Workload.Named(Graph);

    protected virtual Transitions Limit => Transitions.Free;

    [GlobalSetup]
    public void SetUp() => FindTree();

    /// <summary>Walks are made on request, so with free transitions one is read too.</summary>
    [Benchmark(Baseline = true)]
    public int FindTree()
    {
        PathTree<int> tree = Solve(null);
        return Limit.IsFree ? tree[tree.Count - 1].Steps.Count : tree.Count;
    }

    [GlobalCleanup]
    public void CleanUp()
    {
        Release();
        PathTree<int> tree = Solve(null);
        foreach (int vertex in _rivalCosts is null ? [] : tree.Graph.Vertices)
        {
            (double ours, double theirs) = (tree.CostOf(vertex), _rivalCosts?.Invoke(vertex) ?? 0);
            if (ours != theirs && !(Math.Abs(ours - theirs) <= 1e-7 * Math.Max(1, Math.Abs(ours))))
            {
                throw new InvalidOperationException(
                    $"Vertex {vertex} costs {ours} in the tree and {theirs} for its rival.");
            }
        }
    }

    protected virtual void Release()
    {
    }

    protected PathTree<int> Solve(SolverOptions? options) =>
        RatedPathSolver.FindTree(Work.Graph, Work.Sink, Lambda, Limit, options);

    protected void Keep(Func<int, double> costs) => _rivalCosts = costs;

    protected void Keep(double[] costs) => Keep(vertex => costs[vertex]);
}
