using BenchmarkDotNet.Attributes;
using RatedPaths.OrTools;

namespace RatedPaths.Benchmarks;

/// <summary>The same tree from GLOP and from the direct solver. GLOP's time includes building and verifying.</summary>
public class LinearProgramBenchmarks
{
    private const int VertexCount = 1000;

    private RatedGraph<int> _graph = [];

    [Params(0.9, 1.05)]
    public double Lambda { get; set; }

    [GlobalSetup]
    public void MakeGraph()
    {
        var random = new Random(2013);
        _graph =
        [
            .. from source in Enumerable.Range(0, VertexCount)
               from _ in Enumerable.Range(0, 4)
               select new RatedEdge<int>(source, random.Next(VertexCount), random.Next(1, 1001)),
        ];
    }

    [Benchmark(Baseline = true)]
    public PathTree<int> Direct() => RatedPathSolver.FindTree(_graph, 0, Lambda);

    [Benchmark]
    public Violation<int>? DirectAndVerifier() => Verifier.FindViolation(Direct());

    [Benchmark]
    public PathTree<int> GlopPrimal() => Solve(LinearProgram.Tree(_graph, 0, Lambda));

    [Benchmark]
    public PathTree<int> GlopDual() => Solve(LinearProgram.Tree(_graph, 0, Lambda).Dual());

    private static PathTree<int> Solve(LinearProgram<int> program)
    {
        ProgramSolution<int> solution = GlopSolver.Solve(program);
        return solution.Tree ?? throw new InvalidOperationException(solution.Message);
    }
}
