using static RatedPaths.FlowAmount;

namespace RatedPaths.Tests.Flows;

/// <summary>What a flow means, and what it refuses.</summary>
public class FlowTests
{
    private const double Any = double.PositiveInfinity;

    private static readonly RatedGraph<string> s_narrow =
    [
        new("mill", "port", 1) { Capacity = 100 }, new("port", "shop", 1, 2) { Capacity = 30 }, new("shop", "shop", 1),
    ];

    private static RatedProblem<string> Narrow => RatedProblem.On(s_narrow);

    [Fact]
    public void The_example_of_the_manual_is_right()
    {
        RatedGraph<string> net =
        [
            new("mill", "shop", cost: 1) { Capacity = 30 },
            new("shop", "shop", cost: 0.5) { Capacity = 40, Factor = 0.8 },  // a store, in which a fifth spoils
        ];

        RatedFlow<string> flow = RatedProblem.On(net).Until(3).FindFlow(
            [FlowAmount.Supply("mill", 100, price: 10), FlowAmount.Demand("shop", 38, time: 3)]);

        double cost = flow.Cost;                              // 40·(10 + 1) + 10·0.5
        double stock = flow.AmountOn(net.Edges[1], time: 2);  // 10, of which 8 are left at time 3
        double? price = flow.PriceAt("shop", time: 3);        // (10 + 1 + 0.5) / 0.8

        (cost, stock, flow.ToString()).Should().Be((445, 10, "Optimal: cost 445"));
        price.Should().BeApproximately(14.375, 1e-12);
        flow.PriceAt("shop", time: 0).Should().BeNull();
    }

    [Fact]
    public void The_horizon_is_the_last_time_that_is_named()
    {
        RatedGraph<string> ferry = [new("a", "b", 1, 0) { Departure = 6 }];

        Narrow.FindFlow([Supply("mill", 9), Demand("shop", 1, time: 4)]).Problem.Horizon.Should().Be(4);
        Narrow.StartingAt(2030).FindFlow([Demand("shop", 0, time: 2034)]).Problem.Horizon.Should().Be(4);
        RatedProblem.On(ferry).FindFlow([Demand("b", 0, time: 2)]).Problem.Horizon.Should().Be(6);
    }

    [Fact]
    public void A_steady_flow_has_one_time_and_no_rate()
    {
        RatedFlow<string> flow = Narrow.At(0.5).PaidOnArrival().FindFlow([Supply("mill", 90), Demand("shop", 20)]);

        (flow.Cost, flow.AmountOn(s_narrow.Edges[1]), flow.PriceAt("shop"), flow.Problem.Horizon).Should()
            .Be((40, 20, 2, null));
        flow.Invoking(steady => steady.PriceAt("shop", time: 1)).Should().Throw<ArgumentOutOfRangeException>()
            .WithMessage("A steady flow has only time 0*");
    }

    [Fact]
    public void Where_a_supply_is_just_used_up_the_price_is_that_of_one_more_unit()
    {
        RatedProblem<string> one = RatedProblem.On<string>([new("a", "b", 1)]);
        FlowAmount<string>[] exact = [Supply("a", 0.3, price: 5), Demand("b", 0.1), Demand("b", 0.2)];

        one.FindFlow(exact).PriceAt("b").Should().BeNull();
        one.FindFlow([.. exact, Supply("a", 1, price: 8)]).PriceAt("b").Should().Be(9);
    }

    [Fact]
    public void When_maximizing_edges_are_rewards_and_prices_keep_their_meaning()
    {
        RatedFlow<string> flow = RatedProblem.On<string>([new("a", "b", 3)]).Maximizing()
            .FindFlow([Supply("a", Any, price: 10), Demand("b", 4, price: 12)]);

        (flow.Cost, flow.PriceAt("b"), flow.ToString()).Should().Be((4 * (3 - 10 + 12), 7, "Optimal: reward 20"));
    }

    [Fact]
    public void An_infeasible_flow_says_what_is_short_and_what_holds_it_back()
    {
        RatedFlow<string> flow = Narrow.FindFlow([Supply("mill", 100), Demand("shop", 75, time: 4)]);

        (flow.Outcome, flow.Cost, flow.PriceAt("mill", 0)).Should().Be((FlowOutcome.Infeasible, Any, null));
        flow.Unmet.Should().ContainSingle().Which.ToString().Should().Be("15 of row 1 at time 4");
        flow.ToString().Should()
            .Be("Infeasible: 15 short, held back by 30 on port → shop at time 1, 30 on port → shop at time 2");
    }

    [Fact]
    public void A_full_edge_to_a_place_that_gets_all_it_needs_is_no_bottleneck()
    {
        RatedGraph<string> two = [new("a", "b", 1) { Capacity = 5 }, new("a", "c", 1) { Capacity = 5 }];

        RatedProblem.On(two).FindFlow([Supply("a", 99), Demand("b", 5), Demand("c", 6)])
            .Bottleneck.Select(full => full.Edge?.Target).Should().Equal("c");
    }

    [Theory]
    [InlineData(1, 5, 0, 8, "Infeasible: the demands need 8 in all, and the supplies have only 5; 3 short")]
    [InlineData(1, 9, 9, 8, "Infeasible: the supplies must give 9 in all, and the demands take only 8; 1 short")]
    [InlineData(1.5, 5, 0, 8, "Infeasible: 0.5 short")]
    public void Totals_that_cannot_match_are_said_first(
        double factor, double supply, double least, double demand, string text) =>
        RatedProblem.On<string>([new("a", "b", 1, factor: factor)])
            .FindFlow([Supply("a", supply, minimum: least), Demand("b", demand)]).ToString().Should().Be(text);

    [Fact]
    public void An_unbounded_flow_gives_its_path_in_the_order_of_travel()
    {
        RatedFlow<string> flow = RatedProblem.On<string>([new("b", "c", 1, factor: 0.5), new("a", "b", 1)])
            .FindFlow([Demand("c", Any, price: 9), Supply("a", Any, price: 2)]);

        (flow.Outcome, flow.Cost).Should().Be((FlowOutcome.Unbounded, -Any));
        flow.Ray.Select(part => (part.Edge?.Index, part.Row, part.Amount / flow.Ray[0].Amount)).Should()
            .Equal((null, 1, 1), (1, null, 1), (0, null, 1), (null, 0, 0.5));
    }

    [Fact]
    public void A_cycle_that_pays_does_not_make_up_for_a_demand_that_cannot_be_met() =>
        RatedProblem.On<string>([new("a", "a", -1), new("b", "a", 1)]).FindFlow([Demand("b", 1)])
            .Outcome.Should().Be(FlowOutcome.Infeasible);

    [Fact]
    public void Walks_pay_no_heed_to_capacities_and_derived_graphs_keep_them()
    {
        RatedGraph<string> shut =
            [new("a", "b", 1, "x") { Capacity = 0 }, new("a", "b", 5), new("a", "b", 9) { Minimum = 2 }];

        RatedPathSolver.FindPath(shut, "a", "b", 1).Cost.Should().Be(1);
        shut.Without(edge => edge.Cost == 5).WithCosts(edge => 3).Select(edge => edge.ToString()).Should()
            .Equal("a → b (x, cost 3, capacity 0)", "a → b (cost 3, minimum 2)");
    }

    [Fact]
    public void An_edge_keeps_its_label_and_its_bounds_apart()
    {
        var plain = new RatedEdge<int>(1, 2, 3, "go");

        (plain with { Capacity = 5, Label = "run" }).Should().Be(new RatedEdge<int>(1, 2, 3, "run").WithCapacity(5));
        (plain.WithCapacity(5, 1) with { Minimum = 0, Capacity = Any }).Should().Be(plain);
        (plain.Capacity, plain.Minimum).Should().Be((null, 0));
        new[] { 7.0 }.ToRatedGraph(_ => 1, _ => 2, _ => 0, capacity: row => row, minimum: row => row - 1)
            .Edges[0].ToString().Should().Be("1 → 2 (cost 0, minimum 6, capacity 7)");
    }

    [Theory]
    [InlineData(-1, 0, "has capacity -1. A capacity must be at least 0")]
    [InlineData(double.NaN, 1, "has capacity NaN")]
    [InlineData(2, 3, "has minimum 3. A minimum must be finite, and at most the capacity, 2")]
    [InlineData(Any, Any, "has minimum Infinity. A minimum must be finite")]
    public void Bounds_that_nothing_meets_are_refused(double capacity, double minimum, string words) =>
        FluentActions.Invoking(
            () => RatedGraph.Create(new RatedEdge<string>("a", "b", 1).WithCapacity(capacity, minimum)))
            .Should().Throw<ArgumentException>().WithMessage($"Edge 0 from \"a\" to \"b\" {words}*");

    [Theory]
    [InlineData("shop", -1, null, 0, "has amount -1")]
    [InlineData("shop", Any, null, 0, "With no price it must be met in full")]
    [InlineData("shop", 1, -1, 0, "has time -1")]
    [InlineData("shop", 1, null, 2, "has minimum 2")]
    [InlineData("moon", 1, null, 0, "Amount 0, the demand of 1 at moon, is at a vertex that the graph does not have")]
    [InlineData("shop", 1, 1, 0, "is before the start, at time 2")]
    [InlineData("shop", 1, 6, 0, "is past the horizon, at time 5")]
    public void A_bad_amount_is_refused(string vertex, double amount, int? time, double minimum, string words) =>
        Narrow.StartingAt(2).Until(3)
            .Invoking(problem => problem.FindFlow([Demand(vertex, amount, time, null, minimum)]))
            .Should().Throw<ArgumentException>().WithMessage($"*{words}*");

    [Fact]
    public void What_has_no_meaning_for_a_flow_is_refused()
    {
        static string RefusalOf(RatedProblem<string> problem, SolverOptions? options = null) =>
            Assert.Throws<ArgumentException>(() => problem.FindFlow([], options)).Message;

        RefusalOf(Narrow.Until(3, _ => 1)).Should().Contain("no terminal costs");
        RefusalOf(Narrow.At(0).Until(1)).Should().Contain("At time 1 money has the weight 0");
        RefusalOf(RatedProblem.On<string>([new("a", "b", 1, 0.5)]).Until(1)).Should().Contain("whole durations");
        RefusalOf(Narrow, new() { Algorithm = SolverAlgorithm.Dijkstra }).Should().Contain("a method of its own");
    }

    [Theory]
    [InlineData(100_000, 1 << 20)]
    [InlineData(int.MaxValue, 2L << 30)]
    [InlineData(int.MaxValue, long.MaxValue)]
    public void A_flow_that_is_too_large_is_refused_before_any_cost_is_asked_for(int horizon, long limit) =>
        Narrow.Until(horizon).WithCostsOverTime((_, _) => throw new InvalidOperationException())
            .Invoking(problem => problem.FindFlow([], new() { MemoryLimit = limit }))
            .Should().Throw<ArgumentException>().WithMessage("A flow of * variables over * times*");

    [Fact]
    public void An_empty_graph_has_an_empty_flow() =>
        RatedProblem.On<int>([]).Until(3).FindFlow([]).ToString().Should().Be("Optimal: cost 0");
}
