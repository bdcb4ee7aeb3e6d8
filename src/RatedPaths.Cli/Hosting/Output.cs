using System.IO.Pipes;
using System.Text;
using RatedPaths.IO;
using RatedPaths.Pictures;

namespace RatedPaths.Cli;

/// <summary>Takes the one answer of a run to standard output or to a file.</summary>
internal sealed class Output : IDisposable
{
    private readonly Invocation _run;
    private readonly string? _path;
    private OutputFile? _file;

    public Output(Invocation run, OutputFormat format, string? path)
    {
        (_run, Format, _path) = (run, format, path);
        Guard(() => _file = path is null ? null : OutputFile.Open(path));

        // If the work does not stop in time, the process ends without it, and no draft may be left behind.
        run.CancellationToken.Register(() => _file?.DeleteDraft());
    }

    public OutputFormat Format { get; }

    /// <summary>Writes results in the chosen format, where the table is the caller's own.</summary>
    public void Write(Answer<string> answer, Action<Page> writeTable)
    {
        CancellationToken cancellationToken = _run.CancellationToken;
        switch (Format)
        {
            case OutputFormat.Table:
                WritePage(writeTable);
                break;
            case OutputFormat.Svg:
                _run.Messages.Begin("Drawing");
                byte[] picture = Encoding.UTF8.GetBytes(ResultPictures.Draw(answer, cancellationToken));
                Write(stream => stream.Write(picture));
                break;
            default:
                Write(stream => ResultWriter.Write(stream, answer, (ResultFormat)Format, cancellationToken));
                break;
        }
    }

    public void WritePage(Action<Page> write)
    {
        var page = new Page(_file is null ? _run.Terminal.Width : null);
        write(page);
        Write(page.WriteTo);
    }

    public void Write(Action<Stream> write) => Guard(() =>
    {
        _run.CancellationToken.ThrowIfCancellationRequested();
        _run.Messages.Begin(_file is null ? null : "Writing");
        write(_file?.Stream ?? _run.Terminal.Output);
        _run.CancellationToken.ThrowIfCancellationRequested();
        _file?.Complete();
    });

    public void Dispose() => _file?.Dispose();

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The runtime has several words for a closed pipe, such as that a connection timed out.
            string reason = _path is null && _run.Terminal.Output is PipeStream
                ? "the pipe was closed before the answer ended."
                : Failure.Reason(exception, _path);
            throw new CommandException($"Cannot write to {_path ?? "standard output"}: {reason}");
        }
    }
}
