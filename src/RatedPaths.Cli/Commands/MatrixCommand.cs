using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class MatrixCommand : Subcommand
{
    private readonly Option<string[]> _sources, _sinks;
    private readonly ProblemOptions _problem;

    public MatrixCommand()
        : base(
            "matrix",
            Question.Matrix,
            "The cost from each of some sources to each of some sinks.",
            "matrix roads.csv --source Depot --source Mill --sink Market --sink Harbour --lambda 1.1")
    {
        _sources = Values("--source", "U", "The vertex of a row. Repeat it for several.");
        _sinks = Values("--sink", "V", "The vertex of a column, taken as the only sink. Repeat it for several.");
        _problem = new(this, OutputOptions.ChartFormats);
    }

    public override void Run(Invocation run)
    {
        var (typedSources, typedSinks) = (run.RequireAll(_sources), run.RequireAll(_sinks));
        using Job job = _problem.Open(run);
        var (sources, sinks) = (job.FindAll(typedSources), job.FindAll(typedSinks));

        CostMatrix<string> matrix = job.Problem.FindCostMatrix(sources, sinks, job.Options, job.Token);
        SolverAlgorithm? forced = job.Options.Algorithm == SolverAlgorithm.Automatic ? null : job.Options.Algorithm;
        job.Show(new MatrixListing<string>(matrix) { Algorithm = forced }, (page, listing) =>
        {
            page.Line($"{listing.Wording.Title}s{listing.Wording.Route} at {Sentences.Rates(listing)}");
            MatrixTable.Write(page, listing);
        });
    }
}
