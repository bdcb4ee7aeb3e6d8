namespace RatedPaths.Support;

/// <summary>
/// Shares a loop among threads. The blocks into which it is cut depend on its size alone, so what is made of their
/// results does not depend on the threads.
/// </summary>
/// <param name="Threads">The most threads to use.</param>
/// <param name="Progress">Counts the work, and cancels it between blocks.</param>
internal sealed record Workers(int Threads, ProgressTracker Progress)
{
    private const int StepsInABlock = 1 << 15;
    private const int MostBlocks = 128;

    /// <summary>The same threads for a fixed number of passes, which no input adds to and no test counts.</summary>
    public Workers Uncounted => this with { Progress = new(null, Progress.CancellationToken) };

    /// <summary>Runs a job for each block of the indices under a count, and gives the results in order.</summary>
    /// <param name="count">The number of indices.</param>
    /// <param name="steps">About how many steps the whole loop takes.</param>
    /// <param name="job">Takes the first index of a block, and the one after its last.</param>
    public T[] Map<T>(int count, long steps, Func<int, int, T> job)
    {
        int blocks = (int)Math.Max(1, Math.Min(steps / StepsInABlock, Math.Min(count, MostBlocks)));
        int StartOf(int block) => (int)((long)count * block / blocks);
        return ForEach(blocks, steps, block => job(StartOf(block), StartOf(block + 1)));
    }

    /// <summary>Runs a job for each of the caller's own blocks, and gives the results in order.</summary>
    public T[] ForEach<T>(int blocks, long steps, Func<int, T> job)
    {
        var results = new T[blocks];
        void RunBlock(int block)
        {
            if (!Progress.CancellationToken.IsCancellationRequested)
            {
                results[block] = job(block);
            }
        }

        if (Threads > 1 && blocks > 1)
        {
            Parallel.For(0, blocks, new() { MaxDegreeOfParallelism = Threads }, RunBlock);
        }
        else
        {
            for (int block = 0; block < blocks; block++)
            {
                RunBlock(block);
            }
        }

        Count(steps);
        return results;
    }

    /// <summary>As <see cref="Map"/>, for a job with no result.</summary>
    public void Run(int count, long steps, Action<int, int> job) => Map(count, steps, (first, end) =>
    {
        job(first, end);
        return true;
    });

    /// <summary>Counts work that was done on the caller's thread, and checks for cancellation.</summary>
    public void Count(long steps)
    {
        Progress.AddWork(steps);
        Progress.Check();
    }
}
