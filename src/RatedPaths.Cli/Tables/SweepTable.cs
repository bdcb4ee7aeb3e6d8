using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each range of λ, with the same range as rates.</summary>
internal static class SweepTable
{
    public static void Write(Page page, IReadOnlyList<Entry<string>> intervals, Wording<string> wording)
    {
        var routes = new Routes<string>(wording);
        page.Table(
            intervals.Take(Page.MostRows).Index(),
            new("λ from", row => Display.Number(row.Item.Span.Min, digits: 9), IsNumber: true),
            new("λ to", row => Display.Number(row.Item.Span.Max, digits: 9), IsNumber: true),
            new("Discount rate", row => DiscountRates(row.Item.Span.Min, row.Item.Span.Max)),
            new("Growth rate", row => GrowthRates(row.Item.Span.Min, row.Item.Span.Max)),
            new("Outcome", row => Display.Outcome(row.Item.Outcome)),
            new(
                wording.IsPlan ? "Plan" : "Walk",
                row => routes.Beside(row.Item, intervals.ElementAtOrDefault(row.Index - 1)),
                Wraps: true));
        page.NoteCut(intervals.Count, "intervals");
        Sentences.Explain(page, intervals.Select(interval => interval.Outcome), wording);
    }

    // An interval that holds λ = 1 shows its lower part as discount rates, and its upper part as growth rates.
    private static string? DiscountRates(double least, double most) =>
        least < 1 ? Range(Lambda.ToDiscountRate(Math.Min(most, 1)), Lambda.ToDiscountRate(least)) : null;

    private static string? GrowthRates(double least, double most) =>
        most > 1 ? Range(Lambda.ToGrowthRate(Math.Max(least, 1)), Lambda.ToGrowthRate(most)) : null;

    private static string Range(double least, double most) =>
        least == most ? Percent(least)
        : double.IsInfinity(most) ? $"{Percent(least)} or more"
        : $"{Percent(least)} to {Percent(most)}";

    private static string Percent(double rate) => $"{Display.Number(Math.Round(100 * rate, 7), rate < 10 ? 4 : 10)}%";
}
