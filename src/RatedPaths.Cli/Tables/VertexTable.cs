using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each vertex, and a summary of the outcomes.</summary>
internal static class VertexTable
{
    public static void Write(Page page, Listing<string> listing, int count, IEnumerable<PathOutcome> outcomes)
    {
        page.Table(
            listing.Entries.Take(Page.MostRows),
            new("Vertex", entry => Display.Name(entry.Vertex)),
            new("Outcome", entry => Display.Outcome(entry.Outcome)),
            new("Cost", entry => entry.Outcome == PathOutcome.Unreachable ? "" : Display.Cost(entry), IsNumber: true),
            new("Next", entry => entry is { Walk: null, First: { } first } ? Display.Name(first.Target) : null),
            new("Walk", entry => entry.Walk is { } walk ? Sentences.Route(walk) : null));
        page.NoteCut(Page.MostRows, count, "vertices");
        Sentences.Summarize(page, outcomes, "vertex", "vertices");
    }
}
