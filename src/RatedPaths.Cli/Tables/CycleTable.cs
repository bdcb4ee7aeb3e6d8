using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The best cycle: a row for each edge of a lap, and its mean in a sentence.</summary>
internal static class CycleTable
{
    public static void Write(Page page, RatedCycle<string>? cycle, string? source, Wording<string> wording)
    {
        string reach = source is null ? "" : $" that {Display.ShortName(source)} reaches";
        if (cycle is null)
        {
            page.Line(wording.Problem.Cutoff is double cutoff
                ? $"There is no cycle{reach} whose mean is within the cutoff of {Display.Number(cutoff)}."
                : $"There is no cycle{reach}. One that takes no time counts only if it gains.");
            return;
        }

        bool hasDurations = cycle.Edges.Any(edge => edge.Duration != 1);
        page.Line($"The best cycle{reach}{wording.After(", ")}");
        page.Table(
            cycle.Edges.Take(Page.MostRows).Index(),
            new("Step", row => Display.Number(row.Index + 1), IsNumber: true),
            new("From", row => Display.ShortName(row.Item.Source)),
            new("To", row => Display.ShortName(row.Item.Target)),
            new(wording.LabelTitle, row => Display.Label<string>(row.Item)),
            new(wording.Title, row => Display.Number(row.Item.Cost), IsNumber: true),
            new("Duration", row => hasDurations ? Display.Number(row.Item.Duration) : null, IsNumber: true));
        page.NoteCut(cycle.Edges.Count, "steps");
        string route = new Routes<string>(wording).Of(cycle.Edges);
        string lap = $"A lap of {route} {wording.Verb} {Display.Number(cycle.Cost)}";
        (string time, string mean) = (Display.Number(cycle.Duration), Display.Number(cycle.Mean));
        page.Line(cycle.Duration == 0
            ? $"{lap} in no time, so laps {wording.Improve} without limit."
            : $"{lap} in a time of {time}: {mean} for each unit of time.");
    }
}
