using RatedPaths.Testing;

namespace RatedPaths.Tests.Policies;

/// <summary>Models on which solvers stop too early, circle or crawl.</summary>
[Trait("Category", "Kernel")]
public class HardModelTests
{
    // From i, a fair walk reaches n before 0 with the chance i/n, and takes i·(n − i) steps.
    [Theory]
    [InlineData(100)]
    [InlineData(5000)]
    public void A_fair_walk_has_its_known_chance_length_and_gain(int length)
    {
        RatedProblem<int> Walk(double down, double up) => RatedProblem.On(SeededModels.Build(length + 1, (at, add) =>
        {
            add(0, Math.Max(at - 1, 0), 0.5, down);
            add(0, Math.Min(at + 1, length), 0.5, up);
            add(1, at, 1, 0);
        })).To(0, length);

        ShouldBe(Walk(0, 0).To([0, new(length, 1)]).Maximizing(), at => (double)at / length);
        ShouldBe(Walk(1, 1), at => (double)at * (length - at));
        ShouldBe(Walk(-1, 1), _ => 0);
    }

    // No policy takes the sink's edge, so its factor must not hide that nothing is discounted.
    [Fact]
    public void A_loop_that_gains_is_found_beside_a_closed_move_that_grows()
    {
        RatedGraph<int> graph = [new(0, 0, -2), new(0, 1, 9), new(1, 1, 9, factor: 1.1)];

        RatedProblem.On(graph).To(1).FindPolicy().OutcomeOf(0).Should().Be(PathOutcome.Unbounded);
    }

    // As doubles, 10 × 0.1 is a little over 1, so that the free loop would lower a negative value.
    [Fact]
    public void A_step_factor_that_rounds_to_1_is_1_after_a_schedule_too()
    {
        RatedGraph<int> graph = [new(0, 0, -0.1, factor: 0.5), new(0, 0, 0, factor: 10)];

        RatedPolicy<int> policy = RatedProblem.On(graph).At(new RateSchedule(1).From(2, 0.1)).FindPolicy();

        policy.CostOf(0, time: 2).Should().BeApproximately(-0.1 / 0.95, 1e-15);
        Verifier.FindViolation(policy).Should().BeNull();
    }

    // The chances of winning from low stakes are all tiny, and so look level.
    [Fact]
    public void A_gambler_with_bad_odds_has_the_known_chance()
    {
        RatedGraph<int> game = SeededModels.Build(101, (at, add) =>
        {
            add(0, Math.Max(at - 1, 0), 0.6, 0);
            add(0, Math.Min(at + 1, 100), 0.4, 0);
        });

        ShouldBe(RatedProblem.On(game).To([0, new(100, 1)]), at => (Math.Pow(1.5, at) - 1) / (Math.Pow(1.5, 100) - 1));
    }

    // The bold move is likelier to advance, but with it alone the walk would take 2^1100 steps.
    [Fact]
    public void A_first_policy_that_takes_too_long_to_end_does_not_end_the_search()
    {
        const int Length = 1100;
        RatedGraph<int> ladder = SeededModels.Build(Length + 2, (at, add) =>
        {
            add(0, Math.Min(at + 2, Length), 0.5, 1000);
            add(0, 0, 0.5, 1000);
            add(1, at == Length ? at : at ^ 1, 0.75, 1);
            add(1, Math.Min(at + 2, Length), 0.25, 1);
        });

        ShouldBe(RatedProblem.On(ladder).To(Length, Length + 1), at => 4 * ((Length / 2) - (at / 2)));
    }

    // The chain of Haddad and Monmege: each step away from the middle is undone half of the time, so values creep.
    [Fact]
    public void A_chain_that_takes_a_trillion_steps_is_solved()
    {
        const int Arm = 40;

        ShouldBe(Creeping(Arm), at => 0.5 + (Math.Sign(at - Arm) * Math.Pow(2, Math.Abs(at - Arm) - Arm - 1)));
    }

    [Fact]
    public void A_solve_that_cannot_reach_its_bound_says_so() =>
        FluentActions.Invoking(() => Creeping(120).FindPolicy())
            .Should().Throw<ArgumentException>().WithMessage("*cannot be proved right to within 1e-9*");

    // The better move saves a millionth of the total, but under a rounding of it in each step.
    [Fact]
    public void A_difference_that_the_values_are_too_large_to_show_decides()
    {
        const double Discount = 1.0 / (1L << 40);
        RatedGraph<string> graph = [new("a", "a", 1, "stay"), new("a", "b", 1.5, "go"), new("b", "a", 0.5 - 2e-6)];

        RatedPolicy<string> policy = RatedProblem.On(graph).At(1 - Discount).FindPolicy();

        policy.MoveOf("a").Label.Should().Be("go");
        double total = (1.5 + ((1 - Discount) * (0.5 - 2e-6))) / Discount / (2 - Discount);
        policy.CostOf("a").Should().BeApproximately(total, 1e-14 * total);
    }

    [Theory]
    [InlineData(0, PathOutcome.Optimal)]
    [InlineData(-1e-9, PathOutcome.Unbounded)]
    public void A_loop_gains_only_by_more_than_rounding_however_large_the_values(double gain, PathOutcome outcome)
    {
        RatedGraph<string> graph =
            [new("a", "b", 0.3 + gain), new("b", "c", -0.1), new("c", "a", -0.2), new("a", "z", 1e9)];

        RatedPolicy<string> policy = RatedProblem.On(graph).To("z").FindPolicy();

        policy.OutcomeOf("b").Should().Be(outcome);
        Verifier.FindViolation(policy).Should().BeNull();
    }

    // Every way to the goal earns the fall in potential, so every move ties, and every loop costs nothing.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.1, 0)]
    [InlineData(0.1, 1)]
    public void Rewards_for_progress_cancel_round_every_loop(double reward, double bend)
    {
        const int Side = 30, Goal = (Side * Side) - 1;
        double Potential(int cell) => reward * Math.Pow((cell / Side) + (cell % Side), 1 / (1 + bend));
        RatedGraph<int> grid = SeededModels.Slippery(Side).WithCosts(e => Potential(e.Target) - Potential(e.Source));

        ShouldBe(RatedProblem.On(grid).To([new(Goal, 1)]).Maximizing(), cell => 1 + Potential(Goal) - Potential(cell));
    }

    // Drifting left, a policy would take 9^n steps to end, and tie with the best.
    [Fact]
    public void A_policy_heads_for_the_sink_where_another_would_linger_for_ages()
    {
        RatedGraph<int> line = SeededModels.Build(400, (at, add) =>
        {
            foreach ((int move, double right) in new[] { (0, 0.1), (1, 0.9) })
            {
                add(move, Math.Max(at - 1, 0), 1 - right, 0);
                add(move, Math.Min(at + 1, 399), right, 0);
            }
        });

        ShouldBe(RatedProblem.On(line).To([new(399, 7)]), _ => 7).MoveOf(200).Label.Should().Be("move 1");
    }

    [Fact]
    public void A_small_cost_keeps_its_digits_beside_a_huge_one()
    {
        RatedGraph<string> graph =
            [new("a", "a", 1.001e-9), new("a", "a", 1e-9), new("b", "a", 1e30), new("a", "b", 0)];

        RatedProblem.On(graph).At(0.75).FindPolicy().CostOf("a").Should().BeApproximately(4e-9, 1e-24);
    }

    // No policy need enter the last state, so its penalty must change nothing elsewhere.
    [Theory]
    [InlineData(6, 1)]
    [InlineData(70, 1)]
    [InlineData(70, 0.95)]
    public void A_huge_penalty_leaves_the_other_costs_their_digits(int side, double lambda)
    {
        (RatedGraph<int> grid, int goal) = (SeededModels.Slippery(side), (side * side) - 1);
        RatedGraph<int> penalized = [.. grid, new(0, -1, 0), new(-1, goal, 1e30)];
        RatedPolicy<int> Solve(RatedGraph<int> graph) => RatedProblem.On(graph).At(lambda).To(goal).FindPolicy();

        (RatedPolicy<int> plain, RatedPolicy<int> policy) = (Solve(grid), Solve(penalized));

        Assert.All(grid.Vertices, cell => Assert.Equal(plain.CostOf(cell), policy.CostOf(cell), 1e-5));
        Verifier.FindViolation(policy).Should().BeNull();
    }

    [Theory]
    [InlineData("scattered", 0.999, 20)]
    [InlineData("scattered", 1, 200)]
    [InlineData("slippery", 0.999, 150)]
    [InlineData("slippery", 1, 400)]
    [InlineData("queues", 0.999, 300)]
    [InlineData("savings", 0.96, 40)]
    public void A_large_model_takes_few_passes_and_is_the_same_on_any_threads(string name, double lambda, int passes)
    {
        RatedGraph<int> graph = name switch
        {
            "scattered" => SeededModels.Scattered(1500),
            "slippery" => SeededModels.Slippery(lambda < 1 ? 190 : 80),
            "queues" => SeededModels.Queues(50),
            _ => SeededModels.Savings(60),
        };
        RatedProblem<int> problem = RatedProblem.On(graph).At(lambda);
        problem = lambda == 1 ? problem.To(graph.VertexCount - 1) : problem;

        (RatedPolicy<int> one, RatedPolicy<int> many) =
            (problem.FindPolicy(new() { Threads = 1 }), problem.FindPolicy(new() { Threads = 3 }));

        one.Posed.Progress.Work.Should().BeLessThan((long)passes * graph.EdgeCount);
        one.ErrorBound.Should().BeLessThan(1e-9 * graph.Vertices.Max(state => Math.Abs(one.CostOf(state))));
        Assert.Equal(Answers(one), Answers(many));
        Verifier.FindViolation(one).Should().BeNull();
    }

    [Fact]
    public void A_horizon_is_the_same_on_any_threads_and_nears_the_policy_for_ever()
    {
        RatedProblem<int> problem = RatedProblem.On(SeededModels.Scattered(1500)).At(0.5);

        RatedPolicy<int> many = problem.Until(50).FindPolicy(new() { Threads = 3 });

        Assert.Equal(Answers(problem.Until(50).FindPolicy(new() { Threads = 1 })), Answers(many));
        ShouldBe(problem, many.CostOf);
    }

    private static IEnumerable<(double, string?)> Answers(RatedPolicy<int> policy) =>
        policy.Problem.Graph.Vertices.Select(state => (policy.CostOf(state), policy.MoveOf(state)?.Label));

    private static RatedProblem<int> Creeping(int arm) => RatedProblem.On(SeededModels.Build((2 * arm) + 1, (at, add) =>
    {
        add(0, at == arm ? arm - 1 : arm, 0.5, 0);
        add(0, Math.Clamp(at < arm ? at - 1 : at + 1, 0, 2 * arm), 0.5, 0);
    })).To([0, new(2 * arm, 1)]);

    private static RatedPolicy<int> ShouldBe(RatedProblem<int> problem, Func<int, double> expected)
    {
        RatedPolicy<int> policy = problem.FindPolicy();
        double largest = Math.Max(1, problem.Graph.Vertices.Max(state => Math.Abs(expected(state))));

        policy.ErrorBound.Should().BeLessThanOrEqualTo(1e-9 * largest);
        Assert.All(problem.Graph.Vertices, state =>
            Assert.Equal(expected(state), policy.CostOf(state), policy.ErrorBound + (1e-14 * largest)));
        Verifier.FindViolation(policy).Should().BeNull();
        return policy;
    }
}
