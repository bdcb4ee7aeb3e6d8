namespace RatedPaths;

/// <summary>A long computation's line to its caller: progress goes out, and cancellation comes in.</summary>
internal sealed class Watch(IProgress<double>? progress, CancellationToken cancellationToken)
{
    /// <summary>A loop over vertices calls in when its counter has none of these bits.</summary>
    public const int Interval = (1 << 12) - 1;

    private const double SmallestAdvance = 0.005;

    private double _reported;

    public static Watch None { get; } = new(null, CancellationToken.None);

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>A watch for inner work, which it cancels and whose progress it ignores.</summary>
    public Watch Silent => new(null, cancellationToken);

    public void Check() => cancellationToken.ThrowIfCancellationRequested();

    /// <summary>Checks for cancellation at every <see cref="Interval"/>-th step of a loop.</summary>
    public void Check(int step)
    {
        if ((step & Interval) == 0)
        {
            Check();
        }
    }

    /// <summary>Passes on an estimate if it is news, and checks for cancellation.</summary>
    public void Report(double share)
    {
        if (progress is not null && share >= _reported + SmallestAdvance && share < 1)
        {
            progress.Report(_reported = share);
        }

        Check();
    }

    /// <summary>Reports at every <see cref="Interval"/>-th step of a loop.</summary>
    public void Report(int step, int steps)
    {
        if ((step & Interval) == 0)
        {
            Report((double)step / steps);
        }
    }

    /// <summary>A watch for a part of the work, whose progress from 0 to 1 is this one's between two shares.</summary>
    public Watch Part(double start, double end) =>
        progress is null ? this : new(new Relay(share => Report(start + (share * (end - start)))), cancellationToken);

    public void Finish() => progress?.Report(1);

    // Unlike Progress<T>, it calls on the reporting thread.
    private sealed class Relay(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
