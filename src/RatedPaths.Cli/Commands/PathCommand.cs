using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

internal sealed class PathCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly SinkOptions _sinks;
    private readonly RateOptions _rate;
    private readonly LimitOptions _limit;
    private readonly InputOptions _input;
    private readonly SolvingOptions _solving;
    private readonly OutputOptions _output;

    public PathCommand()
        : base(
            "path",
            "The best walk from a source to a sink, step by step.",
            "path roads.csv --source farm --sink depot --growth-rate 5%",
            "path flights.csv --source Oslo --sink Lima --lambda 1 --at-most 3")
    {
        _source = Value("--source", "U", "The vertex at which the walk starts.");
        (_sinks, _rate, _limit) = (new(this), new(this), new(this));
        (_input, _solving) = (new(this), new(this));
        _output = new(this, _input, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        Typed typedSource = run.Require(_source);
        var findSinks = _sinks.Read(run);
        (double lambda, Transitions transitions, SolverOptions options) = (_rate.Read(run), _limit.Read(run), _solving.Read(run));
        using Output output = _output.Open(run);
        RatedGraph<string> graph = _input.ReadGraph(run);
        string source = typedSource.AsVertex(graph, run.CancellationToken);
        Sink<string>[] sinks = findSinks(graph);

        var result = RatedPathSolver.FindPath(graph, source, sinks, lambda, transitions, options, run.CancellationToken);
        var listing = Listing.Of(result);
        output.Write(listing, page =>
        {
            page.Line($"From {Display.Name(source)} to {Sentences.Sinks(sinks)} at {Sentences.Terms(listing, transitions)}");
            var entry = listing.Entries.First();
            StepTable.Write(page, entry, entry.Walk!, lambda);
            StepTable.Explain(page, entry, entry.Walk!, transitions);
        });
    }
}
