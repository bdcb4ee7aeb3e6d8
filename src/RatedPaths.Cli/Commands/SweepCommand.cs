using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class SweepCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly RangeOptions _range;
    private readonly Option<bool> _plan;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public SweepCommand()
        : base(
            "sweep",
            Question.Sweep,
            "The ranges of λ, and of rates, over which each path or plan is best.",
            "sweep machine.csv --source \"year 0\" --sink replace --lambda-min 0.85 --lambda-max 1",
            "sweep machine.csv --source \"year 0\" --sink replace --discount-rate-min 0% --discount-rate-max 15%",
            "sweep replacement.csv --plan --source 1 --lambda-min 0.3 --lambda-max 0.95 --maximize")
    {
        _source = Value("--source", "U", "The vertex at which the walks start.");
        _plan = Flag("--plan", "Sweep plans, which need no sink.");
        _range = new(this);
        _verify = new(this);
        _problem = new(this, OutputOptions.ChartFormats);
    }

    public override void Run(Invocation run)
    {
        (Typed typedSource, bool isPlan) = (run.Require(_source), run.IsSet(_plan));
        (double least, double most) = _range.Read(run);
        using Job job = _problem.Open(run, isPlan);
        (RatedProblem<string> problem, string source) = (job.Problem, job.Find(typedSource));

        IReadOnlyList<LambdaInterval<string>> intervals = isPlan
            ? problem.SweepPlan(source, least, most, job.Options, job.Token)
            : problem.Sweep(source, least, most, job.Options, job.Token);
        if (isPlan)
        {
            Advice.OnDeadEnds(job, "plan");
        }

        _verify.Check(run, intervals.Select(interval => interval.Result), intervals.Count);
        job.Show(new SweepListing<string>(intervals), (page, listing) =>
        {
            page.Line(listing.Caption);
            SweepTable.Write(page, [.. listing.Entries], listing.Wording);
        });
    }
}
