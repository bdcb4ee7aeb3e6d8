using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Packages;

namespace RatedPaths.Cli;

internal sealed class CycleCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly ProblemOptions _problem;

    public CycleCommand()
        : base(
            "cycle",
            question: null,
            "The cycle with the best cost for each unit of time: the best plan with no discount.",
            "cycle replacement.csv --maximize")
    {
        _source = Value("--source", "U", "Look only at the cycles that this vertex reaches.");
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        if (_problem.Input.FactorOption(run) is string option)
        {
            throw new CommandException(
                $"cycle cannot be combined with {option}: it adds costs up with no weights. Use plan instead.");
        }

        using Job job = _problem.Open(run, isPlan: true);
        string? source = job.FindIfGiven(_source);

        // The best cycle is a question about a graph, so it is given the one that is left.
        RatedProblem<string> stated = job.Problem;
        RatedGraph<string> graph = CoreAccess.AvoidsAny(stated) ? stated.Graph.Without(stated.IsAvoided) : stated.Graph;
        SolverOptions options = job.Options with { Objective = stated.Objective, Cutoff = stated.Cutoff };
        RatedCycle<string>? cycle = source is null
            ? RatedPathSolver.FindBestCycle(graph, options, job.Token)
            : RatedPathSolver.FindBestCycle(graph, source, options, job.Token);
        RatedProblem<string> told = RatedProblem.On(graph).WithCutoff(stated.Cutoff);
        told = stated.Objective == Objective.Maximize ? told.Maximizing() : told;
        job.Show(
            new CycleAnswer<string>(told, cycle),
            (page, answer) => CycleTable.Write(page, cycle, source, answer.Wording));
    }
}
