using RatedPaths.Flows;
using static RatedPaths.FlowAmount;

namespace RatedPaths.Tests.Certificates;

/// <summary>The verifier finds each way in which a flow can be wrong.</summary>
public class WrongFlowTests
{
    private static readonly RatedProblem<string> s_roads =
        RatedProblem.On<string>([new("a", "b", 1) { Capacity = 5 }, new("a", "b", 3) { Capacity = 5 }]);

    // The variables are the two roads, the supply and the demand. The right amounts are 5, 2, 7 and 7.
    [Theory]
    [InlineData("breaks a bound", 6, 1, 7, 7)]
    [InlineData("what arrives is not what leaves", 5, 2.000001, 7, 7)]
    [InlineData("more here would pay", 4, 3, 7, 7)]
    [InlineData("more here is not ruled out", 5, 1, 6, 6)]
    public void Other_amounts_are_found(string reason, double cheap, double dear, double supplied, double taken) =>
        ViolationOf(7, right => new(right.Network, [cheap, dear, supplied, taken], right.Proof, [])).Should()
            .Contain(reason);

    [Fact]
    public void Other_totals_are_found()
    {
        ViolationOf(7, right => right with { Cost = 11.000001 }).Should().Contain("the cost is not");
        ViolationOf(12, right => right with { Shortfall = 0 }).Should().Contain("the shortfall is not");
    }

    // With a demand of 5, any dual from 1 to 3 proves the flow optimal, but only 3 is the price.
    [Theory]
    [InlineData(2, "no more comes at its price")]
    [InlineData(4, "more here would pay")]
    public void Another_price_is_found(double price, string reason) =>
        ViolationOf(5, right => right with { Proof = right.Proof with { Money = [0, price, 0] } }).Should()
            .Contain(reason);

    [Fact]
    public void A_missing_price_is_found() =>
        ViolationOf(5, right => right with { Proof = right.Proof with { Shortfall = [0, 1, 0] } })
            .Should().Contain("not ruled out");

    [Fact]
    public void A_ray_that_is_blocked_or_does_not_pay_is_found()
    {
        FlowSolution WithRay(FlowSolution right, params (int, double)[] ray) =>
            right with { Proof = right.Proof with { Money = null }, Ray = ray };

        ViolationOf(5, right => WithRay(right, (0, 1))).Should().Contain("edge 0").And.Contain("cannot rise");
        ViolationOf(5, right => WithRay(right)).Should().Contain("does not pay");
    }

    private static string ViolationOf(double demand, Func<FlowSolution, FlowSolution> tamper)
    {
        RatedFlow<string> flow = s_roads.FindFlow([Supply("a", 20), Demand("b", demand)]);
        Verifier.FindViolation(flow).Should().BeNull();
        return Verifier.FindViolation(new RatedFlow<string>(flow.Posed, tamper(flow.Solution)))?.Message;
    }
}
