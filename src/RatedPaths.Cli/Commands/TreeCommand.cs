using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

internal sealed class TreeCommand : Subcommand
{
    private readonly SinkOptions _sinks;
    private readonly RateOptions _rate;
    private readonly LimitOptions _limit;
    private readonly Option<bool> _paths;
    private readonly InputOptions _input;
    private readonly SolvingOptions _solving;
    private readonly VerifyOption _verify;
    private readonly OutputOptions _output;

    public TreeCommand()
        : base(
            "tree",
            "The best walk to a sink from every vertex.",
            "tree roads.csv --sink Harbour --lambda 1.05",
            "tree roads.csv --sink Market --sink Quarry --terminal-cost Market=12 --growth-rate 3% --format csv")
    {
        (_sinks, _rate, _limit) = (new(this), new(this), new(this));
        _paths = Flag("--paths", "Give each vertex's whole walk, and not only its first step.");
        (_input, _solving, _verify) = (new(this), new(this), new(this));
        _output = new(this, _input, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        var findSinks = _sinks.Read(run);
        var (lambda, transitions, options) = (_rate.Read(run), _limit.Read(run), _solving.Read(run));
        using Output output = _output.Open(run);
        RatedGraph<string> graph = _input.ReadGraph(run);

        var tree =
            RatedPathSolver.FindTree(graph, findSinks(graph), lambda, transitions, options, run.CancellationToken);
        _verify.Check(run, tree);
        var listing = Listing.Of(tree, run.IsSet(_paths));
        output.Write(listing, page =>
        {
            page.Line($"To {Sentences.Sinks(tree.Sinks)} at {Sentences.Terms(lambda, transitions, tree.Algorithm)}");
            VertexTable.Write(page, listing, "Next", tree.Count, graph.Vertices.Select(tree.OutcomeOf));
        });
    }
}
