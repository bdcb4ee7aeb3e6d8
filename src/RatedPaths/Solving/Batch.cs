using System.Runtime.ExceptionServices;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>Solves many problems that do not depend on each other, side by side.</summary>
internal static class Batch
{
    /// <summary>
    /// Runs a job for each index. A job gets the problem cut down to one thread, and a tracker that reports nothing.
    /// If some fail, the first one's exception is thrown as it is, whatever the number of threads.
    /// </summary>
    public static void Run(
        int count, Problem problem, ProgressTracker progress, Action<int, Problem, ProgressTracker> job)
    {
        Problem alone = count > 1 ? problem with { Options = problem.Options with { Threads = 1 } } : problem;
        ProgressTracker silent = progress.Silent;
        var gate = new object();
        (int Index, ExceptionDispatchInfo? Error) failure = (count, null);
        int taken = -1;
        int done = 0;

        // Indices are taken in order, so every job before one that fails has been started.
        void Work()
        {
            while (Volatile.Read(ref failure.Error) is null)
            {
                int index = Interlocked.Increment(ref taken);
                if (index >= count)
                {
                    return;
                }

                try
                {
                    job(index, alone, silent);
                    lock (gate)
                    {
                        progress.Report((double)++done / count);
                    }
                }
                catch (Exception error)
                {
                    lock (gate)
                    {
                        failure = index < failure.Index ? (index, ExceptionDispatchInfo.Capture(error)) : failure;
                    }
                }
            }
        }

        progress.Check();
        if (Math.Min(problem.Options.Threads, count) is > 1 and int workers)
        {
            Parallel.For(0, workers, _ => Work());
        }
        else
        {
            Work();
        }

        failure.Error?.Throw();
    }
}
