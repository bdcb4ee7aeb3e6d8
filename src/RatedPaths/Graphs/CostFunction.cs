using System.Runtime.CompilerServices;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>A caller's function of time for the costs of a graph's edges, and the time until which it holds.</summary>
internal sealed record CostFunction<TVertex>(
    RatedGraph<TVertex> Graph, Func<RatedEdge<TVertex>, int, double?> Cost, int? Until)
    where TVertex : notnull
{
    /// <summary>The function over indices, with its answers checked.</summary>
    /// <param name="end">The time on the clock by which every walk has ended, or +∞.</param>
    /// <param name="sign">−1 if the numbers are rewards, and else 1.</param>
    /// <exception cref="ArgumentException">Nothing says when the costs stop changing.</exception>
    public Prices ByIndex(double end, double sign)
    {
        double until = Math.Min(Until ?? double.PositiveInfinity, Math.Floor(end) + 1);
        if (until > int.MaxValue + 1.0)
        {
            throw new Refusal(
                "Costs that change with time must stop changing, and before time 2^31",
                new("give WithCostsOverTime the time `until` which they change"),
                Remedy.GiveHorizon,
                new("limit the time")).ToException("until");
        }

        return new(until, (edge, time) => At(Graph.EdgeAt(edge), time, end, sign), ListOf);

        Action<int, double[]> ListOf(int[] indices, int[] slots)
        {
            RatedEdge<TVertex>[] edges = Array.ConvertAll(indices, Graph.EdgeAt);
            return (time, costs) => Fill(edges, slots, time, end, sign, costs);
        }
    }

    // It spells At out, since a loop that calls that takes nearly twice as long.
    private void Fill(RatedEdge<TVertex>[] edges, int[] slots, int time, double end, double sign, double[] costs)
    {
        Func<RatedEdge<TVertex>, int, double?> cost = Cost;
        double left = end - time;
        for (int i = 0; i < edges.Length; i++)
        {
            ref RatedEdge<TVertex> edge = ref edges[i];
            costs[slots[i]] = edge.Duration <= left && cost(edge, time) is double given
                ? Checked(given, edge, time, sign)
                : double.PositiveInfinity;
        }
    }

    private double At(RatedEdge<TVertex> edge, int time, double end, double sign) =>
        edge.Duration <= end - time && Cost(edge, time) is double given
            ? Checked(given, edge, time, sign)
            : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Checked(double cost, in RatedEdge<TVertex> edge, int time, double sign) =>
        Math.Abs(cost) <= PlainRange.CostCeiling ? (sign * cost) + 0.0 : throw Fault(edge, time, cost);

    private ArgumentException Fault(in RatedEdge<TVertex> edge, int time, double cost) => Refusal.Because(
        $"At time {Text.Number(time)}, {new EdgeName(Graph.NumberOf(edge.Index), edge.Source, edge.Target)} is given " +
        $"cost {Text.Number(cost)}. A cost that changes with time must be a number within ±1e280",
        new Remedy("give null to close an edge"));
}
