using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A plan's moves, with a row for each state and a column for each time.</summary>
internal static class TimeTable
{
    private const int MostColumns = 24;
    private const int UsualColumnWidth = 10;

    /// <param name="page">The page.</param>
    /// <param name="states">The states.</param>
    /// <param name="listingOf">Gives the entries of a state, in the order of time.</param>
    public static void Write(Page page, IReadOnlyList<string> states, Func<string, Listing<string>> listingOf)
    {
        Wording<string> wording = listingOf(states[0]).Wording;
        (int start, int times) = (wording.Problem.StartTime, wording.Problem.Horizon ?? 0);
        int columns = ColumnsFor(page, times);
        Column<Entry<string>[]> ColumnOf(int column) => new(Display.Number(start + column), row => Move(row[column]));

        page.Table(
            states.Take(Page.MostRows).Select(state => listingOf(state).Entries.Take(columns).ToArray()),
            [
                new("State \\ time", row => Display.ShortName(row[0].Vertex)),
                .. Enumerable.Range(0, columns).Select(ColumnOf),
                new($"{wording.Title} at {Display.Number(start)}", row => Sentences.Cost(row[0]), IsNumber: true),
            ]);
        page.NoteCut(states.Count, "states");
        page.NoteCut(times, "times", columns);
    }

    /// <summary>How many of so many times a grid has room for.</summary>
    public static int ColumnsFor(Page page, int times) =>
        Math.Clamp((page.Width / UsualColumnWidth) - 2 ?? MostColumns, 1, Math.Min(times, MostColumns));

    private static string Move(Entry<string> entry) => entry switch
    {
        { Outcome: not PathOutcome.Optimal } => $"({Display.Outcome(entry.Outcome)})",
        { First: { } edge } => Display.Label(entry.First) ?? $"→ {Display.ShortName(edge.Target)}",
        _ => "(ends)",
    };
}
