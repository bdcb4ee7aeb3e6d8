using RatedPaths.Flows;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Checks a flow by complementary slackness. There are potentials for each of three aims. Wherever an amount could rise
/// or fall, the first aim to which that makes a difference must lose by it. Then no change improves the flow, no unit
/// comes for less than its price, and none comes where an earlier aim's potential is above 0. Each node's link shows
/// that a unit does come at its price.
/// </summary>
internal sealed class SlacknessCheck(FlowSolution claims, double tolerance, ProgressTracker progress)
{
    private const int ShortfallAim = 1, MoneyAim = 2;
    private const double Rounding = 1e-15;

    private readonly double _allowance = 1e-10 + (10 * tolerance);
    private readonly FlowNetwork _network = claims.Network;
    private readonly Variable[] _variables = claims.Network.Variables;
    private readonly int[] _links = claims.Proof.Links;

    private readonly double[][] _potentials = claims is { IsFeasible: true, Proof.Money: double[] money }
        ? [claims.Proof.Artificial, claims.Proof.Shortfall, money]
        : [claims.Proof.Artificial, claims.Proof.Shortfall];

    // The largest potential that each was worked out from, since rounding is in proportion to that.
    private double[][] _sizes = [];

    public FlowFault? Run()
    {
        _sizes = Array.ConvertAll(_potentials, potentials => Array.ConvertAll(potentials, Math.Abs));
        return Array.Exists(_potentials, all => all[_network.Outside] != 0 || !Array.TrueForAll(all, double.IsFinite))
            ? new(0, "the potentials are no proof")
            : FollowLinks() ?? First(2 * _variables.Length, CheckWay) ?? First(_network.NodeCount, CheckPrice);
    }

    private static bool Rises(int way) => way % 2 == 0;

    private int NearEnd(int way) => Rises(way) ? _variables[way / 2].Tail : _variables[way / 2].Head;

    private double RatioOf(int way) => Rises(way) ? 1 / _variables[way / 2].Gain : _variables[way / 2].Gain;

    private int ParentOf(int node) => _links[node] == FlowNetwork.None ? _network.Outside : NearEnd(_links[node]);

    private FlowFault? First(int count, Func<int, FlowFault?> check) => Enumerable.Range(0, count)
        .Select(index =>
        {
            progress.Check(index);
            return check(index);
        })
        .FirstOrDefault(fault => fault is not null);

    // Links must lead to the outside, or to a cycle that gives more than it takes.
    private FlowFault? FollowLinks()
    {
        int[] visits = LargeArray.Filled(_network.NodeCount + 1, -1);
        visits[_network.Outside] = _network.Outside;
        return First(_network.NodeCount, start =>
        {
            List<int> path = [];
            int node = start;
            for (; visits[node] < 0; node = ParentOf(node))
            {
                path.Add(node);
                visits[node] = start;
            }

            int[] cycle = visits[node] == start ? [.. path.Skip(path.IndexOf(node))] : [];
            foreach (int own in path.Concat(cycle).Reverse().Where(own => _links[own] != FlowNetwork.None))
            {
                foreach (double[] sizes in _sizes)
                {
                    sizes[own] = Math.Max(sizes[own], RatioOf(_links[own]) * sizes[ParentOf(own)]);
                }
            }

            bool gains = cycle.Length == 0 || cycle.Aggregate(1.0, (ratio, own) => ratio * RatioOf(_links[own])) < 1;
            return gains ? null : new FlowFault(node, "its price rests on a cycle that gives nothing");
        });
    }

    private FlowFault? CheckWay(int way)
    {
        (Variable variable, double amount) = (_variables[way / 2], claims.Amounts[way / 2]);
        bool hasRoom = Rises(way) ? amount < Math.Max(0, variable.Capacity) : amount > Math.Min(0, variable.Minimum);
        for (int aim = 0; hasRoom && aim < _potentials.Length; aim++)
        {
            (double loss, double size) = LossOf(way, aim);
            if (loss < -_allowance * size)
            {
                string result = aim == MoneyAim ? "would pay" : "is not ruled out by the potentials";
                return new(_network.HomeOf(way / 2), $"{(Rises(way) ? "more" : "less")} here {result}", way / 2);
            }

            hasRoom = loss <= Rounding * size;
        }

        return null;
    }

    private FlowFault? CheckPrice(int node)
    {
        if (_potentials.Length <= MoneyAim)
        {
            return null;
        }

        if (claims.PriceAt(node) is null)
        {
            bool isScarce = _potentials[0][node] > 0 || (_potentials[0][node] == 0 && _potentials[1][node] > 0);
            return isScarce ? null : new(node, "it has no price, but more may be able to come");
        }

        int way = _links[node];
        if (way != FlowNetwork.None && NearEnd(way ^ 1) == node)
        {
            (Variable variable, double amount) = (_variables[way / 2], claims.Amounts[way / 2]);
            (double loss, double size) = LossOf(way, MoneyAim);
            if ((Rises(way) ? amount < variable.Capacity : amount > variable.Minimum) && loss <= _allowance * size
                && (ParentOf(node) == _network.Outside || claims.PriceAt(ParentOf(node)) is not null))
            {
                return null;
            }
        }

        return new(node, "no more comes at its price");
    }

    // What an aim loses for each unit by which an amount rises or falls, and the size of the terms of that.
    private (double Loss, double Size) LossOf(int way, int aim)
    {
        (int tail, int head, double gain, double cost, double minimum, double capacity) = _variables[way / 2];
        double amount = claims.Amounts[way / 2];
        double slope = aim == MoneyAim ? cost
            : aim != ShortfallAim ? 0
            : Rises(way) ? (amount < minimum ? -1 : amount >= capacity ? 1 : 0)
            : amount <= minimum ? -1 : amount > capacity ? 1 : 0;
        double reduced = slope + _potentials[aim][tail] - (gain * _potentials[aim][head]);
        return (Rises(way) ? reduced : -reduced, Math.Abs(slope) + _sizes[aim][tail] + (gain * _sizes[aim][head]));
    }
}
