using System.Text.RegularExpressions;

namespace RatedPaths.Benchmarks.Commits;

/// <summary>Runs each job on this build and on those of earlier commits, in turns.</summary>
internal static class CommitReport
{
    // The runtime takes about this long to compile the hot code for the last time.
    private const int WarmUpMs = 1500;
    private const int TurnMs = 100;

    /// <returns>The exit code.</returns>
    public static int Print(string[] commits, string pattern)
    {
        try
        {
            string[] jobs = [.. Jobs.All.Keys.Where(name => Regex.IsMatch(name, pattern))];
            if (jobs is [])
            {
                throw new ArgumentException($"No job matches {pattern}. They are: {string.Join("; ", Jobs.All.Keys)}.");
            }

            string[] builds = [AppContext.BaseDirectory, .. commits.Select(CommitBuild.Of)];
            Console.WriteLine("A ratio is the commit's time over this build's, so under 1 the job has become slower.");
            Console.WriteLine($"Job | ms | {string.Join(" | ", commits)}");
            foreach (string job in jobs)
            {
                Turns turns = Measure([.. builds.Select(build => (build, job))], isWarm: !job.Contains(Jobs.Cold));
                IEnumerable<string> ratios = commits.Select((_, i) => turns.Ratio(i + 1, 0))
                    .Select(ratio => double.IsNaN(ratio) ? "lacks it" : $"{ratio:F2}×");
                Console.WriteLine($"{job} | {turns.Median(0):G4} | {string.Join(" | ", ratios)}");
            }

            return 0;
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    /// <summary>Times jobs that must give one answer: once they are warm, or each time in a new process.</summary>
    public static Turns Measure((string Build, string Job)[] contenders, bool isWarm)
    {
        if (!isWarm)
        {
            return new(7, () => With(contenders, workers => Turn(workers, 0)));
        }

        return With(contenders, workers =>
        {
            Turn(workers, WarmUpMs);
            return new Turns(7, () => Turn(workers, TurnMs));
        });
    }

    private static T With<T>((string Build, string Job)[] contenders, Func<Worker[], T> use)
    {
        Worker[] workers = [.. contenders.Select(contender => new Worker(contender.Build, contender.Job))];
        try
        {
            return use(workers);
        }
        finally
        {
            Array.ForEach(workers, worker => worker.Dispose());
        }
    }

    private static double[] Turn(Worker[] workers, int leastMs)
    {
        double[] times = [.. workers.Select(worker => worker.Time(leastMs))];
        foreach (Worker other in workers.Where(worker => !double.IsNaN(worker.Answer)))
        {
            Agreement.Require(workers[0].Answer, other.Answer);
        }

        return times;
    }
}
