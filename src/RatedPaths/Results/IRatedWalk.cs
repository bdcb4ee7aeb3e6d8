namespace RatedPaths;

/// <summary>
/// A walk that ends, with its rated cost: an <see cref="OptimalPath{TVertex}"/> or a <see cref="RatedWalk{TVertex}"/>.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public interface IRatedWalk<TVertex> : IRatedResult<TVertex>
    where TVertex : notnull
{
    /// <summary>The vertex at which the walk starts.</summary>
    TVertex Source { get; }

    /// <summary>The sink at which the walk ends, or the vertex at which it meets the horizon.</summary>
    TVertex Sink { get; }

    /// <summary>The edges in the order taken. There are none if the walk ends where it starts, at once.</summary>
    IReadOnlyList<RatedEdge<TVertex>> Edges { get; }

    /// <summary>The vertices from the source to the sink, both included.</summary>
    IReadOnlyList<TVertex> Vertices { get; }

    /// <summary>The edges with the weight and running total of each. The totals leave out the terminal cost.</summary>
    IReadOnlyList<PathStep<TVertex>> Steps { get; }

    /// <summary>The sum of the edges' durations.</summary>
    double Duration { get; }

    /// <summary>What is paid at the <see cref="Sink"/>, before it is weighted.</summary>
    double TerminalCost { get; }

    /// <summary>The rated cost, with the terminal cost. Beyond a double's range it is ±∞ or 0.</summary>
    double Cost { get; }

    /// <summary>The logarithm to base 10 of the cost's absolute value, even where the cost overflows.</summary>
    double Log10Cost { get; }
}
