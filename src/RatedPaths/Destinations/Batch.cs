using System.Runtime.ExceptionServices;

namespace RatedPaths;

/// <summary>Solves many problems that do not depend on each other, side by side.</summary>
internal static class Batch
{
    /// <summary>
    /// Runs a job for each index. A job gets the problem's options cut down to one thread, and a watch that reports no
    /// progress. If some fail, the first one's exception is thrown as it is, whatever the number of threads.
    /// </summary>
    public static void Run(int count, SolverOptions options, Watch watch, Action<int, SolverOptions, Watch> job)
    {
        SolverOptions alone = count > 1 ? options with { Threads = 1 } : options;
        Watch silent = watch.Silent;
        var gate = new Lock();
        (int Index, ExceptionDispatchInfo? Error) failure = (count, null);
        int taken = -1;
        int done = 0;

        // Indices are taken in order, so every job before one that fails has been started.
        void Work()
        {
            while (Volatile.Read(ref failure.Error) is null
                && Interlocked.Increment(ref taken) is int index && index < count)
            {
                try
                {
                    job(index, alone, silent);
                    lock (gate)
                    {
                        watch.Report((double)++done / count);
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

        watch.Check();
        Parallel.For(0, Math.Min(options.Threads, count), _ => Work());
        failure.Error?.Throw();
    }
}
