using System.CommandLine;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>The limits on the number of edges in a walk, and on its time.</summary>
internal sealed class LimitOptions(Subcommand command)
{
    private readonly Option<string>? _exactly =
        command.For(Term.CountLimit, _ => command.Value("--exactly", "K", "A walk has exactly K edges."));

    private readonly Option<string>? _atMost =
        command.For(Term.CountLimit, name => command.Value(name, "K", "A walk has at most K edges."));

    private readonly Option<string>? _atLeast =
        command.For(Term.CountLimit, _ => command.Value("--at-least", "K", "With --at-most: it has at least K."));

    private readonly Option<string>? _withinTime =
        command.For(Term.TimeLimit, name => command.Value(name, "T", "The durations of a walk add up to at most T."));

    private readonly Option<string>? _atTime =
        command.For(Term.TimeLimit, _ => command.Value("--at-time", "T", "They add up to exactly T."));

    public (Transitions Count, Transitions Time) Read(Invocation run) => (ReadCount(run), ReadTime(run));

    private Transitions ReadCount(Invocation run)
    {
        run.RefuseBoth([_exactly], [_atMost, _atLeast], "give one number of transitions, or a range");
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

    private Transitions ReadTime(Invocation run)
    {
        run.RefuseBoth(_withinTime, _atTime, "give one limit on time");
        return (run.Read(_withinTime), run.Read(_atTime)) switch
        {
            ({ } within, _) => Transitions.WithinTime(within.AsNumber("a number of at least 0", time => time >= 0)),
            (_, { } exact) => Transitions.AtTime(
                exact.AsNumber("a whole number of at least 0", time => time >= 0 && double.IsInteger(time))),
            _ => Transitions.Free,
        };
    }
}
