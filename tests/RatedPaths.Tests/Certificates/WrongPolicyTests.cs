using CsCheck;
using RatedPaths.Chance;
using RatedPaths.Testing;
using RatedPaths.Tests.Policies;

namespace RatedPaths.Tests.Certificates;

/// <summary>The verifier finds each way in which a policy can be wrong.</summary>
public class WrongPolicyTests
{
    private static readonly RatedGraph<string> s_graph =
    [
        new("a", "a", 0, "stay"), new("a", "z", 1, "leave"), new("a", "z", 2, "dawdle"),
        new("b", "b", 0, "circle"), new("b", "z", 1, "leave"),
    ];

    private static Gen<SmallQuestion> Models => SmallModels
        .With(Gen.OneOf<Rational>([new(9, 10), 1]), leastSinks: 1)
        .Select(Gen.Int[-3, 3], (small, horizon) =>
            horizon < 1 ? small : small with { Horizon = horizon, HorizonCosts = [1, 2, 0, 0, 3] })
        .Where(small => PolicyJudge.CauseOfRefusal(small, new(small)) is null);

    [Fact]
    public void Any_other_cost_or_outcome_is_found() => Gen.Select(Models, Gen.Int[0, 99], Gen.Int[0, 4]).ForAll(draw =>
    {
        (SmallQuestion small, int place, int kind) = draw;
        RatedPolicy<int> policy = small.Stated.FindPolicy();
        ref double value =
            ref policy.Solution.Layers.At(place % (small.Horizon + 1 ?? 1), place % small.Problem.VertexCount).Value;
        double[] others = [value + 1e-7, value - 1e-7, double.PositiveInfinity, double.NegativeInfinity, 0.123456];
        value = others[kind] == value ? others[^1] : others[kind];

        Assert.NotNull(Verifier.FindViolation(policy));
    });

    [Theory]
    [InlineData(0, "neither end nor fade")]
    [InlineData(2, "does not earn")]
    [InlineData(MoveTable.None, "neither end nor fade")]
    public void A_move_that_stays_for_ever_or_costs_more_is_found(int move, string reason)
    {
        RatedPolicy<string> policy = RatedProblem.On(s_graph).To("z").FindPolicy();

        policy.Solution.Lasting.Moves[0] = move;

        Verifier.FindViolation(policy).Message.Should().StartWith("Vertex \"a\"").And.Contain(reason);
    }

    [Fact]
    public void A_policy_that_earns_its_costs_but_is_not_the_best_is_found()
    {
        RatedPolicy<string> worse = RatedProblem.On(s_graph).To("z").Avoiding(edge => edge.Index == 1).FindPolicy();
        var posed = worse.Posed with { Stated = RatedProblem.On(s_graph).To("z") };

        Verifier.FindViolation(new RatedPolicy<string>(posed, worse.Solution)).Edge.Should().Be(s_graph.Edges[1]);
    }

    [Fact]
    public void A_bound_that_is_too_small_is_found()
    {
        RatedPolicy<int> policy = RatedProblem.On(SeededModels.Scattered(1000)).At(0.99).FindPolicy();
        PolicySolution claims = policy.Solution with { ErrorBound = 0 };
        LastingPolicy unfenced = claims.Lasting with { Proof = ErrorProof.Level(claims.Lasting.Values, 0) };

        Assert.All([claims, claims with { Lasting = unfenced }], wrong =>
            Assert.NotNull(Verifier.FindViolation(new RatedPolicy<int>(policy.Posed, wrong))));
    }

    [Fact]
    public void A_loop_that_costs_nothing_does_not_pass_for_one_that_gains()
    {
        RatedPolicy<string> policy = RatedProblem.On(s_graph).To("z").FindPolicy();
        policy.Solution.Layers.At(0, 2).Value = double.NegativeInfinity;
        LastingPolicy lasting = policy.Solution.Lasting with { Loops = new([-1, -1, 3], [0, 0, 0]) };

        Verifier.FindViolation(new RatedPolicy<string>(policy.Posed, policy.Solution with { Lasting = lasting }))
            .Message.Should().Be("Vertex \"b\": its loop does not gain on average.");
    }
}
