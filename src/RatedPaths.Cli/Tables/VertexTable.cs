using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A row for each vertex, and a summary of the outcomes.</summary>
internal static class VertexTable
{
    public static void Write(Page page, Listing<string> listing, string nextTitle, Func<string, PathOutcome> outcomeOf)
    {
        (Wording<string> wording, bool hasWalks) = (listing.Wording, listing.HasWalks);
        var routes = new Routes<string>(wording);
        page.Table(
            listing.Entries.Take(Page.MostRows),
            new("Vertex", entry => Display.ShortName(entry.Vertex)),
            new("Outcome", entry => Display.Outcome(entry.Outcome)),
            new(wording.Title, Sentences.Cost, IsNumber: true),
            new("Annuity", entry => entry.Annuity is double annuity ? Display.Number(annuity) : null, IsNumber: true),
            new(wording.LabelTitle, entry => hasWalks ? null : Display.Label(entry.First)),
            new(nextTitle, entry => !hasWalks && entry.First is { } first ? Display.ShortName(first.Target) : null),
            new(wording.IsPlan ? "Plan" : "Walk", entry => hasWalks ? routes.Of(entry) : null, Wraps: true));
        page.NoteCut(wording.Problem.Graph.VertexCount, "vertices");
        IEnumerable<PathOutcome> outcomes = wording.Screen(wording.Problem.Graph.Vertices, outcomeOf);
        Sentences.Summarize(page, outcomes, "vertex", "vertices", wording);
    }
}
