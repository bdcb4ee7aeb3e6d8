using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

public class ArgumentTests
{
    private static readonly RatedGraph<string> s_graph = [new("x", "x", 1), new("x", "y", -2)];

    private static void ShouldRefuse(Func<object> call, string message) =>
        call.Should().Throw<ArgumentException>().WithMessage(message);

    [Theory]
    [InlineData(-0.5)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Lambda_must_be_finite_and_not_negative(double lambda) =>
        ShouldRefuse(() => RatedPathSolver.FindTree(s_graph, "y", lambda), "λ must be finite and at least 0*");

    [Fact]
    public void An_unknown_vertex_is_named()
    {
        ShouldRefuse(() => RatedPathSolver.FindTree(s_graph, "q", 1), "*no vertex \"q\"*sink*");
        ShouldRefuse(() => RatedPathSolver.FindPath(s_graph, "q", "y", 1), "*no vertex \"q\"*source*");
        ShouldRefuse(() => RatedPathSolver.FindTree(s_graph, "y", 1).CostOf("q"), "*no vertex \"q\"*");
    }

    [Fact]
    public void Sinks_must_exist_and_have_one_finite_terminal_cost()
    {
        ShouldRefuse(() => RatedPathSolver.FindTree(s_graph, [], 1), "At least one sink*");
        ShouldRefuse(
            () => RatedPathSolver.FindTree(s_graph, [new("y", double.NaN)], 1), "*\"y\" has terminal cost NaN*");
        ShouldRefuse(
            () => RatedPathSolver.FindTree(s_graph, [new("y", 1), new("y", 2)], 1), "*two terminal costs, 1 and 2*");
        RatedPathSolver.FindTree(s_graph, ["y", "y"], 1).Sinks.Should().Equal(new Sink<string>("y"));
    }

    [Fact]
    public void Lambda_zero_needs_no_cycle_on_the_way_to_a_sink()
    {
        RatedGraph<string> harmless = [new("x", "y", 2), new("y", "x", 1), new("x", "z", 0), new("z", "z", 0)];

        ShouldRefuse(() => RatedPathSolver.FindTree(s_graph, "y", 0), "λ = 0 needs an acyclic graph or a limit*");
        RatedPathSolver.FindTree(harmless, "y", 0).CostOf("x").Should().Be(2);
    }

    [Theory]
    [InlineData(SolverAlgorithm.Acyclic, 1, null, "*has a cycle*")]
    [InlineData(SolverAlgorithm.Dijkstra, 0.5, null, "*λ is 0.5*")]
    [InlineData(SolverAlgorithm.Dijkstra, 1, null, "*edge 1 costs -2*")]
    [InlineData(SolverAlgorithm.DualIteration, 0.5, null, "*λ is 0.5*")]
    [InlineData(SolverAlgorithm.DualIteration, 1, 3, "*the limit is at most 3 transitions*")]
    [InlineData(SolverAlgorithm.PolicyIteration, 1, null, "*λ is 1*")]
    [InlineData(SolverAlgorithm.DynamicProgramming, 1, null, "*needs a limit on transitions*")]
    [InlineData(SolverAlgorithm.TimeExpanded, 1, null, "*needs a limit on transitions*")]
    [InlineData(SolverAlgorithm.LinearProgramming, 1, null, "*RatedPaths.OrTools*")]
    public void A_forced_algorithm_says_why_it_cannot_solve_the_input(
        SolverAlgorithm algorithm, double lambda, int? most, string message) => ShouldRefuse(
        () => RatedPathSolver.FindTree(
            s_graph, "y", lambda, most is int k ? Transitions.AtMost(k) : default, new() { Algorithm = algorithm }),
        message);

    [Fact]
    public void The_result_says_which_algorithm_the_input_called_for()
    {
        RatedGraph<int> grid = SeededGraphs.Grid(3);

        RatedPathSolver.FindTree(SeededGraphs.Acyclic(9), 0, 0.5).Algorithm.Should().Be(SolverAlgorithm.Acyclic);
        RatedPathSolver.FindTree(grid, 0, 1).Algorithm.Should().Be(SolverAlgorithm.Dijkstra);
        RatedPathSolver.FindTree(s_graph, "y", 1).Algorithm.Should().Be(SolverAlgorithm.DualIteration);
        RatedPathSolver.FindTree(grid, 0, 0.5).Algorithm.Should().Be(SolverAlgorithm.PolicyIteration);
        RatedPathSolver.FindPath(grid, 1, 0, 1, Transitions.AtMost(2)).Algorithm.Should()
            .Be(SolverAlgorithm.DynamicProgramming);
    }

    [Fact]
    public void A_negative_or_reversed_limit_is_refused()
    {
        ShouldRefuse(() => Transitions.Exactly(-1), "*at least 0, but it is -1*");
        ShouldRefuse(() => Transitions.AtMost(-1), "*at least 0, but it is -1*");
        ShouldRefuse(() => Transitions.Between(3, 2), "*under the least, 3, but it is 2*");
    }

    [Fact]
    public void Options_are_checked_when_they_are_set()
    {
        ShouldRefuse(() => new SolverOptions { Tolerance = double.NaN }, "The tolerance*");
        ShouldRefuse(() => new SolverOptions { Threads = 0 }, "*threads*");
        ShouldRefuse(() => new SolverOptions { MemoryLimit = 0 }, "*memory limit*");
        ShouldRefuse(() => new SolverOptions { Algorithm = (SolverAlgorithm)99 }, "*no algorithm 99*");
    }

    [Fact]
    public void A_problem_past_the_memory_limit_is_refused_with_its_size_and_what_to_change()
    {
        RatedGraph<int> grid = SeededGraphs.Grid(100);

        ShouldRefuse(
            () => RatedPathSolver.FindPath(grid, 5, 0, 1, Transitions.Exactly(1_000_000_000)),
            "*1,000,000,000 transitions*GiB, and the memory limit is 2 GiB. Allow fewer transitions*");
        ShouldRefuse(
            () => TimeExpandedNetwork.Create(grid, [0], Transitions.AtMost(99_999)),
            "*1,000,000,000 vertices*use dynamic programming*");
        ShouldRefuse(
            () => RatedPathSolver.FindPath(s_graph, "x", "y", 2, Transitions.AtMost(int.MaxValue)), "*memory limit*");
    }

    [Fact]
    public void Rates_convert_to_lambda_and_back()
    {
        (Lambda.FromDiscountRate(0.25), Lambda.FromGrowthRate(0.25)).Should().Be((0.8, 1.25));
        (Lambda.ToDiscountRate(0.5), Lambda.ToGrowthRate(0.5)).Should().Be((1, -0.5));
        ShouldRefuse(() => Lambda.FromDiscountRate(-1), "A discount rate*");
        ShouldRefuse(() => Lambda.FromGrowthRate(-2), "A growth rate*");
    }
}
