namespace RatedPaths.IO;

/// <summary>
/// Reads a graph from a table or a matrix (CSV and its kin, or an Excel workbook), an edge list, DIMACS, TNTP, Matrix
/// Market, GraphML, GEXF or node-link JSON. Any of them may be gzipped.
/// </summary>
/// <remarks>
/// Vertices are text, spelled as in the file. Edges are numbered from 0 in the file's order, and an undirected edge
/// becomes two: the one as given, then its reverse. Time and memory are linear in the size of the file.
/// </remarks>
public static class GraphReader
{
    /// <summary>Reads the graph in a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Settles what the file leaves open, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="GraphFormatException">The content is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The file cannot be found or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    /// <example><code>RatedGraph&lt;string&gt; graph = GraphReader.Read("roads.csv");</code></example>
    public static RatedGraph<string> Read(
        string path, GraphReadOptions? options = null, CancellationToken cancellationToken = default) =>
        Open(path, options, (stream, named) => Read(stream, named, cancellationToken));

    /// <summary>Reads the graph in a stream, from its position to its end.</summary>
    /// <param name="stream">The stream. It need not be seekable, and it is left open.</param>
    /// <param name="options">Settles what the content leaves open, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="GraphFormatException">The content is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The stream cannot be read.</exception>
    public static RatedGraph<string> Read(
        Stream stream, GraphReadOptions? options = null, CancellationToken cancellationToken = default) =>
        ReadAll(stream, new(options ?? new(), cancellationToken)).Graph;

    /// <summary>Reads the graph in a stream, using only its asynchronous methods.</summary>
    /// <inheritdoc cref="Read(Stream, GraphReadOptions, CancellationToken)"/>
    /// <example><code>RatedGraph&lt;string&gt; graph = await GraphReader.ReadAsync(request.Body);</code></example>
    public static Task<RatedGraph<string>> ReadAsync(
        Stream stream, GraphReadOptions? options = null, CancellationToken cancellationToken = default) =>
        AsyncBridge.Run(stream, from => Read(from, options, cancellationToken), cancellationToken);

    /// <summary>Reads a file as a stream, with its path for the name that messages use.</summary>
    internal static T Open<T>(string path, GraphReadOptions? options, Func<Stream, GraphReadOptions, T> read)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        // A spreadsheet program keeps its file open for writing while it shows it.
        using var stream = new FileStream(
            path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
        return read(stream, (options ?? new()) with { Name = options?.Name ?? path });
    }

    /// <summary>The graph and, if it is read for a flow, the amounts that the file holds.</summary>
    internal static (RatedGraph<string> Graph, IReadOnlyList<FlowAmount<string>> Amounts) ReadAll(
        Stream stream, ReadContext context)
    {
        ArgumentNullException.ThrowIfNull(stream);

        var edges = new EdgeCollector(context);
        using var bytes = new ByteSource(stream, context);
        if (bytes.IsWorkbook)
        {
            WorkbookReader.Read(bytes, edges, context);
        }
        else if (context.Options is { Sheet: not null } or { Format: GraphFormat.Workbook })
        {
            string option = context.Options.Sheet is null ? "--input-format" : "--sheet";
            throw context.ErrorOfFile($"the file is no workbook. Leave out {option}.");
        }
        else
        {
            ReadText(bytes.Stream, edges, context);
        }

        if (context.Options.MatrixOf == MatrixOf.Factors &&
            context.Ledger.Format is not (GraphFormat.Matrix or GraphFormat.MatrixMarket))
        {
            throw context.ErrorOfFile("the file is no matrix. Use --factor-column in place of --matrix-of.");
        }

        RatedGraph<string> graph = edges.Build();
        if (edges.Zones.Count > 0)
        {
            context.Options.OnZones?.Invoke(edges.Zones);
        }

        context.SendNotices();
        return (graph, edges.Amounts);
    }

    private static void ReadText(Stream stream, EdgeCollector edges, ReadContext context)
    {
        using var text = new TextSource(new TextDecoder(stream, context), context);
        switch (context.Ledger.Format = FormatDetector.Detect(text.Sample, context))
        {
            case GraphFormat.GraphML:
                new GraphMLReader(text, edges, context).Read();
                break;
            case GraphFormat.Gexf:
                new GexfReader(text, edges, context).Read();
                break;
            case GraphFormat.Json:
                new NodeLinkReader(text, edges, context).Read();
                break;
            case GraphFormat.Dimacs:
                new DimacsReader(text, edges, context).Read();
                break;
            case GraphFormat.Tntp:
                new TntpReader(text, edges, context).Read();
                break;
            case GraphFormat.MatrixMarket:
                new MatrixMarketReader(text, edges, context).Read();
                break;
            case GraphFormat.EdgeList when NetworkXReader.Recognizes(text.Sample):
                NetworkXReader.Read(text, edges, context);
                break;
            default:
                var table = new TextTable(text, context);
                TableLayout.Detect(table, context).Read(table, edges, context);
                break;
        }
    }
}
