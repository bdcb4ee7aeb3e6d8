namespace RatedPaths.OrTools.Tests;

public class ModelTests
{
    private static readonly RatedGraph<string> Diamond =
        [new("x", "a", 1), new("a", "y", 5), new("x", "b", 6), new("b", "y", 1)];

    private static LinearProgram<string> Pair => LinearProgram.SinglePair(Diamond, "x", "y", 2);

    [Fact]
    public void Closing_an_edge_gives_the_best_walk_without_it()
    {
        RatedGraph<string> graph = [new("x", "a", 1), new("a", "y", 5), new("x", "b", 6), new("b", "y", 1)];
        LinearProgram<string> program = LinearProgram.SinglePair(graph, source: "x", sink: "y", lambda: 2);

        ProgramSolution<string> detour = GlopSolver.Solve(program, m => m.LookupVariableOrNull("alpha_3").SetUb(0));
        RatedWalk<string>? walk = detour.Walk;  // x → a → y costs 11

        walk.ToString().Should().Be("x → a → y costs 11");
        (detour.Status, detour.Objective, detour.Path).Should().Be((ProgramStatus.Optimal, 11, null));
    }

    [Fact]
    public void Weight_that_is_split_between_walks_is_no_walk()
    {
        ProgramSolution<string> split = GlopSolver.Solve(Pair, model => model.Add(model.variables()[2] <= 0.75));

        split.Objective.Should().BeApproximately((0.75 * 8) + (0.25 * 11), 1e-12);
        (split.Path, split.Walk).Should().Be((null, null));
    }

    [Fact]
    public void Looking_at_the_model_or_setting_a_limit_changes_no_answer() =>
        GlopSolver.Solve(Pair, model => model.SetTimeLimit(60_000)).Path.ToString().Should().Be("x → b → y costs 8");

    [Fact]
    public void Infeasible_and_unbounded_are_told_apart()
    {
        ProgramStatus Status(bool blocked) => GlopSolver.Solve(Pair, model =>
        {
            model.Objective().SetCoefficient(model.MakeNumVar(0, double.PositiveInfinity, "gift"), -1);
            model.Add(model.variables()[0] + model.variables()[2] <= (blocked ? 0.5 : 1));
        }).Status;

        Status(blocked: false).Should().Be(ProgramStatus.Unbounded);
        Status(blocked: true).Should().Be(ProgramStatus.Infeasible);
    }

    [Fact]
    public void A_limit_that_is_reached_gives_no_path()
    {
        RatedGraph<int> dense =
        [
            .. from u in Enumerable.Range(0, 30)
               from v in Enumerable.Range(0, 30)
               select new RatedEdge<int>(u, v, ((u * 7) + (v * v)) % 23),
        ];

        ProgramSolution<int> solution = GlopSolver.Solve(
            LinearProgram.Tree(dense, 0, 1.05),
            model => model.SetSolverSpecificParametersAsString("use_preprocessing: false max_number_of_iterations: 1"));

        (solution.Status, solution.Tree).Should().Be((ProgramStatus.Stopped, null));
    }

    [Fact]
    public void A_coefficient_that_is_not_a_number_is_invalid() =>
        GlopSolver.Solve(Pair, model => model.Objective().SetCoefficient(model.variables()[0], double.NaN))
            .Status.Should().Be(ProgramStatus.Invalid);

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void The_unit_of_cost_does_not_matter(double unit)
    {
        var program = LinearProgram.SinglePair<string>(
            [.. Diamond.Select(edge => new RatedEdge<string>(edge.Source, edge.Target, edge.Cost * unit))],
            "x",
            "y",
            2);

        foreach (ProgramSolution<string> solution in SolveWithDual(program))
        {
            ((OptimalPath<string>)solution.Path).Vertices.Should().Equal("x", "b", "y");
            (solution.Objective / unit).Should().BeApproximately(8, 1e-12);
        }
    }

    [Theory]
    [InlineData(1e14)]
    [InlineData(1e100)]
    public void A_prohibitive_cost_gives_the_right_objective_or_says_that_it_cannot(double prohibitive)
    {
        RatedGraph<string> graph = [new("x", "y", prohibitive), new("x", "y", -1), new("x", "x", 0)];

        SolveWithDual(LinearProgram.SinglePair(graph, "x", "y", 0.9)).Should().OnlyContain(solution =>
            solution.Status == ProgramStatus.Imprecise || (solution.Objective == -1 && solution.Path.Cost == -1));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0.5)]
    [InlineData(0.01)]
    public void Weights_beyond_glops_precision_give_the_right_path_or_none(double lambda)
    {
        // Each rung of the ladder has two edges, and the cheaper is the first and the second in turn.
        List<ProgramStatus> statuses = [];
        foreach (int length in new[] { 3, 40, 150, 1100 })
        {
            RatedGraph<int> ladder =
            [
                .. from i in Enumerable.Range(0, length)
                   from side in new[] { 0, 1 }
                   select new RatedEdge<int>(i, i + 1, 1 + ((i + side) % 2)),
            ];
            var program = LinearProgram.SinglePair(ladder, 0, length, lambda);
            foreach (ProgramSolution<int> solution in SolveWithDual(program))
            {
                statuses.Add(solution.Status);
                if (solution.Status == ProgramStatus.Optimal)
                {
                    ((OptimalPath<int>)solution.Path).Edges
                        .Should().HaveCount(length).And.OnlyContain(edge => edge.Cost == 1);
                }
                else
                {
                    (solution.Status, solution.Path, solution.Walk).Should().Be((ProgramStatus.Imprecise, null, null));
                    solution.Message.Should().Contain("more than GLOP's precision");
                }
            }
        }

        statuses.Should().StartWith([ProgramStatus.Optimal, ProgramStatus.Optimal]);
        if (lambda > 1)
        {
            statuses.Should().EndWith([ProgramStatus.Imprecise, ProgramStatus.Imprecise], "no double holds 2^1100");
        }
    }

    [Fact]
    public void Solving_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();

        FluentActions.Invoking(() => GlopSolver.Solve(Pair, _ => cancellation.Cancel(), cancellation.Token))
            .Should().Throw<OperationCanceledException>();
    }

    private static ProgramSolution<TVertex>[] SolveWithDual<TVertex>(LinearProgram<TVertex> program)
        where TVertex : notnull => [GlopSolver.Solve(program), GlopSolver.Solve(program.Dual())];
}
