using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The wording that more than one table uses.</summary>
internal static class Sentences
{
    public static string Rates(Listing<string> listing) =>
        listing.Wording + (listing.Algorithm is { } known ? $" ({Names.Of(known)})" : "");

    public static string Cost(Entry<string> entry) =>
        entry.Outcome == PathOutcome.Unreachable ? "" : Display.Cost(entry);

    /// <summary>How many have each outcome, and what the puzzling ones mean.</summary>
    public static void Summarize(
        Page page, IEnumerable<PathOutcome> outcomes, string one, string many, Wording<string> wording)
    {
        (string sentence, HashSet<PathOutcome> found) = Tally(outcomes, one, many);
        page.Line(sentence);
        Explain(page, found, wording);
    }

    /// <summary>A sentence that says how many have each outcome, and those outcomes.</summary>
    public static (string Sentence, HashSet<PathOutcome> Found) Tally(
        IEnumerable<PathOutcome> outcomes, string one, string many)
    {
        var counts = outcomes.CountBy(outcome => outcome).OrderBy(pair => pair.Key).ToDictionary();
        IEnumerable<string> parts = counts.Select(pair => Count(pair.Value, Display.Outcome(pair.Key)));
        string all = Display.Count(counts.Values.Sum(count => (long)count), one, many);
        return ($"{all}: {string.Join(", ", parts)}.", [.. counts.Keys]);

        static string Count(int count, string outcome) => Display.Count(count, one: outcome, many: outcome);
    }

    public static void Explain(Page page, IEnumerable<PathOutcome> outcomes, Wording<string> wording)
    {
        var found = outcomes.ToHashSet();
        if (found.Contains(PathOutcome.NoOptimalPath))
        {
            page.Line(
                $"No optimal path: each further lap of a cycle is {wording.Better}, " +
                $"and the {wording.Noun} only tends to a limit.");
        }

        if (found.Contains(PathOutcome.Unbounded))
        {
            page.Line($"Unbounded: laps of a cycle {wording.Improve} without limit.");
        }

        Advise(page, found, wording, "repeat no vertex: path --simple");
    }

    /// <summary>Says why a path that misses the cutoff is shown all the same.</summary>
    public static void NotePastCutoff(Page page, IEnumerable<Entry<string>> entries, Wording<string> wording)
    {
        bool Misses(double cost) => wording.Maximizes ? cost < wording.Problem.Cutoff : cost > wording.Problem.Cutoff;
        if (entries.Any(entry => entry.IsUnproven && Misses(entry.Cost)))
        {
            page.Line("A path that misses the cutoff is shown, since one that meets it has not been ruled out.");
        }
    }

    /// <summary>Says what to ask for where circling leaves no best walk.</summary>
    public static void Advise(
        Page page,
        HashSet<PathOutcome> found,
        Wording<string> wording,
        string simple = "use --simple to repeat no vertex")
    {
        if (!found.Overlaps([PathOutcome.NoOptimalPath, PathOutcome.Unbounded]))
        {
            return;
        }

        // Under a limit on time or a horizon only a cycle that takes no time can do this.
        bool isTimed = wording.Problem.Horizon is not null || wording.Problem.Transitions.MostTime is not null;
        bool mayTakeTime =
            found.Contains(PathOutcome.NoOptimalPath) || wording.HasFactors || wording.Problem.Lambda >= 1;
        page.Line(wording switch
        {
            _ when isTimed => "Such a cycle takes no time. Give one of its edges a duration, or use --avoid-edge.",
            { IsPlan: true } when mayTakeTime => "To get a best plan, give --horizon T, if the cycle takes time.",
            { IsPlan: true } => "Nothing discounts that cycle. Give one of its edges a duration, or use --avoid-edge.",
            _ => $"To get a walk, limit its transitions with --at-most K, or {simple}.",
        });
        if (found.Contains(PathOutcome.NoOptimalPath) && !isTimed && !wording.IsPlan)
        {
            page.Line("If walks need not end, use the command plan.");
        }
    }
}
