namespace RatedPaths.IO;

/// <summary>Reads the edges, the supplies and the demands of a flow, as <c>rated-paths flow</c> does.</summary>
public static class FlowReader
{
    /// <summary>
    /// Reads a graph as <see cref="GraphReader"/> does, and finds its columns <c>capacity</c> and <c>minimum</c>.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Settles what the file leaves open, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <returns>
    /// The graph, and the amounts that the file holds: those of a matrix with a column <c>Supply</c> and a row
    /// <c>Demand</c>, or of a DIMACS <c>p min</c> problem. Other files have none.
    /// </returns>
    /// <exception cref="GraphFormatException">The content is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The file cannot be found or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    /// <example><code>var (graph, amounts) = FlowReader.Read("canneries.csv");</code></example>
    public static (RatedGraph<string> Graph, IReadOnlyList<FlowAmount<string>> Amounts) Read(
        string path, GraphReadOptions? options = null, CancellationToken cancellationToken = default) =>
        GraphReader.Open(path, options, (stream, named) => Read(stream, named, cancellationToken));

    /// <summary>Reads the graph and the amounts in a stream, from its position to its end.</summary>
    /// <param name="stream">The stream. It need not be seekable, and it is left open.</param>
    /// <param name="options">Settles what the content leaves open, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="GraphFormatException">The content is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The stream cannot be read.</exception>
    public static (RatedGraph<string> Graph, IReadOnlyList<FlowAmount<string>> Amounts) Read(
        Stream stream, GraphReadOptions? options = null, CancellationToken cancellationToken = default) =>
        GraphReader.ReadAll(stream, new((options ?? new()) with { WantsFlow = true }, cancellationToken));

    /// <summary>Reads the graph and the amounts in a stream, using only its asynchronous methods.</summary>
    /// <inheritdoc cref="Read(Stream, GraphReadOptions, CancellationToken)"/>
    public static Task<(RatedGraph<string> Graph, IReadOnlyList<FlowAmount<string>> Amounts)> ReadAsync(
        Stream stream, GraphReadOptions? options = null, CancellationToken cancellationToken = default) =>
        AsyncBridge.Run(stream, from => Read(from, options, cancellationToken), cancellationToken);

    /// <summary>
    /// Reads a table with a supply or a demand in each row. Its columns are <c>vertex</c>, <c>time</c>, <c>supply</c>,
    /// <c>demand</c>, <c>price</c> and <c>minimum</c>. It may be CSV or its kin, or a sheet of a workbook.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem, whose vertices, start and horizon each row is held against.</param>
    /// <param name="options">
    /// The name, the notices, the sheet, the delimiter, the decimal mark and the encoding; or null for the defaults.
    /// </param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="GraphFormatException">The content is malformed, or does not fit the problem.</exception>
    /// <exception cref="IOException">The file cannot be found or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    /// <example><code>var flow = problem.FindFlow(FlowReader.ReadAmounts("orders.csv", problem));</code></example>
    public static IReadOnlyList<FlowAmount<string>> ReadAmounts(
        string path,
        RatedProblem<string> problem,
        GraphReadOptions? options = null,
        CancellationToken cancellationToken = default) =>
        GraphReader.Open(path, options, (stream, named) => ReadAmounts(stream, problem, named, cancellationToken));

    /// <summary>Reads a table of supplies and demands in a stream, from its position to its end.</summary>
    /// <param name="stream">The stream. It need not be seekable, and it is left open.</param>
    /// <param name="problem">The problem, whose vertices, start and horizon each row is held against.</param>
    /// <param name="options">As for a file.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="GraphFormatException">The content is malformed, or does not fit the problem.</exception>
    /// <exception cref="IOException">The stream cannot be read.</exception>
    public static IReadOnlyList<FlowAmount<string>> ReadAmounts(
        Stream stream,
        RatedProblem<string> problem,
        GraphReadOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(problem);

        return ReadAmounts(stream, problem, new ReadContext(options ?? new(), cancellationToken));
    }

    /// <summary>Reads a table of supplies and demands in a stream, using only its asynchronous methods.</summary>
    /// <inheritdoc cref="ReadAmounts(Stream, RatedProblem{string}, GraphReadOptions, CancellationToken)"/>
    public static Task<IReadOnlyList<FlowAmount<string>>> ReadAmountsAsync(
        Stream stream,
        RatedProblem<string> problem,
        GraphReadOptions? options = null,
        CancellationToken cancellationToken = default) =>
        AsyncBridge.Run(stream, from => ReadAmounts(from, problem, options, cancellationToken), cancellationToken);

    internal static List<FlowAmount<string>> ReadAmounts(
        Stream stream, RatedProblem<string> problem, ReadContext context)
    {
        using var bytes = new ByteSource(stream, context);
        List<FlowAmount<string>> amounts = new AmountTable(problem, context).Read(bytes);
        context.SendNotices();
        return amounts;
    }
}
