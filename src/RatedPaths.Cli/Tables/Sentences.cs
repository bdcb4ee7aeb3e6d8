using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The wording that more than one table uses.</summary>
internal static class Sentences
{
    private const int VerticesAtEachEnd = 5;

    public static string Sinks(IReadOnlyList<Sink<string>> sinks) => sinks.Count <= 3
        ? string.Join(" or ", sinks.Select(sink => Display.Name(sink.Vertex)))
        : $"any of {Display.Count(sinks.Count, "sink")}";

    public static string Terms(Listing<string> listing, Transitions transitions) =>
        $"{Display.Terms(listing.Lambda, transitions)} ({Names.Of(listing.Algorithm)})";

    /// <summary>The vertices of a walk, with its cycle in brackets and the middle of a long run left out.</summary>
    public static string Route(Walk<string> walk) => (walk.StemLength, walk.HasCycle) switch
    {
        (_, false) => Route(walk.Stem),
        (0, true) => $"({Route(walk.Cycle)}) again and again",
        _ => $"{Route(walk.Stem)}, then ({Route(walk.Cycle)}) again and again",
    };

    public static string Route(IEnumerable<PathStep<string>> steps)
    {
        string[] names = [.. steps.Take(1).Select(step => step.Edge.Source), .. steps.Select(step => step.Edge.Target)];
        return Display.Visible(string.Join(" → ", names.Length <= (2 * VerticesAtEachEnd) + 1
            ? names
            : [.. names[..VerticesAtEachEnd], $"({Display.Number(names.Length - (2 * VerticesAtEachEnd))} more)", .. names[^VerticesAtEachEnd..]]));
    }

    /// <summary>How many have each outcome, and what the two puzzling outcomes mean.</summary>
    public static void Summarize(Page page, IEnumerable<PathOutcome> outcomes, string one, string many)
    {
        var counts = outcomes.CountBy(outcome => outcome).OrderBy(pair => pair.Key).ToDictionary();
        IEnumerable<string> parts = counts.Select(pair => (pair.Value, Word: Display.Outcome(pair.Key)))
            .Select(part => Display.Count(part.Value, part.Word, part.Word));
        page.Line($"{Display.Count(counts.Values.Sum(count => (long)count), one, many)}: {string.Join(", ", parts)}.");
        if (counts.ContainsKey(PathOutcome.NoOptimalPath))
        {
            page.Line("No optimal path: each further lap of a cycle puts off the rest and is cheaper. The cost shown is the limit.");
            page.Line("To get a walk, limit its transitions with --at-most K, or use path --simple to repeat no vertex.");
        }

        if (counts.ContainsKey(PathOutcome.Unbounded))
        {
            page.Line("Unbounded: laps of a cycle lower the cost without limit. path shows the cycle, and --at-most K gives a walk.");
        }
    }
}
