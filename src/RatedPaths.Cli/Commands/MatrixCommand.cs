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
        _problem = new(this, OutputOptions.TextFormats);
    }

    public override void Run(Invocation run)
    {
        var (typedSources, typedSinks) = (run.RequireAll(_sources), run.RequireAll(_sinks));
        using Job job = _problem.Open(run);
        var (sources, sinks) = (job.FindAll(typedSources), job.FindAll(typedSinks));
        SolverOptions options = job.Options;

        CostMatrix<string> matrix = job.Problem.FindCostMatrix(sources, sinks, options, job.Token);
        var pairs = new Listing<string>(
            ListingKind.Pairs,
            job.Wording,
            options.Algorithm == SolverAlgorithm.Automatic ? null : options.Algorithm,
            EntriesOf(matrix, sink => job.Problem.To(sink).FindTree(options, job.Token)));
        job.Show(pairs, (page, listing) =>
        {
            page.Line($"{listing.Wording.Title}s{Display.Route(job.Problem)} at {Sentences.Rates(listing)}");
            MatrixTable.Write(page, matrix, listing);
        });
    }

    /// <summary>The pairs, row by row. A matrix holds doubles, so the size of an overflow takes a tree.</summary>
    private static IEnumerable<Entry<string>> EntriesOf(
        CostMatrix<string> matrix, Func<string, PathTree<string>> findTree)
    {
        bool Overflows(string source, string sink) =>
            double.IsInfinity(matrix.CostOf(source, sink))
            && matrix.OutcomeOf(source, sink) is PathOutcome.Optimal or PathOutcome.NoOptimalPath;

        Dictionary<(string Source, string Sink), double> sizes = [];
        foreach (string sink in matrix.Sinks)
        {
            PathTree<string>? tree = null;
            foreach (string source in matrix.Sources.Where(source => Overflows(source, sink)))
            {
                sizes[(source, sink)] = (tree ??= findTree(sink))[source].Log10Cost;
            }
        }

        Entry<string> EntryOf(string source, string sink)
        {
            (PathOutcome outcome, double cost) = (matrix.OutcomeOf(source, sink), matrix.CostOf(source, sink));
            double? size = sizes.TryGetValue((source, sink), out double log) ? log : null;
            return new(source, outcome, cost, size, First: null, Walk<string>.None) { Sink = sink };
        }

        return matrix.Sources.SelectMany(_ => matrix.Sinks, EntryOf);
    }
}
