namespace RatedPaths.IO;

/// <summary>
/// The picture of a policy: each state with its move and its cost, and the move's outcomes with their chances.
/// </summary>
internal static class PolicyDrawing
{
    // Most states have an outcome that stays. As a line in the box it takes less room than a loop.
    private const int MostStays = 3;

    /// <param name="wording">The problem, and the words for it.</param>
    /// <param name="policy">The policy.</param>
    /// <param name="starts">The states to show first, each with those that the policy leads to from it.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Drawing Of<TVertex>(
        Wording<TVertex> wording,
        RatedPolicy<TVertex> policy,
        IEnumerable<TVertex> starts,
        CancellationToken cancellationToken)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(wording) { IsBare = true };
        List<RatedEdge<TVertex>> outcomes = [];
        foreach (TVertex start in starts.TakeWhile(_ => !sketch.IsFull))
        {
            for (Queue<TVertex> next = new([start]); !sketch.IsFull && next.TryDequeue(out TVertex? state);)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (!sketch.Has(state))
                {
                    var entry = Entry<TVertex>.Of(policy, state, policy.Problem.StartTime);
                    RatedEdge<TVertex>[] own = Merged(entry.Move);
                    bool Stays(RatedEdge<TVertex> edge) => policy.Problem.Graph.Comparer.Equals(edge.Target, state);
                    sketch.Mark(entry, own.Where(Stays).Take(MostStays).Select(edge => $"stays {sketch.TextOf(edge)}"));
                    outcomes.AddRange(own.Where(edge => !Stays(edge)));
                    Display.Outcomes(entry.Move).ForEach(outcome => next.Enqueue(outcome.Target));
                }
            }
        }

        // If there is no room for all, the likeliest stay.
        foreach (RatedEdge<TVertex> edge in outcomes.Where(edge => sketch.Has(edge.Target))
            .OrderByDescending(edge => edge.Probability).Take(Sketch<TVertex>.MostEdges))
        {
            sketch.Mark(edge, Paint.Optimal with { Meaning = $"an outcome, with its chance and its {wording.Noun}" });
        }

        string move = wording.Problem is { Horizon: null, Schedule: null } && !wording.HasClock ? "move" : "first move";
        return sketch.Finish($"The best {move} in each state", runsDown: false);
    }

    // Outcomes that differ only in their chances are one.
    private static RatedEdge<TVertex>[] Merged<TVertex>(RatedMove<TVertex>? move)
        where TVertex : notnull =>
    [
        .. from edge in move?.Edges ?? []
           group edge by (edge.Target, edge.Cost, edge.Duration, edge.Factor) into alike
           select alike.First().WithProbability(alike.Sum(edge => edge.Probability)),
    ];
}
