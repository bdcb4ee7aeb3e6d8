namespace RatedPaths.Tests.Alternatives;

/// <summary>Examples of alternatives, of many routes and of sweeps, among them those of the manual.</summary>
public class ManualExamples
{
    [Fact]
    public void The_best_simple_path_leaves_out_the_cycle()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 10), new("2", "3", 1), new("3", "2", 1)];

        SimplePath<string>? path = RatedPathSolver.FindSimplePath(graph, source: "4", sink: "1", lambda: 0.5);
        string text = path is null ? "unreachable"
            : path.IsProven ? $"{path}"  // 4 → 2 → 1 costs 6
            : $"at most {path.Cost - path.LowerBound} from the best";

        text.Should().Be("4 → 2 → 1 costs 6");
    }

    [Fact]
    public void Walks_go_on_where_simple_paths_end()
    {
        RatedGraph<string> graph = [new("a", "c", 5), new("a", "b", 1), new("b", "c", 1), new("b", "a", 0)];

        var paths = RatedPathSolver.FindBestSimplePaths(graph, "a", "c", lambda: 2).Take(10);  // costs 3, 5

        RankedWalks<string> walks = RatedPathSolver.FindBestWalks(graph, "a", "c", lambda: 2);
        double[] costs = [.. walks.Take(4).Select(walk => walk.Cost)];  // 3, 5, 13, 21

        paths.Select(path => path.Cost).Should().Equal(3, 5);
        costs.Should().Equal(3, 5, 13, 21);
    }

    [Fact]
    public void Two_ways_round_a_square_tie()
    {
        RatedGraph<string> square = [new("a", "b", 1), new("b", "d", 2), new("a", "c", 3), new("c", "d", 1)];

        var ties = RatedPathSolver.FindTiedPaths(square, "a", "d", lambda: 2);  // by b and by c, each at cost 5

        ties.Select(tie => $"{tie}").Should().Equal("a → b → d costs 5", "a → c → d costs 5");
    }

    [Fact]
    public void The_best_walks_from_one_source_form_no_tree()
    {
        RatedGraph<string> graph = [new("x", "m", 5), new("x", "a", 1), new("a", "m", 1), new("m", "y", 10)];

        DestinationPaths<string> paths = RatedPathSolver.FindPathsFrom(graph, source: "x", lambda: 2);
        PathResult<string> middle = paths["m"];  // x → a → m costs 3
        PathResult<string> end = paths["y"];     // x → m → y costs 25

        var matrix = RatedPathSolver.FindCostMatrix(graph, sources: ["x", "a"], sinks: ["m", "y"], lambda: 2);
        double cost = matrix.CostOf("a", "y");  // 21
        double[,] all = matrix.ToArray();       // { { 3, 25 }, { 1, 21 } }

        ($"{middle}", $"{end}", cost).Should().Be(("x → a → m costs 3", "x → m → y costs 25", 21));
        Assert.Equal(new double[,] { { 3, 25 }, { 1, 21 } }, all);
    }

    [Fact]
    public void Waiting_pays_at_a_high_discount_rate()
    {
        // Pay 100 now, or 10 now and 100 a year later.
        RatedGraph<string> graph = [new("owe", "paid", 100), new("owe", "wait", 10), new("wait", "paid", 100)];

        var intervals = RatedPathSolver.Sweep(graph, source: "owe", sink: "paid", lambdaMin: 0.8, lambdaMax: 1.1);
        // λ from 0.8 to 0.9: owe → wait → paid
        // λ from 0.9 to 1.1: owe → paid
        double rate = Lambda.ToDiscountRate(intervals[0].LambdaMax);  // waiting pays at a discount rate above 11.1%

        intervals.Select(interval => $"{interval}").Should()
            .Equal("λ from 0.8 to 0.9: owe → wait → paid", "λ from 0.9 to 1.1: owe → paid");
        rate.Should().BeApproximately(1.0 / 9, 1e-9);
    }
}
