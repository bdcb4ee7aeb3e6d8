using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>The memory that a limit on transitions may take.</summary>
internal sealed class MemoryOption(Subcommand command)
{
    private const long Mebibyte = 1 << 20;

    private static readonly long Default = new SolverOptions().MemoryLimit / Mebibyte;

    private readonly Option<string> _limit = command.Value(
        "--memory-limit", "MiB", $"The most memory that a limit on transitions may take. The default is {Default}.");

    /// <summary>The limit in bytes.</summary>
    public long Read(Invocation run) => (run.Read(_limit)?.AsCount(least: 1) ?? Default) * Mebibyte;
}
