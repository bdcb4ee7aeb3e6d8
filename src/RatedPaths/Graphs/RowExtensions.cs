namespace RatedPaths;

/// <summary>Turns your own records, such as the rows of a query, into a rated graph.</summary>
public static class RowExtensions
{
    /// <summary>Makes the graph that has an edge for each row, in O(m). Edge i is that of row i.</summary>
    /// <param name="rows">The rows. They are read once.</param>
    /// <param name="from">Gives the vertex that a row's edge leaves.</param>
    /// <param name="to">Gives the vertex that it enters.</param>
    /// <param name="cost">Gives its cost.</param>
    /// <param name="duration">Gives its duration, or null for 1.</param>
    /// <param name="factor">Gives its factor, or null for 1.</param>
    /// <param name="label">Gives its label, or null for none.</param>
    /// <param name="departure">Gives the one time at which it can be started, or null for any.</param>
    /// <param name="probability">Gives its chance of being the outcome of its move, or null for 1.</param>
    /// <param name="capacity">Gives the most that a flow may send into it at one time, or null for no limit.</param>
    /// <param name="minimum">Gives the least, or null for 0.</param>
    /// <param name="comparer">Decides whether two values are the same vertex, or null for their own equality.</param>
    /// <returns>A graph that also gives the row of each of its edges.</returns>
    /// <exception cref="ArgumentException">
    /// A vertex is null, a number is not finite, a duration or a departure is negative, a factor is not above 0,
    /// a probability is not from 0 to 1, or a capacity is under its minimum.
    /// </exception>
    /// <example><code>var lanes = rows.ToRatedGraph(row => row.From, row => row.To, row => row.Price);</code></example>
    public static RatedGraph<TVertex, TRow> ToRatedGraph<TRow, TVertex>(
        this IEnumerable<TRow> rows,
        Func<TRow, TVertex> from,
        Func<TRow, TVertex> to,
        Func<TRow, double> cost,
        Func<TRow, double>? duration = null,
        Func<TRow, double>? factor = null,
        Func<TRow, string?>? label = null,
        Func<TRow, int?>? departure = null,
        Func<TRow, double>? probability = null,
        Func<TRow, double?>? capacity = null,
        Func<TRow, double>? minimum = null,
        IEqualityComparer<TVertex>? comparer = null)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        ArgumentNullException.ThrowIfNull(cost);
        TRow[] all = [.. rows];
        var builder = new RatedGraphBuilder<TVertex>(comparer);
        foreach (TRow row in all)
        {
            builder.AddEdge(new(from(row), to(row), cost(row), duration?.Invoke(row) ?? 1)
            {
                Factor = factor?.Invoke(row) ?? 1,
                Label = label?.Invoke(row),
                Departure = departure?.Invoke(row),
                Probability = probability?.Invoke(row) ?? 1,
                Capacity = capacity?.Invoke(row),
                Minimum = minimum?.Invoke(row) ?? 0,
            });
        }

        return builder.Build().MadeFrom(all);
    }
}
