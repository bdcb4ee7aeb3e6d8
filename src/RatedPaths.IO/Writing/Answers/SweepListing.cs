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

    /// <summary>Solves the problem of one interval at some λ.</summary>
    public double CostAt(int interval, double lambda, CancellationToken cancellationToken)
    {
        PathResult<TVertex> middle = Intervals[interval].Result;
        return Wording.IsPlan
            ? middle.Problem.At(lambda).FindPlan(OptionsOf(middle), cancellationToken).CostOf(middle.Source)
            : middle.Problem.At(lambda).FindPath(middle.Source, OptionsOf(middle), cancellationToken).Cost;
    }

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
        LambdaInterval<TVertex>[] all = [.. intervals.OrderBy(interval => (interval.LambdaMin, interval.LambdaMax))];
        if (all is [])
        {
            return WalkListing.None<TVertex>(ListingKind.Intervals);
        }

        var listing = new SweepListing<TVertex>(all);
        string caption = listing.Caption;
        bool Follows(LambdaInterval<TVertex> earlier, LambdaInterval<TVertex> next) =>
            next.LambdaMin >= earlier.LambdaMax && next.Result.Problem.Graph == earlier.Result.Problem.Graph
            && new SweepListing<TVertex>([next]).Caption == caption;

        return all.Zip(all.Skip(1), Follows).All(follows => follows)
            ? listing
            : throw new ArgumentException(
                "The intervals overlap, or differ in their graph, source or terms. Write each sweep apart.");
    }
}
