using System.Diagnostics;

namespace RatedPaths.Benchmarks;

/// <summary>The times of jobs that take turns, so that a change in the machine's speed touches them all.</summary>
/// <param name="count">The number of turns that count. One more comes first, to warm up.</param>
/// <param name="turn">Runs each job once, and gives their times.</param>
internal sealed class Turns(int count, Func<double[]> turn)
{
    private readonly double[][] _times = Enumerable.Range(0, count + 1).Select(_ => turn()).ToArray()[1..];

    public static (T Result, double Ms) Time<T>(Func<T> job)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        return (job(), clock.Elapsed.TotalMilliseconds);
    }

    public double Median(int job) => Median(times => times[job]);

    /// <summary>The median of one job's time over another's.</summary>
    public double Ratio(int job, int other) => Median(times => times[job] / times[other]);

    private double Median(Func<double[], double> of) => _times.Select(of).Order().ElementAt(count / 2);
}
