using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The wording that more than one table uses.</summary>
internal static class Sentences
{
    public static string Sinks(IReadOnlyList<Sink<string>> sinks) => sinks.Count <= 3
        ? string.Join(" or ", sinks.Select(sink => Display.Name(sink.Vertex)))
        : $"any of {Display.Count(sinks.Count, "sink")}";

    public static string Terms(double lambda, Transitions transitions, SolverAlgorithm? algorithm) =>
        Display.Terms(lambda, transitions) + (algorithm is { } known ? $" ({Names.Of(known)})" : "");

    public static string Cost(Entry<string> entry) =>
        entry.Outcome == PathOutcome.Unreachable ? "" : Display.Cost(entry);

    /// <summary>How many have each outcome, and what the puzzling ones mean.</summary>
    public static void Summarize(Page page, IEnumerable<PathOutcome> outcomes, string one, string many)
    {
        var counts = outcomes.CountBy(outcome => outcome).OrderBy(pair => pair.Key).ToDictionary();
        IEnumerable<string> parts = counts.Select(pair => (pair.Value, Word: Display.Outcome(pair.Key)))
            .Select(part => Display.Count(part.Value, part.Word, part.Word));
        page.Line($"{Display.Count(counts.Values.Sum(count => (long)count), one, many)}: {string.Join(", ", parts)}.");
        Explain(page, counts.Keys);
    }

    public static void Explain(Page page, IEnumerable<PathOutcome> outcomes)
    {
        var found = outcomes.ToHashSet();
        if (found.Contains(PathOutcome.NoOptimalPath))
        {
            page.Line("No optimal path: each further lap of a cycle is cheaper, and the cost only tends to a limit.");
        }

        if (found.Contains(PathOutcome.Unbounded))
        {
            page.Line("Unbounded: laps of a cycle lower the cost without limit.");
        }

        if (found.Overlaps([PathOutcome.NoOptimalPath, PathOutcome.Unbounded]))
        {
            page.Line("To get a walk, limit its transitions with --at-most K, or repeat no vertex: path --simple.");
        }
    }
}
