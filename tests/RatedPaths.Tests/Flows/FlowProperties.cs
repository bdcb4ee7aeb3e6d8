using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Flows;

/// <summary>
/// Flows against a simplex in exact fractions, which sees 0.1 + 0.2 and 0.1 × 10 as they are on paper.
/// </summary>
public class FlowProperties
{
    private static readonly FlowJudge s_judge = new(ExactSimplex.Solve);
    private static readonly Rational s_billion = 1_000_000_000;

    [Fact]
    public void Outcome_cost_prices_and_shortfall_are_exact()
    {
        HashSet<FlowOutcome> seen = [];
        Gen.Int.ForAll(seed => seen.Add(s_judge.Check(SmallFlows.Of(seed))));
        seen.Should().HaveCount(3);
    }

    [Fact]
    public void Huge_bounds_and_penalties_do_not_hide_small_amounts_and_costs() =>
        Gen.Int.ForAll(seed => s_judge.Check(SmallFlows.Of(seed, isWide: true)), count: 500);

    [Fact]
    public void The_units_of_money_and_of_goods_change_no_outcome()
    {
        Gen<Rational> units = Gen.OneOf<Rational>([1 / s_billion, 1, s_billion]);
        Gen.Select(Gen.Int, units, units).ForAll(
            draw => s_judge.Check(
                (SmallFlows.Of(draw.Item1) with { HasCostsOverTime = false }).Scaled(draw.Item2, draw.Item3)),
            count: 500);
    }

    [Fact]
    public void Larger_problems_pass_the_verifier() => Gen.Select(Gen.Int, Gen.Bool).ForAll(
        draw =>
        {
            SmallFlow small = SmallFlows.Of(draw.Item1, draw.Item2, mostVertices: 30);
            Assert.Null(Verifier.FindViolation(small.Problem.FindFlow(small.Rows)));
        },
        count: 3000);

    [Fact]
    public void Losses_that_compound_past_the_digits_of_a_double_lose_no_amount()
    {
        (int tried, int refused) = (0, 0);

        Gen.Int.ForAll(seed =>
        {
            SmallFlow small = SmallFlows.Compounding(seed);
            tried++;
            try
            {
                Assert.Null(Verifier.FindViolation(small.Problem.FindFlow(small.Rows)));
            }
            catch (ArgumentException error) when (error.Message.Contains("more digits", StringComparison.Ordinal))
            {
                refused++;
            }
        });

        refused.Should().BeLessThanOrEqualTo(tried / 10_000);
    }

    [Fact]
    public void Whole_bounds_with_no_factors_give_whole_amounts() => Gen.Int.ForAll(seed =>
    {
        SmallFlow small = SmallFlows.Of(seed, mostVertices: 12).Scaled(new(1, 7), 10);
        small = small with { Edges = [.. small.Edges.Select(edge => edge with { Factor = 1 })] };
        RatedFlow<int> flow = small.Problem.FindFlow(small.Rows);
        Assert.All(flow.Flows.Concat(flow.Amounts), part => Assert.Equal(Math.Round(part.Amount), part.Amount));
    });

    // The sink's edge is closed, since a walk ends there and a flow could pass it.
    [Fact]
    public void One_unit_with_no_capacities_costs_what_its_best_path_does() => Gen.Select(
        Gen.Select(Gen.Int[1, 6], Gen.Int[0, 6], Gen.Int[0, 9], Gen.Int[0, 2]).Array[1, 18],
        Gen.OneOf(1, 1.05, 2),
        Gen.Bool).ForAll(draw =>
    {
        RatedGraph<int> graph =
            [new(0, 1, 0), .. draw.Item1.Select(e => new RatedEdge<int>(e.Item1, e.Item2, e.Item3, e.Item4))];
        RatedProblem<int> problem = RatedProblem.On(graph).At(draw.Item2).Avoiding(edge => edge.Source == 0);
        problem = draw.Item3 ? problem.PaidOnArrival() : problem;

        RatedFlow<int> flow = problem.Until(14).FindFlow(
            [FlowAmount.Supply(1, 1, time: 0, minimum: 1), FlowAmount.Demand(0, double.PositiveInfinity, price: 0)]);

        Assert.Equal(problem.To(0).FindPath(1).Cost, flow.Cost, 1e-9);
    });
}
