using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Packages;

namespace RatedPaths.Cli;

/// <summary>How the answer is found. A command that solves nothing takes few of these.</summary>
internal sealed class SolvingOptions(Subcommand command, bool solves)
{
    private const long Mebibyte = 1 << 20;

    private static readonly SolverOptions Defaults = new();

    private static readonly Dictionary<string, SolverAlgorithm> Algorithms = Enum.GetValues<SolverAlgorithm>()
        .Except([SolverAlgorithm.Automatic, SolverAlgorithm.LinearProgramming])
        .ToDictionary(Names.Of);

    private readonly Option<string>? _algorithm = !solves || command is PolicyCommand or FlowCommand
        ? null
        : command.Value(
            "--algorithm",
            "NAME",
            $"One of {string.Join(", ", Algorithms.Keys)}. It is chosen from the input by default.");

    private readonly Option<string>? _tolerance = !solves ? null : command.Value(
        "--tolerance", "T", "The relative difference that counts as a tie. The default is 1e-12.");

    private readonly Option<string>? _threads = !solves ? null : command.Value(
        "--threads", "N", "The most threads to use. The default is one for each processor.");

    private readonly Option<string> _memory = command.Value(
        "--memory-limit",
        "MiB",
        "The most memory that a limit, a horizon, a schedule, a route or a flow may take. " +
        $"The default is {Defaults.MemoryLimit / Mebibyte}. Any other value also holds for a list of walks.");

    public SolverOptions Read(Invocation run)
    {
        var options = new SolverOptions
        {
            Algorithm = run.Read(_algorithm)?.AsChoice(Algorithms) ?? Defaults.Algorithm,
            Tolerance = run.Read(_tolerance)?.AsNumber() ?? Defaults.Tolerance,
            Threads = run.Read(_threads)?.AsCount(least: 1) ?? Defaults.Threads,
            MemoryLimit = run.Read(_memory)?.AsCount(least: 1) * Mebibyte ?? Defaults.MemoryLimit,
            Progress = run.Messages,
        };

        // The core's notices tell of slow work that is about to start, so they cannot wait for the answer.
        return CoreAccess.WithNotice(options, run.Messages.Say);
    }
}
