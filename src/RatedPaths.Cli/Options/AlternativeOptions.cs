using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>What <c>path</c> gives in place of the one best walk.</summary>
internal sealed class AlternativeOptions(Subcommand command)
{
    private readonly Option<bool> _simple = command.Flag(
        "--simple", "The best path that repeats no vertex. It exists where circling leaves no optimal path.");

    private readonly Option<string> _budget = command.Value(
        "--budget", "N", "With --simple: the most edges to look at for each path. By default, 30 million.");

    private readonly Option<string> _best = command.Value("--best", "N", "Up to N walks, best first.");
    private readonly Option<bool> _ties = command.Flag("--ties", "Every path that ties for best.");

    public Alternatives Read(Invocation run, VerifyOption verify)
    {
        run.RefuseBoth(_ties, _best, "ask for the ties or for a number of walks");
        run.RefuseBoth(_ties, _simple, "use --simple --best N to see simple paths that tie");
        run.RefuseBoth([verify.Flag], [_simple, _best, _ties], "the verifier proves only the best of all walks");
        if (run.Has(_budget) && !run.Has(_simple))
        {
            throw new CommandException("--budget needs --simple, whose work it limits.");
        }

        return new(
            Simple: run.IsSet(_simple),
            Budget: run.Read(_budget)?.AsWhole(0, long.MaxValue),
            Best: run.Read(_best)?.AsCount(least: 1),
            Ties: run.IsSet(_ties));
    }
}

internal sealed record Alternatives(bool Simple, long? Budget, int? Best, bool Ties);
