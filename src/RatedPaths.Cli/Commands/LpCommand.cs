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
            "The problem as a linear program, in CPLEX LP format.",
            "lp roads.csv --source Depot --sink Harbour --lambda 1.1",
            "lp roads.csv --sink Harbour --lambda 1.1 --dual")
    {
        _source = Value("--source", "U", "The program for this source. Without it, the program for every vertex.");
        _dual = Flag("--dual", "The dual, whose variables are the costs of the vertices.");
        _problem = new(this);
    }

    public override void Run(Invocation run)
    {
        using Job job = _problem.Open(run);
        string? source = job.FindIfGiven(_source);
        var problem = job.Problem.To(job.Problem.Sinks.Where(sink => !job.Avoided.Contains(sink.Vertex)));
        if (problem is { Sinks: [], Horizon: null })
        {
            throw new CommandException("--avoid names every --sink, so there is no walk and no program.");
        }

        LinearProgram<string> program = source is null
            ? LinearProgram.Tree(problem, job.Options, job.Token)
            : LinearProgram.SinglePair(problem, source, job.Options, job.Token);
        job.Output.Write(stream =>
        {
            using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            LinearProgramWriter.Write(run.IsSet(_dual) ? program.Dual() : program, writer, job.Token);
        });
    }
}
