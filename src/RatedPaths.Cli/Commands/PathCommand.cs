using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class PathCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly AlternativeOptions _alternatives;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public PathCommand()
        : base(
            "path",
            Question.Path,
            "The best walk from a source to a sink, step by step, or its alternatives.",
            "path roads.csv --source Depot --sink Harbour --growth-rate 10%",
            "path roads.csv --source Depot --sink Harbour --via Market --avoid Ridge --lambda 1",
            "path flights.csv --source Oslo --sink Lima --lambda 1 --at-most 3 --best 5",
            "path circling.csv --source 4 --sink 1 --lambda 0.5 --simple")
    {
        _source = Value("--source", "U", "The vertex at which the walk starts.");
        (_alternatives, _verify) = (new(this), new(this));
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        Typed typedSource = run.Require(_source);
        Alternatives wanted = _alternatives.Read(run, _verify);
        using Job job = _problem.Open(run);
        string source = job.Find(typedSource);

        var paths = new PathQuestion(job, source);
        (PathResult<string> best, Listing<string> found) = wanted switch
        {
            { Simple: true } => paths.SimplePaths(wanted.Best, wanted.Budget),
            { Best: int count } => paths.BestWalks(count),
            { Ties: true } => paths.Ties(),
            _ => paths.BestWalk(),
        };
        Advice.OnGoingOn(job, best);
        _verify.Check(run, [best], count: 1);
        job.Show(found, (page, listing) =>
        {
            page.Line($"From {Display.ShortName(source)} to {listing.Wording.Goal} at {Sentences.Rates(listing)}");
            Entry<string>[] entries = [.. listing.Entries.Take(Page.MostRows + 1)];
            bool hasWalk = entries[0].Outcome == PathOutcome.Optimal || entries[0].IsUnproven;
            if (hasWalk && (wanted.Best > 1 || wanted.Ties))
            {
                RankingTable.Write(page, entries, wanted.Best, listing.Wording);
            }
            else
            {
                StepTable.Write(page, entries[0], listing.Wording, wanted.Simple);
            }
        });
    }
}
