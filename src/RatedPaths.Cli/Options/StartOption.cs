using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Packages;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>The time at which walks start, on the clock of the file's times.</summary>
internal sealed class StartOption(Subcommand command)
{
    private readonly Option<string>? _start = command.For(Term.StartTime, name => command.Value(
        name,
        "T",
        command is FlowCommand
            ? "The flow starts at time T, with weight 1. A horizon counts from then."
            : "Walks start at time T, with weight 1. A horizon and a limit on time count from then."));

    public int? Read(Invocation run) => run.Read(_start)?.AsCount();

    /// <summary>Tells if the times of the edges and the amounts lie elsewhere than the start.</summary>
    public void Check(Job job)
    {
        (Invocation run, int? start) = (job.Run, Read(job.Run));
        IEnumerable<int> times = CoreAccess.DeparturesOf(job.Problem.Graph);

        // An order may well be due some steps ahead. Only times that count from 1, or look like years, are suspect.
        int[] due = [.. job.Amounts.Select(amount => amount.Time).OfType<int>()];
        times = times.Any() || due.DefaultIfEmpty().Min() is 1 or >= 1000 ? times.Concat(due) : times;
        if (_start is not null && start is null && times.DefaultIfEmpty().Min() is > 0 and int first)
        {
            run.Messages.Note(
                $"{(job.Amounts.Count > 0 ? "The flow starts" : "Walks start")} at time 0, and the file's first time " +
                $"is {Display.Number(first)}. " +
                $"Use --start-time {Display.Number(first)} to start then. --start-time 0 hides this notice.");
        }
        else if (times.Any() && times.Max() is int last && last < start)
        {
            run.Messages.Note(
                $"--start-time is after the file's last time, {Display.Number(last)}, so no row with a time is used.");
        }
    }
}
