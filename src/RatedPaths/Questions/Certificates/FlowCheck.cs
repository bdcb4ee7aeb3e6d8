using RatedPaths.Flows;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Checks that a flow is one: it keeps its bounds, balances and has the totals that it claims, and so does its ray.
/// Then <see cref="SlacknessCheck"/> checks that none is better.
/// </summary>
internal sealed class FlowCheck(Problem problem, FlowSolution claims, ProgressTracker progress)
{
    private const double Rounding = 1e-12;
    private const double Imbalance = 1e-10;

    // Where amounts that are not whole cancel, what writing them in binary leaves may turn up at any vertex.
    private const double Residue = 1e-13;

    private readonly FlowNetwork _network = claims.Network;
    private readonly Variable[] _variables = claims.Network.Variables;

    public Fault? Run()
    {
        (int, double)[] amounts = [.. claims.Amounts.Select((amount, variable) => (variable, amount))];
        FlowFault? fault = CheckBounds() ?? CheckBalance(amounts, "what arrives is not what leaves") ?? CheckRay()
            ?? new SlacknessCheck(claims, problem.Options.Tolerance, progress).Run();
        if (fault is null)
        {
            return null;
        }

        int owner = fault.Variable == FlowNetwork.None ? int.MaxValue : _network.OwnerOf(fault.Variable);
        string time = Text.Number(problem.Start + _network.TimeAt(fault.Node));
        string reason = problem.Horizon is null ? fault.Reason : $"at time {time}, {fault.Reason}";
        return owner < _network.EdgeCount
            ? new(_network.VertexAt(fault.Node), reason, owner)
            : new(_network.VertexAt(fault.Node), reason);
    }

    private FlowFault? CheckBounds()
    {
        (Wide cost, Wide size, Wide shortfall) = (0, 0, 0);
        for (int index = 0; index < _variables.Length; index++)
        {
            progress.Check(index);
            (Variable variable, double amount) = (_variables[index], claims.Amounts[index]);
            if (!(amount >= Math.Min(0, variable.Minimum) && amount <= Math.Max(0, variable.Capacity)))
            {
                return new(_network.HomeOf(index), $"the amount {Text.Number(amount)} breaks a bound", index);
            }

            (cost, size) = (cost + ((Wide)amount * variable.Cost), size + Math.Abs(amount * variable.Cost));
            shortfall += Math.Abs(amount - Math.Clamp(amount, variable.Minimum, variable.Capacity));
        }

        return Wide.Abs(cost - claims.Cost) > Rounding * size ? new(0, "the cost is not that of the amounts")
            : Wide.Abs(shortfall - claims.Shortfall) > Rounding * shortfall ? new(0, "the shortfall is not theirs")
            : null;
    }

    private FlowFault? CheckBalance((int Variable, double Amount)[] amounts, string reason)
    {
        Wide[] excess = LargeArray.Filled(_network.NodeCount + 1, Wide.Zero);
        double[] turnover = new double[excess.Length];
        double inexact = 0;
        foreach ((int index, double amount) in amounts.Where(part => part.Amount != 0))
        {
            progress.Check();
            (int tail, int head, double gain, _, _, _) = _variables[index];
            excess[tail] -= amount;
            excess[head] += (Wide)gain * amount;
            turnover[tail] += Math.Abs(amount);
            turnover[head] += Math.Abs(gain * amount);
            bool isExact = gain == 1 && double.IsInteger(amount) && Math.Abs(amount) < 1e13;
            inexact += isExact ? 0 : Math.Max(1, gain) * Math.Abs(amount);
        }

        return Enumerable.Range(0, _network.NodeCount)
            .Where(node => Wide.Abs(excess[node]) > (Imbalance * turnover[node]) + (Residue * inexact))
            .Select(node => new FlowFault(node, reason)).FirstOrDefault();
    }

    private FlowFault? CheckRay()
    {
        if (!claims.IsFeasible || claims.Proof.Money is not null)
        {
            return null;
        }

        foreach ((int index, double rate) in claims.Ray)
        {
            if (!(rate > 0) || double.IsFinite(_variables[index].Capacity))
            {
                return new(_network.HomeOf(index), "the ray cannot rise without limit here", index);
            }
        }

        Wide cost = claims.Ray.Aggregate(Wide.Zero, (sum, part) => sum + (part.Rate * _variables[part.Variable].Cost));
        return cost < 0 ? CheckBalance(claims.Ray, "the ray does not balance") : new(0, "the ray does not pay");
    }
}

/// <summary>A failed check at a node, and perhaps at one of its variables.</summary>
internal sealed record FlowFault(int Node, string Reason, int Variable = FlowNetwork.None);
