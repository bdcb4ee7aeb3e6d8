using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>Where walks end, and what is paid there.</summary>
internal sealed class EndOptions(Subcommand command)
{
    private readonly Option<string[]>? _sinks = command.For(Term.Sinks, name => command.Values(
        name, "V", "A vertex at which walks end. Repeat it for several."));

    private readonly Option<string>? _horizon = command.For(Term.Horizon, name => command.Value(
        name,
        "T",
        command is FlowCommand
            ? "The flow ends T after its start. By default it ends at the last time that is named, or is steady."
            : "A walk that has met no sink ends at time T, wherever it is." +
                (command.TakesFlows ? " A flow ends then too." : "")));

    private readonly Option<string[]>? _terminalCosts = command is FlowCommand ? null : command.For(
        Term.Horizon,
        _ => command.Values(
            "--terminal-cost",
            "V=C",
            "Pay C on arrival at the sink V, or in any state V at the horizon, at the weight of that time. " +
            "It may be repeated."));

    public bool HasHorizon(Invocation run) => run.Has(_horizon);

    public bool AreGiven(Invocation run) => run.Has(_sinks) || run.Has(_horizon);

    /// <summary>Checks what can be checked now, and gives the function that adds the ends to a job's problem.</summary>
    public Func<Job, RatedProblem<string>> Read(Invocation run, bool isPlan)
    {
        int? horizon = run.Read(_horizon)?.AsCount();
        bool needsNoSink = isPlan || horizon is not null;
        IReadOnlyList<Typed> sinks = _sinks is null || needsNoSink ? [.. run.ReadAll(_sinks)] : run.RequireAll(_sinks);
        List<(Typed Vertex, double Cost)> costs = [];
        foreach (Typed typed in run.ReadAll(_terminalCosts))
        {
            string place = needsNoSink ? "vertex" : "sink";
            (string vertex, string cost) = typed.AsPair($"a {place} and its cost, such as depot=2.5");
            var amount = new Typed($"The {typed.Option} of {ReadContext.Quote(vertex)}", cost);
            costs.Add((typed with { Text = vertex }, amount.AsNumber()));
        }

        return job =>
        {
            string[] vertices = job.FindAll(sinks);
            Dictionary<string, double> costOf = [];
            foreach ((Typed typed, double cost) in costs)
            {
                string vertex = typed.AsVertex(job.Problem.Graph, run);
                if (horizon is null && !vertices.Contains(vertex))
                {
                    throw new CommandException(_sinks is null
                        ? $"{typed.Option} needs --horizon here, since each destination is a sink that costs nothing."
                        : $"{typed.Option} names {ReadContext.Quote(typed.Text)}, which is not a sink. " +
                            "Give it with --sink too, or give --horizon T to pay it at that time.");
                }

                if (!costOf.TryAdd(vertex, cost) && costOf[vertex] != cost)
                {
                    throw new CommandException(
                        $"{typed.Option} gives {ReadContext.Quote(typed.Text)} two different costs.");
                }
            }

            if (horizon is not null && !isPlan && (_sinks is null || vertices.Length > 0))
            {
                run.Messages.Note(NoDeadline(horizon.Value, paysAtDestinations: _sinks is null && costs.Count > 0));
            }

            double CostOf(string vertex) => costOf.GetValueOrDefault(vertex);
            var problem = job.Problem.To(vertices.Select(sink => new Sink<string>(sink, CostOf(sink))));
            return horizon is int time ? problem.Until(time, costs.Count > 0 ? CostOf : null) : problem;
        };
    }

    private static string NoDeadline(int horizon, bool paysAtDestinations) =>
        $"--horizon is no deadline: a walk that has not arrived by time {Display.Number(horizon)} ends wherever it " +
        "is, and counts. To require arrival by then, use --within-time." +
        (paysAtDestinations ? " A walk that ends at its own destination pays no --terminal-cost." : "");
}
