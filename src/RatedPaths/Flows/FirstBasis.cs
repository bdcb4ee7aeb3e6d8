using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// Starts the simplex from a tree of cheap ways from the supplies, in Dijkstra's order. Any tree of empty arcs would be
/// valid, so it does no harm that gains and negative costs can spoil that order.
/// </summary>
internal static class FirstBasis
{
    /// <returns>The dearest price in the tree or, if all are 0, the largest cost.</returns>
    public static double Grow(Arcs arcs, Basis basis, ProgressTracker progress)
    {
        var leaving = new EdgeGroups(arcs.Outside + 1, arcs.Tails.AsSpan(0, arcs.Count).ToArray(), progress);
        double[] prices = LargeArray.Filled(arcs.Outside + 1, double.PositiveInfinity);
        int[] links = new int[arcs.Outside + 1];
        var heap = new MinHeap<int, double>();
        heap.Enqueue(arcs.Outside, prices[arcs.Outside] = 0);
        double dearest = 0;
        for (int steps = 0; heap.TryDequeue(out int node, out double price); progress.Check(steps++))
        {
            if (price > prices[node])
            {
                continue;
            }

            if (node != arcs.Outside)
            {
                int way = Arcs.Forwards(links[node]);
                basis.Hang(node, way, arcs.WidthOf(way), 0);
            }

            (prices[node], dearest) = (double.NegativeInfinity, Math.Max(dearest, price));
            for (int slot = leaving.Starts[node]; slot < leaving.Starts[node + 1]; slot++)
            {
                int arc = leaving.EdgeAt(slot), head = arcs.Heads[arc];
                double offer = (price + Math.Max(0, arcs.Costs[arc])) / arcs.Gains[arc];
                if (offer < prices[head] && !arcs.IsFull[arc])
                {
                    links[head] = arc;
                    heap.Enqueue(head, prices[head] = offer);
                }
            }
        }

        return dearest > 0 ? dearest : NumberRange.Of(arcs.Costs).LargestMagnitude;
    }
}
