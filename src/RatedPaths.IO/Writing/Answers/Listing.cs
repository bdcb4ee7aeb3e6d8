namespace RatedPaths.IO;

/// <summary>What every entry of a listing carries, which decides its members in JSON and its columns in CSV.</summary>
internal enum ListingKind
{
    FirstEdges,
    Walks,
    SimplePaths,
    Intervals,
    Pairs,
    Moves,
    RankedMoves,
}

/// <summary>The results of one question, made one at a time for whichever format writes them.</summary>
/// <param name="Kind">What the entries carry.</param>
/// <param name="Wording">The problem, and the words for it.</param>
/// <param name="Algorithm">The algorithm that ran, if one is known.</param>
/// <param name="Found">The results as the solver gave them.</param>
/// <param name="Draw">Makes the picture of the results, if they have one.</param>
internal record Listing<TVertex>(
    ListingKind Kind,
    Wording<TVertex> Wording,
    SolverAlgorithm? Algorithm,
    IEnumerable<Entry<TVertex>> Found,
    Func<Wording<TVertex>, CancellationToken, Drawing>? Draw = null) : Answer<TVertex>(Wording, Draw)
    where TVertex : notnull
{
    /// <summary>The results. There may be too many to count.</summary>
    public IEnumerable<Entry<TVertex>> Entries => Found.Select(Wording.Screen);

    /// <summary>Whether each vertex has an entry for each of several times.</summary>
    public bool IsByTime { get; init; }

    /// <summary>Of a policy: the most by which a cost is wrong.</summary>
    public double? ErrorBound { get; init; }

    public bool HasWalks => Kind is ListingKind.Walks or ListingKind.SimplePaths or ListingKind.Intervals;

    public bool HasMoves => Kind is ListingKind.Moves or ListingKind.RankedMoves;

    /// <summary>The name of an entry's sink, which only those of a matrix have.</summary>
    public virtual string? SinkOf(Entry<TVertex> entry) => null;

    public override void WriteTo(JsonOutput json) => new JsonResultWriter<TVertex>(json, Wording).Write(this);

    public override void WriteTo(RowWriter rows) => new RowResultWriter<TVertex>(rows, Wording).Write(this);
}

/// <summary>Lists the results for one vertex, or for each.</summary>
internal static class Listing
{
    public static Listing<TVertex> Of<TVertex>(PathTree<TVertex> tree, bool paths)
        where TVertex : notnull
    {
        Entry<TVertex> EntryOf(TVertex vertex) =>
            paths ? Entry<TVertex>.Of(tree[vertex]) : Entry<TVertex>.Of(tree, vertex);

        return new(
            paths ? ListingKind.Walks : ListingKind.FirstEdges,
            new(tree.Problem, IsPlan(tree)),
            tree.Algorithm,
            tree.Graph.Vertices.Select(EntryOf),
            (wording, cancellationToken) => TreeDrawing.Of(wording, tree, cancellationToken));
    }

    /// <summary>The first edge from each of some states at each time before a plan's horizon, state by state.</summary>
    public static Listing<TVertex> ByTime<TVertex>(
        PathTree<TVertex> plan, IEnumerable<TVertex> states, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        Entry<TVertex> EntryOf(TVertex state, int time) =>
            Entry<TVertex>.Of(From(plan, time, cancellationToken), state) with { Time = time };

        IEnumerable<int> times = Enumerable.Range(plan.Problem.StartTime, plan.Problem.Horizon ?? 0);
        IEnumerable<Entry<TVertex>> entries = states.SelectMany(_ => times, EntryOf);
        return new(ListingKind.FirstEdges, new(plan.Problem, IsPlan: true), plan.Algorithm, entries)
        {
            IsByTime = true,
        };
    }

    public static Listing<TVertex> Of<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull =>
        WalkListing.Of(ListingKind.Walks, Wording<TVertex>.Of(result), result.Algorithm, [Entry<TVertex>.Of(result)]);

    public static Listing<TVertex> Of<TVertex>(
        DestinationPaths<TVertex> destinations, bool paths, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        Entry<TVertex> EntryOf(PathResult<TVertex> result) =>
            Entry<TVertex>.Of(paths ? WithCancellation(result, cancellationToken) : result, paths);

        return new(
            paths ? ListingKind.Walks : ListingKind.FirstEdges,
            Wording<TVertex>.Of(destinations[destinations.Source]) with { Problem = destinations.Problem },
            Commonest(destinations.Select(pair => pair.Value)),
            destinations.Select(pair => EntryOf(pair.Value) with { Vertex = pair.Key }),
            (wording, token) => DestinationDrawing.Of(wording, destinations, token));
    }

    public static SolverAlgorithm Commonest<TVertex>(IEnumerable<PathResult<TVertex>> results)
        where TVertex : notnull => results.CountBy(result => result.Algorithm).MaxBy(pair => pair.Value).Key;
}
