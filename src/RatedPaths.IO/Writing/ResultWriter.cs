namespace RatedPaths.IO;

/// <summary>
/// Writes results as the <c>rated-paths</c> command does. Each is written as it is read, so the output is never held
/// in memory. Vertices are written as their text in the invariant culture. The stream is flushed and left open.
/// </summary>
public static class ResultWriter
{
    /// <summary>Writes the answer for every vertex of a tree or a plan.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="tree">The answers.</param>
    /// <param name="format">How to write them.</param>
    /// <param name="paths">Whether to give each vertex's whole walk, and not only its first edge.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <example><code>ResultWriter.Write(file, tree, ResultFormat.Csv);</code></example>
    public static void Write<TVertex>(
        Stream stream,
        PathTree<TVertex> tree,
        ResultFormat format,
        bool paths = false,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(tree);
        Write(stream, Listing.Of(WithCancellation(tree, cancellationToken), paths), format, cancellationToken);
    }

    /// <summary>Writes the answer for one source, with its walk.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="result">The answer.</param>
    /// <param name="format">How to write it.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    public static void Write<TVertex>(
        Stream stream, PathResult<TVertex> result, ResultFormat format, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        Write(stream, Listing.Of(WithCancellation(result, cancellationToken)), format, cancellationToken);
    }

    /// <summary>Writes the outcome, the cost and the best move of every state of a policy.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="policy">The policy.</param>
    /// <param name="format">How to write it. A picture shows the best moves at the start.</param>
    /// <param name="moves">Whether to give every move with its worth, best first.</param>
    /// <param name="times">Whether to give each time before the horizon, and not only the start.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="ArgumentException">Times are asked for, and there is no horizon.</exception>
    public static void Write<TVertex>(
        Stream stream,
        RatedPolicy<TVertex> policy,
        ResultFormat format,
        bool moves = false,
        bool times = false,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(policy);
        if (times && policy.Problem.Horizon is null)
        {
            throw new ArgumentException("A policy is listed by time only up to a horizon.", nameof(times));
        }

        Write(stream, PolicyListing.Of(policy, policy.Problem.Graph.Vertices, moves, times), format, cancellationToken);
    }

    /// <summary>Writes a flow: its amounts and prices, and what is short or pays without limit.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="flow">The flow.</param>
    /// <param name="format">How to write it. A picture shows the amounts added up over time.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    public static void Write<TVertex>(
        Stream stream, RatedFlow<TVertex> flow, ResultFormat format, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(flow);
        Write(stream, new FlowAnswer<TVertex>(flow), format, cancellationToken);
    }

    internal static void Write<TVertex>(
        Stream stream, Answer<TVertex> answer, ResultFormat format, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(stream);
        switch (format)
        {
            case ResultFormat.Json:
                answer.WriteTo(new JsonResultWriter(stream, cancellationToken));
                break;
            case ResultFormat.Csv or ResultFormat.Xlsx:
                using (RowWriter rows = format == ResultFormat.Csv
                    ? new CsvRows(stream, cancellationToken)
                    : new XlsxRows(stream, cancellationToken))
                {
                    answer.WriteTo(rows);
                }

                break;
            case ResultFormat.Dot:
                DotWriter.Write(stream, answer.Picture(cancellationToken));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format), "There is no such format.");
        }
    }
}
