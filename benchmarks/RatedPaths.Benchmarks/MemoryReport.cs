using System.Diagnostics;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>Memory and growth with size. The process's peak only rises, so the runs go from small to large.</summary>
internal static class MemoryReport
{
    public static void Print()
    {
        PrintForAFlow();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var clock = Stopwatch.StartNew();
        int steps =
            RatedPathSolver.FindPath(SeededGraphs.Random(100_000), 1, 0, 1.05, Transitions.Exactly(10_000)).Steps.Count;
        Console.WriteLine(
            $"100,000 vertices, a walk of {steps:N0} transitions: {clock.Elapsed.TotalSeconds:F1} s, {Peak()}");
        PrintForAPolicy();
        PrintFor(1_000_000);
        PrintFor(10_000_000);
    }

    private static void PrintForAFlow()
    {
        (RatedProblem<int> problem, FlowAmount<int>[] amounts) = SeededFlows.Trade(2540, losses: 0.03);
        var clock = Stopwatch.StartNew();
        RatedFlow<int> flow = problem.FindFlow(amounts);
        Console.WriteLine(
            $"A flow of a million variables, {flow.Outcome}: {clock.Elapsed.TotalSeconds:F1} s, {Peak()}");
    }

    private static void PrintForAPolicy()
    {
        RatedGraph<int> model = SeededModels.Scattered(156_250);
        var clock = Stopwatch.StartNew();
        RatedProblem.On(model).At(0.95).FindPolicy();
        Console.WriteLine($"A policy over {model}: {clock.ElapsedMilliseconds:N0} ms, {Peak()}");
    }

    private static void PrintFor(int count)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var clock = Stopwatch.StartNew();
        RatedGraph<int> graph = SeededGraphs.Random(count);
        Console.WriteLine($"{graph}: built in {clock.ElapsedMilliseconds:N0} ms");
        clock.Restart();
        PathTree<int> tree = RatedPathSolver.FindTree(graph, 0, 1.05);
        Report("the first tree, with indexing", tree[1]);
        Report("a path", RatedPathSolver.FindPath(graph, 1, 0, 1.05));
        GC.KeepAlive(tree);
        Report("a further tree", RatedPathSolver.FindTree(graph, 0, 1.05)[1]);
        Report("one at λ = 0.99", RatedPathSolver.FindTree(graph, 0, 0.99)[1]);
        Report("one under a limit", RatedPathSolver.FindTree(graph, 0, 1, Transitions.Exactly(1))[1]);
        GC.KeepAlive(graph);

        void Report(string job, PathResult<int> result)
        {
            _ = result.Steps;
            long time = clock.ElapsedMilliseconds;
            double held = GC.GetTotalMemory(forceFullCollection: true) - before;
            Console.WriteLine($"  {job}: {time:N0} ms, {held / graph.EdgeCount:F1} bytes an edge, {Peak()}");
            clock.Restart();
        }
    }

    private static string Peak()
    {
        using var process = Process.GetCurrentProcess();
        return $"peak {process.PeakWorkingSet64 / 1e6:N0} MB";
    }
}
