using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>One run of a subcommand: its parsed arguments, and its lines to the outside.</summary>
internal sealed record Invocation(
    ParseResult Parsed, Terminal Terminal, Messages Messages, CancellationToken CancellationToken)
{
    public VertexFinder Vertices { get; } = new(Messages, CancellationToken);

    public bool Has(Option? option) => option is not null && Parsed.GetResult(option) is { Implicit: false };

    public bool IsSet(Option<bool>? flag) => flag is not null && Parsed.GetValue(flag);

    /// <summary>What was typed for an option, or null if it was left out or the command has none.</summary>
    public Typed? Read(Option<string>? option) =>
        option is not null && Parsed.GetValue(option) is { } text ? new(option.Name, text) : null;

    public IEnumerable<Typed> ReadAll(Option<string[]>? option) =>
        option is null ? [] : (Parsed.GetValue(option) ?? []).Select(text => new Typed(option.Name, text));

    public Typed Require(Option<string> option) => Read(option) ?? throw Missing(option);

    public IReadOnlyList<Typed> RequireAll(Option<string[]> option) =>
        Has(option) ? [.. ReadAll(option)] : throw Missing(option);

    /// <summary>Refuses a pair of options, by name, if both were given.</summary>
    public void RefuseBoth(Option? one, Option? other, string reason) => RefuseBoth([one], [other], reason);

    /// <summary>Refuses any of some options together with any of some others.</summary>
    public void RefuseBoth(Option?[] some, Option?[] others, string reason)
    {
        if (Array.Find(some, Has) is { } one && Array.Find(others, Has) is { } other)
        {
            throw new CommandException($"{one.Name} cannot be combined with {other.Name}: {reason}.");
        }
    }

    private CommandException Missing(Option option) =>
        new($"{Parsed.CommandResult.Command.Name} needs {option.Name} {option.HelpName}. {option.Description}");
}
