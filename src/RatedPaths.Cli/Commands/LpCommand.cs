using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class LpCommand : Subcommand
{
    private readonly Option<string> _source;
    private readonly Option<bool> _dual;
    private readonly ProblemOptions _problem;

    public LpCommand()
        : base(
            "lp",
            Question.Program,
            "The problem of walks, or of a flow, as a linear program in CPLEX LP format.",
            "lp roads.csv --source Depot --sink Harbour --lambda 1.1",
            "lp roads.csv --sink Harbour --lambda 1.1 --dual",
            "lp yard.csv --amounts boats.csv")
    {
        _source = Value("--source", "U", "The program for this source. Without it, the program for every vertex.");
        _dual = Flag("--dual", "The dual, whose variables are the costs of the vertices.");
        _problem = new(this);
    }

    public override void Run(Invocation run)
    {
        bool isFlow = _problem.MeansFlow(run);
        using Job job = isFlow ? _problem.OpenFlow(run) : _problem.Open(run);
        LinearProgram<string> program = isFlow ? OfFlow(job) : OfWalks(job);
        job.Output.Write(stream => LinearProgramWriter.WriteTo(stream, program, job.Token));
    }

    private LinearProgram<string> OfFlow(Job job)
    {
        if (job.Amounts.Count == 0)
        {
            throw new CommandException($"lp needs --sink V or --horizon T. For a flow, {AmountOptions.HowToGive}.");
        }

        if (job.Run.Has(_source) || job.Run.Has(_dual))
        {
            throw new CommandException(
                "A flow takes neither --source nor --dual. A solver gives its prices as the dual values of its rows.");
        }

        LinearProgram<string> program = LinearProgram.Flow(job.Problem, job.Amounts, job.Options, job.Token);
        Advice.OnFlow(job, program.Problem);
        return program;
    }

    private LinearProgram<string> OfWalks(Job job)
    {
        string? source = job.FindIfGiven(_source);
        var problem = job.Problem.To(job.Problem.Sinks.Where(sink => !job.Avoided.Contains(sink.Vertex)));
        if (problem is { Sinks: [], Horizon: null })
        {
            throw new CommandException("--avoid names every --sink, so there is no walk and no program.");
        }

        LinearProgram<string> program = source is null
            ? LinearProgram.Tree(problem, job.Options, job.Token)
            : LinearProgram.SinglePair(problem, source, job.Options, job.Token);
        return job.Run.IsSet(_dual) ? program.Dual() : program;
    }
}
