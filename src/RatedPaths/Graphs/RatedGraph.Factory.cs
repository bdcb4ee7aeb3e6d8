using RatedPaths.Support;

namespace RatedPaths;

/// <summary>Makes a <see cref="RatedGraph{TVertex}"/> from its edges, or from the rules of a model.</summary>
public static class RatedGraph
{
    private const int MovesBetweenChecks = 1 << 16;

    /// <summary>Makes the graph of these edges. A collection expression calls this.</summary>
    /// <exception cref="ArgumentException">
    /// A number is not finite, a duration is negative, a factor is not above 0, a probability is not from 0 to 1, or a
    /// capacity is under its minimum.
    /// </exception>
    public static RatedGraph<TVertex> Create<TVertex>(params ReadOnlySpan<RatedEdge<TVertex>> edges)
        where TVertex : notnull
    {
        var builder = new RatedGraphBuilder<TVertex>(edges.Length);
        foreach (ref readonly RatedEdge<TVertex> edge in edges)
        {
            builder.Add(edge);
        }

        return builder.Build();
    }

    /// <summary>Makes the graph of all states that can be reached from some, breadth first.</summary>
    /// <param name="starts">The states to start from.</param>
    /// <param name="moves">Gives the edges that leave a state. It is called once for each.</param>
    /// <param name="vertexLimit">The most states, and the most moves from one, before the model is refused.</param>
    /// <param name="comparer">Decides whether two values are the same state, or null for their own equality.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// The model passes the limit, or outgrows the memory of the process; or a move does not leave its state, or has a
    /// number that no edge may have.
    /// </exception>
    /// <example><code>var ages = RatedGraph.Explore([1], age => [new(age, age % 5 + 1, 10 * age)]);</code></example>
    public static RatedGraph<TVertex> Explore<TVertex>(
        IEnumerable<TVertex> starts,
        Func<TVertex, IEnumerable<RatedEdge<TVertex>>> moves,
        int vertexLimit = 10_000_000,
        IEqualityComparer<TVertex>? comparer = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(starts);
        ArgumentNullException.ThrowIfNull(moves);
        Require.Range(vertexLimit >= 1, vertexLimit, "The limit on vertices must be at least 1", nameof(vertexLimit));
        var builder = new RatedGraphBuilder<TVertex>(comparer ??= EqualityComparer<TVertex>.Default);
        foreach (TVertex start in starts)
        {
            RequireEnd(builder.AddVertex(start).VertexCount, "states", start);
        }

        for (int index = 0; index < builder.VertexCount; index++)
        {
            (TVertex state, long count) = (builder.VertexAt(index), 0);
            foreach (RatedEdge<TVertex> move in moves(state) ?? throw Refusal(state, "gives null in place of moves"))
            {
                if (!comparer.Equals(move.Source, state))
                {
                    throw Refusal(state, $"gives the move {move}, which does not leave it");
                }

                builder.Add(move);
                RequireEnd(builder.VertexCount, "states", move.Target);
                RequireEnd(++count, "moves from one state", state);
                if (builder.EdgeCount % MovesBetweenChecks == 0)
                {
                    RequireRoom(builder, state);
                }
            }
        }

        return builder.Build();

        static ArgumentException Refusal(TVertex state, string fault) =>
            new($"For the state {Text.Quote(state)} the model {fault}.", nameof(moves));

        void RequireEnd(long count, string things, TVertex last)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (count > vertexLimit)
            {
                throw new ArgumentException(
                    $"The model has more than {Text.Count(vertexLimit, things, things)}, and may never end: " +
                    $"it had come to {Text.Quote(last)}. Bound the states, as with a greatest age or stock, " +
                    "or raise the limit on vertices.",
                    nameof(moves));
            }
        }
    }

    private static void RequireRoom<TVertex>(RatedGraphBuilder<TVertex> builder, TVertex last)
        where TVertex : notnull
    {
        double bytes = builder.BytesToGoOn(MovesBetweenChecks);
        if (bytes > FreeMemory.Bytes(bytes) || builder.EdgeCount > LargeArray.MaxLength - MovesBetweenChecks)
        {
            throw new ArgumentException(
                "The model has outgrown the memory of the process, and may never end: it had come to " +
                $"{Text.Quote(last)}, with {Text.Count(builder.VertexCount, "state")} and " +
                $"{Text.Count(builder.EdgeCount, "move")}. Bound the states, as with a greatest age or stock.");
        }
    }
}
