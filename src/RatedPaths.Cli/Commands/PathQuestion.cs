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

        IEnumerable<Entry<string>> Entries()
        {
            foreach (RatedWalk<string> walk in walks)
            {
                yield return Entry<string>.Of(walk);
            }

            if (walks.Remainder is { } remainder)
            {
                yield return Entry<string>.Of(remainder);
            }
        }

        Listing<string> listing = walks.Best.Outcome == PathOutcome.Optimal
            ? Listing.Of(ListingKind.Walks, walks.Best, Entries().Take(count))
            : Listing.Of(walks.Best);
        return (walks.Best, listing);
    }

    public (PathResult<string> Best, Listing<string> Listing) Ties()
    {
        var (first, ties) = Peek(job.Problem.FindTiedPaths(source, job.Options, job.Token));
        return first is null
            ? BestWalk()
            : (first, Listing.Of(ListingKind.Walks, first, ties.Select(tie => Entry<string>.Of(tie))));
    }

    public (PathResult<string> Best, Listing<string> Listing) SimplePaths(int? count, long? budget)
    {
        var (first, paths) = Peek(FindSimplePaths(count ?? 1, budget));

        // With no simple path there may still be a walk: one that circles can be within a cutoff that no path is.
        PathResult<string> best = first?.Unrestricted ?? job.Problem.FindPath(source, job.Options, job.Token);
        IEnumerable<Entry<string>> entries = first is null
            ? [job.Wording.Unreachable(source)]
            : paths.Select(path => Entry<string>.Of(path));
        return (best, Listing.Of(ListingKind.SimplePaths, best, entries) with { Wording = job.Wording });
    }

    private IEnumerable<SimplePath<string>> FindSimplePaths(int count, long? budget)
    {
        if (count > 1)
        {
            return BestFirst(job.Problem.FindBestSimplePaths(source, budget, job.Options, job.Token).Take(count));
        }

        return job.Problem.FindSimplePath(source, budget, job.Options, job.Token) is { } path ? [path] : [];
    }

    /// <summary>A better path may follow one that is not proven, so from there on they are held and sorted.</summary>
    private IEnumerable<SimplePath<string>> BestFirst(IEnumerable<SimplePath<string>> paths)
    {
        List<SimplePath<string>> held = [];
        foreach (SimplePath<string> path in paths)
        {
            if (path.IsProven && held.Count == 0)
            {
                yield return path;
            }
            else
            {
                held.Add(path);
            }
        }

        // The logarithm orders costs that are beyond a double's range.
        int sign = job.Wording.Sign;
        (double, double) Rank(SimplePath<string> path) =>
            (sign * path.Cost, double.CopySign(1, sign * path.Cost) * path.Log10Cost);

        foreach (SimplePath<string> path in held.OrderBy(Rank))
        {
            yield return path;
        }
    }

    /// <summary>The first item, and the whole sequence to read once, with no second search for that item.</summary>
    private static (T? First, IEnumerable<T> All) Peek<T>(IEnumerable<T> items)
        where T : class
    {
        IEnumerator<T> cursor = items.GetEnumerator();
        return cursor.MoveNext() ? (cursor.Current, FromCurrent()) : (null, []);

        IEnumerable<T> FromCurrent()
        {
            using (cursor)
            {
                do
                {
                    yield return cursor.Current;
                }
                while (cursor.MoveNext());
            }
        }
    }
}
