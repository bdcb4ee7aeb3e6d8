namespace RatedPaths.IO;

/// <summary>The answer to one question, ready for any format.</summary>
/// <param name="Wording">The problem, and the words for it.</param>
/// <param name="Draw">Makes the picture of the answer, if it has one.</param>
internal abstract record Answer<TVertex>(
    Wording<TVertex> Wording, Func<Wording<TVertex>, CancellationToken, Drawing>? Draw)
    where TVertex : notnull
{
    public Drawing Picture(CancellationToken cancellationToken) =>
        Draw?.Invoke(Wording, cancellationToken)
        ?? throw new NotSupportedException("These results cannot be drawn as a graph. Write them in another format.");

    /// <summary>The same answer, with the caller's way to name vertices.</summary>
    public Answer<TVertex> Named(Func<TVertex, string>? name) => this with { Wording = Wording with { Name = name } };

    public abstract void WriteTo(JsonOutput json);

    public abstract void WriteTo(RowWriter rows);
}

/// <summary>What a caller wants beyond each result's outcome, cost and first step.</summary>
/// <param name="Paths">Each whole walk of a tree, a plan or the paths from one source.</param>
/// <param name="Moves">Every move of a policy, with its worth.</param>
/// <param name="Times">Each time before the horizon of a plan or a policy.</param>
internal readonly record struct Details(bool Paths = false, bool Moves = false, bool Times = false);

/// <summary>Makes the answer of each kind of result.</summary>
internal static class Answer
{
    /// <exception cref="ArgumentException">The type is unknown, or the result has no times to list.</exception>
    public static Answer<TVertex> Of<TVertex>(
        IRatedResult<TVertex>? result, Details details, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        if (details.Times && WhyNotByTime(result, details) is string reason)
        {
            throw new ArgumentException($"This result cannot be listed by time: {reason}.");
        }

        return result switch
        {
            null => WalkListing.None<TVertex>(ListingKind.Walks),
            PathResult<TVertex> path => Listing.Of(WithCancellation(path, cancellationToken)),
            RatedWalk<TVertex> walk => WalkListing.Of([walk], count: null, cancellationToken),
            PathTree<TVertex> plan when details.Times => Listing.ByTime(plan, plan.Graph.Vertices, cancellationToken),
            PathTree<TVertex> tree => Listing.Of(WithCancellation(tree, cancellationToken), details.Paths),
            DestinationPaths<TVertex> destinations => Listing.Of(destinations, details.Paths, cancellationToken),
            CostMatrix<TVertex> matrix => new MatrixListing<TVertex>(matrix),
            RatedCycle<TVertex> cycle => new CycleAnswer<TVertex>(cycle.Problem, cycle),
            RatedPolicy<TVertex> policy =>
                PolicyListing.Of(policy, policy.Problem.Graph.Vertices, details.Moves, details.Times),
            RatedFlow<TVertex> flow => new FlowAnswer<TVertex>(flow),
            _ => throw Unknown(result),
        };
    }

    public static ArgumentException Unknown(object? result) => new(result is null
        ? "The list of walks holds null. Leave out the searches that found no walk."
        : $"{result.GetType().Name} is no result of this library.");

    private static string? WhyNotByTime<TVertex>(IRatedResult<TVertex>? result, Details details)
        where TVertex : notnull => result switch
        {
            not (PathTree<TVertex> or RatedPolicy<TVertex>) => "it is no plan and no policy",
            { Problem.Horizon: null } => "it has no horizon",
            { Problem: { Transitions.Most: not null } or { ViaVertices: not [] } } =>
                "with a via route or a limit on transitions, the best move hangs on the walk so far",
            PathTree<TVertex> when details.Paths => "a move for each time already gives every path",
            _ => null,
        };
}
