using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>The refusal of work that is past <see cref="SolverOptions.MemoryLimit"/>, or cannot fit.</summary>
internal static class MemoryCheck
{
    private const double FewBytes = 1 << 20;

    /// <param name="problem">The problem.</param>
    /// <param name="bytes">What the work needs.</param>
    /// <param name="work">Names the work and its size, to start a sentence.</param>
    /// <param name="remedy">A way out besides a higher limit.</param>
    /// <param name="growsWithSteps">Whether the work grows with the transitions or the time that are allowed.</param>
    public static void Require(
        Problem problem, double bytes, Func<string> work, Remedy remedy, bool growsWithSteps = true)
    {
        if (bytes > problem.Options.MemoryLimit)
        {
            string steps = problem.IsTimed ? "less time" : "fewer transitions";
            Remedy[] shorten = growsWithSteps ? [new($"allow {steps}")] : [];
            throw Refusal.Because(
                $"{work()} needs about {Bytes(bytes)}, and the memory limit is {Bytes(problem.Options.MemoryLimit)}",
                [.. shorten, Remedy.RaiseMemoryLimit, remedy]);
        }
    }

    /// <summary>Refuses work for which the process has no memory left, whatever the limit.</summary>
    public static void RequireRoom(double bytes, Func<string> work, Remedy remedy)
    {
        double left = bytes < FewBytes ? bytes : FreeMemory.Bytes(bytes);
        if (bytes > left)
        {
            throw Refusal.Because(
                $"{work()} needs about {Bytes(bytes)} more, and the process has {Bytes(left)} of memory left", remedy);
        }
    }

    /// <summary>Refuses work that needs more items than an array holds, whatever the limit.</summary>
    public static void RequireArray(double length, Func<string> work)
    {
        if (length >= LargeArray.MaxLength)
        {
            throw Refusal.Because(
                $"{work()} is more than an array holds", new Remedy("allow fewer transitions or less time"));
        }
    }

    private static string Bytes(double bytes) => bytes switch
    {
        >= 1 << 30 => FormattableString.Invariant($"{bytes / (1 << 30):#,0.##} GiB"),
        >= 1 << 20 => FormattableString.Invariant($"{bytes / (1 << 20):0.##} MiB"),
        _ => Text.Count((long)bytes, "byte"),
    };
}
