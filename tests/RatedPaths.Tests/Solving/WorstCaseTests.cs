using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>
/// Inputs built against each algorithm, at sizes where quadratic work would not end. They count work, not time.
/// </summary>
public class WorstCaseTests
{
    private const int Length = 200_000;

    [Fact]
    public void A_crowded_bucket_is_handed_to_the_heap()
    {
        // All values share one bucket. A free spine reaches the chain from its far end first, and each shortcut that
        // it then finds is a little better, so first-in first-out would correct the whole chain again for each.
        var builder = SeededGraphs.Chain(Length, 1).AddEdge(0, -1, 1e15);
        for (int vertex = 1; vertex <= Length; vertex++)
        {
            int spine = Length + vertex;
            builder.AddEdge(spine, vertex == Length ? 0 : spine + 1, 0).AddEdge(vertex, spine, 2 * vertex);
        }

        RatedGraph<int> graph = builder.Build();
        var problem = new Query<int>(graph, [-1], 1, default, null).Problem;
        Plain[] values = problem.StartingValues<Plain>();
        var search = new BucketSearch(problem, new(graph.Network, 1), values, new(graph.Network));

        search.Run(null, Watch.None);

        search.Work.Should().BeInRange(2L * graph.EdgeCount, 4L * (graph.EdgeCount + graph.VertexCount));
        values[graph.IndexOf(Length)].ToDouble().Should().Be(1e15 + Length);
    }

    [Fact]
    public void A_gain_that_passes_down_a_long_shuffled_chain_does_not_take_a_round_for_each_vertex()
    {
        // Each vertex starts on its cheap loop, and learns of the reward only once the vertex below it has.
        var builder = SeededGraphs.Chain(Length, 2);
        for (int vertex = 1; vertex <= Length; vertex++)
        {
            builder.AddEdge(vertex, vertex, 1);
        }

        RatedGraph<int> graph = SeededGraphs.Shuffled(builder.Build());
        var iteration = new PolicyIteration<Plain>(
            new Query<int>(graph, [new(0, -1e9)], 0.99998, default, null).Problem, Watch.None);

        iteration.Solve().OutcomeOf(graph.IndexOf(Length)).Should().Be(PathOutcome.Optimal);
        iteration.Rounds.Should().BeLessThan(20);
    }

    [Fact]
    public void A_negative_cycle_at_the_far_end_of_a_long_chain_is_found()
    {
        var tree =
            RatedPathSolver.FindTree(SeededGraphs.Chain(Length, 1).AddEdge(Length - 1, Length, -2).Build(), 0, 1);

        tree[Length].Should().BeOfType<UnboundedPath<int>>().Which.Exit.Should().HaveCount(Length);
        tree.CostOf(Length - 2).Should().Be(Length - 2);
    }

    [Fact]
    public void Many_negative_cycles_share_one_long_exit()
    {
        var builder = SeededGraphs.Chain(Length, 1);
        for (int vertex = 1; vertex <= Length; vertex++)
        {
            builder.AddEdge(-vertex, Length, 1).AddEdge(-vertex, -vertex, -1);
        }

        RatedPathSolver.FindTree(builder.Build(), 0, 1).ToString().Should()
            .Be("λ = 1: 200,001 Optimal, 200,000 Unbounded");
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, -1)]
    [InlineData(0.5, 0)]
    public void A_long_two_way_chain_on_which_everything_ties_needs_no_recursion(double lambda, double terminalCost)
    {
        var builder = SeededGraphs.Chain(Length, 0);
        for (int vertex = 1; vertex < Length; vertex++)
        {
            builder.AddEdge(vertex, vertex + 1, 0);
        }

        RatedPathSolver.FindPath(builder.Build(), Length, [new(0, terminalCost)], lambda)
            .Steps.Should().HaveCount(Length);
    }

    [Theory]
    [InlineData(0.9)]
    [InlineData(1)]
    [InlineData(1.05)]
    public void A_huge_upper_limit_stops_when_the_layers_repeat(double lambda)
    {
        RatedGraph<int> grid = SeededGraphs.Grid(40);
        double free = RatedPathSolver.FindPath(grid, 39, 0, lambda).Cost;

        RatedPathSolver.FindTree(grid, 0, lambda, Transitions.AtMost(int.MaxValue)).CostOf(39).Should()
            .BeApproximately(free, 1e-12 * free);
        RatedPathSolver.FindPath(grid, 39, 0, lambda, Transitions.Between(5, int.MaxValue)).Cost.Should()
            .BeApproximately(free, 1e-12 * free);
    }

    [Theory]
    [InlineData(1, 0.8, -0.7, -0.1, 37.4)]
    [InlineData(1, 1000.8, -1000.7, -0.1, 0.3)]
    [InlineData(1.5, 0.1, 0.1, 0.1, -0.2)]
    public void A_huge_limit_takes_no_laps_that_gain_by_rounding_alone(
        double lambda, double first, double second, double third, double exit)
    {
        RatedGraph<int> graph = [new(0, 1, first), new(1, 2, second), new(2, 0, third), new(0, 3, exit)];

        PathResult<int> result = RatedPathSolver.FindPath(graph, 0, 3, lambda, Transitions.AtMost(int.MaxValue));

        result.EdgeNumbers().Should().Equal(3);
        result.Cost.Should().BeApproximately(exit, 1e-12);
    }

    [Fact]
    public void A_huge_limit_ends_even_where_a_free_loop_lowers_a_cost_for_ever()
    {
        RatedGraph<int> graph = [new(0, 1, 1), new(0, 2, 5), new(2, 2, 0), new(2, 1, 1)];
        var limit = Transitions.AtMost(int.MaxValue);

        RatedPathSolver.FindTree(graph, 1, 0.9, limit).CostOf(2).Should().BeLessThan(1e-320);
        RatedPathSolver.FindPath(graph, 0, 1, 0.9, limit).EdgeNumbers().Should().Equal(0);
    }

    [Fact]
    public void A_huge_limit_ignores_a_negative_cycle_that_the_source_cannot_reach()
    {
        RatedGraph<string> graph = [new("x", "y", 1), new("z", "z", -1), new("z", "y", 1)];

        RatedPathSolver.FindPath(graph, "x", "y", 1, Transitions.AtMost(int.MaxValue)).Cost.Should().Be(1);
        RatedPathSolver.FindPath(graph, "x", "y", 1, Transitions.Exactly(int.MaxValue)).Outcome.Should()
            .Be(PathOutcome.Unreachable);
    }
}
