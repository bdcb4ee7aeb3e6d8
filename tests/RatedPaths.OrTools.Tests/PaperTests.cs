namespace RatedPaths.OrTools.Tests;

public class PaperTests
{
    [Fact]
    public void The_first_example_is_a_stem_and_a_cycle()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 10), new("2", "3", 1), new("3", "2", 1)];

        LinearProgram<string> program = LinearProgram.SinglePair(graph, source: "4", sink: "1", lambda: 0.5);
        ProgramSolution<string> solution = GlopSolver.Solve(program);
        IReadOnlyList<double> alpha = solution.Values;  // 1, 0, 2/3, 1/3
        PathResult<string>? result = solution.Path;     // no optimal path: laps of 2 → 3 → 2 tend to 2

        alpha.Should().Equal([1, 0, 2.0 / 3, 1.0 / 3], AreNear);
        NoOptimalPath<string> none = result.Should().BeOfType<NoOptimalPath<string>>().Subject;
        none.Stem.Should().Equal(graph.Edges[0]);
        none.Cycle.Should().Equal(graph.Edges[2], graph.Edges[3]);
        none.WalkWithin(0.01).Cost.Should().BeInRange(2, 2.01);
        solution.Walk.Should().BeNull();
    }

    [Fact]
    public void The_second_example_is_a_path()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 1), new("2", "3", 2), new("3", "2", 2)];

        ProgramSolution<string> solution = GlopSolver.Solve(LinearProgram.SinglePair(graph, "4", "1", 0.5));

        solution.Values.Should().Equal([1, 0.5, 0, 0], AreNear);
        solution.Path.ToString().Should().Be("4 → 2 → 1 costs 1.5");
        solution.Walk.ToString().Should().Be("4 → 2 → 1 costs 1.5");
    }

    [Fact]
    public void The_dual_gives_beta_and_a_tree_of_tight_edges()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 1), new("2", "3", 2), new("3", "2", 2)];

        ProgramSolution<string> solution = GlopSolver.Solve(LinearProgram.Tree(graph, "1", 0.5).Dual());

        solution.Values.Should().Equal([1.5, 1, 2.5], AreNear);
        solution.DualValues.Should().Equal([1.0, 2, 0, 1], AreNear);
        graph.Vertices.Select(vertex => solution.Tree.FirstEdgeOf(vertex)?.Index).Should().Equal(0, 1, null, 3);
    }

    [Fact]
    public void The_weight_of_arrival_has_the_exponent_k_and_not_k_minus_1()
    {
        var program = LinearProgram.Relaxation<string>([new("x", "y", 7)], "x", "y", lambda: 2, transitions: 1);

        GlopSolver.Solve(program).Objective.Should().Be(7);
        GlopSolver.Solve(program, model => model.LookupConstraintOrNull("balance_1").SetBounds(-1, -1))
            .Status.Should().Be(ProgramStatus.Infeasible);
    }

    [Fact]
    public void The_k_transition_program_is_only_a_relaxation()
    {
        RatedGraph<string> graph =
        [
            new("x", "y", 1),
            new("x", "a", 10), new("a", "y", 10),
            new("x", "b", 1), new("b", "c", 1), new("c", "y", 1),
        ];

        RelaxationResult<string> result = GlopSolver.FindPathByRelaxation(graph, "x", "y", lambda: 2, transitions: 2);
        double bound = result.LowerBound;        // 3
        bool tight = result.IsTight;             // false
        PathResult<string>? best = result.Path;  // x → a → y costs 30

        bound.Should().BeApproximately(3, 1e-12);
        tight.Should().BeFalse();
        best.ToString().Should().Be("x → a → y costs 30");
        result.Message.Should().Contain("not tight").And.Contain("exact program");
        GlopSolver.Solve(LinearProgram.Relaxation(graph, "x", "y", 2, 2)).Values
            .Should().Equal([2.0 / 3, 0, 0, 1.0 / 3, 2.0 / 3, 4.0 / 3], AreNear);
    }

    [Fact]
    public void Where_the_relaxation_is_tight_stepping_back_gives_the_walk()
    {
        RatedGraph<string> graph = [new("x", "a", 1), new("a", "y", 5), new("x", "b", 6), new("b", "y", 1)];

        RelaxationResult<string> result = GlopSolver.FindPathByRelaxation(graph, "x", "y", 2, 2);

        result.IsTight.Should().BeTrue();
        result.Path.ToString().Should().Be("x → b → y costs 8");
    }

    [Fact]
    public void A_cycle_that_cannot_reach_the_sink_is_not_followed()
    {
        RatedGraph<string> graph = [new("x", "y", 10), new("x", "z", 1), new("z", "z", 1)];
        var program = LinearProgram.SinglePair(graph, "x", "y", 0.5);

        ProgramSolution<string> withDeadEnd = GlopSolver.Solve(program, model =>
        {
            var (enter, loop) = (model.MakeNumVar(0, 9, "enter"), model.MakeNumVar(0, 9, "loop"));
            model.Objective().SetCoefficient(enter, 1);
            model.Objective().SetCoefficient(loop, 1);
            model.LookupConstraintOrNull("balance_0").SetCoefficient(enter, 1);
            model.Add(loop - (0.5 * loop) - (0.5 * enter) == 0);
        });

        withDeadEnd.Objective.Should().BeApproximately(2, 1e-12);
        GlopSolver.Solve(program).Path.ToString().Should().Be("x → y costs 10");
    }

    private static bool AreNear(double a, double b) => Math.Abs(a - b) < 1e-12;
}
