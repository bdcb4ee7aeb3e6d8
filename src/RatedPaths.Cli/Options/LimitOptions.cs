using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>The limit on the number of edges in a walk.</summary>
internal sealed class LimitOptions(Subcommand command)
{
    private readonly Option<string> _exactly = command.Value("--exactly", "K", "A walk has exactly K edges.");
    private readonly Option<string> _atMost = command.Value("--at-most", "K", "A walk has at most K edges.");
    private readonly Option<string> _atLeast = command.Value("--at-least", "K", "With --at-most: it has at least K.");

    public Transitions Read(Invocation run)
    {
        const string Reason = "give one number of transitions, or a range";
        run.RefuseBoth(_exactly, _atMost, Reason);
        run.RefuseBoth(_exactly, _atLeast, Reason);
        return (run.Read(_exactly)?.AsCount(), run.Read(_atLeast)?.AsCount(), run.Read(_atMost)?.AsCount()) switch
        {
            (int count, _, _) => Transitions.Exactly(count),
            (_, int least, int most) when least > most => throw new CommandException(
                FormattableString.Invariant($"--at-least {least} is more than --at-most {most}.")),
            (_, var least, int most) => Transitions.Between(least ?? 0, most),
            (_, not null, _) => throw new CommandException("--at-least needs --at-most as well."),
            _ => Transitions.Free,
        };
    }

    /// <summary>Refuses an option, by name, if it was given together with a limit.</summary>
    public void RefuseWith(Invocation run, Option other, string reason)
    {
        run.RefuseBoth(other, _exactly, reason);
        run.RefuseBoth(other, _atMost, reason);
    }
}
