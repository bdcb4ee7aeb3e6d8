using RatedPaths.Testing;
using static RatedPaths.FlowAmount;

namespace RatedPaths.Tests.Flows;

/// <summary>Degenerate flows, and those whose numbers are hard for doubles.</summary>
public class HardFlowTests
{
    private const double Any = double.PositiveInfinity;

    // With the costs i·j, the best assignment pairs the least with the greatest. With equal costs all are best.
    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 1)]
    [InlineData(false, 0.1)]
    [InlineData(true, 0.1)]
    public void An_assignment_ends_in_few_pivots(bool areEqual, double factor)
    {
        const int Size = 80;
        int[] all = [.. Enumerable.Range(0, Size)];
        RatedGraph<int> graph =
        [
            .. from i in all
               from j in all
               select new RatedEdge<int>(i, Size + j, areEqual ? 0.1 : i * j, factor: factor),
        ];

        RatedFlow<int> flow =
            Solve(graph, [.. all.Select(i => Supply(i, 1)), .. all.Select(j => Demand(Size + j, factor))]);

        flow.Cost.Should().BeApproximately(areEqual ? 0.1 * Size : all.Sum(i => i * (Size - 1 - i)), 1e-9);
        flow.Flows.Should().HaveCount(Size);
        flow.Posed.Posed.Progress.Work.Should().BeLessThan(2 * graph.EdgeCount);
    }

    [Fact]
    public void A_grid_of_equal_costs_and_capacities_ends_in_few_pivots()
    {
        const int Side = 30;
        int[] line = [.. Enumerable.Range(0, Side)];
        RatedGraph<(int, int)> grid =
        [
            .. from x in line
               from y in line
               from next in new[] { (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1) }
               where line.Contains(next.Item1) && line.Contains(next.Item2)
               select new RatedEdge<(int, int)>((x, y), next, 0.1) { Capacity = 0.1 },
        ];

        var flow =
            Solve(grid, [.. line.Select(y => Supply((0, y), 0.1)), .. line.Select(y => Demand((Side - 1, y), 0.1))]);

        flow.Cost.Should().BeApproximately(0.01 * Side * (Side - 1), 1e-12);
        flow.Posed.Posed.Progress.Work.Should().BeLessThan(2 * grid.EdgeCount);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(1e9)]
    public void Decimals_that_balance_on_paper_are_feasible_and_leave_nothing_over(double unit)
    {
        var random = new Random(1);
        int[] thousandths = [.. Enumerable.Range(0, 1000).Select(i => i % 2 == 0 ? 1 : random.Next(1, 1_000_000))];
        RatedGraph<int> star = [.. thousandths.Select((_, i) => new RatedEdge<int>(-1, i, 1 + i))];
        FlowAmount<int>[] demands = [.. thousandths.Select((amount, i) => Demand(i, amount / 1000.0 * unit))];
        RatedFlow<int> With(int more) =>
            Solve(star, [Supply(-1, (thousandths.Sum() + more) / 1000.0 * unit), .. demands]);

        (With(0).Outcome, With(0).PriceAt(0)).Should().Be((FlowOutcome.Optimal, null));
        With(1).PriceAt(0).Should().Be(1);
        With(-1).Shortfall.Should().BeApproximately(0.001 * unit, 1e-9 * unit);
    }

    // No penalty could be large enough: each unit that arrives takes 1e40 at the source.
    [Fact]
    public void Feasibility_does_not_rest_on_a_penalty()
    {
        RatedGraph<int> leaky =
        [
            new(0, 40, 1) { Capacity = 1 },
            .. Enumerable.Range(0, 40).Select(i => new RatedEdge<int>(i, i + 1, 1, factor: 0.1)),
        ];

        Solve(leaky, [Supply(0, Any), Demand(40, 2)]).Cost.Should().BeApproximately(1e40 / 0.9, 1e28);
    }

    [Fact]
    public void A_thousandth_is_missed_beside_a_billion() =>
        Solve<string>([new("a", "b", 1) { Capacity = 1e9 }], [Supply("a", Any), Demand("b", 1e9), Demand("b", 0.001)])
            .Shortfall.Should().BeApproximately(0.001, 1e-6);

    [Fact]
    public void A_penalty_in_every_price_does_not_hide_small_costs()
    {
        RatedGraph<int> roads =
            [.. Enumerable.Range(0, 50).Select(i => new RatedEdge<int>(0, 1, 1e-6 * (50 - i)) { Capacity = 1 })];

        Solve(roads, [Supply(0, 10), Supply(0, Any, price: 1e15), Demand(1, 10)]).Cost.Should()
            .BeApproximately(55e-6, 1e-18);
    }

    // At the end money weighs 1e-30, and it still pays to buy at each even time for the next.
    [Fact]
    public void Late_choices_are_right_in_the_money_of_their_time()
    {
        FlowAmount<int>[] prices =
            [.. Enumerable.Range(0, 100).Select(t => Supply(0, Any, t, price: t % 2 == 0 ? 1 : 9))];

        RatedFlow<int> flow = RatedProblem.On<int>([new(0, 0, 0.25)]).At(0.5).FindFlow([.. prices, Demand(0, 1)]);

        (flow.PriceAt(0, 98), flow.PriceAt(0, 99), flow.Flows.Count).Should().Be((1, 2.5, 50));
    }

    [Theory]
    [InlineData(0.1, 10)]
    [InlineData(1.1, 1 / 1.1)]
    [InlineData(3, 0.333333333333333)]
    [InlineData(1.0000000000000002, 1)]
    public void A_cycle_whose_gain_is_1_within_rounding_makes_nothing_and_burns_nothing(double there, double back)
    {
        RatedGraph<string> ring = [new("a", "b", 0, factor: there), new("b", "a", 0, factor: back)];

        Solve(ring, [Demand("a", 1)]).Shortfall.Should().Be(1);
        Solve(ring, [Supply("a", 1, minimum: 1)]).Shortfall.Should().Be(1);
        Solve(ring, [Supply("a", 2), Demand("a", Any, price: 1)]).Cost.Should().Be(-2);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    [InlineData(42)]
    public void A_cycle_that_gains_a_little_can_meet_a_demand(int bits)
    {
        RatedGraph<string> ring = [new("a", "b", 1, factor: 1 + Math.ScaleB(1, -bits)), new("b", "a", 0)];

        Solve(ring, [Demand("a", 1)]).Cost.Should().Be(Math.ScaleB(1, bits));
    }

    // Back along the store, what 9.8 is unsure by would grow to more than the 20 that are bought on the first day.
    [Fact]
    public void A_year_of_spoilage_does_not_make_the_first_day_free()
    {
        RatedGraph<string> net =
            [new("store", "store", 1, factor: 0.9), new("mill", "store", 1), new("store", "shop", 1)];
        FlowAmount<string>[] amounts =
        [
            Supply("store", 50, time: 0, price: 100), Demand("shop", 20, time: 1),
            Supply("mill", 9.8, time: 363), Demand("shop", 9.8, time: 365),
        ];

        Solve(net, amounts).Cost.Should().BeApproximately((20 * 101) + (9.8 * 2), 1e-9);
    }

    // The 50 that must be taken halve each day, and what is left of them is far under the last digit of 9.8.
    [Fact]
    public void A_supply_that_must_be_taken_may_waste_away()
    {
        RatedGraph<string> net = [new("store", "store", 1, factor: 0.5), new("mill", "store", 1)];
        FlowAmount<string>[] amounts =
            [Supply("store", 50.5, 0, minimum: 50), Supply("mill", 9.8, 69, price: 1), Demand("store", 9.8, 70)];

        Solve(net, amounts).Cost.Should().BeApproximately((50 * 2) + (9.8 * 2), 1e-9);
    }

    [Fact]
    public void Costs_that_cancel_on_paper_are_no_ray() =>
        Solve<string>([new("a", "b", 0.3), new("b", "c", -0.1), new("c", "a", -0.2)], []).Cost.Should().Be(0);

    [Fact]
    public void A_price_beyond_a_double_is_refused() =>
        RatedProblem.On<int>([new(0, 0, 1, factor: 0.1)]).Until(400)
            .Invoking(problem => problem.FindFlow([Supply(0, Any, time: 0), Demand(0, 1, time: 400)]))
            .Should().Throw<ArgumentException>().WithMessage("*beyond a double's range*");

    [Theory]
    [InlineData(0)]
    [InlineData(0.03)]
    public void A_long_solve_tells_of_its_progress_and_can_be_cancelled(double losses)
    {
        (RatedProblem<int> problem, FlowAmount<int>[] amounts) = SeededFlows.Trade(30, losses);
        List<double> shares = [];
        using var stop = new CancellationTokenSource();

        Verifier.FindViolation(problem.FindFlow(amounts, new() { Progress = new Listener(shares.Add) })).Should()
            .BeNull();

        shares.Should().HaveCountGreaterThan(5).And.BeInAscendingOrder().And.EndWith(1);
        Assert.ThrowsAny<OperationCanceledException>(
            () => problem.FindFlow(amounts, new() { Progress = new Listener(_ => stop.Cancel()) }, stop.Token));
    }

    private static RatedFlow<TVertex> Solve<TVertex>(RatedGraph<TVertex> graph, FlowAmount<TVertex>[] amounts)
        where TVertex : notnull
    {
        RatedFlow<TVertex> flow = RatedProblem.On(graph).FindFlow(amounts, new() { Progress = new Listener(_ => { }) });
        Verifier.FindViolation(flow).Should().BeNull();
        return flow;
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
