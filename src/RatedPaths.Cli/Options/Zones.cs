using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Keeps to the zones of a traffic model, where trips start and end but which none passes.</summary>
internal static class Zones
{
    /// <param name="job">The job.</param>
    /// <param name="zones">The zones that its file names.</param>
    /// <param name="isOfWalks">Whether its question takes vertices that may not be passed.</param>
    public static Job Enforce(Job job, List<string> zones, bool isOfWalks)
    {
        if (zones.Count == 0)
        {
            return job;
        }

        // A stop on the way ends one trip and starts the next.
        if (isOfWalks)
        {
            return job with { Problem = job.Problem.NotThrough(zones.Except(job.Problem.ViaVertices)) };
        }

        // A flow, a policy or a cycle cannot tell where it has been. So a zone is only entered, or else only left.
        IEnumerable<string> Having(string kind) =>
            job.Amounts.Where(amount => Names.KindOf(amount) == kind).Select(amount => amount.Vertex);
        HashSet<string> entered =
            [.. job.Problem.Sinks.Select(sink => sink.Vertex).Concat(Having("demand")).Intersect(zones)];
        HashSet<string> notEntered = [.. zones.Except(entered)], notLeft = [.. entered.Except(Having("supply"))];
        if (entered.Except(notLeft).ToArray() is [_, ..] both)
        {
            job.Run.Messages.Note(
                $"A zone with both a supply and a demand can be passed all the same: {ReadContext.QuoteAll(both)}.");
        }

        return job with
        {
            Problem = job.Problem.Avoiding(edge => notEntered.Contains(edge.Target) || notLeft.Contains(edge.Source)),
        };
    }
}
