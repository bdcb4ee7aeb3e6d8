using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Several results for one source, a row for each, cheapest first.</summary>
internal static class RankingTable
{
    /// <param name="page">Where to write.</param>
    /// <param name="entries">The results, or the first <see cref="Page.MostRows"/> + 1 of them.</param>
    /// <param name="wanted">How many were asked for, or null for all that tie.</param>
    public static void Write(Page page, IReadOnlyList<Entry<string>> entries, int? wanted)
    {
        bool hasOutcomes = entries.Any(entry => entry.Outcome != PathOutcome.Optimal);
        page.Table(
            entries.Take(Page.MostRows).Index(),
            new("Rank", row => Display.Number(row.Index + 1), IsNumber: true),
            new("Outcome", row => hasOutcomes ? Display.Outcome(row.Item) : null),
            new("Cost", row => Display.Cost(row.Item), IsNumber: true),
            new("Lower bound", row => LowerBound(row.Item), IsNumber: true),
            new("Steps", row => Length(row.Item.Walk), IsNumber: true),
            new("Walk", row => Routes.Beside(row.Item.Walk, row.Index == 0 ? null : entries[0].Walk), Wraps: true));

        if (entries.Count > Page.MostRows)
        {
            page.Line($"Shown: the first {Page.MostRows}. {Page.HowToGetAll}");
        }
        else if (entries[^1].Walk.HasCycle)
        {
            page.Line("No walk comes next: of those that are left, each further lap of the cycle is cheaper.");
            page.Line("To get more, limit the transitions with --at-most K, or use --simple to repeat no vertex.");
        }
        else if (wanted is null)
        {
            page.Line(entries.Count == 1 ? "No other path ties." : $"{Display.Count(entries.Count, "path")} tie.");
        }
        else if (entries.Count < wanted)
        {
            page.Line("There are no more.");
        }

        if (entries.Any(entry => entry.IsUnproven))
        {
            page.Line("Not proven: the search ran out of work, so a cheaper path may be left. Try a larger --budget.");
        }
    }

    private static string? LowerBound(Entry<string> entry) =>
        entry.Proof is (false, double bound) ? Display.Number(bound) : null;

    private static string Length(Walk<string> walk) => walk.HasCycle ? "" : Display.Number(walk.Steps.Count);
}
