namespace RatedPaths.IO;

/// <summary>Reads a graph from a table (CSV and its kin), an edge list, DIMACS or GraphML.</summary>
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
        string path, GraphReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        // A spreadsheet program keeps its file open for writing while it shows it.
        using var stream = new FileStream(
            path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
        return Read(stream, (options ?? new()) with { Name = options?.Name ?? path }, cancellationToken);
    }

    /// <summary>Reads the graph in a stream, from its position to its end.</summary>
    /// <param name="stream">The stream. It need not be seekable, and it is left open.</param>
    /// <param name="options">Settles what the content leaves open, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="GraphFormatException">The content is malformed or ambiguous.</exception>
    /// <exception cref="IOException">The stream cannot be read.</exception>
    public static RatedGraph<string> Read(
        Stream stream, GraphReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);

        var context = new ReadContext(options ?? new(), cancellationToken);
        using var text = new TextSource(new TextDecoder(stream, context), context);
        var edges = new EdgeCollector(context);
        switch (FormatDetector.Detect(text.Sample, context))
        {
            case GraphFormat.GraphML:
                new GraphMLReader(text, edges, context).Read();
                break;
            case GraphFormat.Dimacs:
                new DimacsReader(text, edges, context).Read();
                break;
            case GraphFormat.EdgeList when NetworkXReader.Recognizes(text.Sample):
                NetworkXReader.Read(text, edges, context);
                break;
            default:
                TableReader.Read(text, edges, context);
                break;
        }

        RatedGraph<string> graph = edges.Build();
        context.SendNotices();
        return graph;
    }
}
