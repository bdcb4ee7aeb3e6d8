using RatedPaths.Testing;
using RatedPaths.Tests.Certificates;
using static RatedPaths.RatedPathSolver;

namespace RatedPaths.Tests.Solving;

/// <summary>What the properties cannot draw: refusals, roundings and the size of the work.</summary>
public class QuestionExampleTests
{
    private static readonly RatedGraph<string> s_loop = [new("a", "a", 1), new("a", "z", 50), new("y", "y", 0)];

    [Fact]
    public void The_annuity_is_the_interest_on_the_cost()
    {
        var plan = (EndlessPath<string>)FindPlan(s_loop, 0.5)["a"];

        (plan.Cost, plan.Annuity).Should().Be((2, 2));
    }

    [Fact]
    public void Only_an_optimal_path_is_handed_over()
    {
        FindPath(s_loop, "a", "z", 1).TryGetPath(out OptimalPath<string> path).Should().BeTrue();
        path.Cost.Should().Be(50);
        FindPath(s_loop, "y", "z", 1).TryGetPath(out _).Should().BeFalse();
        FindPath(s_loop, "a", "z", 0.5).Invoking(result => result.GetPathOrThrow())
            .Should().Throw<InvalidOperationException>().WithMessage("*NoOptimalPath*FindPlan*");
        FindPath(s_loop, "a", "z", new RateSchedule(0.9).From(2, 0.5)).Invoking(result => result.GetPathOrThrow())
            .Should().Throw<InvalidOperationException>().WithMessage("*limit the transitions*");
    }

    [Theory]
    [InlineData(0.1, 10)]
    [InlineData(1 / 49.0, 49)]
    [InlineData(1 / 1.07, 1.07)]
    [InlineData(1e-5, 1e5)]
    public void A_cycle_whose_factors_cancel_neither_grows_nor_fades(double down, double up)
    {
        foreach (double exit in new double[] { 7, -7 })
        {
            RatedGraph<string> graph =
                [new("a", "b", 0, factor: down), new("b", "a", 0, factor: up), new("a", "z", exit)];

            FindTree(graph, "z", 1)["a"].GetPathOrThrow().Cost.Should().Be(exit);
        }
    }

    [Fact]
    public void A_schedule_takes_each_time_once_and_none_before_the_start()
    {
        RateSchedule rates = new RateSchedule(0.9).From(3, 0.95);

        rates.Invoking(it => it.From(3, 1)).Should().Throw<ArgumentException>().WithMessage("*from time 3*");
        rates.Invoking(it => it.From(-1, 1)).Should().Throw<ArgumentException>().WithMessage("*at least 0*");
    }

    [Fact]
    public void Terms_that_do_not_go_together_are_refused()
    {
        RateSchedule rates = new RateSchedule(0.9).From(3, 0.95);
        RatedGraph<string> halves = [new("a", "z", 1, 0.5), new("a", "z", 1, 2, factor: 2)];

        Refusal(() => FindPlan(s_loop, 1)).Should().Contain("Give a horizon, or find the best cycle");
        Refusal(() => FindPlan(halves, 1)).Should().Contain("from 1 to 2").And.EndWith("or name a sink.");
        Refusal(() => FindPlan(s_loop, 0.9, terminalCost: _ => 1)).Should().Contain("horizon");
        Refusal(() => FindPlan(halves, 0.9, horizon: 3)).Should().Contain("edge 0").And.Contain("whole durations");
        Refusal(() => RatedProblem.On(s_loop).At(rates).To("z").Sweep("a", 0.5, 1)).Should().Contain("no schedule");
        Refusal(() => FindBestCycle(halves)).Should().Contain("factor");
    }

    [Fact]
    public void A_time_whose_layers_would_pass_the_memory_limit_is_refused_before_any_work()
    {
        RatedGraph<int> graph = SeededGraphs.With(SeededGraphs.Grid(100), (edge, random) =>
            new(edge.Source, edge.Target, edge.Cost, random.Next(2) == 0 ? 1 : 1_000_000));

        FluentActions.Invoking(() => FindTree(graph, 0, 1.0001, Transitions.AtTime(2_000_000_000)))
            .Should().Throw<Exception>().WithMessage("*memory limit*");
    }

    [Fact]
    public void A_small_cutoff_costs_only_what_it_explores()
    {
        RatedGraph<int> chain = SeededGraphs.Chain(100_000, 1).Build();
        SolverOptions options = new() { Cutoff = 10 };
        FindTree(chain, 0, 1, options: options);

        PathTree<int> tree = FindTree(chain, 0, 1, options: options);

        (tree.CostOf(10), tree.OutcomeOf(11)).Should().Be((10, PathOutcome.Unreachable));
        tree.Posed.Progress.Work.Should().BeLessThan(100);
    }

    [Fact]
    public void The_verifier_rejects_a_wrong_plan()
    {
        RatedGraph<string> graph = [new("a", "a", 1), new("a", "a", 2), new("a", "z", 0)];
        PathTree<string> plan = FindPlan(graph, 0.5);

        Verifier.FindViolation(plan.With("a", cost: 4, edge: 1)).ShouldBeAt("a", 0, "improves");
        Verifier.FindViolation(plan.With("a", cost: 1.9)).Should().NotBeNull();
        Verifier.FindViolation(plan.With("a", PathOutcome.Unreachable, double.PositiveInfinity, -1))
            .Should().NotBeNull();
    }

    [Fact]
    public void The_verifier_rejects_a_walk_that_is_late_or_dear_or_wrongly_cut_off()
    {
        RatedGraph<string> graph = [new("a", "z", 1, 5), new("a", "z", 2, 2), new("a", "z", 3, 1)];
        PathResult<string> inTime = FindPath(graph, "a", "z", 1, Transitions.WithinTime(2));
        PathTree<string> cut = FindTree(graph, "z", 1, options: new() { Cutoff = 1 });

        Verifier.FindViolation(inTime).Should().BeNull();
        Verifier.FindViolation(inTime.With(cost: 1, stem: [0])).Should().NotBeNull();
        Verifier.FindViolation(inTime.With(cost: 3, stem: [2])).Should().NotBeNull();
        Verifier.FindViolation(cut.With("a", PathOutcome.Unreachable, double.PositiveInfinity, -1))
            .Should().NotBeNull();
    }

    private static string Refusal(Func<object> question) => Assert.ThrowsAny<ArgumentException>(question).Message;
}
