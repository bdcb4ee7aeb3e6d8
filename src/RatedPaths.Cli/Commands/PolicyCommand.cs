using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Packages;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class PolicyCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly Option<bool> _moves;
    private readonly TimesOption _times;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public PolicyCommand()
        : base(
            "policy",
            Question.Policy,
            "The best move in each state where chance picks its outcome: for ever, up to a sink or up to a horizon.",
            "policy forest.csv --lambda 0.9 --maximize",
            "policy forest.csv --discount-rate 4% --maximize --moves",
            "policy forest.csv --lambda 1 --horizon 5 --times --maximize")
    {
        _source = Value("--source", "U", "Give only this state. A picture has those that it leads to as well.");
        _moves = Flag("--moves", "Give every move with its worth, best first.");
        (_times, _verify) = (new(this), new(this));
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        (bool byTime, bool withMoves) = (_times.Read(run, _problem), run.IsSet(_moves));
        using Job job = _problem.Open(run, isPlan: true);
        IReadOnlyList<string> states =
            job.FindIfGiven(_source) is string source ? [source] : job.Problem.Graph.Vertices;
        if (byTime)
        {
            TimesOption.RequireTimes(job.Problem);
        }

        RatedPolicy<string> policy = job.Problem.FindPolicy(job.Options, job.Token);
        if (!CoreAccess.Has(job.Problem, Term.Chance) && !_problem.Input.ChoosesProbabilities(run))
        {
            run.Messages.Note(
                "No edge has a probability under 1, so each is a certain move. Use --probability-column to name the " +
                "column of probabilities, or \"none\".");
        }

        if (states.Any(state => policy.OutcomeOf(state) == PathOutcome.Unreachable))
        {
            Advice.OnDeadEnds(job, "policy");
            Advice.OnMissedHorizon(job, [PathOutcome.Unreachable], "policy");
        }

        _verify.Check(run, policy);
        job.Show(
            PolicyListing.Of(policy, states, withMoves, byTime),
            (page, listing) => PolicyTable.Write(page, policy, states, listing));
    }
}
