using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.OrTools.Tests;

public class AgreementTests
{
    private static readonly Gen<SmallProblem> Problems = SmallProblems.With(SmallProblems.Lambdas);

    [Theory]
    [MemberData(nameof(HardCases.Names), MemberType = typeof(HardCases))]
    public void Glop_gets_the_hard_cases(string name)
    {
        HardCase hard = HardCases.Named(name);
        foreach ((string source, (PathOutcome outcome, double cost)) in hard.Expected)
        {
            ShouldGive(
                LinearProgram.SinglePair(hard.Graph, source, hard.Sinks, hard.Lambda, hard.Transitions), outcome, cost);
        }
    }

    [Fact]
    public void A_single_pair_and_its_dual_agree_with_brute_force() =>
        Gen.OneOf(Problems, Problems.Bounded(4), SmallProblems.With(Gen.Const((Rational)0)).Acyclic()).ForAll(
            problem =>
            {
                ExactAnswer expected = problem.Solve()[problem.VertexCount - 1];
                ShouldGive(
                    LinearProgram.SinglePair(
                        problem.ToGraph(), problem.VertexCount - 1, problem.Sinks, problem.Lambda, problem.Transitions),
                    expected.Outcome,
                    expected.Cost?.ToDouble() ?? double.NaN);
            },
            count: 300);

    [Fact]
    public void A_terminal_cost_that_cancels_its_edge_is_no_matter_of_precision() => ShouldGive(
        LinearProgram.SinglePair<int>([new(1, 0, -1)], 1, [new Sink<int>(0, 10)], 0.1), PathOutcome.Optimal, 0);

    [Fact]
    public void Programs_with_factors_rewards_and_limits_on_time_agree_with_brute_force() =>
        Gen.OneOf(SmallQuestions.WithFactors(4).Asked(), SmallQuestions.InTime).ForAll(
            question =>
            {
                (StateProblem states, SmallProblem shown) = (question.Unroll(), question.Shown);
                ExactAnswer expected = states.Problem.Solve()[states.Starts[0]];
                SolverOptions options = question.Options with { Cutoff = null };
                ShouldGive(
                    LinearProgram.SinglePair(shown.ToGraph(), 0, shown.Sinks, shown.Lambda, shown.Transitions, options),
                    expected.Outcome,
                    question.Sign * expected.Cost?.ToDouble() ?? double.NaN);
            },
            count: 300);

    [Fact]
    public void Programs_over_legs_steps_and_open_edges_agree_with_brute_force() =>
        Gen.Select(SmallQuestions.WithEveryTerm, Gen.Bool.Array[5]).ForAll(
            draw =>
            {
                (SmallQuestion all, bool[] drops) = draw;
                SmallQuestion question = all with
                {
                    Cutoff = null,
                    Problem = drops[0] ? all.Problem with { Transitions = Transitions.Free } : all.Problem,
                    TimeLimit = drops[1] ? Transitions.Free : all.TimeLimit,
                    Horizon = drops[2] ? null : all.Horizon,
                    Changes = drops[3] ? [] : all.Changes,
                    NotThrough = drops[4] ? [] : all.NotThrough,
                };
                StateProblem states = question.Unroll();
                ExactAnswer expected = states.Problem.Solve()[states.Starts[0]];
                var program = LinearProgram.SinglePair(question.Stated, 0);

                // What rounding leaves of a cost and a terminal cost that cancel is beyond GLOP's precision.
                if (!program.Variables.Any(alpha => Math.Abs(alpha.ObjectiveCoefficient) is > 0 and < 1e-14))
                {
                    ShouldGive(program, expected.Outcome, question.Sign * expected.Cost?.ToDouble() ?? double.NaN);
                }
            },
            count: 600);

    [Fact]
    public void When_maximizing_the_relaxation_is_an_upper_bound_and_finds_the_best_walk()
    {
        RatedGraph<string> graph = [new("x", "a", 1), new("a", "y", 5), new("x", "b", 6), new("b", "y", 1)];

        var result = GlopSolver.FindPathByRelaxation(
            graph, "x", "y", 2, 2, new SolverOptions { Objective = Objective.Maximize });

        (result.IsTight, result.LowerBound, result.Path.Cost).Should().Be((true, 11, 11));
    }

    [Fact]
    public void The_tree_and_its_dual_agree_with_the_direct_solvers() =>
        Gen.OneOf(SmallProblems.With(SmallProblems.Lambdas, mostVertices: 12), Problems.Bounded(4)).ForAll(
            problem =>
            {
                PathTree<int> direct = problem.FindTree();
                var program = LinearProgram.Tree(direct.Graph, problem.Sinks, problem.Lambda, problem.Transitions);
                (ProgramSolution<int> primal, ProgramSolution<int> dual) =
                    (GlopSolver.Solve(program), GlopSolver.Solve(program.Dual()));
                if (direct.Any(result => result.Outcome == PathOutcome.Unbounded))
                {
                    (primal.Status, dual.Status).Should().Be((ProgramStatus.Unbounded, ProgramStatus.Infeasible));
                    return;
                }

                foreach (ProgramSolution<int> solution in new[] { primal, dual })
                {
                    solution.Status.Should().Be(ProgramStatus.Optimal, solution.Message);
                    solution.Tree.Select(result => result.Outcome)
                        .Should().Equal(direct.Select(result => result.Outcome));
                    solution.Tree.Select(result => result.Cost)
                        .Should().Equal(direct.Select(result => result.Cost), AreNear);
                    solution.Tree.Should().OnlyContain(result => Verifier.FindViolation(result, default) == null);
                }

                AreNear(primal.Objective, dual.Objective).Should().BeTrue();
            },
            count: 300);

    // Every longer walk arrives with less weight, so 0 → 1 → 4 → 5 alone meets the rows, and only just.
    [Fact]
    public void A_relaxation_with_one_solution_is_not_infeasible()
    {
        (int, int, double)[] edges =
        [
            (2, 3, 4), (4, 5, 1), (1, 4, 8), (5, 0, 4), (5, 1, 2), (0, 1, 10), (3, 2, 10),
            (5, 3, 0), (3, 3, 8), (5, 5, 2), (2, 2, -1), (3, 2, 4), (2, 4, 4), (3, 4, 9),
        ];
        RatedGraphBuilder<int> graph = Enumerable.Range(0, 6)
            .Aggregate(new RatedGraphBuilder<int>(), (builder, vertex) => builder.AddVertex(vertex));
        Array.ForEach(edges, edge => graph.AddEdge(edge.Item1, edge.Item2, edge.Item3));

        GlopSolver.FindPathByRelaxation(graph.Build(), 0, 5, 0.99, 3).LowerBound
            .Should().BeApproximately(10 + (0.99 * 8) + (0.99 * 0.99), 1e-9);
    }

    [Fact]
    public void The_relaxation_is_a_lower_bound_and_its_procedure_finds_the_best_walk() =>
        Problems.Where(problem => problem.Lambda != 1).Select(Gen.Int[0, 4]).ForAll(
            pair =>
            {
                (SmallProblem problem, int count) = pair;
                problem = problem with
                {
                    Edges = [.. problem.Edges.Select(edge => edge with { Duration = 1 })],
                    TerminalCosts = problem.TerminalCosts.Take(1).ToDictionary(),
                    Transitions = Transitions.Exactly(count),
                };
                double expected = problem.Solve()[0].Cost?.ToDouble() ?? double.PositiveInfinity;

                RelaxationResult<int> result =
                    GlopSolver.FindPathByRelaxation(problem.ToGraph(), 0, problem.Sinks[0], problem.Lambda, count);

                AreNear(result.Path.Cost, expected).Should().BeTrue(result.Message);
                result.LowerBound.Should().BeLessThanOrEqualTo(expected + 1e-9);
                result.IsTight.Should().Be(AreNear(result.LowerBound, expected), result.Message);
            },
            count: 200);

    private static bool AreNear(double a, double b) =>
        a == b || Math.Abs(a - b) <= 1e-9 * Math.Max(1, Math.Min(Math.Abs(a), Math.Abs(b)));

    private static void ShouldGive<TVertex>(LinearProgram<TVertex> program, PathOutcome outcome, double cost)
        where TVertex : notnull
    {
        (ProgramSolution<TVertex> primal, ProgramSolution<TVertex> dual) =
            (GlopSolver.Solve(program), GlopSolver.Solve(program.Dual()));
        (primal.Status, dual.Status).Should().Be(
            outcome switch
            {
                PathOutcome.Unreachable => (ProgramStatus.Infeasible, ProgramStatus.Unbounded),
                PathOutcome.Unbounded => (ProgramStatus.Unbounded, ProgramStatus.Infeasible),
                _ => (ProgramStatus.Optimal, ProgramStatus.Optimal),
            },
            $"{primal} {dual}");
        foreach (ProgramSolution<TVertex> solution in new[] { primal, dual })
        {
            (solution.Path?.Outcome ?? PathOutcome.Unbounded).Should().Be(outcome);
            if (solution.Status == ProgramStatus.Optimal)
            {
                solution.Path.Algorithm.Should().Be(SolverAlgorithm.LinearProgramming);
                new[] { solution.Objective, solution.Path.Cost }.Should().OnlyContain(found => AreNear(found, cost));
            }
        }
    }
}
