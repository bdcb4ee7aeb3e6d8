using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class FromCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly Option<bool> _paths;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public FromCommand()
        : base(
            "from",
            Question.PathsFrom,
            "The best walk from one source to every vertex.",
            "from roads.csv --source Depot --lambda 1.1 --paths")
    {
        _source = Value("--source", "U", "The vertex at which the walks start.");
        _paths = Flag("--paths", "Give the whole walk to each vertex, and not only its first step.");
        _verify = new(this);
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        Typed typedSource = run.Require(_source);
        using Job job = _problem.Open(run);
        string source = job.Find(typedSource);

        DestinationPaths<string> destinations = job.Problem.FindPathsFrom(source, job.Options, job.Token);
        _verify.Check(run, destinations.Select(pair => pair.Value), destinations.Count);
        job.Show(Listing.Of(destinations, run.IsSet(_paths), job.Token), (page, listing) =>
        {
            page.Line($"From {Display.ShortName(source)}{listing.Wording.Route} at {Sentences.Rates(listing)}");
            VertexTable.Write(page, listing, "First step to", destinations.OutcomeOf);
        });
    }
}
