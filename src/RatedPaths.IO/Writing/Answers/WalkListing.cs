namespace RatedPaths.IO;

/// <summary>Lists walks in the order given. They are found as they are written, and so can be listed once.</summary>
internal static class WalkListing
{
    /// <summary>A whole ranking that is longer than this is taken to have no end.</summary>
    private const int LongestRanking = 1000;

    /// <param name="walks">The walks.</param>
    /// <param name="count">The most to list, or null for all.</param>
    /// <param name="cancellationToken">Stops the making of a walk.</param>
    /// <exception cref="ArgumentException">They are a ranking with no end in sight.</exception>
    public static Listing<TVertex> Of<TVertex>(
        IEnumerable<IRatedWalk<TVertex>> walks, int? count, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(walks);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count ?? 1, nameof(count));
        if (walks is RankedWalks<TVertex> ranking)
        {
            return count is not null || !ranking.Skip(LongestRanking).Any()
                ? OfRanking(ranking, count ?? int.MaxValue)
                : throw new ArgumentException(
                    $"The ranking has more than {Text.Count(LongestRanking, "walk")}, and may have no end. " +
                    "Give a count, or take as many as you need, as in walks.Take(10).");
        }

        bool areSimple = walks is IEnumerable<SimplePath<TVertex>>;
        (IRatedWalk<TVertex>? first, walks) = Peek(count is int most ? walks.Take(most) : walks);
        ListingKind kind = areSimple || first is SimplePath<TVertex> ? ListingKind.SimplePaths : ListingKind.Walks;
        if (first is null)
        {
            return None<TVertex>(kind);
        }

        (Wording<TVertex> wording, SolverAlgorithm algorithm) = first switch
        {
            OptimalPath<TVertex> path => (Wording<TVertex>.Of(path), path.Algorithm),
            RatedWalk<TVertex> walk => (Wording<TVertex>.Of(walk.Problem), AlgorithmOf(walk)),
            _ => throw Answer.Unknown(first),
        };
        Entry<TVertex> EntryOf(IRatedWalk<TVertex> walk)
        {
            Entry<TVertex> entry = walk switch
            {
                OptimalPath<TVertex> path => Entry<TVertex>.Of(WithCancellation(path, cancellationToken)),
                RatedWalk<TVertex> other => Entry<TVertex>.Of(other),
                _ => throw Answer.Unknown(walk),
            };
            wording.RequireAlike(walk.Problem);
            return entry;
        }

        return Of(kind, wording, algorithm, walks.Select(EntryOf));
    }

    public static Listing<TVertex> Of<TVertex>(
        ListingKind kind, Wording<TVertex> wording, SolverAlgorithm? algorithm, IEnumerable<Entry<TVertex>> entries)
        where TVertex : notnull => new(
            kind,
            wording,
            algorithm,
            entries,
            (told, _) => WalkDrawing.Of(told, entries.Select(told.Screen), kind == ListingKind.SimplePaths));

    /// <summary>A list of no results, whose problem is therefore unknown.</summary>
    public static Listing<TVertex> None<TVertex>(ListingKind kind)
        where TVertex : notnull => new(
            kind,
            new(RatedProblem.On<TVertex>([]), IsPlan: false) { TellsRate = false },
            Algorithm: null,
            Found: [],
            (_, _) => new(["There is no result"], [], [], RunsDown: false));

    /// <summary>The first item, and the whole sequence to read once, with no second search for that item.</summary>
    public static (T? First, IEnumerable<T> All) Peek<T>(IEnumerable<T> items)
        where T : class
    {
        IEnumerator<T> cursor = items.GetEnumerator();
        return cursor.MoveNext() ? (cursor.Current ?? throw Answer.Unknown(null), FromCurrent()) : (null, []);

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

    /// <summary>The first walks of a ranking and, if it breaks off or has none, the result that says why.</summary>
    private static Listing<TVertex> OfRanking<TVertex>(RankedWalks<TVertex> ranking, int count)
        where TVertex : notnull
    {
        IEnumerable<Entry<TVertex>> Entries()
        {
            foreach (RatedWalk<TVertex> walk in ranking)
            {
                yield return Entry<TVertex>.Of(walk);
            }

            if (ranking.Remainder is { } remainder)
            {
                yield return Entry<TVertex>.Of(remainder);
            }
        }

        PathResult<TVertex> best = ranking.Best;
        return best.Outcome == PathOutcome.Optimal
            ? Of(ListingKind.Walks, Wording<TVertex>.Of(best), best.Algorithm, Entries().Take(count))
            : Listing.Of(best);
    }
}
