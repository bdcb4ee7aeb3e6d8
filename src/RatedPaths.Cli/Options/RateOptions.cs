using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>λ, given as itself or as a rate.</summary>
internal sealed class RateOptions(Subcommand command)
{
    private readonly Option<string> _lambda = command.Value(
        "--lambda", "L", "A step that starts at time t costs L^t times as much. 1 gives the ordinary shortest path.");

    private readonly Option<string> _discount = command.Value(
        "--discount-rate", "R%", "In place of --lambda: later costs are discounted, so 8% is λ = 1/1.08.");

    private readonly Option<string> _growth = command.Value(
        "--growth-rate", "R%", "In place of --lambda: later costs grow, so 3% is λ = 1.03.");

    public double Read(Invocation run)
    {
        const string Reason = "each of them sets λ";
        run.RefuseBoth(_lambda, _discount, Reason);
        run.RefuseBoth(_lambda, _growth, Reason);
        run.RefuseBoth(_discount, _growth, Reason);
        if (run.Read(_discount) is { } discount)
        {
            return discount.AsRate() is > -1 and double rate
                ? Lambda.FromDiscountRate(rate)
                : throw discount.Refuse("above -100%");
        }

        if (run.Read(_growth) is { } growth)
        {
            return growth.AsRate() is >= -1 and double rate
                ? Lambda.FromGrowthRate(rate)
                : throw growth.Refuse("at least -100%");
        }

        return run.Read(_lambda)?.AsLambda() ?? throw new CommandException(
            $"{command.Name} needs --lambda, --discount-rate or --growth-rate. " +
            "--lambda 1 gives the ordinary shortest path.");
    }
}
