namespace RatedPaths.IO;

/// <summary>
/// Lets a reader or a writer use a stream that allows only asynchronous calls, such as the body of a web request. The
/// work runs on a thread of its own, which does the waiting, so neither the caller nor the thread pool is held up, and
/// no more is kept in memory than with any other stream.
/// </summary>
internal sealed class AsyncBridge(Stream inner, CancellationToken token) : Stream
{
    public override bool CanRead => inner.CanRead;

    public override bool CanWrite => inner.CanWrite;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => Length; set => throw new NotSupportedException(); }

    public static Task<T> Run<T>(Stream stream, Func<Stream, T> work, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Task.Factory.StartNew(
            () => work(new AsyncBridge(stream, cancellationToken)),
            cancellationToken,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);
    }

    public static Task Run(Stream stream, Action<Stream> work, CancellationToken cancellationToken) => Run(
        stream,
        bridge =>
        {
            work(bridge);
            return true;
        },
        cancellationToken);

    public override int Read(byte[] buffer, int offset, int count) =>
        inner.ReadAsync(buffer.AsMemory(offset, count), token).AsTask().GetAwaiter().GetResult();

    public override void Write(byte[] buffer, int offset, int count) =>
        inner.WriteAsync(buffer.AsMemory(offset, count), token).AsTask().GetAwaiter().GetResult();

    public override void Flush() => inner.FlushAsync(token).GetAwaiter().GetResult();

    // The writer of workbooks awaits these. They end before they return, so that it stays on the work's own thread.
    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return default;
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override Task FlushAsync(CancellationToken cancellationToken)
    {
        Flush();
        return Task.CompletedTask;
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
