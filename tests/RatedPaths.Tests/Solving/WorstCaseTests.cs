using RatedPaths.Graphs;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>
/// Inputs built against each algorithm, at sizes where quadratic work would not end. They count work, not time.
/// </summary>
public class WorstCaseTests
{
    private const int Length = 200_000;

    private static readonly Transitions s_huge = Transitions.AtMost(int.MaxValue);

    [Fact]
    public void A_crowded_bucket_is_handed_to_the_heap()
    {
        // All values share one bucket. A free spine reaches the chain from its far end first, and each shortcut that
        // it then finds is a little better, so first-in first-out would correct the whole chain again for each.
        var builder = SeededGraphs.Chain(Length, 1).AddEdge(0, -1, 1e15).AddEdge(0, 0, 1);
        for (int vertex = 1; vertex <= Length; vertex++)
        {
            int spine = Length + vertex;
            builder.AddEdge(spine, vertex == Length ? 0 : spine + 1, 0).AddEdge(vertex, spine, 2 * vertex);
        }

        Count(builder.Build(), [-1], 1, default, timesTheGraph: 4).CostOf(Length).Should().Be(1e15 + Length);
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

        Count(graph, [new(0, -1e9)], 0.99998, default, timesTheGraph: 20).OutcomeOf(Length)
            .Should().Be(PathOutcome.Optimal);
    }

    [Fact]
    public void A_negative_cycle_at_the_far_end_of_a_long_chain_is_found()
    {
        RatedGraph<int> graph = SeededGraphs.Chain(Length, 1).AddEdge(Length - 1, Length, -2).Build();

        PathTree<int> tree = Count(graph, [0], 1, default, timesTheGraph: 3);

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

        Count(builder.Build(), [0], 1, default, timesTheGraph: 3).ToString().Should()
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

        Count(builder.Build(), Length, [new(0, terminalCost)], lambda, default, timesTheGraph: 3)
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

        Count(grid, [0], lambda, s_huge, timesTheGraph: 200).CostOf(39).Should()
            .BeApproximately(free, 1e-12 * free);
        Count(grid, 39, [0], lambda, Transitions.Between(5, int.MaxValue), timesTheGraph: 200).Cost.Should()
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

        PathResult<int> result = Count(graph, 0, [3], lambda, s_huge, timesTheGraph: 10);

        result.EdgeNumbers().Should().Equal(3);
        result.Cost.Should().BeApproximately(exit, 1e-12);
    }

    [Fact]
    public void A_huge_limit_ends_even_where_a_free_loop_lowers_a_cost_for_ever()
    {
        RatedGraph<int> graph = [new(0, 1, 1), new(0, 2, 5), new(2, 2, 0), new(2, 1, 1)];

        // 0.9^t underflows after about 7,100 laps.
        Count(graph, [1], 0.9, s_huge, timesTheGraph: 8000).CostOf(2).Should().BeLessThan(1e-320);
        Count(graph, 0, [1], 0.9, s_huge, timesTheGraph: 8000).EdgeNumbers().Should().Equal(0);
    }

    [Fact]
    public void A_huge_limit_ignores_a_negative_cycle_that_the_source_cannot_reach()
    {
        RatedGraph<string> graph = [new("x", "y", 1), new("z", "z", -1), new("z", "y", 1)];

        Count(graph, "x", ["y"], 1, s_huge, timesTheGraph: 5).Cost.Should().Be(1);
        Count(graph, "x", ["y"], 1, Transitions.Exactly(int.MaxValue), timesTheGraph: 5).Outcome.Should()
            .Be(PathOutcome.Unreachable);
    }

    private static PathTree<T> Count<T>(
        RatedGraph<T> graph, Sink<T>[] sinks, double lambda, Transitions limit, int timesTheGraph)
    {
        PathTree<T> tree = RatedPathSolver.FindTree(graph, sinks, lambda, limit);
        ShouldHaveScanned(tree.Posed, timesTheGraph);
        return tree;
    }

    private static PathResult<T> Count<T>(
        RatedGraph<T> graph, T source, Sink<T>[] sinks, double lambda, Transitions limit, int timesTheGraph)
    {
        PathResult<T> path = RatedPathSolver.FindPath(graph, source, sinks, lambda, limit);
        ShouldHaveScanned(path.Posed, timesTheGraph);
        return path;
    }

    private static void ShouldHaveScanned<T>(Posed<T> posed, long timesTheGraph) =>
        posed.Progress.Work.Should().BeInRange(1, timesTheGraph * (posed.Graph.VertexCount + posed.Graph.EdgeCount));
}
