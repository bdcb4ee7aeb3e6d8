using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class TreeCommand : Subcommand
{
    private readonly Option<bool> _paths;
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public TreeCommand()
        : base(
            "tree",
            Question.Tree,
            "The best walk to a sink from every vertex.",
            "tree roads.csv --sink Harbour --lambda 1.05",
            "tree roads.csv --sink Market --sink Quarry --terminal-cost Market=12 --growth-rate 3% --format csv")
    {
        _paths = Flag("--paths", "Give each vertex's whole walk, and not only its first step.");
        _verify = new(this);
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        using Job job = _problem.Open(run);

        PathTree<string> tree = job.Problem.FindTree(job.Options, job.Token);
        Advice.OnGoingOn(job, tree.FirstOrDefault());
        _verify.Check(run, tree);
        job.Show(Listing.Of(tree, run.IsSet(_paths)), (page, listing) =>
        {
            page.Line($"To {listing.Wording.Goal} at {Sentences.Rates(listing)}");
            VertexTable.Write(page, listing, "Next", tree.OutcomeOf);
        });
    }
}
