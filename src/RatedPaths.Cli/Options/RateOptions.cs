using System.CommandLine;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>λ, given as itself or as a rate, and how it changes with time.</summary>
/// <param name="command">The command.</param>
/// <param name="takesOneRate">Whether it solves at one λ, as a sweep does not.</param>
internal sealed class RateOptions(Subcommand command, bool takesOneRate)
{
    private readonly Option<string>? _lambda = !takesOneRate ? null : command.Value(
        "--lambda",
        "L",
        "A step that starts at time t costs L^t times as much. " +
        (command is FlowCommand ? "The default is 1." : "1 gives the ordinary shortest path."));

    private readonly Option<string>? _discount = !takesOneRate ? null : command.Value(
        "--discount-rate", "R%", "In place of --lambda: later costs are discounted, so 8% is λ = 1/1.08.");

    private readonly Option<string>? _growth = !takesOneRate ? null : command.Value(
        "--growth-rate", "R%", "In place of --lambda: later costs grow, so 3% is λ = 1.03.");

    private readonly Option<string[]>? _changes = command.For(Term.Schedule, name => command.Values(
        name, "T=R", "From time T on, the λ or rate is R, of the same kind as the first. It may be repeated."));

    /// <param name="run">The run.</param>
    /// <param name="isOptional">Whether λ may be left at 1, as in a flow or where edges have factors.</param>
    /// <param name="start">The time at which walks start.</param>
    /// <returns>The first λ, and the schedule if it changes.</returns>
    public (double Lambda, RateSchedule? Schedule) Read(Invocation run, bool isOptional, int start)
    {
        const string Reason = "each of them sets λ";
        run.RefuseBoth([_lambda], [_discount, _growth], Reason);
        run.RefuseBoth(_discount, _growth, Reason);
        Typed? first = run.Read(_discount) ?? run.Read(_growth) ?? run.Read(_lambda);
        Typed[] changes = [.. run.ReadAll(_changes)];
        if (first is not null)
        {
            return (LambdaOf(run, first), changes.Length == 0 ? null : ScheduleOf(run, first, changes, start));
        }

        if ((isOptional || !takesOneRate) && changes.Length == 0)
        {
            return (1, null);
        }

        string hint = changes.Length > 0 ? ", for the time before the first --rate-from."
            : command is PlanCommand or PolicyCommand ? ", such as --discount-rate 5%."
            : ". --lambda 1 gives the ordinary shortest path.";
        throw new CommandException($"{command.Name} needs --lambda, --discount-rate or --growth-rate{hint}");
    }

    private RateSchedule ScheduleOf(Invocation run, Typed first, Typed[] changes, int start)
    {
        double Positive(Typed rate)
        {
            double lambda = LambdaOf(run, rate);
            return lambda > 0
                ? lambda
                : throw new CommandException($"{rate.Option} makes λ = 0, but each λ of a schedule must be above 0.");
        }

        var schedule = new RateSchedule(Positive(first));
        HashSet<int> times = [0];
        foreach (Typed change in changes)
        {
            (string left, string rate) = change.AsPair("a time and its rate, such as 30=3% or 30=0.97");
            int time = new Typed($"The time in {change.Option}", left).AsCount();
            if (!times.Add(time))
            {
                throw new CommandException(time == 0
                    ? $"{change.Option} gives a rate for time 0, which has that of {first.Option}."
                    : $"{change.Option} gives two rates for time {left}. Give each time once.");
            }

            schedule = schedule.From(time, Positive(new($"The rate in {change.Option} {change.Text}", rate)));
        }

        if (times.Any(time => time > 0 && time <= start))
        {
            run.Messages.Note(
                $"The times of --rate-from are on the same clock as --start-time, so the rate of {first.Option} has " +
                "ended before walks start. To count from the start, add --start-time to each.");
        }

        return schedule;
    }

    /// <summary>Reads a rate of the kind that the run gave first.</summary>
    private double LambdaOf(Invocation run, Typed typed) =>
        run.Has(_discount) ? typed.AsDiscount() : run.Has(_growth) ? typed.AsGrowth() : typed.AsLambda();
}
