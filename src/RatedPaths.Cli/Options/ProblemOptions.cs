using System.CommandLine;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>
/// The options that commands share, and the one way from them to a <see cref="Job"/>. A command has the option for each
/// term that its question takes.
/// </summary>
internal sealed class ProblemOptions
{
    private readonly AmountOptions? _amounts;
    private readonly EndOptions _ends;
    private readonly RateOptions? _rate;
    private readonly Option<bool>? _onArrival;
    private readonly StartOption _start;
    private readonly LimitOptions _limits;
    private readonly Option<string[]>? _via, _notThrough;
    private readonly AvoidOptions _avoid;
    private readonly Option<bool> _maximize;
    private readonly Option<string>? _cutoff;
    private readonly SolvingOptions _solving;
    private readonly OutputOptions _output;

    public ProblemOptions(Subcommand command, params OutputFormat[] formats)
    {
        const string CutoffHelp = "A result that is worse than C counts as unreachable.";
        _amounts = command.TakesFlows ? new(command) : null;
        _ends = new(command);
        _rate = command.HasTerms ? new(command, takesOneRate: command is not SweepCommand) : null;
        _onArrival = command.For(Term.PaidOnArrival, name => command.Flag(
            name, "A step's cost has the weight of the time at which the step ends."));
        (_start, _limits) = (new(command), new(command));
        _via = command.For(Term.Via, name => command.Values(
            name, "V", "A walk meets V on its way. Repeat it for several, in order."));
        _notThrough = command.For(Term.NotThrough, name => command.Values(
            name, "V", "A walk may start or end at V, but not pass it. It may be repeated."));
        _avoid = new(command);
        _maximize = command.Flag(
            "--maximize", "The numbers are rewards, and the greatest total is best.", "--maximise");
        _cutoff = command.HasTerms
            ? command.For(Term.Cutoff, name => command.Value(name, "C", CutoffHelp))
            : command.Value("--cutoff", "C", CutoffHelp);
        (_solving, Input) = (new(command, solves: command is not LpCommand), new(command));
        _output = new(command, formats);
    }

    public InputOptions Input { get; }

    public bool HasHorizon(Invocation run) => _ends.HasHorizon(run);

    /// <summary>Whether the best move hangs on the walk so far, and not only on its vertex and its time.</summary>
    public bool HangsOnThePast(Invocation run) => run.Has(_via) || !_limits.Read(run).Count.IsFree;

    /// <summary>Whether the options speak of a flow, or else give walks nowhere to end.</summary>
    public bool MeansFlow(Invocation run) => _amounts?.AreGiven(run) == true || !_ends.AreGiven(run);

    /// <summary>Checks the options, opens the output, and only then reads the file, which may take long.</summary>
    /// <param name="run">The run.</param>
    /// <param name="isPlan">Whether walks need no sink, and staying put is a move.</param>
    public Job Open(Invocation run, bool isPlan = false) => Open(run, isPlan, amounts: null);

    /// <summary>
    /// The same for a flow, with its amounts: those of the file of edges, and then those of the options.
    /// </summary>
    public Job OpenFlow(Invocation run) => Open(run, isPlan: true, _amounts);

    private Job Open(Invocation run, bool isPlan, AmountOptions? amounts)
    {
        Func<Job, RatedProblem<string>> addEnds = _ends.Read(run, isPlan);
        Func<RatedProblem<string>, FlowAmount<string>[]>? readAmounts = amounts?.Read(run, Input);
        (int start, bool isFlow) = (_start.Read(run) ?? 0, amounts is not null);
        (double lambda, RateSchedule? schedule) =
            _rate?.Read(run, isFlow || Input.FactorOption(run) is not null, start) ?? (1, null);
        (Transitions count, Transitions time) = _limits.Read(run);
        (double? cutoff, SolverOptions options) = (run.Read(_cutoff)?.AsNumber(), _solving.Read(run));
        Objective objective = run.IsSet(_maximize) ? Objective.Maximize : Objective.Minimize;
        Output output = _output.Open(run, [(Input.PathOf(run), "edges"), .. amounts?.FilesOf(run) ?? []]);
        try
        {
            List<string> zones = [];
            (RatedGraph<string> graph, IReadOnlyList<FlowAmount<string>> own) =
                Input.ReadGraph(run, objective, wantsLoops: (isPlan && !isFlow) || HasHorizon(run), isFlow, zones);
            RatedProblem<string> problem = RatedProblem.On(graph).Limited(count).Limited(time).WithCutoff(cutoff);
            problem = (schedule is null ? problem.At(lambda) : problem.At(schedule)).StartingAt(start);
            problem = objective == Objective.Maximize ? problem.Maximizing() : problem;
            problem = run.IsSet(_onArrival) ? problem.PaidOnArrival() : problem;
            (problem, HashSet<string> avoided) = _avoid.Apply(run, problem, Input.IsUndirected(run));

            var job = new Job(run, output, problem, avoided, options);
            problem = addEnds(job)
                .Via(run.ReadAll(_via).Select(job.Find))
                .NotThrough(run.ReadAll(_notThrough).Select(typed => typed.AsVertex(graph, run)));
            job = job with { Problem = problem, Amounts = [.. own, .. readAmounts?.Invoke(problem) ?? []] };
            _start.Check(job);
            return Zones.Enforce(job, zones, isOfWalks: _notThrough is not null && !isFlow);
        }
        catch
        {
            output.Dispose();
            throw;
        }
    }
}
