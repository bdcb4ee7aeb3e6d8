using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each range of λ, with the same range as rates.</summary>
internal static class SweepTable
{
    public static void Write(Page page, IReadOnlyList<LambdaInterval<string>> intervals)
    {
        Walk<string>[] walks = [.. intervals.Take(Page.MostRows).Select(interval => Walk<string>.Of(interval.Result))];
        page.Table(
            intervals.Take(Page.MostRows).Index(),
            new("λ from", row => Display.Number(row.Item.LambdaMin, digits: 9), IsNumber: true),
            new("λ to", row => Display.Number(row.Item.LambdaMax, digits: 9), IsNumber: true),
            new("Discount rate", row => DiscountRates(row.Item)),
            new("Growth rate", row => GrowthRates(row.Item)),
            new("Outcome", row => Display.Outcome(row.Item.Outcome)),
            new(
                "Walk", row => Routes.Beside(walks[row.Index], walks.ElementAtOrDefault(row.Index - 1)), Wraps: true));
        page.NoteCut(intervals.Count, "intervals");
        Sentences.Explain(page, intervals.Select(interval => interval.Outcome));
    }

    // An interval that holds λ = 1 shows its lower part as discount rates, and its upper part as growth rates.
    private static string? DiscountRates(LambdaInterval<string> interval) => interval.LambdaMin < 1
        ? Range(Lambda.ToDiscountRate(Math.Min(interval.LambdaMax, 1)), Lambda.ToDiscountRate(interval.LambdaMin))
        : null;

    private static string? GrowthRates(LambdaInterval<string> interval) => interval.LambdaMax > 1
        ? Range(Lambda.ToGrowthRate(Math.Max(interval.LambdaMin, 1)), Lambda.ToGrowthRate(interval.LambdaMax))
        : null;

    private static string Range(double least, double most) =>
        least == most ? Percent(least)
        : double.IsInfinity(most) ? $"{Percent(least)} or more"
        : $"{Percent(least)} to {Percent(most)}";

    private static string Percent(double rate) => $"{Display.Number(Math.Round(100 * rate, 7), rate < 10 ? 4 : 10)}%";
}
