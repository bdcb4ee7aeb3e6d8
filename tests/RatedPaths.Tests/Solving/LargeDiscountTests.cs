using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>Discounted problems that are large enough for threads and for plain rounds of policy iteration.</summary>
public class LargeDiscountTests
{
    private const int Count = 101_000;

    [Theory]
    [InlineData("grid", 0.9)]
    [InlineData("grid", 0.999)]
    [InlineData("dead ends", 0.9)]
    [InlineData("dead ends", 0.999)]
    [InlineData("both signs", 0.95)]
    [InlineData("durations", 0.5)]
    [InlineData("ties", 0.9)]
    public void Plans_and_trees_are_proved_right_and_do_not_depend_on_the_threads(string shape, double lambda)
    {
        RatedGraph<int> graph = shape switch
        {
            "grid" => SeededGraphs.Grid(320),
            "dead ends" => SeededGraphs.Random(Count).Without(edge => edge.Cost % 2 == 0),
            "both signs" => SeededGraphs.WithPotentials(SeededGraphs.Hubs(Count)),
            "durations" => SeededGraphs.WithDurations(SeededGraphs.Random(Count)),
            _ => SeededGraphs.Grid(320).WithCosts(edge => edge.Index % 3),
        };
        RatedProblem<int> endless = RatedProblem.On(graph).At(lambda), ending = endless.To(v => v % 5000 == 7);
        Func<SolverOptions, PathTree<int>>[] questions = [o => endless.FindPlan(o), o => ending.FindTree(o)];

        foreach (var find in questions)
        {
            (PathTree<int> alone, PathTree<int> shared) = (find(new() { Threads = 1 }), find(new() { Threads = 4 }));

            Assert.Null(Verifier.FindViolation(shared)?.Message);
            Assert.DoesNotContain(graph.Vertices, vertex => alone.CostOf(vertex) != shared.CostOf(vertex));
        }
    }

    [Fact]
    public void A_gain_that_plain_rounds_would_carry_one_step_at_a_time_is_passed_on_at_once()
    {
        // Each vertex may stay for 1 a step, or go down the chain for 1.001 to a prize that dwarfs every cost.
        RatedGraphBuilder<int> chain = SeededGraphs.Chain(Count, 1.001);
        RatedGraph<int> graph = Enumerable.Range(1, Count).Aggregate(chain, (all, v) => all.AddEdge(v, v, 1)).Build();

        PathTree<int> plan = RatedProblem.On(graph).At(0.95).To([new(0, -1e100)]).FindPlan();

        plan.OutcomeOf(4000).Should().Be(PathOutcome.Optimal);
        plan.OutcomeOf(5000).Should().Be(PathOutcome.Endless);
        plan.CostOf(Count).Should().BeApproximately(20, 1e-12);
        plan.Posed.Progress.Work.Should().BeLessThan(20L * graph.EdgeCount);
    }
}
