using System.Collections.Concurrent;
using System.Diagnostics;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Standard error: messages, and on a screen a line of progress that a long run keeps up to date.</summary>
internal sealed class Messages : IProgress<double>, IDisposable
{
    private readonly Lock _lock = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<string> _notes = new();
    private readonly TextWriter _error;
    private readonly Timer? _timer;
    private string? _stage;
    private double _share;
    private string _shown = "";

    public Messages(Terminal terminal)
    {
        _error = terminal.Error;
        _timer = terminal.ErrorIsOnScreen ? new(_ => ShowProgress(), null, dueTime: 1000, period: 200) : null;
    }

    /// <summary>Names the work under way. Null takes the line away, so that output can use the screen.</summary>
    public void Begin(string? stage)
    {
        lock (_lock)
        {
            Show("");
            (_stage, _share) = (stage, 0);
        }
    }

    public void Report(double value) => Volatile.Write(ref _share, value);

    /// <summary>Keeps a remark for after the answer, so that a run that fails has one message and no more.</summary>
    public void Note(string note) => _notes.Enqueue(note);

    public void SayNotes()
    {
        while (_notes.TryDequeue(out string? note))
        {
            Say(note);
        }
    }

    public void Say(string message)
    {
        lock (_lock)
        {
            Show("");
            Write(Display.Visible(message) + _error.NewLine);
        }
    }

    public void Dispose()
    {
        Begin(null);
        _timer?.Dispose();
    }

    internal void ShowProgress()
    {
        lock (_lock)
        {
            if (_stage is not null)
            {
                string share = _share is > 0 and < 1 ? $" {(int)(100 * _share)}%" : "";
                Show($"{_stage}…{share} ({(int)_clock.Elapsed.TotalSeconds} s; Ctrl-C cancels)");
            }
        }
    }

    private void Show(string line)
    {
        if (line != _shown)
        {
            Write($"\r{line.PadRight(_shown.Length)}\r");
            _shown = line;
        }
    }

    private void Write(string text)
    {
        try
        {
            _error.Write(text);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report this, and the exit code still tells.
        }
    }
}
