using QuikGraph;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Policies;

/// <summary>How a model is stated, refused and read back.</summary>
public class PolicyTests
{
    private static readonly RatedGraph<string> s_coin =
        [Outcome("a", "a", 1, "toss", 0.5), Outcome("a", "z", 3, "toss", 0.5), new("a", "z", 9, "walk")];

    // Repairing, V(poor) = 24 + 0.95·V(good) and V(good) = 0.95·(0.8·V(good) + 0.2·V(poor)).
    [Fact]
    public void The_road_of_the_manual_is_repaired()
    {
        RatedGraph<string> road =
        [
            new("good", "good", 0, "wait") { Probability = 0.8 },
            new("good", "poor", 0, "wait") { Probability = 0.2 },
            new("poor", "poor", 9, "wait"),
            new("poor", "good", 24, "repair"),
        ];

        RatedPolicy<string> policy = RatedProblem.On(road).At(0.95).FindPolicy();
        string? move = policy.MoveOf("poor")?.Label;       // repair
        double cost = policy.CostOf("poor");               // 96.8
        double waited = policy.MovesOf("poor")[1].Cost;    // 101.0, if you wait once and then follow the policy

        double expected = 24 / (1 - (0.95 * 0.19 / 0.24));
        (move, $"{policy}", $"{policy.MoveOf("good")}").Should().Be(("repair", "λ = 0.95: 2 Optimal", "wait"));
        cost.Should().BeApproximately(expected, 1e-12).And.BeApproximately(96.8, 0.05);
        waited.Should().BeApproximately(9 + (0.95 * expected), 1e-12).And.BeApproximately(101.0, 0.05);
        road.Vertices.Select(policy.CostOf).Should().Equal(policy.CostOf("good", time: 1000), cost);
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(1.1)]
    [InlineData(double.NaN)]
    public void A_probability_outside_0_to_1_is_refused_with_its_state_and_label(double chance) =>
        FluentActions.Invoking(() => RatedGraph.Create(new("a", "a", 0), Outcome("b", "a", 0, "toss", chance)))
            .Should().Throw<ArgumentException>().WithMessage("Edge 1 from \"b\"*\"toss\"*from 0 to 1*");

    [Theory]
    [InlineData(0.3, "0.8")]
    [InlineData(0.500002, "1.000002")]
    public void A_move_that_does_not_add_up_is_refused_with_its_state_label_and_sum(double chance, string sum)
    {
        RatedGraph<string> graph =
            [Outcome("old", "old", 1, "repair", 0.5), new("old", "new", 1), Outcome("old", "new", 1, "repair", chance)];

        FluentActions.Invoking(() => RatedProblem.On(graph).At(0.9).FindPolicy())
            .Should().Throw<ArgumentException>().WithMessage($"*\"old\"*\"repair\" add up to {sum} *");
    }

    [Fact]
    public void Two_moves_under_one_label_are_refused()
    {
        RatedGraph<string> graph = [.. s_coin, .. s_coin];

        FluentActions.Invoking(() => RatedProblem.On(graph).To("z").FindPolicy())
            .Should().Throw<ArgumentException>().WithMessage("*\"toss\" add up to 2 *");
    }

    [Fact]
    public void Probabilities_that_nearly_add_up_are_scaled()
    {
        RatedGraph<string> thirds = [.. Enumerable.Range(1, 3).Select(cost => Outcome("a", "a", cost, "x", 0.333333))];

        RatedProblem.On(thirds).At(0.5).FindPolicy().CostOf("a").Should().BeApproximately(4, 1e-14);
    }

    [Fact]
    public void With_no_discount_no_sink_and_no_horizon_the_remedies_are_named() =>
        FluentActions.Invoking(() => RatedProblem.On(s_coin).FindPolicy())
            .Should().Throw<ArgumentException>().WithMessage("*λ must be under 1*horizon*sink*");

    [Fact]
    public void The_questions_about_walks_refuse_chance_and_name_the_one_that_takes_it() => Assert.All(
        new Func<object?>[]
        {
            () => RatedPathSolver.FindTree(s_coin, "z", 1),
            () => RatedPathSolver.FindPlan(s_coin.WithLandmarks(), 0.5),
            () => RatedPathSolver.FindBestCycle(s_coin.WithCosts(edge => 1)),
            () => TimeExpandedNetwork.Create(s_coin, ["z"], Transitions.AtMost(2)),
        },
        ask => ask.Should().Throw<ArgumentException>().WithMessage("*FindPolicy*"));

    [Fact]
    public void Derived_graphs_keep_their_probabilities()
    {
        (string From, string To, double Chance)[] rows = [("a", "a", 0.5), ("a", "z", 0.5)];
        var fromRows = rows.ToRatedGraph(row => row.From, row => row.To, _ => 2, probability: row => row.Chance);
        RatedGraph<string>[] graphs =
            [fromRows, s_coin.Without(edge => edge.Label == "walk"), s_coin.WithCosts(_ => 2)];

        graphs.Select(graph => RatedProblem.On(graph).To("z").FindPolicy().CostOf("a")).Should().Equal(4, 4, 2);
        $"{RatedProblem.On(fromRows).To("z").FindPolicy().MoveOf("a")}".Should().Be("→ a or z");
        $"{s_coin.Edges[0]}".Should().Be("a → a (toss, cost 1, probability 0.5)");
        RatedPathSolver.FindTree(s_coin.Without(edge => edge.Label == "toss"), "z", 1).CostOf("a").Should().Be(9);
    }

    [Fact]
    public void A_time_outside_the_start_and_the_horizon_is_refused()
    {
        RatedPolicy<string> policy = RatedProblem.On(s_coin).StartingAt(5).Until(2).To("z").FindPolicy();

        (policy.CostOf("a"), policy.CostOf("a", 6), policy.MoveOf("a", 7)).Should().Be((3, 2, null));
        Assert.All([4, 8], time => Assert.Throws<ArgumentOutOfRangeException>(() => policy.MovesOf("a", time)));
    }

    [Fact]
    public void A_horizon_past_the_memory_limit_is_refused_before_the_work() =>
        FluentActions.Invoking(() => RatedProblem.On(s_coin).Until(int.MaxValue).FindPolicy())
            .Should().Throw<ArgumentException>().WithMessage("*2 states*memory limit*");

    [Fact]
    public void Totals_that_overflow_are_refused_and_never_pass_for_an_outcome()
    {
        RatedGraph<string> dear = [new("a", "a", 1e308)];

        Assert.All(
            [RatedProblem.On(s_coin).Maximizing().To("z").At(4).Until(2000), RatedProblem.On(dear).At(0.9)],
            problem =>
                problem.Invoking(p => p.FindPolicy()).Should().Throw<ArgumentException>().WithMessage("*range*"));
    }

    [Fact]
    public void An_empty_graph_has_an_empty_policy() => Assert.All(
        [RatedProblem.On<int>([]).At(0.5), RatedProblem.On<int>([]).Until(3)],
        problem => problem.FindPolicy().ErrorBound.Should().Be(0));

    [Fact]
    public void A_solve_tells_of_its_progress_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        List<double> shares = [];
        RatedProblem<int> problem = RatedProblem.On(SeededModels.Queues(60)).At(0.999);

        problem.FindPolicy(new() { Progress = new Listener(shares.Add) });

        shares.Should().BeInAscendingOrder().And.HaveCountGreaterThan(2).And.EndWith(1);
        Assert.All([problem, problem.Until(50)], stated => Assert.Throws<OperationCanceledException>(
            () => stated.FindPolicy(new() { Progress = new Listener(_ => source.Cancel()) }, source.Token)));
    }

    [Fact]
    public void A_QuikGraph_graph_has_certain_moves()
    {
        var graph = new[] { new TaggedEdge<int, double>(1, 1, 3) }.ToAdjacencyGraph<int, TaggedEdge<int, double>>();

        RatedProblem.On(graph.ToRatedGraph(edge => edge.Tag)).At(0.5).FindPolicy().CostOf(1).Should().Be(6);
    }

    internal static RatedEdge<TVertex> Outcome<TVertex>(
        TVertex from, TVertex to, double cost, string label, double chance)
        where TVertex : notnull => new(from, to, cost, label) { Probability = chance };

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
