using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>
/// The ways to answer for a source. Each gives the best of all walks, which advice and the verifier need,
/// and a listing that is never empty.
/// </summary>
internal sealed class PathQuestion(Job job, string source)
{
    public (PathResult<string> Best, Listing<string> Listing) BestWalk()
    {
        PathResult<string> best = job.Problem.FindPath(source, job.Options, job.Token);
        return (best, job.ListingOf(best, () => Entry<string>.Of(best, withWalk: false)));
    }

    public (PathResult<string> Best, Listing<string> Listing) BestWalks(int count)
    {
        RankedWalks<string> walks = job.Problem.FindBestWalks(source, job.Options, job.Token);
        return (walks.Best, WalkListing.Of(walks, count, job.Token));
    }

    public (PathResult<string> Best, Listing<string> Listing) Ties()
    {
        var (first, ties) = WalkListing.Peek(job.Problem.FindTiedPaths(source, job.Options, job.Token));
        return first is null ? BestWalk() : (first, WalkListing.Of(ties, count: null, job.Token));
    }

    public (PathResult<string> Best, Listing<string> Listing) SimplePaths(int? count, long? budget)
    {
        var (first, paths) = WalkListing.Peek(FindSimplePaths(count ?? 1, budget));

        // With no simple path there may still be a walk: one that circles can be within a cutoff that no path is.
        PathResult<string> best = first?.Unrestricted ?? job.Problem.FindPath(source, job.Options, job.Token);
        IEnumerable<Entry<string>> entries = first is null
            ? [job.Wording.Unreachable(source)]
            : BestFirst(paths.Select(path => Entry<string>.Of(path)));
        return (best, WalkListing.Of(ListingKind.SimplePaths, job.Wording, best.Algorithm, entries));
    }

    private IEnumerable<SimplePath<string>> FindSimplePaths(int count, long? budget)
    {
        if (count > 1)
        {
            return job.Problem.FindBestSimplePaths(source, budget, job.Options, job.Token).Take(count);
        }

        return job.Problem.FindSimplePath(source, budget, job.Options, job.Token) is { } path ? [path] : [];
    }

    /// <summary>A better path may follow one that is not proven, so from there on they are held and sorted.</summary>
    private IEnumerable<Entry<string>> BestFirst(IEnumerable<Entry<string>> paths)
    {
        List<Entry<string>> held = [];
        foreach (Entry<string> path in paths)
        {
            if (path.IsUnproven || held.Count > 0)
            {
                held.Add(path);
            }
            else
            {
                yield return path;
            }
        }

        // The logarithm orders costs that are beyond a double's range.
        int sign = job.Wording.Sign;
        (double, double) Rank(Entry<string> path) =>
            (sign * path.Cost, double.CopySign(1, sign * path.Cost) * (path.Log10Cost ?? double.NegativeInfinity));

        foreach (Entry<string> path in held.OrderBy(Rank))
        {
            yield return path;
        }
    }
}
