using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Packages;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class PlanCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly Option<bool> _paths;
    private readonly TimesOption _times;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public PlanCommand()
        : base(
            "plan",
            Question.Plan,
            "The best move in each state, for ever or up to a horizon. It needs no sink.",
            "plan replacement.csv --lambda 0.9 --maximize",
            "plan replacement.csv --source 1 --discount-rate 8% --horizon 10 --terminal-cost 1=40 --maximize",
            "plan replacement.csv --lambda 0.9 --horizon 6 --times --maximize")
    {
        _source = Value("--source", "U", "Give only the plan from this state, step by step.");
        _paths = Flag("--paths", "Give each state's whole plan, and not only its first move.");
        (_times, _verify) = (new(this), new(this));
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        bool byTime = _times.Read(run, _problem);
        if (byTime)
        {
            RefuseWithTimes(run);
        }

        using Job job = _problem.Open(run, isPlan: true);
        string? source = job.FindIfGiven(_source);

        PathTree<string> plan = job.Problem.FindPlan(job.Options, job.Token);
        Advice.OnDeadEnds(job, "plan");
        IReadOnlyList<string> asked = source is null ? plan.Graph.Vertices : [source];
        Advice.OnMissedHorizon(job, asked.Select(plan.OutcomeOf), "plan");
        if (byTime)
        {
            ShowTimes(job, plan, asked);
        }
        else if (source is null)
        {
            _verify.Check(run, plan);
            job.Show(Listing.Of(plan, run.IsSet(_paths)), (page, listing) =>
            {
                page.Line($"Plans{listing.Wording.Stops} at {Sentences.Rates(listing)}");
                VertexTable.Write(page, listing, "Next", plan.OutcomeOf);
            });
        }
        else
        {
            _verify.Check(run, [plan[source]], count: 1);
            job.Show(job.ListingOf(plan[source], () => Entry<string>.Of(plan, source)), (page, listing) =>
            {
                string start = Display.ShortName(source);
                page.Line($"The plan from {start}{listing.Wording.Stops} at {Sentences.Rates(listing)}");
                StepTable.Write(page, listing.Entries.First(), listing.Wording);
            });
        }
    }

    private void RefuseWithTimes(Invocation run)
    {
        run.RefuseBoth(_times.Flag, _paths, "a move for each time already gives every plan");
        if (_problem.HangsOnThePast(run))
        {
            throw new CommandException(
                "--times cannot be combined with --via or a limit on transitions, since the best move then hangs on " +
                "the walk so far. Use --paths for each state's whole plan.");
        }
    }

    private void ShowTimes(Job job, PathTree<string> plan, IReadOnlyList<string> states)
    {
        // After a deadline no walk counts, so there is nothing to check.
        (int start, int count) = (job.Problem.StartTime, job.Problem.Horizon ?? 0);
        IEnumerable<int> times =
            TimesOption.RequireTimes(job.Problem).Where(time => !(time - start > job.Problem.Transitions.MostTime));
        _verify.Check(job.Run, times.Select(time => CoreAccess.From(plan, time, job.Token)), count);
        job.Show(Listing.ByTime(plan, states, job.Token), (page, listing) =>
        {
            page.Line($"The best move at each time{listing.Wording.Stops} at {Sentences.Rates(listing)}");
            TimeTable.Write(
                page, states, state => Listing.ByTime(plan, [state], job.Token) with { Wording = listing.Wording });
        });
    }
}
