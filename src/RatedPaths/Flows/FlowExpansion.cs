using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>A supply or a demand over indices. Its time counts from the start, and is null for every time.</summary>
internal readonly record struct IndexedAmount(int Vertex, int? Time, bool IsSupply, double Price, EdgeBounds Bounds);

/// <summary>Unrolls a problem in time. One with no horizon is steady: it has one time, and edges take none.</summary>
/// <param name="problem">The problem, with all the edges of the graph.</param>
/// <param name="bounds">The bounds of each edge, unless none has any.</param>
/// <param name="amounts">The supplies and the demands.</param>
/// <param name="progress">Cancels it.</param>
internal sealed class FlowExpansion(
    Problem problem, EdgeBounds[]? bounds, IndexedAmount[] amounts, ProgressTracker progress)
{
    private const int BytesForAVariable = 112;
    private const int BytesForAMinimum = 56;
    private const int BytesForANode = 320;

    // Amounts and gains multiply these, and their products must stay in a double's range.
    private const double LeastWeight = 1e-150;

    private readonly Network _graph = problem.Network;
    private readonly int _last = problem.Horizon ?? 0;

    /// <exception cref="ArgumentException">Time cannot be counted, or the problem is past the memory limit.</exception>
    public FlowNetwork Build()
    {
        if (problem.Horizon is not null)
        {
            Timeline.RequireWholeDurations(problem);
        }

        int edges = _graph.EdgeCount, owners = edges + amounts.Length;
        (int First, int Count)[] times =
        [
            .. Enumerable.Range(0, edges).Select(edge => problem.IsClosed(edge) ? default : TimesOf(edge)),
            .. amounts.Select(amount => amount.Time is int time ? (time, 1) : (0, AllTimes)),
        ];
        var variables = new Variable[CountWithinMemory(times)];
        var network = new FlowNetwork(_graph.VertexCount, Weights(), variables, new int[owners + 1], edges);
        int count = 0;
        for (int owner = 0; owner < owners; network.Starts[++owner] = count)
        {
            for (int time = times[owner].First; time < times[owner].First + times[owner].Count; time++)
            {
                progress.Check(count);
                Variable? open = owner < edges ? OfEdge(network, owner, time) : OfRow(network, owner - edges, time);
                if (open is Variable variable)
                {
                    variables[count++] = variable;
                }
            }
        }

        Array.Resize(ref variables, count);
        return network with { Variables = variables };
    }

    // The longest horizon has one time more than an int counts, and is refused for its size.
    private int AllTimes => (int)Math.Min(_last + 1L, int.MaxValue);

    private double DurationOf(int edge) => problem.Horizon is null ? 0 : _graph.Durations[edge];

    private EdgeBounds BoundsOf(int owner) =>
        owner < _graph.EdgeCount ? bounds?[owner] ?? EdgeBounds.None : amounts[owner - _graph.EdgeCount].Bounds;

    private (int First, int Count) TimesOf(int edge)
    {
        int count = (int)Math.Max(0, AllTimes - DurationOf(edge));
        if (_graph.Departures is not int[] departures || departures[edge] == Network.AnyTime)
        {
            return (0, count);
        }

        int time = departures[edge] - (int)problem.Start;
        return time >= 0 && time < count ? (time, 1) : default;
    }

    private int CountWithinMemory((int First, int Count)[] times)
    {
        double nodes = Math.Max(1, _graph.VertexCount) * (_last + 1.0), variables = 0, minimums = 0;
        for (int owner = 0; owner < times.Length; owner++)
        {
            variables += times[owner].Count;
            minimums += BoundsOf(owner).Minimum != 0 ? times[owner].Count : 0;
        }

        string Work() => $"A flow of {Text.Count(variables, "variable")} over {Text.Count(_last + 1.0, "time")}";
        double bytes = (BytesForAVariable * variables) + (BytesForAMinimum * minimums) + (BytesForANode * nodes);
        bool isTimed = _last > 0;
        MemoryCheck.Require(problem, bytes, Work, isTimed ? Remedy.Coarsen : new("leave edges out"), isTimed);
        MemoryCheck.RequireArray(2 * (variables + minimums + nodes), Work);
        return (int)variables;
    }

    private double[] Weights()
    {
        double[] weights = new double[_last + 1];
        for (int time = 0; time <= _last; time++)
        {
            progress.Check(time);
            Wide weight = time == 0 ? 1 : problem.WeightOver(0, time);
            weights[time] = weight >= LeastWeight && weight <= 1 / LeastWeight
                ? weight.ToDouble()
                : throw Refusal.Because(
                    $"At time {Text.Number(problem.Start + time)} money has the weight {weight}, but a flow needs " +
                        "weights from 1e-150 to 1e150",
                    new("give a rate that is nearer to none"),
                    new("end at an earlier horizon"));
        }

        return weights;
    }

    private Variable? OfEdge(FlowNetwork network, int edge, int time)
    {
        (double price, int arrival) = (problem.PriceAt(time, edge), time + (int)DurationOf(edge));
        (double minimum, double capacity) = BoundsOf(edge);
        return double.IsPositiveInfinity(price) ? null : new(
            network.NodeOf(_graph.Sources[edge], time),
            network.NodeOf(_graph.Targets[edge], arrival),
            _graph.Factors[edge],
            Weighted(price, network.Weights[problem.PaysOnArrival ? arrival : time]),
            minimum,
            capacity);
    }

    private Variable OfRow(FlowNetwork network, int row, int time)
    {
        (int vertex, _, bool isSupply, double price, (double minimum, double capacity)) = amounts[row];
        (int node, double cost) = (network.NodeOf(vertex, time), Weighted(price, network.Weights[time]));
        return isSupply
            ? new(network.Outside, node, 1, cost, minimum, capacity)
            : new(node, network.Outside, 1, 0 - cost, minimum, capacity);
    }

    private static double Weighted(double price, double weight) =>
        price == 0 || double.IsNormal(price * weight) ? price * weight : throw FlowPrecision.OutOfRange();
}
