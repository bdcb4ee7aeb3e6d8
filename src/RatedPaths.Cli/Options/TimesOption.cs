using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>The request for a result at each time before the horizon.</summary>
internal sealed class TimesOption(Subcommand command)
{
    public Option<bool> Flag { get; } =
        command.Flag("--times", "Give the best move for each state at each time before the horizon.");

    /// <summary>The times on the clock.</summary>
    public static IEnumerable<int> RequireTimes(RatedProblem<string> problem) =>
        problem.Horizon is > 0 and int count && (long)problem.StartTime + count - 1 <= int.MaxValue
            ? Enumerable.Range(problem.StartTime, count)
            : throw new CommandException("--times needs a --horizon of at least 1 that ends before time 2^31.");

    public bool Read(Invocation run, ProblemOptions problem) => run.IsSet(Flag) && !problem.HasHorizon(run)
        ? throw new CommandException("--times needs --horizon T, which says how many times there are.")
        : run.IsSet(Flag);
}
