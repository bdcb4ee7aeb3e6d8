using RatedPaths.Graphs;
using RatedPaths.Testing;
using static RatedPaths.Transitions;

namespace RatedPaths.Tests.Solving;

/// <summary>Layers cost what the job needs, and not what the limit says. These count work, in little memory.</summary>
public class LayerWorkTests
{
    private const int Day = 86_400;

    private static readonly SolverOptions s_small = new() { MemoryLimit = 256 << 20 };

    private static readonly RatedGraph<string> s_three = [new("a", "b", 1), new("b", "a", 1, 2), new("b", "c", 5, 3)];

    [Theory]
    [InlineData(1)]
    [InlineData(1.00001)]
    public void A_limit_on_transitions_that_cannot_bind_is_dropped(double lambda)
    {
        const int Length = 40_000;
        RatedGraph<int> line = Enumerable.Range(0, Length)
            .Aggregate(SeededGraphs.Chain(Length, 1), (chain, v) => chain.AddEdge(v, v + 1, 1)).Build();
        RatedProblem<int> problem = RatedProblem.On(line).At(lambda).Limited(AtMost(int.MaxValue));
        double expected = lambda == 1 ? Length : (Math.Pow(lambda, Length) - 1) / (lambda - 1);

        PathTree<int> tree = problem.To(0).FindTree(s_small);
        PathResult<int> far = problem.FindPathsFrom(0, s_small)[Length];

        ShouldBeNear(tree.CostOf(Length), expected, tree.Posed, mostWork: 10 * Length);
        ShouldBeNear(far.Cost, expected, far.Posed, mostWork: 10 * Length);
        Verifier.FindViolation(tree).Should().BeNull();
    }

    [Fact]
    public void Lists_under_a_limit_that_cannot_bind_expand_nothing()
    {
        RatedProblem<string> problem = RatedProblem.On(s_three).To("c").Limited(AtMost(10_000_000));

        RankedWalks<string> walks = problem.FindBestWalks("a", s_small);

        walks.Take(2).Select(walk => walk.Cost).Should().Equal(6, 8);
        walks.Best.Posed.Progress.Work.Should().BeLessThan(100);
        problem.FindTiedPaths("a", s_small).Single().Cost.Should().Be(6);
    }

    [Fact]
    public void A_list_takes_a_limit_up_again_at_the_first_walk_that_it_rules_out()
    {
        RatedGraph<string> graph = [new("a", "a", 1), new("a", "z", 0), new("a", "z", 2000.5)];

        RankedWalks<string> walks = RatedProblem.On(graph).To("z").Limited(AtMost(1000)).FindBestWalks("a");

        IEnumerable<double> laps = Enumerable.Range(0, 1000).Select(count => (double)count);
        walks.Select(walk => walk.Cost).Should().Equal([.. laps, .. laps.Select(count => count + 2000.5)]);
    }

    [Theory]
    [InlineData(1, 6)]
    [InlineData(0.5, 1.5 / 0.875)]
    public void A_long_deadline_is_dropped_or_its_layers_repeat(double lambda, double expected)
    {
        PathTree<string> tree = RatedProblem.On(s_three).At(lambda).To("c").Limited(WithinTime(1e8)).FindTree(s_small);

        ShouldBeNear(tree.CostOf("a"), expected, tree.Posed, mostWork: 50_000);
        tree["a"].Steps[^1].Total.Should().BeApproximately(expected, 1e-12);
    }

    [Fact]
    public void Layers_that_come_round_with_a_period_are_skipped_and_the_walk_waits_until_it_is_asked_for()
    {
        RatedGraph<int> ring = [.. Enumerable.Range(0, 100).Select(v => new RatedEdge<int>(v, (v + 1) % 100, 1))];
        RatedProblem<int> problem = RatedProblem.On(ring).At(0.9).To(47).Limited(Exactly(int.MaxValue));

        (PathTree<int> tree, PathResult<int> path) = (problem.FindTree(s_small), problem.FindPath(0, s_small));

        ShouldBeNear(tree.CostOf(0), 10, tree.Posed, mostWork: 200_000);
        ShouldBeNear(path.Cost, 10, path.Posed, mostWork: 200_000);
        (tree.OutcomeOf(1), tree.FirstEdgeOf(0)?.Target).Should().Be((PathOutcome.Unreachable, 1));
        Verifier.FindViolation(tree).Should().BeNull();
        FluentActions.Invoking(() => path.Steps).Should().Throw<ArgumentException>().WithMessage("*only the costs*");
        problem.Limited(Exactly(1_000_047)).FindPath(0, s_small).GetPathOrThrow().Edges.Should().HaveCount(1_000_047);
    }

    [Fact]
    public void A_far_horizon_costs_the_layers_until_they_repeat()
    {
        RatedProblem<int> problem = RatedProblem.On(SeededGraphs.Grid(100)).At(0.9);
        double endless = problem.FindPlan().CostOf(77);

        PathTree<int> plan = problem.Until(1_000_000).FindPlan(s_small);

        ShouldBeNear(plan.CostOf(77), endless, plan.Posed, mostWork: 1000 * 10_000);
        plan.CostOf(77, time: 999_999).Should().Be(plan.Graph.OutEdges(77).Min(edge => edge.Cost));
        plan[77].Steps.Should().HaveCount(1_000_000).And.Subject.Last().Total.Should().BeApproximately(endless, 1e-9);
    }

    [Fact]
    public void Time_is_counted_in_the_common_divisor_of_the_durations()
    {
        RatedGraph<int> graph =
            SeededGraphs.With(SeededGraphs.Grid(10), (e, _) => new(e.Source, e.Target, e.Cost, Day));
        double daily = RatedProblem.On(SeededGraphs.Grid(10)).Until(3650).FindPlan().CostOf(5);

        PathTree<int> plan = RatedProblem.On(graph).Until(3650 * Day).FindPlan(s_small);

        ShouldBeNear(plan.CostOf(5), daily, plan.Posed, mostWork: 3651 * 100);
        plan.OutcomeOf(5, time: 1).Should().Be(PathOutcome.Unreachable);
    }

    [Fact]
    public void An_edge_that_outlasts_every_change_keeps_no_layers()
    {
        RatedGraph<string> graph = [new("a", "b", 1, 1e9), new("b", "c", 8), new("a", "c", 3)];

        PathTree<string> tree = RatedProblem.On(graph).At(new RateSchedule(0.5).From(3, 1)).To("c").FindTree(s_small);

        ShouldBeNear(tree.CostOf("a"), 1 + (8 * 0.125), tree.Posed, mostWork: 100);
    }

    [Fact]
    public void Long_edges_with_no_common_divisor_cost_the_times_that_walks_come_to()
    {
        RatedGraph<string> graph = [new("a", "b", 1, 300_000_001), new("b", "c", 2, 699_999_999), new("a", "c", 1, 7)];

        PathTree<string> tree = RatedProblem.On(graph).To("c").Limited(AtTime(1e9)).FindTree(s_small);

        ShouldBeNear(tree.CostOf("a"), 3, tree.Posed, mostWork: 100);
    }

    [Fact]
    public void One_edge_of_no_duration_is_ordered_within_its_layer()
    {
        RatedGraph<int> graph = [.. SeededGraphs.Random(500), new(7, 8, -1, duration: 0)];

        PathTree<int> plan = RatedProblem.On(graph).Until(12_000).FindPlan(s_small);

        plan.Algorithm.Should().Be(SolverAlgorithm.DynamicProgramming);
        ShouldBeNear(plan[7].Steps[^1].Total, plan.CostOf(7), plan.Posed, mostWork: 3 * 12_001 * 500);
    }

    [Fact]
    public void A_schedule_of_many_rates_is_built_in_any_order_and_used_in_linear_work()
    {
        (int Time, double Lambda)[] periods =
            [.. Enumerable.Range(0, 20_000).Select(day => (day, 1 - (1e-5 * (day % 9))))];
        (double total, double weight) = (0, 1);
        Array.ForEach(periods, period => (total, weight) = (total + weight, weight * period.Lambda));
        RateSchedule oneByOne = periods[1..].OrderBy(period => period.Time * 7919 % 20_000)
            .Aggregate(new RateSchedule(1), (rates, period) => rates.From(period.Time, period.Lambda));

        foreach (RateSchedule rates in new[] { oneByOne, new(periods) })
        {
            PathTree<int> plan = RatedProblem.On<int>([new(0, 0, 1)]).At(rates).Until(20_000).FindPlan(s_small);

            ShouldBeNear(plan[0].Steps[^1].Total, total, plan.Posed, mostWork: 3 * 20_001);
            plan.CostOf(0).Should().BeApproximately(total, 1e-10 * total);
            rates.ToString().Length.Should().BeLessThan(500);
        }
    }

    [Fact]
    public void A_deadline_that_keeps_half_a_million_labels_compares_each_with_few()
    {
        const int Pairs = 19, All = (1 << Pairs) - 1, Deadline = 300_000;
        RatedGraph<int> chain =
        [
            .. Enumerable.Range(0, Pairs)
                .SelectMany(i => new RatedEdge<int>[] { new(i, i + 1, 1 << i, 0), new(i, i + 1, 0, 1 << i) }),
        ];
        RatedProblem<int> problem = RatedProblem.On(chain).To(Pairs).Limited(WithinTime(Deadline));

        PathResult<int> path = problem.FindPath(0, s_small);

        ShouldBeNear(path.Cost, All - Deadline, path.Posed, mostWork: 4 * All);
        problem.FindTree(s_small).CostOf(0).Should().Be(All - Deadline);
    }

    [Fact]
    public void The_work_of_departures_is_that_of_the_edges_plus_that_of_the_layers()
    {
        const int Stations = 20, Times = 3000;
        RatedGraph<int> graph =
        [
            .. Enumerable.Range(0, Stations).Select(station => new RatedEdge<int>(station, station, 1)),
            .. Enumerable.Range(0, Stations * Times).Select(train =>
                new RatedEdge<int>(train % Stations, (train + 1) % Stations, 1, 2) { Departure = train / Stations }),
        ];

        PathTree<int> plan = RatedProblem.On(graph).Until(Times).FindPlan(s_small);

        ShouldBeNear(plan.CostOf(0), Times / 2, plan.Posed, mostWork: 2 * (graph.EdgeCount + (Stations * Times)));
    }

    [Fact]
    public void The_time_before_a_late_departure_is_skipped()
    {
        RatedGraph<string> graph = [new("a", "a", 0), new("a", "z", 3) { Departure = int.MaxValue }];

        PathTree<string> tree = RatedProblem.On(graph).To("z").FindTree(s_small);

        ShouldBeNear(tree.CostOf("a"), 3, tree.Posed, mostWork: 20_000);
        tree.FirstEdgeOf("a", time: int.MaxValue).Value.Target.Should().Be("z");
        FluentActions.Invoking(() => tree["a"].Steps).Should().Throw<ArgumentException>().WithMessage("*memory limit*");
    }

    [Fact]
    public void Layers_of_time_that_never_repeat_and_would_take_hours_are_given_up() => FluentActions
        .Invoking(() => RatedProblem.On(SeededGraphs.Random(2000)).Until(int.MaxValue).FindPlan())
        .Should().Throw<ArgumentException>().WithMessage("The layers do not repeat*Allow less time*");

    [Fact]
    public void An_empty_graph_has_an_empty_plan()
    {
        RatedProblem<int> empty = RatedProblem.On<int>([]).Until(int.MaxValue);

        empty.FindPlan().Should().BeEmpty();
        empty.FindPlan(new() { Algorithm = SolverAlgorithm.TimeExpanded }).Should().BeEmpty();
        Verifier.FindViolation(empty.At(new RateSchedule(2).From(1, 3)).FindPlan()).Should().BeNull();
    }

    private static void ShouldBeNear<T>(double actual, double expected, Posed<T> posed, long mostWork)
    {
        actual.Should().BeApproximately(expected, 1e-9 * Math.Abs(expected));
        posed.Progress.Work.Should().BeInRange(1, mostWork);
    }
}
