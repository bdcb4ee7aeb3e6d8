using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A policy's moves: a row for each state or for each move, or a grid of states and times.</summary>
internal static class PolicyTable
{
    private const int MostOutcomes = 4;

    public static void Write(
        Page page, RatedPolicy<string> policy, IReadOnlyList<string> states, Listing<string> listing)
    {
        Wording<string> wording = listing.Wording;
        string subject = listing.IsByTime ? "The best move at each time" : "The best policy";
        page.Line($"{subject}{wording.Stops} at {wording}");
        if (listing is { IsByTime: true, Kind: ListingKind.Moves })
        {
            TimeTable.Write(
                page, states, state => PolicyListing.Of(policy, [state], byTime: true) with { Wording = wording });
        }
        else
        {
            WriteRows(page, listing);
        }

        (string tally, HashSet<PathOutcome> outcomes) =
            Sentences.Tally(wording.Screen(states, policy.OutcomeOf), "state", "states");
        string accuracy = policy.ErrorBound == 0 ? "exact" : $"right to within {Display.Ceiling(policy.ErrorBound)}";
        page.Line(
            outcomes.Contains(PathOutcome.Optimal) ? $"{tally} Each expected {wording.Noun} is {accuracy}." : tally);
        if (outcomes.Contains(PathOutcome.Unbounded))
        {
            page.Line(
                $"Unbounded: a policy can {wording.Improve} without limit, by staying among states with no discount. " +
                "Give a discount or --horizon T.");
        }

        if (outcomes.Contains(PathOutcome.Unreachable))
        {
            string way = wording.Problem.Horizon is null ? "go on at a discount" : "arrive anywhere at the horizon";
            page.Line($"Unreachable: every policy risks a state from which it can neither end at a sink nor {way}.");
        }
    }

    // A state and its outcome stand beside its best move only.
    private static void WriteRows(Page page, Listing<string> listing)
    {
        static IEnumerable<Row> RowsOf(Entry<string> entry) => entry.RowMoves.Select((move, rank) => new Row(
            rank == 0 ? entry : null, move, move is null ? Sentences.Cost(entry) : Display.Number(move.Cost)));

        Row[] rows = [.. listing.Entries.SelectMany(RowsOf).Take(Page.MostRows + 1)];
        page.Table(
            rows.Take(Page.MostRows),
            new("State", row => row.Entry is null ? null : Display.ShortName(row.Entry.Vertex)),
            new("Time", row => row.Entry?.Time is int time ? Display.Number(time) : null, IsNumber: true),
            new("Outcome", row => row.Entry is null ? null : Display.Outcome(row.Entry.Outcome)),
            new(listing.Wording.LabelTitle, row => Display.Label(row.Move?.Edges[0])),
            new(listing.Wording.Title, row => row.Cost, IsNumber: true),
            new("Leads to", row => row.Move is null ? null : Outcomes(row.Move), Wraps: true));
        if (rows.Length > Page.MostRows)
        {
            page.Line($"Shown: the first {Display.Number(Page.MostRows)} rows. {Page.HowToGetAll}");
        }
    }

    private static string Outcomes(RatedMove<string> move)
    {
        List<(string Target, double Chance)> all = Display.Outcomes(move);
        IEnumerable<string> likeliest = all.Take(MostOutcomes)
            .Select(one => Display.ShortName(one.Target) + (all.Count > 1 ? $" ({Display.Percent(one.Chance)})" : ""));
        string rest = all.Count > MostOutcomes ? $" and {Display.Number(all.Count - MostOutcomes)} more" : "";
        return string.Join(", ", likeliest) + rest;
    }

    private sealed record Row(Entry<string>? Entry, RatedMove<string>? Move, string Cost);
}
