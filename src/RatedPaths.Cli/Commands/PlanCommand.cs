using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class PlanCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly Option<bool> _paths;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public PlanCommand()
        : base(
            "plan",
            Question.Plan,
            "The best move in each state, for ever or up to a horizon. It needs no sink.",
            "plan replacement.csv --lambda 0.9 --maximize",
            "plan replacement.csv --source 1 --discount-rate 8% --horizon 10 --terminal-cost 1=40 --maximize")
    {
        _source = Value("--source", "U", "Give only the plan from this state, step by step.");
        _paths = Flag("--paths", "Give each state's whole plan, and not only its first move.");
        _verify = new(this);
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        using Job job = _problem.Open(run, isPlan: true);
        string? source = job.FindIfGiven(_source);

        PathTree<string> plan = job.Problem.FindPlan(job.Options, job.Token);
        Advice.OnDeadEnds(job);
        IEnumerable<string> asked = source is null ? plan.Graph.Vertices : [source];
        Advice.OnMissedHorizon(job, asked.Select(plan.OutcomeOf));
        if (source is null)
        {
            _verify.Check(run, plan);
            job.Show(Listing.Of(plan, run.IsSet(_paths)), (page, listing) =>
            {
                page.Line($"Plans{Sentences.Stops(job.Problem)} at {Sentences.Rates(listing)}");
                VertexTable.Write(page, listing, "Next", plan.OutcomeOf);
            });
        }
        else
        {
            _verify.Check(run, [plan[source]], count: 1);
            job.Show(Listing.Of(plan[source]), (page, listing) =>
            {
                string start = Display.Name(source);
                page.Line($"The plan from {start}{Sentences.Stops(job.Problem)} at {Sentences.Rates(listing)}");
                StepTable.Write(page, listing.Entries.First(), listing.Wording);
            });
        }
    }
}
