using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// The potentials of a basis, to 31 digits. So reduced costs keep their digits even where a penalty of 1e12 is in every
/// price, and roads differ by 0.001.
/// </summary>
internal sealed class Duals
{
    private readonly Arcs _arcs;
    private readonly double[] _rest;

    public Duals(Arcs arcs, Basis basis)
    {
        (_arcs, Values, _rest) = (arcs, new double[arcs.Outside + 1], new double[arcs.Outside + 1]);
        (int[] trees, List<int[]> cycles) = basis.Shape();
        foreach (int[] cycle in cycles)
        {
            // Its first node's potential p is constant + ratio · p.
            (Wide constant, Wide ratio) = (0, 1);
            foreach (int way in Enumerable.Reverse(cycle).Select(node => basis.Links[node].Way))
            {
                (constant, ratio) = (Through(way, constant), arcs.Taken(way, ratio));
            }

            Set(cycle[0], constant / (1 - ratio));
            Array.ForEach([.. cycle.Skip(1).Reverse()], Follow);
        }

        Array.ForEach(trees, Follow);

        void Follow(int node)
        {
            int parent = basis.Nodes[node].Parent, way = basis.Links[node].Way;
            if (Values[parent] != 0 || arcs.Costs[Arcs.ArcOf(way)] != 0)
            {
                Set(node, Through(way, (Wide)Values[parent] + _rest[parent]));
            }
        }
    }

    /// <summary>Each node's potential as a double, and last the 0 of the outside.</summary>
    public double[] Values { get; }

    /// <summary>What one more unit on an arc would cost, or 0 if that is only noise in the arc's own cost.</summary>
    public double ReducedCostOf(int arc)
    {
        (int tail, int head, double gain, double cost) =
            (_arcs.Tails[arc], _arcs.Heads[arc], _arcs.Gains[arc], _arcs.Costs[arc]);
        double earned = gain * Values[head];
        (double rise, double lost) = Wide.TwoSum(Values[tail], -earned);
        lost += _rest[tail] - (gain * _rest[head]) - LostOf(gain, Values[head], earned);
        double reduced = cost + rise + lost;
        double noise = (FlowPrecision.Noise * Math.Abs(cost)) + (FlowPrecision.WideNoise * Math.Abs(earned));
        return Math.Abs(reduced) <= noise ? 0 : double.IsFinite(reduced) ? reduced : throw FlowPrecision.OutOfRange();
    }

    // Near the ends of a double's range, runtimes differ in what they find that rounding lost, so none is counted.
    private static double LostOf(double gain, double potential, double product) =>
        gain == 1 || Math.Max(gain, Math.Abs(potential)) > 1e280 || Math.Abs(product) is > 1e280 or < 1e-280
            ? 0
            : Runtime.ProductError(gain, potential, product);

    // A cost that cancels the potential but for its own noise cancels it in full.
    private Wide Through(int way, Wide potential)
    {
        (double cost, double gain) = (_arcs.Costs[Arcs.ArcOf(way)], _arcs.Gains[Arcs.ArcOf(way)]);
        Wide sum = Arcs.IsForwards(way) ? potential + cost : _arcs.Taken(way, potential) - cost;
        return Math.Abs(sum.ToDouble()) <= FlowPrecision.GainNoise * Math.Abs(cost) && cost != 0 ? 0
            : Arcs.IsForwards(way) && gain != 1 ? sum / gain
            : sum;
    }

    private void Set(int node, Wide potential)
    {
        Values[node] = double.IsFinite(potential.ToDouble()) ? potential.ToDouble() : throw FlowPrecision.OutOfRange();
        _rest[node] = (potential - Values[node]).ToDouble();
    }
}
