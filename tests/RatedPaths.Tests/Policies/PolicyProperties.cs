using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Policies;

[Trait("Category", "Kernel")]
public class PolicyProperties
{
    private static readonly Gen<Rational> s_one = Gen.Const((Rational)1);
    private static readonly Gen<Rational> s_fading = Gen.OneOf<Rational>([new(1, 2), new(9, 10), 1, 1, 1, 1]);
    private static readonly Gen<Rational> s_mixed = Gen.OneOf<Rational>([new(1, 2), new(11, 10), 1, 1, 2]);

    private static Gen<SmallQuestion> Discounted => SmallModels.With(SmallModels.Discounts, s_fading);

    private static Gen<SmallQuestion> Undiscounted => SmallModels.With(s_one, s_fading, leastSinks: 1);

    [Fact]
    public void A_discounted_policy_is_the_best_of_all() => Discounted.ForAll(PolicyJudge.CheckOrRefuse, count: 500);

    [Fact]
    public void With_no_discount_a_policy_is_the_best_of_all_that_end() =>
        Undiscounted.ForAll(PolicyJudge.CheckOrRefuse);

    [Fact]
    public void A_policy_keeps_its_digits_as_lambda_nears_1() =>
        SmallModels.NearlyUndiscounted.ForAll(PolicyJudge.CheckOrRefuse, count: 300);

    [Fact]
    public void With_no_horizon_factors_may_not_grow() =>
        SmallModels.With(SmallProblems.Lambdas, s_mixed).ForAll(PolicyJudge.CheckOrRefuse, count: 300);

    [Fact]
    public void Up_to_a_horizon_any_factors_will_do() => Gen.Select(
        SmallModels.With(Gen.OneOf(SmallModels.Discounts, SmallProblems.Growths), s_mixed),
        Gen.Int[0, 4],
        Gen.Int[-3, 3].Select(cost => (Rational)cost).Array[5],
        Gen.Bool,
        (small, horizon, costs, late) => small with { Horizon = horizon, HorizonCosts = costs, PaysOnArrival = late })
        .ForAll(PolicyJudge.CheckOrRefuse, count: 500);

    [Fact]
    public void Without_chance_a_policy_has_the_costs_of_a_plan() =>
        Gen.OneOf(SmallQuestions.Plans(), SmallQuestions.Horizons, Undiscounted.Select(WithoutChance))
            .Where(small => PolicyJudge.CauseOfRefusal(small, new(small)) is null)
            .ForAll(small =>
            {
                RatedProblem<int> problem = small.Stated.WithCutoff(null);
                (PathTree<int> plan, RatedPolicy<int> policy) = (problem.FindPlan(), problem.FindPolicy());
                Assert.All(problem.Graph.Vertices, v => Assert.Equal(plan.CostOf(v), policy.CostOf(v), 1e-10));
            });

    // Each edge of a copy leads to some copy of its target, so every copy of a state has the value of the original.
    [Theory]
    [InlineData(300, 150)]
    [InlineData(8000, 12)]
    public void A_large_model_of_copies_has_the_answers_of_the_small_one(int copies, int count) =>
        Gen.OneOf(Discounted, Undiscounted, Undiscounted, SmallModels.NearlyUndiscounted)
            .Where(small => PolicyJudge.CauseOfRefusal(small, new(small)) is null)
            .Select(Gen.OneOf(2, 20, copies))
            .ForAll(
                draw =>
                {
                    (SmallQuestion small, int reach) = draw;
                    (var exact, int states) = (new EveryPolicy(small), small.Problem.VertexCount);

                    RatedPolicy<int> policy = Copies(small, copies, reach).FindPolicy();

                    foreach (int state in policy.Problem.Graph.Vertices)
                    {
                        ExactWorth expected = exact.Of(state % states, 0);
                        Assert.Equal(expected.Outcome, policy.OutcomeOf(state));
                        double cost = expected.Outcome == PathOutcome.Optimal ? policy.CostOf(state) : 0;
                        Assert.Equal(
                            expected.Cost.ToDouble(), cost, policy.ErrorBound + (1e-14 * (1 + Math.Abs(cost))));
                    }

                    Assert.Null(Verifier.FindViolation(policy)?.Message);
                },
                count);

    private static SmallQuestion WithoutChance(SmallQuestion small) => small with
    {
        Problem = small.Problem with { Edges = [.. small.Problem.Edges.Select(edge => edge with { Probability = 1 })] },
    };

    private static RatedProblem<int> Copies(SmallQuestion small, int copies, int reach)
    {
        (var random, int states, var builder) =
            (new Random(copies), small.Problem.VertexCount, new RatedGraphBuilder<int>());
        RatedGraph<int> original = small.Problem.ToGraph();
        for (int copy = 0; copy < copies; copy++)
        {
            small.Problem.Vertices.ToList().ForEach(state => builder.AddVertex((copy * states) + state));
            foreach (RatedEdge<int> edge in original)
            {
                int target = ((copy + random.Next(reach)) % copies * states) + edge.Target;
                builder.AddEdge(
                    new RatedEdge<int>(
                        (copy * states) + edge.Source, target, edge.Cost, edge.Label, edge.Duration, edge.Factor)
                        .WithProbability(edge.Probability));
            }
        }

        return RatedProblem.On(builder.Build()).At(small.Problem.Lambda).To(
            from copy in Enumerable.Range(0, copies)
            from sink in small.Problem.Sinks
            select sink with { Vertex = (copy * states) + sink.Vertex });
    }
}
