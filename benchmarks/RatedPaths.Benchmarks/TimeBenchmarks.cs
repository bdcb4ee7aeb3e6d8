using BenchmarkDotNet.Attributes;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>A time of 50 and a schedule that changes then, against 50 transitions. Durations are 1 to 3.</summary>
public class TimeBenchmarks
{
    private const int Time = 50;

    [Params("grid", "random", "hubs")]
    public string Graph { get; set; } = "";

    private Workload Work => Workload.Named(Graph, "durations");

    [Benchmark(Baseline = true)]
    public PathTree<int> Exactly() => RatedPathSolver.FindTree(Work.Graph, Work.Sink, 1.05, Transitions.Exactly(Time));

    [Benchmark]
    public PathTree<int> WithinTime() =>
        RatedPathSolver.FindTree(Work.Graph, Work.Sink, 1.05, Transitions.WithinTime(Time));

    [Benchmark]
    public PathTree<int> Schedule() =>
        RatedPathSolver.FindTree(Work.Graph, Work.Sink, new RateSchedule(1.03).From(Time, 1.05));
}

/// <summary>A plan over 96 hours whose costs are a function of time, against a loop that calls it as often.</summary>
public class CostFunctionBenchmarks
{
    private const int Horizon = 96;
    private const double Lambda = 0.999;

    private static readonly double[] s_prices = [.. Enumerable.Range(0, Horizon).Select(hour => 2 + Math.Sin(hour))];

    private readonly Func<RatedEdge<int>, int, double?> _cost = (edge, hour) => s_prices[hour] * edge.Cost;
    private RatedGraph<int> _graph = [];
    private RatedEdge<int>[] _edges = [];

    [Params("stock", "grid", "random")]
    public string Graph { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _graph = Graph == "stock" ? SeededGraphs.Inventory(200) : Workload.Named(Graph).Graph;
        _edges = [.. _graph];
        (double[] expected, PathTree<int> plan) = (PlainLoop(), Ours());
        if (_graph.Vertices.Any(vertex => plan.CostOf(vertex) != expected[vertex]))
        {
            throw new InvalidOperationException("The loop and the library disagree.");
        }
    }

    [Benchmark(Baseline = true)]
    public double[] PlainLoop()
    {
        (double[] later, double[] values) = (new double[_graph.VertexCount], new double[_graph.VertexCount]);
        for (int hour = Horizon - 1; hour >= 0; hour--, (later, values) = (values, later))
        {
            Array.Fill(values, double.PositiveInfinity);
            foreach (ref readonly RatedEdge<int> edge in _edges.AsSpan())
            {
                if (_cost(edge, hour) is double cost && cost + (Lambda * later[edge.Target]) is var total
                    && total < values[edge.Source])
                {
                    values[edge.Source] = total;
                }
            }
        }

        return later;
    }

    [Benchmark]
    public PathTree<int> Ours() =>
        RatedProblem.On(_graph).At(Lambda).Until(Horizon).WithCostsOverTime(_cost).FindPlan(new() { Threads = 1 });
}

/// <summary>100 stations with a loop for waiting, and 50 departures at each time. The work grows in step.</summary>
public class DepartureBenchmarks
{
    private const int Stations = 100;

    private RatedGraph<int> _graph = [];

    [Params(1_000, 4_000, 16_000)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var dice = new Random(7);
        RatedEdge<int> Train(int i) =>
            new(dice.Next(Stations), dice.Next(Stations), dice.Next(100), dice.Next(1, 200)) { Departure = i / 50 };
        _graph =
        [
            .. Enumerable.Range(0, Stations).Select(station => new RatedEdge<int>(station, station, 1)),
            .. Enumerable.Range(0, 50 * Times).Select(Train),
        ];
    }

    [Benchmark]
    public PathTree<int> Ours() => RatedPathSolver.FindTree(_graph, 0, 1);
}
