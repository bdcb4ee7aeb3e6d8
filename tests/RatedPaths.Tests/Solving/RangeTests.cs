using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

public class RangeTests
{
    [Theory]
    [InlineData(SolverAlgorithm.Acyclic)]
    [InlineData(SolverAlgorithm.Dijkstra)]
    [InlineData(SolverAlgorithm.DualIteration)]
    [InlineData(SolverAlgorithm.DynamicProgramming)]
    [InlineData(SolverAlgorithm.TimeExpanded)]
    public void A_cost_that_overflows_keeps_its_best_path_and_its_size(SolverAlgorithm algorithm)
    {
        // At λ = 2^8 the cheaper edges cost Σ 256^t for t under 200, which is (256^200 − 1) / 255.
        RatedGraph<int> chain = SeededGraphs.Chain(200, 3, 1).Build();
        Transitions limit = algorithm >= SolverAlgorithm.DynamicProgramming ? Transitions.AtMost(250) : default;
        var options = new SolverOptions { Algorithm = algorithm };

        foreach (PathResult<int> result in new[]
        {
            RatedPathSolver.FindTree(chain, 0, 256, limit, options)[200],
            RatedPathSolver.FindPath(chain, 200, 0, 256, limit, options),
        })
        {
            result.Should().BeOfType<OptimalPath<int>>().Which.Edges.Should().HaveCount(200)
                .And.OnlyContain(edge => edge.Cost == 1);
            result.Cost.Should().Be(double.PositiveInfinity);
            result.Log10Cost.Should().BeApproximately((200 * Math.Log10(256)) - Math.Log10(255), 1e-10);
            result.ToString().Should().EndWith("costs 1.74362E+479");
        }
    }

    [Fact]
    public void Two_routes_that_both_overflow_are_still_compared()
    {
        // Both lead into a chain worth about 2^2000. One more step doubles that, whatever the steps cost.
        var graph =
            SeededGraphs.Chain(2000, 1).AddEdge(-1, -2, 0).AddEdge(-2, 2000, 0).AddEdge(-1, 2000, 1e100).Build();

        RatedPathSolver.FindTree(graph, 0, 2).FirstEdgeOf(-1).Value.Target.Should().Be(2000);
    }

    [Fact]
    public void A_negative_cost_that_overflows_is_optimal_and_not_unbounded()
    {
        var graph = SeededGraphs.Chain(2000, -1).AddEdge(0, 1, 1).Build();

        PathResult<int> result = RatedPathSolver.FindPath(graph, 2000, 0, 2);

        (result.Outcome, result.Cost).Should().Be((PathOutcome.Optimal, double.NegativeInfinity));
        result.Log10Cost.Should().BeApproximately(2000 * Math.Log10(2), 1e-10);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(5000)]
    public void A_weight_that_underflows_loses_no_path(int? most)
    {
        // All is free but the terminal cost, so the longer way to it is the better.
        var graph = SeededGraphs.Chain(3000, 0).AddEdge(-1, 2999, 0).AddEdge(-1, 3000, 0).Build();

        var result =
            RatedPathSolver.FindPath(graph, -1, [new(0, 1)], 0.5, most is int k ? Transitions.AtMost(k) : default);

        result.Steps.Should().HaveCount(3001);
        result.Log10Cost.Should().BeApproximately(3001 * Math.Log10(0.5), 1e-10);
    }

    [Fact]
    public void A_free_loop_beats_a_path_whose_cost_underflows()
    {
        var graph = SeededGraphs.Chain(3000, 0).AddEdge(3000, 3000, 0).Build();

        var tree = RatedPathSolver.FindTree(graph, [new(0, 1)], 0.5);

        (tree.OutcomeOf(3000), tree.OutcomeOf(2999)).Should().Be((PathOutcome.NoOptimalPath, PathOutcome.Optimal));
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    [InlineData(2e-16)]
    public void Cycles_are_told_apart_however_near_lambda_is_to_one(double gap)
    {
        double lambda = 1 - gap;
        RatedGraph<string> graph = [new("x", "x", 1), new("x", "a", 1.5), new("a", "x", 0.499), new("x", "y", 1e30)];

        var none = (NoOptimalPath<string>)RatedPathSolver.FindPath(graph, "x", "y", lambda);

        double expected = (1.5 + (lambda * 0.499)) / ((1 - lambda) * (1 + lambda));
        none.Cycle.Should().HaveCount(2);
        none.Cost.Should().BeApproximately(expected, 1e-14 * expected);
    }

    [Theory]
    [InlineData(0.25, 0.5, 1 / 0.5)]
    [InlineData(0.5, 1e-20, 1e20 / 0.6931471805599453)]
    [InlineData(0.5, 1e30, 1)]
    public void A_loop_of_any_duration_has_the_value_of_its_series(double lambda, double duration, double expected)
    {
        RatedGraph<string> graph = [new("x", "x", 1, duration), new("x", "y", 1e40)];

        RatedPathSolver.FindPath(graph, "x", "y", lambda).Cost.Should().BeApproximately(expected, 1e-14 * expected);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 0)]
    public void A_tiny_negative_cycle_of_factor_one_is_unbounded_among_any_large_costs(double lambda, double duration)
    {
        RatedGraph<string> graph =
        [
            new("x", "x", -1e-164, duration), new("x", "a", -1e50, duration),
            new("a", "x", 1e60, duration), new("a", "y", 6e184),
        ];

        RatedPathSolver.FindPath(graph, "a", "y", lambda).Should().BeOfType<UnboundedPath<string>>()
            .Which.Cycle.Numbers().Should().Equal(0);
    }

    [Fact]
    public void Large_costs_that_cancel_do_not_block_a_small_gain()
    {
        // Round by 5, 3 and 17, the costs sum to nothing. The reward behind 19 is worth 1e-200 · −1e14.
        RatedGraph<int> graph =
        [
            new(4, 0, 2), new(19, 3, -1e14), new(9, 11, 0, 0), new(11, 5, 1, 0), new(9, 4, 0, 2), new(11, 19, 0),
            new(17, 9, -1e14 - 1, 0), new(3, 17, 1e14, 0), new(5, 3, 0, 0),
        ];

        RatedPathSolver.FindTree(graph, 0, 1e-200).CostOf(9).Should().BeApproximately(-1e-186, 1e-198);
    }

    [Fact]
    public void A_cycle_whose_costs_cancel_near_one_has_the_cost_that_is_reported()
    {
        RatedGraph<int> graph =
        [
            new(2, 0, -0.49999999999999717), new(1, 2, -3.3999999999999977),
            new(2, 2, 2.1316282072803005E-15), new(2, 1, 3.3999999999999986),
        ];

        Verifier.FindViolation(RatedPathSolver.FindTree(graph, [new(0, 2.7)], 0.999999999999999)).Should().BeNull();
    }

    [Fact]
    public void An_exit_of_no_duration_that_just_beats_a_loop_gives_its_own_cost()
    {
        RatedGraph<int> graph = [new(1, 0, 3.4, 0), new(0, 1, -3.3, 0), new(1, 1, 3.360013440136811E-05, 0.6)];

        RatedPathSolver.FindTree(graph, [new(0, -0.6)], 0.99998).CostOf(1).Should().Be(3.4 - 0.6);
    }

    [Fact]
    public void An_edge_of_no_duration_is_taken_for_a_gain_that_only_many_laps_make_large()
    {
        // A reward of 1 in every unit of time is worth twice one in every second unit.
        const double Lambda = 1 - (1.0 / (1L << 50));
        RatedGraph<int> graph = [new(1, 3, -1), new(3, 1, 0), new(3, 1, 1e-30, 0), new(1, 0, 0)];

        RatedPathSolver.FindPath(graph, 1, 0, Lambda).Cost.Should().BeApproximately(-(1L << 50), 1);
    }

    [Fact]
    public void A_cycle_of_large_costs_that_nearly_cancel_still_beats_a_dearer_path()
    {
        RatedGraph<int> graph = [new(1, 4, 2e14, 0), new(4, 1, -2e14 - 2), new(1, 0, 0)];

        RatedPathSolver.FindPath(graph, 1, 0, 0.5).Should().BeOfType<NoOptimalPath<int>>().Which.Cost.Should().Be(-4);
    }

    [Fact]
    public void Whole_costs_are_exact_up_to_the_last_whole_double()
    {
        const double Large = (1L << 53) - 10;
        RatedGraph<string> graph = [new("a", "y", Large), new("x", "a", 3), new("x", "b", 4), new("b", "a", -2)];

        RatedPathSolver.FindPath(graph, "x", "y", 1).Should().BeOfType<OptimalPath<string>>()
            .Which.Vertices.Should().Equal("x", "b", "a", "y");
    }
}
