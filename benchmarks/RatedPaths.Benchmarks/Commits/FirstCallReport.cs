namespace RatedPaths.Benchmarks.Commits;

/// <summary>A tree from a QuikGraph graph, with conversion and indexing, against QuikGraph's own search.</summary>
internal static class FirstCallReport
{
    public static void Print()
    {
        Console.WriteLine("Vertices | Process | QuikGraph | Ours");
        foreach (string vertices in new[] { "int", "string" })
        {
            string[] jobs = [$"QuikGraph's Dijkstra, {vertices}", $"tree from QuikGraph, {vertices}"];
            foreach (bool isWarm in new[] { false, true })
            {
                Turns turns = CommitReport.Measure([.. jobs.Select(job => (AppContext.BaseDirectory, job))], isWarm);
                Console.WriteLine(
                    $"{vertices} | {(isWarm ? "warm" : "new")} | {turns.Median(0):N0} | " +
                    $"{turns.Median(1):N0}, {turns.Ratio(0, 1):F1}×");
            }
        }
    }
}
