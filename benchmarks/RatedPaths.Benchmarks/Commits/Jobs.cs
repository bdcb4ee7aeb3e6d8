using QuikGraph;
using RatedPaths.Benchmarks.Baselines;
using RatedPaths.Testing;
using static RatedPaths.RatedPathSolver;
using static RatedPaths.Testing.SeededGraphs;

namespace RatedPaths.Benchmarks.Commits;

/// <summary>
/// The jobs by which commits are compared. Each makes its input, and gives the call that is timed. That gives a number
/// on which all builds must agree. A job calls the oldest members that can state it, so that old commits can run it.
/// </summary>
internal static class Jobs
{
    /// <summary>A job with this in its name is timed in its first call.</summary>
    public const string Cold = "in a new process";

    private const int Side = 700;
    private const int Count = 400_000;

    public static Dictionary<string, Func<Func<double>>> All { get; } =
        new([.. Trees(), .. Routes(), .. Limits(), .. Questions(), .. Graphs(), .. FileJobs.All()]);

    /// <summary>What the rivals do. No commit changes it.</summary>
    public static Dictionary<string, Func<Func<double>>> Rivals { get; } = new()
    {
        ["QuikGraph's Dijkstra, int"] = () => ByQuikGraph(vertex => vertex),
        ["QuikGraph's Dijkstra, string"] = () => ByQuikGraph(NameOf),
    };

    public static Func<double> On<T>(T input, Func<T, double> job) => () => job(input);

    private static Dictionary<string, Func<Func<double>>> Trees()
    {
        Dictionary<string, Func<Func<double>>> jobs = new()
        {
            ["tree, 4 vertices"] = () => TreeOn(Grid(2), 1.05),
            ["tree, 16 vertices"] = () => TreeOn(Grid(4), 1.05),
            ["tree, 16 vertices, λ = 0.9"] = () => TreeOn(Grid(4), 0.9),
            ["trees, small grid, λ = 1.05"] = () => TreesOn(Grid(60), 1.05),
            ["trees, small grid, λ = 1"] = () => TreesOn(Grid(60), 1),
            ["trees, small grid, λ = 0.99"] = () => TreesOn(Grid(60), 0.99),
            ["tree, grid, to the middle, λ = 0.999"] = () =>
                On(Grid(Side), grid => CostOfWalk(FindTree(grid, (Side + 1) * Side / 2, 0.999)[0])),
            ["tree, acyclic"] = () => TreeOn(Acyclic(Count), 0.99),
            ["tree, negative costs"] = () => TreeOn(WithPotentials(Random(30_000)), 1),
            ["tree, growing factors"] = () => TreeOn(WithFactors(Grid(Side), 1, 1.1), 1),
            ["tree, mixed factors"] = () => TreeOn(WithFactors(Grid(Side / 2), 0.9, 1.1), 1),
            ["tree, cutoff"] = () =>
                On(Grid(Side), grid => FindTree(grid, 0, 1.05, options: new() { Cutoff = 500 }).CostOf(1)),
        };
        foreach (string graph in new[] { "grid", "random", "hubs" })
        {
            foreach (double lambda in new[] { 1.05, 1, 0.999, 0.9 })
            {
                jobs[Name($"tree, {graph}", lambda)] = () => TreeOn(Named(graph), lambda);
            }

            foreach (double lambda in new[] { 0.999, 0.9 })
            {
                jobs[Name($"plan, {graph}", lambda)] = () => On(Named(graph), g => FindPlan(g, lambda).CostOf(1));
            }
        }

        foreach (string model in new[] { "growth", "inventory", "no pattern" })
        {
            jobs[$"plan, {model}"] = () =>
                On(Workload.DenseModel(model, 1000), g => FindPlan(g.WithCosts(edge => edge.Cost), 0.95).CostOf(1));
        }

        return jobs;
    }

    private static Dictionary<string, Func<Func<double>>> Routes() => new()
    {
        ["path, 16 vertices"] = () => On(Grid(4), grid => FindPath(grid, 3, 0, 1.05).Cost),
        ["path, ten blocks"] = () => On(Grid(Side), grid => FindPath(grid, 10, 0, 1.05).Cost),
        ["paths, grid"] = () => PairsOn(Grid(Side), 1.05),
        ["paths, random"] = () => PairsOn(Random(Count), 1.05),
        ["paths, landmarks, λ = 1"] = () => PairsOn(Grid(Side).WithLandmarks(), 1),
        ["paths, landmarks, λ = 1.001"] = () => PairsOn(Grid(Side).WithLandmarks(), 1.001),
        ["paths, landmarks, λ = 1.05"] = () => PairsOn(Grid(Side).WithLandmarks(), 1.05),
        ["paths, landmarks, small grid"] = () => PairsOn(Grid(60).WithLandmarks(), 1.05),
        ["landmarks"] = () => On(Grid(Side / 2), grid => grid.WithLandmarks().EdgeCount),
        ["path by way of 5"] = () => On(Grid(200), g => FindPathVia(g, 9, [150, 20, 190, 4000, 70], 0, 1.001).Cost),
        ["paths from, λ = 1"] = () => On(Grid(Side), grid => FindPathsFrom(grid, 0, 1).CostOf(99)),
        ["paths from, grid, λ = 1.05"] = () => On(Grid(Side), grid => FindPathsFrom(grid, 0, 1.05).CostOf(99)),
        ["paths from, random, λ = 1.05"] = () => On(Random(Count), g => FindPathsFrom(g, 0, 1.05).CostOf(99)),
        ["paths from, λ = 0.99"] = () => On(Grid(20), g => FindPathsFrom(g, 0, 0.99).Sum(to => to.Value.Steps.Count)),
        ["matrix"] = () => On(Grid(100), grid =>
            FindCostMatrix(grid, Enumerable.Range(0, 100), Enumerable.Range(0, 100), 1.05).CostOf(99, 0)),
    };

    private static Dictionary<string, Func<Func<double>>> Limits() => new()
    {
        ["exactly 50, grid"] = () => On(Grid(Side), g => FindTree(g, 0, 1.05, Transitions.Exactly(50)).CostOf(2)),
        ["exactly 50, random"] = () => On(Random(Count), g => FindTree(g, 0, 1.05, Transitions.Exactly(50)).CostOf(2)),
        ["exactly 1,000, a walk"] = () =>
            On(Random(20_000), graph => FindPath(graph, 1, 0, 1.05, Transitions.Exactly(1000)).Steps[^1].Weight),
        ["at most 5, 16 vertices"] = () => On(Grid(4), grid => FindPath(grid, 3, 0, 1.05, Transitions.AtMost(5)).Cost),
        ["at most 20, paths from"] = () =>
            On(Random(2000), graph => FindPathsFrom(graph, 0, 1.05, Transitions.AtMost(20)).CostOf(99)),
        ["horizon of 50"] = () => On(Random(Count), graph => FindPlan(graph, 0.95, 50).CostOf(1)),
        ["within a time"] = () =>
            On(WithDurations(Grid(Side / 2)), grid => FindTree(grid, 0, 1.05, Transitions.WithinTime(50)).CostOf(2)),
    };

    private static Dictionary<string, Func<Func<double>>> Questions() => new()
    {
        ["best walks"] = () => On(Grid(100), grid => FindBestWalks(grid, 99, 0, 1.05).Take(1000).Last().Cost),
        ["simple paths"] = () => On(Grid(14), grid => FindBestSimplePaths(grid, 13, 182, 1).Take(100).Last().Cost),
        ["sweep"] = () => On(Grid(60), grid => Sweep(grid, 59, 3540, 1, 1.2).Count),
        ["best cycle"] = () => On(Random(Count), graph => FindBestCycle(graph)?.Edges.Count ?? 0),
        ["verifier, λ = 1.05"] = () => VerifierOn(Grid(Side), 1.05),
        ["verifier, λ = 0.99"] = () => VerifierOn(Grid(Side / 2), 0.99),
        ["linear program"] = () => On(Grid(200), grid => LinearProgram.Tree(grid, 0, 1.05).Variables.Count),
        ["policy"] = () => On(SeededModels.Slippery(), g => RatedProblem.On(g).At(0.95).FindPolicy().CostOf(1)),
        ["flow"] = () => On(SeededFlows.Trade(200, losses: 0.03), trade => trade.Item1.FindFlow(trade.Item2).Cost),
    };

    private static Dictionary<string, Func<Func<double>>> Graphs() => new()
    {
        ["tree from QuikGraph, int"] = () => FromQuikGraph(vertex => vertex),
        ["tree from QuikGraph, string"] = () => FromQuikGraph(NameOf),
        [$"tree from QuikGraph, {Cold}"] = () => FromQuikGraph(vertex => vertex),
        [$"tree, 4 vertices, {Cold}"] = () => () => FindTree(Grid(2), 0, 1.05)[1].Steps[0].Weight,
        ["builder"] = () => () => Random(Count).EdgeCount,
        ["create"] = () => On(Random(Count).ToArray(), edges => RatedGraph.Create<int>(edges).EdgeCount),
        ["explore"] = () => () =>
            RatedGraph.Explore([0], at => [new(at, (at + 1) % Count, 1), new(at, 0, 2)]).EdgeCount,
        ["without"] = () => On(Grid(Side), grid => grid.Without(edge => edge.Target == 77).EdgeCount),
        ["with costs"] = () => On(Grid(Side), grid => grid.WithCosts(edge => edge.Cost + 2).EdgeCount),
        ["list edges"] = () => On(Grid(Side), grid => grid.Sum(edge => edge.Cost)),
    };

    private static string Name(string job, double lambda) => FormattableString.Invariant($"{job}, λ = {lambda}");

    private static string NameOf(int vertex) => $"node {vertex}";

    private static RatedGraph<int> Named(string graph) =>
        graph switch { "grid" => Grid(Side), "random" => Random(Count), _ => Hubs(Count) };

    private static Func<double> TreeOn(RatedGraph<int> graph, double lambda)
    {
        int source = (int)Math.Sqrt(graph.VertexCount) - 1;
        return () => CostOfWalk(FindTree(graph, 0, lambda)[source]);
    }

    // The processor learns the branches of one small search by heart, which no user's second question gains from.
    private static Func<double> TreesOn(RatedGraph<int> graph, double lambda) =>
        () => Enumerable.Range(1, 30).Sum(sink => CostOfWalk(FindTree(graph, 119 * sink, lambda)[0]));

    private static Func<double> PairsOn(RatedGraph<int> graph, double lambda) => () =>
    {
        var dice = new Random(1);
        int Any() => dice.Next(graph.VertexCount);
        return Enumerable.Range(0, 30).Sum(_ => CostOfWalk(FindPath(graph, Any(), Any(), lambda)));
    };

    private static Func<double> VerifierOn(RatedGraph<int> graph, double lambda) =>
        () => Verifier.FindViolation(FindTree(graph, 0, lambda)) is null ? 0 : 1;

    private static double CostOfWalk<T>(PathResult<T> result)
        where T : notnull => result.Steps.Count > 0 ? result.Cost : 0;

    private static Func<double> FromQuikGraph<T>(Func<int, T> name)
        where T : notnull
    {
        (AdjacencyGraph<T, TaggedEdge<T, double>> streets, T sink, T source) = (Streets(name), name(0), name(Side - 1));
        return () => CostOfWalk(FindTree(streets.ToRatedGraph(street => street.Tag), sink, 1.05)[source]);
    }

    // Each street runs both ways at one cost, so the graph is its own reverse.
    private static Func<double> ByQuikGraph<T>(Func<int, T> name)
        where T : notnull =>
        On(Streets(name), streets => QuikGraphSearch<T>.Dijkstra(streets, name(0), 1.05)(name(Side - 1)));

    private static AdjacencyGraph<T, TaggedEdge<T, double>> Streets<T>(Func<int, T> name)
        where T : notnull
    {
        T[] names = [.. Enumerable.Range(0, Side * Side).Select(name)];
        var streets = new AdjacencyGraph<T, TaggedEdge<T, double>>();
        streets.AddVertexRange(names);
        LayStreets(Side, (from, to, cost) => streets.AddEdge(new(names[from], names[to], cost)));
        return streets;
    }
}
