using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>How the problem is solved.</summary>
internal sealed class SolvingOptions(Subcommand command)
{
    private static readonly Dictionary<string, SolverAlgorithm> Algorithms = Enum.GetValues<SolverAlgorithm>()
        .Except([SolverAlgorithm.Automatic, SolverAlgorithm.LinearProgramming]).ToDictionary(Names.Of);

    private readonly Option<string> _algorithm = command.Value(
        "--algorithm", "NAME", $"One of {string.Join(", ", Algorithms.Keys)}. It is chosen from the input by default.");

    private readonly Option<string> _tolerance = command.Value(
        "--tolerance", "T", "The relative difference that counts as a tie. The default is 1e-12.");

    private readonly Option<string> _threads = command.Value(
        "--threads", "N", "The most threads to use. The default is one for each processor.");

    private readonly MemoryOption _memory = new(command);

    public SolverOptions Read(Invocation run)
    {
        var defaults = new SolverOptions();
        return new()
        {
            Algorithm = run.Read(_algorithm)?.AsChoice(Algorithms) ?? defaults.Algorithm,
            Tolerance = run.Read(_tolerance)?.AsNumber() ?? defaults.Tolerance,
            Threads = run.Read(_threads)?.AsCount(least: 1) ?? defaults.Threads,
            MemoryLimit = _memory.Read(run),
            Progress = run.Messages,
        };
    }
}
