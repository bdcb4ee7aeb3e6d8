using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each vertex, and a summary of the outcomes.</summary>
internal static class VertexTable
{
    public static void Write(
        Page page, Listing<string> listing, string nextTitle, int count, IEnumerable<PathOutcome> outcomes)
    {
        page.Table(
            listing.Entries.Take(Page.MostRows),
            new("Vertex", entry => Display.ShortName(entry.Vertex)),
            new("Outcome", entry => Display.Outcome(entry.Outcome)),
            new("Cost", Sentences.Cost, IsNumber: true),
            new(nextTitle, entry =>
                !listing.HasWalks && entry.First is { } first ? Display.ShortName(first.Target) : null),
            new("Walk", entry => listing.HasWalks ? Routes.Of(entry.Walk) : null, Wraps: true));
        page.NoteCut(count, "vertices");
        Sentences.Summarize(page, outcomes, "vertex", "vertices");
    }
}
