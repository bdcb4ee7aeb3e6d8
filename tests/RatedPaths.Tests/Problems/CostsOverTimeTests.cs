using RatedPaths.Testing;

namespace RatedPaths.Tests.Problems;

public class CostsOverTimeTests
{
    private static readonly RatedGraph<string> s_store = [new("a", "a", 1, "wait"), new("a", "z", 10, "sell")];

    private static readonly RatedProblem<string> s_sale = RatedProblem.On(s_store).To("z");

    [Fact]
    public void A_function_gives_the_costs_until_its_end_and_the_edges_own_hold_from_then()
    {
        double?[] prices = [9, null, 4];
        RatedProblem<string> problem =
            s_sale.At(0.5).WithCostsOverTime((edge, time) => edge.Label == "sell" ? prices[time] : 3, until: 3);

        PathTree<string> tree = problem.Limited(Transitions.WithinTime(3)).FindTree();

        tree["a"].Steps.Select(step => (step.Time, step.Cost, step.RatedCost)).Should()
            .Equal((0, 3, 3), (1, 3, 1.5), (2, 4, 1));
        (tree.CostOf("a", time: 1), tree.FirstEdgeOf("a", time: 2)?.Label).Should().Be((5, "sell"));
        (tree.OutcomeOf("z", time: 3), tree.OutcomeOf("z", time: 4)).Should()
            .Be((PathOutcome.Optimal, PathOutcome.Unreachable));
        problem.FindPlan().CostOf("a", time: 3).Should().Be(2);
    }

    [Fact]
    public void A_function_is_not_asked_about_an_edge_that_would_end_too_late()
    {
        HashSet<(double Duration, int Time)> asked = [];
        RatedGraph<int> graph = [new(0, 0, 1), new(0, 0, 1, 2), new(0, 1, 1, 0), new(1, 1, 1)];
        RatedProblem<int> problem = RatedProblem.On(graph).StartingAt(10).Until(2).WithCostsOverTime((edge, time) =>
        {
            asked.Add((edge.Duration, time));
            return edge.Cost;
        });

        Verifier.FindViolation(problem.FindPlan()).Should().BeNull();
        problem.FindBestSimplePaths(0).Should().BeEmpty();

        asked.Should().BeEquivalentTo([(0.0, 10), (0.0, 11), (1.0, 10), (1.0, 11), (2.0, 10)]);
    }

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    [InlineData(-1e300, "-1E+300")]
    public void A_cost_that_is_no_ordinary_number_is_refused_with_its_edge_and_time(double cost, string text)
    {
        RatedProblem<string> problem = s_sale.Avoiding(edge => edge.Index == 0).StartingAt(2)
            .WithCostsOverTime((_, time) => time == 2 ? cost : 1, until: 5);

        FluentActions.Invoking(() => problem.FindTree()).Should().Throw<ArgumentException>()
            .WithMessage($"At time 2, edge 1 from \"a\" to \"z\" is given cost {text}.*Give null to close an edge.");
    }

    [Fact]
    public void What_a_function_throws_reaches_the_caller_as_it_is()
    {
        var thrown = new TimeoutException();
        RatedProblem<string> bare = RatedProblem.On(s_store).Until(3).WithCostsOverTime((_, _) => throw thrown);
        Action[] questions =
        [
            () => bare.FindPlan(),
            () => bare.FindPathsFrom("a"),
            () => bare.FindCostMatrix(["a"], ["a", "z"]),
            () => bare.Sweep("a", 0.5, 1),
            () => bare.FindBestWalks("a"),
            () => LinearProgram.Tree(bare),
        ];

        Assert.All(questions, question => Assert.Same(thrown, Assert.Throws<TimeoutException>(question)));
    }

    [Fact]
    public void With_one_thread_a_function_is_called_on_the_callers_own()
    {
        int own = Environment.CurrentManagedThreadId;
        RatedProblem<int> problem = RatedProblem.On(SeededGraphs.Grid(4)).Until(3)
            .WithCostsOverTime((_, _) => Environment.CurrentManagedThreadId == own ? 1 : double.NaN);

        problem.FindCostMatrix([15], problem.Graph.Vertices, new() { Threads = 1 }).CostOf(15, 0).Should().Be(3);
        problem.Sweep(15, 0.5, 1, new() { Threads = 1 }).Should().ContainSingle();
    }

    [Fact]
    public void A_wait_whose_weight_underflows_still_leads_to_the_cheaper_departure()
    {
        RatedGraph<string> graph =
        [
            new("s", "dear", 0), new("dear", "dear", 0), new("dear", "z", 1000) { Departure = 100_000 },
            new("s", "cheap", 0), new("cheap", "cheap", 0), new("cheap", "z", 1) { Departure = 100_000 },
        ];

        PathResult<string> best =
            RatedProblem.On(graph).At(0.99).To("z").FindPath("s", new() { MemoryLimit = 4 << 20 });

        best.Steps[0].Edge.Target.Should().Be("cheap");
        best.Log10Cost.Should().BeApproximately(100_000 * Math.Log10(0.99), 1e-9);
    }

    [Theory]
    [InlineData(10_000_019, 5e7)]
    [InlineData(2.5, 5e7)]
    [InlineData(2, 1e18)]
    public void A_later_time_is_answered_where_layers_for_all_would_be_refused(double duration, double deadline)
    {
        RatedGraph<int> graph = [new(0, 1, 1, duration), new(1, 2, 5, 30_000_001), .. SeededGraphs.Chain(9, 1).Build()];
        RatedProblem<int> problem = RatedProblem.On(graph).To(2).Limited(Transitions.WithinTime(deadline));

        problem.FindTree(new() { MemoryLimit = 64 << 20 }).CostOf(1, time: 10_000_019).Should().Be(5);
    }

    [Fact]
    public void Times_that_make_no_sense_are_refused()
    {
        PathTree<string> plan = s_sale.StartingAt(5).Until(2).FindPlan();
        RatedGraph<string> halves = [new("a", "z", 1, 0.5) { Departure = 0 }];

        Refusal(() => new RatedEdge<string>("a", "b", 1) { Departure = -1 }).Should()
            .StartWith("The edge from \"a\" to \"b\" has departure -1.");
        Refusal(() => s_sale.StartingAt(-1)).Should().Contain("at least 0");
        Refusal(() => s_sale.WithCostsOverTime((_, _) => 1, until: -1)).Should().Contain("at least 0");
        Refusal(() => s_sale.WithCostsOverTime((_, _) => 1).FindTree()).Should().Match("*until*horizon*");
        Refusal(() => plan.FirstEdgeOf("a", time: 4)).Should().StartWith("Times run from 5 to 7, but this is 4.");
        Refusal(() => plan.CostOf("a", time: 8)).Should().StartWith("Times run from 5 to 7");
        Refusal(() => RatedPathSolver.FindTree(halves, "z", 1)).Should().Contain("whole durations").And.Contain("0.5");
        Refusal(() => RatedPathSolver.FindBestCycle(halves)).Should().Contain("changes with time");
        Refusal(() => TimeExpandedNetwork.Create(halves, ["z"], Transitions.AtMost(1))).Should().Contain("departures");
    }

    [Fact]
    public void Departures_stay_with_their_edges_however_a_graph_is_made()
    {
        RatedGraph<int> graph =
            [new(0, 1, 1), new(0, 1, 2) { Departure = 0 }, new(0, 1, 3) { Departure = int.MaxValue }];
        RatedGraph<int>[] copies =
        [
            graph,
            graph.WithCosts(edge => edge.Cost + 1),
            graph.WithLandmarks(),
            graph.Without(_ => false),
            RatedGraph.Explore([0], graph.OutEdges),
            graph.Edges.ToRatedGraph(e => e.Source, e => e.Target, e => e.Cost, departure: e => e.Departure),
        ];

        Assert.All(copies, copy => copy.Select(edge => edge.Departure).Should().Equal(null, 0, int.MaxValue));
        graph.Edges[1].ToString().Should().Be("0 → 1 (cost 2, departure 0)");
    }

    [Fact]
    public void A_schedule_is_not_changed_by_those_that_are_made_from_it()
    {
        RateSchedule first = new RateSchedule(2).From(5, 3);

        RateSchedule[] all = [first.From(9, 4), first.From(9, 5), first, new([(2040, 3), (2030, 2)])];

        all.Select(rates => rates.ToString()).Should().Equal(
            "λ = 2, then 3 from time 5, then 4 from time 9",
            "λ = 2, then 3 from time 5, then 5 from time 9",
            "λ = 2, then 3 from time 5",
            "λ = 2, then 3 from time 2040");
        Refusal(() => new RateSchedule([])).Should().Contain("at least one");
        Refusal(() => new RateSchedule([(3, 1), (3, 2)])).Should().Contain("time 3");
    }

    private static string Refusal(Func<object?> action) => Assert.ThrowsAny<ArgumentException>(action).Message;
}
