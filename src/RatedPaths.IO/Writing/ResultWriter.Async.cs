namespace RatedPaths.IO;

public static partial class ResultWriter
{
    /// <summary>Writes any one result, using only the stream's asynchronous methods.</summary>
    /// <inheritdoc cref="Write{TVertex}(Stream, IRatedResult{TVertex}, ResultFormat, bool, bool, bool,
    ///     Func{TVertex, string}, CancellationToken)"/>
    /// <example><code>await ResultWriter.WriteAsync(response.Body, tree, ResultFormat.Csv);</code></example>
    public static Task WriteAsync<TVertex>(
        Stream stream,
        IRatedResult<TVertex>? result,
        ResultFormat format,
        bool paths = false,
        bool moves = false,
        bool times = false,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull => AsyncBridge.Run(
            stream, to => Write(to, result, format, paths, moves, times, name, cancellationToken), cancellationToken);

    /// <summary>Writes a list of walks, using only the stream's asynchronous methods.</summary>
    /// <inheritdoc cref="Write{TVertex}(Stream, IEnumerable{IRatedWalk{TVertex}}, ResultFormat, int?,
    ///     Func{TVertex, string}, CancellationToken)"/>
    public static Task WriteAsync<TVertex>(
        Stream stream,
        IEnumerable<IRatedWalk<TVertex>> walks,
        ResultFormat format,
        int? count = null,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        AsyncBridge.Run(stream, to => Write(to, walks, format, count, name, cancellationToken), cancellationToken);

    /// <summary>Writes the intervals of a sweep, using only the stream's asynchronous methods.</summary>
    /// <inheritdoc cref="Write{TVertex}(Stream, IEnumerable{LambdaInterval{TVertex}}, ResultFormat,
    ///     Func{TVertex, string}, CancellationToken)"/>
    public static Task WriteAsync<TVertex>(
        Stream stream,
        IEnumerable<LambdaInterval<TVertex>> intervals,
        ResultFormat format,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        AsyncBridge.Run(stream, to => Write(to, intervals, format, name, cancellationToken), cancellationToken);
}
