using System.Diagnostics;
using System.Globalization;

namespace RatedPaths.Benchmarks.Commits;

/// <summary>
/// One of the <see cref="Jobs"/> in a process of its own, which runs it on request. So no job and no build gains or
/// loses by the heap or the compiled code that another has left.
/// </summary>
internal sealed class Worker : IDisposable
{
    public const string Flag = "--serve";

    private readonly Process _process;

    /// <summary>Starts the process, and waits until it has made the job's input.</summary>
    /// <param name="build">A folder with the benchmarks and some build of the library.</param>
    /// <param name="job">The job's name.</param>
    public Worker(string build, string job)
    {
        string program = Path.Combine(build, Path.GetFileName(typeof(Worker).Assembly.Location));
        var start = new ProcessStartInfo("dotnet", [program, Flag, job])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        _process = Process.Start(start) ?? throw new InvalidOperationException("dotnet did not start.");
        _process.StandardOutput.ReadLine();
    }

    /// <summary>The job's last answer, by which builds are checked against each other.</summary>
    public double Answer { get; private set; } = double.NaN;

    /// <summary>The other end of <see cref="Time"/>. A job that the library's build is too old for has NaN.</summary>
    public static void Serve(string name)
    {
        Func<double> job = OrIfTooOld(Jobs.Rivals.GetValueOrDefault(name) ?? Jobs.All[name], () => double.NaN);
        Console.WriteLine("ready");
        while (Console.ReadLine() is string request)
        {
            double least = double.Parse(request, CultureInfo.InvariantCulture);
            (double ms, double answer) = OrIfTooOld(() => Repeat(job, least), (double.NaN, double.NaN));
            Console.WriteLine(FormattableString.Invariant($"{(double.IsNaN(answer) ? answer : ms)} {answer}"));
        }
    }

    /// <summary>The mean time in ms of calls that last at least so long in all. With 0 there is one call.</summary>
    public double Time(int leastMs)
    {
        _process.StandardInput.WriteLine(leastMs);
        string reply = _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("A job failed.");
        double[] numbers = [.. reply.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
        Answer = numbers[1];
        return numbers[0];
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static (double Ms, double Answer) Repeat(Func<double> job, double leastMs)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        for (int calls = 1; ; calls++)
        {
            double answer = job();
            if (clock.Elapsed.TotalMilliseconds >= leastMs)
            {
                return (clock.Elapsed.TotalMilliseconds / calls, answer);
            }
        }
    }

    private static T OrIfTooOld<T>(Func<T> call, T otherwise)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (error is MissingMemberException or TypeLoadException)
        {
            return otherwise;
        }
    }
}
