namespace RatedPaths.IO;

/// <summary>Lists a policy.</summary>
internal static class PolicyListing
{
    /// <param name="policy">The policy.</param>
    /// <param name="states">The states to list.</param>
    /// <param name="withMoves">Whether to give every move with its worth, and not only the best.</param>
    /// <param name="byTime">Whether to give each time before the horizon, and not only the start.</param>
    public static Listing<TVertex> Of<TVertex>(
        RatedPolicy<TVertex> policy, IReadOnlyList<TVertex> states, bool withMoves = false, bool byTime = false)
        where TVertex : notnull
    {
        RatedProblem<TVertex> problem = policy.Problem;
        Entry<TVertex> EntryOf(TVertex state, int time) => Entry<TVertex>.Of(policy, state, time) with
        {
            Time = byTime ? time : null,
            Moves = withMoves ? policy.MovesOf(state, time) : null,
        };

        IEnumerable<int> times = Enumerable.Range(problem.StartTime, byTime ? problem.Horizon ?? 0 : 1);
        return new(
            withMoves ? ListingKind.RankedMoves : ListingKind.Moves,
            new(problem, IsPlan: true),
            problem.Horizon is null ? SolverAlgorithm.PolicyIteration : SolverAlgorithm.DynamicProgramming,
            states.SelectMany(_ => times, EntryOf),
            (wording, token) => PolicyDrawing.Of(wording, policy, states, token))
        {
            IsByTime = byTime,
            ErrorBound = policy.ErrorBound,
        };
    }
}
