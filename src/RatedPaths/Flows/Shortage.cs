using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// What must be delivered and what can be supplied, or else what must be supplied and what can be taken.
/// </summary>
internal sealed record Totals(bool LacksSupply, double Needed, double Available)
{
    public string InWords(Func<double, string> number) => LacksSupply
        ? $"the demands need {number(Needed)} in all, and the supplies have only {number(Available)}"
        : $"the supplies must give {number(Needed)} in all, and the demands take only {number(Available)}";

    public override string ToString() => InWords(Text.Number);
}

/// <summary>Why a problem is infeasible.</summary>
internal static class Shortage
{
    /// <summary>The totals, if they alone cannot match. Gains can make up for supply, and losses for demand.</summary>
    public static Totals? OfTotals(FlowNetwork network)
    {
        Variable[] supplies = Array.FindAll(network.Variables, variable => variable.Tail == network.Outside);
        Variable[] demands = Array.FindAll(network.Variables, variable => variable.Head == network.Outside);
        Totals? Compare(Variable[] needs, Variable[] offers, Func<double, bool> makesUp)
        {
            double needed = needs.Aggregate(Wide.Zero, (sum, need) => sum + need.Minimum).ToDouble();
            double available = offers.Aggregate(Wide.Zero, (sum, offer) => sum + offer.Capacity).ToDouble();
            bool isShort = needed * (1 - (2 * FlowPrecision.Noise)) > available;
            return isShort && !network.Variables.Any(variable => variable.Capacity > 0 && makesUp(variable.Gain))
                ? new(LacksSupply: needs == demands, needed, available)
                : null;
        }

        return Compare(demands, supplies, gain => gain > 1) ?? Compare(supplies, demands, gain => gain < 1);
    }

    /// <summary>The full variables whose capacity is worth something to what is unmet, in their order.</summary>
    /// <remarks>
    /// The potentials also put a worth on a full edge into a place that gets just what it needs. So a scarce place
    /// counts only if it leads to something that is unmet.
    /// </remarks>
    public static int[] Limits(FlowSolution solution)
    {
        (Variable[] variables, double[] amounts, FlowProof proof) =
            (solution.Network.Variables, solution.Amounts, solution.Proof);
        bool[] leadsToUnmet = Upstream(solution);
        return [.. Enumerable.Range(0, variables.Length).Where(HoldsBack)];

        bool HoldsBack(int index)
        {
            (int tail, int head, double gain, _, double minimum, double capacity) = variables[index];
            int SavingUnder(double[] worth)
            {
                double saving = (gain * worth[head]) - worth[tail];
                return Math.Abs(saving) > Precision.Flatness * Math.Abs(worth[tail]) ? Math.Sign(saving) : 0;
            }

            // An edge that runs backwards is full at its minimum.
            int saving = (2 * SavingUnder(proof.Artificial)) + SavingUnder(proof.Shortfall);
            (int from, int to, double limit) = saving > 0 ? (tail, head, capacity) : (head, tail, minimum);
            return amounts[index] == limit && (saving > 0 ? limit >= 0 : saving < 0 && limit < 0)
                && (leadsToUnmet[to] || proof.Shortfall[from] < 0);
        }
    }

    // The scarce nodes from which more could get to what is unmet, if full edges were wider.
    private static bool[] Upstream(FlowSolution solution)
    {
        (Variable[] variables, int outside) = (solution.Network.Variables, solution.Network.Outside);
        (int From, int To)[] ways =
        [
            .. variables.Select(variable => (variable.Tail, variable.Head)),
            .. variables.Where((variable, index) => solution.Amounts[index] > 0 || variable.Minimum < 0)
                .Select(variable => (variable.Head, variable.Tail)),
        ];
        var entering = new EdgeGroups(outside + 1, Array.ConvertAll(ways, way => way.To), ProgressTracker.None);
        bool[] marks = new bool[outside + 1];
        Stack<int> open = new(solution.Unmet.Select(index => variables[index])
            .Select(unmet => unmet.Minimum > 0 ? unmet.Tail : unmet.Head));
        while (open.TryPop(out int node))
        {
            if (!marks[node] && (solution.Proof.Shortfall[node] > 0 || solution.Proof.Artificial[node] > 0))
            {
                marks[node] = true;
                foreach (int way in entering.Of(node))
                {
                    open.Push(ways[way].From);
                }
            }
        }

        return marks;
    }
}
