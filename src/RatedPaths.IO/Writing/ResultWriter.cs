namespace RatedPaths.IO;

/// <summary>
/// Writes results as the <c>rated-paths</c> command does. Each is written as it is read, so the output is never held
/// in memory. The stream is flushed and left open.
/// </summary>
/// <remarks>
/// Unless a function names them, vertices are written as their text in the invariant culture. Those of a type with no
/// text of its own are written with their place in the graph, as in <c>Town 3</c>.
/// </remarks>
public static partial class ResultWriter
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
        Write(stream, tree, format, paths, name: null, cancellationToken: cancellationToken);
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
        Write(stream, result, format, name: null, cancellationToken: cancellationToken);
    }

    /// <summary>Writes any one result.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="result">
    /// The result. Null, which <c>FindSimplePath</c> and <c>FindBestCycle</c> give where there is none, is written as
    /// an empty list of results.
    /// </param>
    /// <param name="format">How to write it.</param>
    /// <param name="paths">For a tree, a plan or the paths from one source: whether to give each whole walk.</param>
    /// <param name="moves">For a policy: whether to give every move with its worth, best first.</param>
    /// <param name="times">For a plan or a policy: whether to give each time before the horizon.</param>
    /// <param name="name">Gives the name of a vertex.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="ArgumentException">Times are asked for, and the result has no move for each time.</exception>
    /// <exception cref="NotSupportedException">
    /// DOT is asked for a matrix or a plan by time, or a name is too long for a cell of a workbook.
    /// </exception>
    /// <example><code>ResultWriter.Write(file, matrix, ResultFormat.Csv, name: town => town.Name);</code></example>
    public static void Write<TVertex>(
        Stream stream,
        IRatedResult<TVertex>? result,
        ResultFormat format,
        bool paths = false,
        bool moves = false,
        bool times = false,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        Answer<TVertex> answer = Answer.Of(result, new(paths, moves, times), cancellationToken);
        Write(stream, answer.Named(name), format, cancellationToken);
    }

    /// <summary>Writes a list of walks, such as the best walks, the best simple paths or those that tie.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="walks">The walks, in the order to write them.</param>
    /// <param name="format">How to write them.</param>
    /// <param name="count">
    /// The most to write. Unlike <c>Take</c>, it lets a <see cref="RankedWalks{TVertex}"/> say why it is empty or
    /// breaks off.
    /// </param>
    /// <param name="name">Gives the name of a vertex.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="ArgumentException">
    /// The walks differ in their graph, rate, limits or objective; or they are a ranking of over 1,000 walks, which may
    /// have no end, and there is no count.
    /// </exception>
    /// <example><code>ResultWriter.Write(file, trip.FindBestWalks("a"), ResultFormat.Csv, count: 5);</code></example>
    public static void Write<TVertex>(
        Stream stream,
        IEnumerable<IRatedWalk<TVertex>> walks,
        ResultFormat format,
        int? count = null,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Write(stream, WalkListing.Of(walks, count, cancellationToken).Named(name), format, cancellationToken);

    /// <summary>Writes the intervals of a sweep, in rising order.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="intervals">Some or all of the intervals of one sweep.</param>
    /// <param name="format">How to write them.</param>
    /// <param name="name">Gives the name of a vertex.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="ArgumentException">The intervals overlap, or are of different questions.</exception>
    /// <exception cref="NotSupportedException">The format is DOT.</exception>
    public static void Write<TVertex>(
        Stream stream,
        IEnumerable<LambdaInterval<TVertex>> intervals,
        ResultFormat format,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Write(stream, SweepListing.Of(intervals).Named(name), format, cancellationToken);

    internal static void Write<TVertex>(
        Stream stream, Answer<TVertex> answer, ResultFormat format, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(stream);
        switch (format)
        {
            case ResultFormat.Json:
                answer.WriteTo(new JsonLines(stream, cancellationToken));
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
