namespace RatedPaths.IO;

/// <summary>The intervals of a sweep, of which there is at least one.</summary>
internal sealed record SweepListing<TVertex>(IReadOnlyList<LambdaInterval<TVertex>> Intervals) : Listing<TVertex>(
    ListingKind.Intervals,
    Wording<TVertex>.Of(Intervals[0].Result) with { TellsRate = false },
    Listing.Commonest(Intervals.Select(interval => interval.Result)),
    Intervals.Select(EntryOf))
    where TVertex : notnull
{
    /// <summary>What was swept.</summary>
    public string Caption => Wording.IsPlan
        ? $"Plans from {Wording.ShortNameOf(First.Source)}{Wording.Stops}{Wording.After(", ")}"
        : $"From {Wording.ShortNameOf(First.Source)} to {Wording.Goal}" +
            (Wording.After(", ") ?? ", with free transitions");

    private PathResult<TVertex> First => Intervals[0].Result;

    /// <summary>Solves at one λ.</summary>
    public double CostAt(double lambda, CancellationToken cancellationToken) => Wording.IsPlan
        ? First.Problem.At(lambda).FindPlan(OptionsOf(First), cancellationToken).CostOf(First.Source)
        : First.Problem.At(lambda).FindPath(First.Source, OptionsOf(First), cancellationToken).Cost;

    private static Entry<TVertex> EntryOf(LambdaInterval<TVertex> interval) => Entry<TVertex>.Of(interval.Result) with
    {
        Interval = (interval.LambdaMin, interval.LambdaMax, interval.Result.Lambda),
    };
}

/// <summary>Lists the intervals that a caller gives.</summary>
internal static class SweepListing
{
    /// <exception cref="ArgumentException">They are not all of one question.</exception>
    public static Listing<TVertex> Of<TVertex>(IEnumerable<LambdaInterval<TVertex>> intervals)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(intervals);
        LambdaInterval<TVertex>[] all = [.. intervals.OrderBy(interval => interval.LambdaMin)];
        if (all is [])
        {
            return WalkListing.None<TVertex>(ListingKind.Intervals);
        }

        var listing = new SweepListing<TVertex>(all);
        Array.ForEach(all, interval => listing.Wording.RequireAlike(interval.Result.Problem));
        return listing;
    }
}
