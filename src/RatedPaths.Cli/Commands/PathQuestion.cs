using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>A source and its sinks, and each way of answering for them. A listing is never empty.</summary>
internal sealed class PathQuestion(
    RatedGraph<string> graph,
    string source,
    Sink<string>[] sinks,
    double lambda,
    Transitions transitions,
    SolverOptions options,
    CancellationToken cancellationToken)
{
    public PathResult<string> BestWalk() =>
        RatedPathSolver.FindPath(graph, source, sinks, lambda, transitions, options, cancellationToken);

    public Listing<string> BestWalks(int count)
    {
        var walks =
            RatedPathSolver.FindBestWalks(graph, source, sinks, lambda, transitions, options, cancellationToken);

        IEnumerable<Entry<string>> Entries()
        {
            foreach (RatedWalk<string> walk in walks)
            {
                yield return Entry<string>.Of(walk, lambda);
            }

            if (walks.Remainder is { } remainder)
            {
                yield return Entry<string>.Of(remainder);
            }
        }

        return walks.Best.Outcome == PathOutcome.Optimal
            ? Listing.Of(ListingKind.Walks, walks.Best, Entries().Take(count))
            : Listing.Of(walks.Best);
    }

    public Listing<string> Ties()
    {
        var (first, ties) = Peek(
            RatedPathSolver.FindTiedPaths(graph, source, sinks, lambda, transitions, options, cancellationToken));
        return first is null
            ? Listing.Of(BestWalk())
            : Listing.Of(ListingKind.Walks, first, ties.Select(tie => Entry<string>.Of(tie)));
    }

    public Listing<string> SimplePaths(int? count, long? budget)
    {
        var (first, paths) = Peek(count is > 1 and int several
            ? CheapestFirst(RatedPathSolver
                .FindBestSimplePaths(graph, source, sinks, lambda, budget, options, cancellationToken).Take(several))
            : new[] { RatedPathSolver.FindSimplePath(graph, source, sinks, lambda, budget, options, cancellationToken) }
                .OfType<SimplePath<string>>());
        return first is null
            ? Listing.Of(BestWalk()) with { Kind = ListingKind.SimplePaths }
            : Listing.Of(
                ListingKind.SimplePaths, first.Unrestricted, paths.Select(path => Entry<string>.Of(path, lambda)));
    }

    /// <summary>A cheaper path may follow one that is not proven, so from there on they are held and sorted.</summary>
    private static IEnumerable<SimplePath<string>> CheapestFirst(IEnumerable<SimplePath<string>> paths)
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
        foreach (var path in held.OrderBy(path => (path.Cost, double.CopySign(1, path.Cost) * path.Log10Cost)))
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
