using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Several results for one source, a row for each, best first.</summary>
internal static class RankingTable
{
    /// <param name="page">Where to write.</param>
    /// <param name="entries">The results, or the first <see cref="Page.MostRows"/> + 1 of them.</param>
    /// <param name="wanted">How many were asked for, or null for all that tie.</param>
    /// <param name="wording">The problem, and the words for it.</param>
    public static void Write(Page page, IReadOnlyList<Entry<string>> entries, int? wanted, Wording<string> wording)
    {
        var routes = new Routes<string>(wording);
        bool hasOutcomes = entries.Any(entry => entry.Outcome != PathOutcome.Optimal);
        page.Table(
            entries.Take(Page.MostRows).Index(),
            new("Rank", row => Display.Number(row.Index + 1), IsNumber: true),
            new("Outcome", row => hasOutcomes ? Display.Outcome(row.Item) : null),
            new(wording.Title, row => Display.Cost(row.Item), IsNumber: true),
            new(wording.Maximizes ? "Upper bound" : "Lower bound", row => Bound(row.Item), IsNumber: true),
            new("Steps", row => Length(row.Item.Walk), IsNumber: true),
            new("Walk", row => routes.Beside(row.Item, row.Index == 0 ? null : entries[0]), Wraps: true));

        if (entries.Count > Page.MostRows)
        {
            page.Line($"Shown: the first {Page.MostRows}. {Page.HowToGetAll}");
        }
        else if (entries[^1].Walk.HasCycle)
        {
            page.Line(
                $"No walk comes next: of those that are left, each further lap of the cycle is {wording.Better}.");
            page.Line("To get more, limit the transitions with --at-most K, or use --simple to repeat no vertex.");
        }
        else if (wanted is null)
        {
            page.Line(entries.Count == 1 ? "No other path ties." : $"{Display.Count(entries.Count, "path")} tie.");
        }
        else if (entries.Count < wanted)
        {
            page.Line(wording.Problem.Cutoff is null ? "There are no more."
                : entries.Any(entry => entry.IsUnproven) ? "No more were found within the cutoff."
                : "There are no more within the cutoff.");
        }

        if (entries.Any(entry => entry.IsUnproven))
        {
            page.Line(
                $"Not proven: the search ran out of work, so a {wording.Better} path may be left. " +
                "Try a larger --budget.");
        }

        Sentences.NotePastCutoff(page, entries, wording);
    }

    private static string? Bound(Entry<string> entry) =>
        entry.Proof is (false, double bound) ? Display.Number(bound) : null;

    private static string Length(Walk<string> walk) => walk.HasCycle ? "" : Display.Number(walk.Steps.Count);
}
