using System.Diagnostics;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>Memory and growth with size. The process's peak only rises, so the runs go from small to large.</summary>
internal static class MemoryReport
{
    public static void Print()
    {
        var clock = Stopwatch.StartNew();
        int steps =
            RatedPathSolver.FindPath(SeededGraphs.Random(100_000), 1, 0, 1.05, Transitions.Exactly(10_000)).Steps.Count;
        Console.WriteLine(
            $"100,000 vertices, a walk of {steps:N0} transitions: {clock.Elapsed.TotalSeconds:F1} s, {Peak()}");
        PrintFor(1_000_000);
        PrintFor(10_000_000);
    }

    private static void PrintFor(int count)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var clock = Stopwatch.StartNew();
        RatedGraph<int> graph = SeededGraphs.Random(count);
        Console.WriteLine($"{graph}: built in {clock.ElapsedMilliseconds:N0} ms");
        foreach ((double lambda, string note) in new[] { (1.05, ", with indexing"), (1.05, ""), (0.99, "") })
        {
            clock.Restart();
            _ = RatedPathSolver.FindTree(graph, 0, lambda)[1].Steps;
            Console.WriteLine($"  λ = {lambda}{note}: {clock.ElapsedMilliseconds:N0} ms, {Peak()}");
        }

        // These add the rest of what a graph keeps: its sliced rows, and the scratch space for one path.
        RatedPathSolver.FindTree(graph, 0, 1, Transitions.Exactly(1));
        RatedPathSolver.FindPath(graph, 1, 0, 1);
        double held = GC.GetTotalMemory(forceFullCollection: true) - before;
        Console.WriteLine($"  holds {held / graph.EdgeCount:F1} bytes an edge with every index built, {Peak()}");
    }

    private static string Peak()
    {
        using var process = Process.GetCurrentProcess();
        return $"peak {process.PeakWorkingSet64 / 1e6:N0} MB";
    }
}
