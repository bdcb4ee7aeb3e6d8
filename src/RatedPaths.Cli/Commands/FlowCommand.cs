using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

internal sealed class FlowCommand : Subcommand
{
    private readonly VerifyOption _verify;
    private readonly ProblemOptions _problem;

    public FlowCommand()
        : base(
            "flow",
            Question.Flow,
            "The cheapest way to carry supplies to demands over edges with capacities, and the prices.",
            "flow yard.csv --amounts boats.csv --discount-rate 2%",
            "flow canneries.csv",
            "flow narrow.csv --supply mill=100 --demand shop=25")
    {
        _verify = new(this);
        _problem = new(this, OutputOptions.AllFormats);
    }

    public override void Run(Invocation run)
    {
        using Job job = _problem.OpenFlow(run);
        RatedFlow<string> flow = job.Problem.FindFlow(job.Amounts, job.Options, job.Token);
        Advice.OnFlow(job, flow.Problem);
        _verify.Check(run, flow);
        job.Show(new FlowAnswer<string>(flow), FlowTable.Write);
    }
}
