using CsCheck;
using Google.OrTools.LinearSolver;
using RatedPaths.Testing;
using MpSolver = Google.OrTools.LinearSolver.Solver;

namespace RatedPaths.OrTools.Tests;

public class FlowTests
{
    [Fact]
    public void Outcome_cost_and_prices_are_those_of_glop()
    {
        var judge = new FlowJudge(Glop, slack: 1e-9);
        Dictionary<FlowOutcome, int> seen = [];

        Gen.Int.ForAll(
            seed =>
            {
                FlowOutcome outcome = judge.Check(SmallFlows.Of(seed, mostVertices: 7));
                seen[outcome] = seen.GetValueOrDefault(outcome) + 1;
            },
            count: 3000);

        seen.Should().HaveCount(3);
    }

    [Fact]
    public void The_exported_program_is_the_same_problem()
    {
        (int tried, int givenUp) = (0, 0);

        Gen.Int.ForAll(seed =>
        {
            SmallFlow small = SmallFlows.Of(seed);
            RatedFlow<int> flow = small.Problem.FindFlow(small.Rows);

            ProgramSolution<int> solution = GlopSolver.Solve(LinearProgram.Flow(small.Problem, small.Rows));

            // GLOP gives up on a few that are feasible only as 0.1 + 0.2 is 0.3.
            tried++;
            if (solution.Message.Contains("its own tolerances", StringComparison.Ordinal))
            {
                givenUp++;
                return;
            }

            Assert.Equal($"{flow.Outcome}", $"{solution.Status}");
            Assert.True(flow.Outcome != FlowOutcome.Optimal || Math.Abs(flow.Cost - solution.Objective) < 1e-7);
        });

        givenUp.Should().BeLessThanOrEqualTo(tried / 2000);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.03)]
    public void A_year_of_trade_costs_what_glop_finds(double losses)
    {
        (RatedProblem<int> problem, FlowAmount<int>[] amounts) = SeededFlows.Trade(20, losses);

        double optimum = GlopSolver.Solve(LinearProgram.Flow(problem, amounts)).Objective;

        problem.FindFlow(amounts).Cost.Should().BeApproximately(optimum, 1e-9 * optimum);
    }

    [Fact]
    public void A_side_constraint_can_be_added()
    {
        RatedProblem<string> roads = RatedProblem.On<string>([new("a", "b", 1), new("a", "b", 3)]);
        var program = LinearProgram.Flow(roads, [FlowAmount.Supply("a", 20), FlowAmount.Demand("b", 10)]);

        ProgramSolution<string> even = GlopSolver.Solve(
            program, model => model.Add(model.LookupVariableOrNull("flow_0") <= model.LookupVariableOrNull("flow_1")));

        (even.Objective, GlopSolver.Solve(program).DualValues[1]).Should().Be((20, 1));
        program.Invoking(flow => flow.Dual()).Should().Throw<NotSupportedException>();
    }

    // GLOP does not tell infeasible from unbounded, but with no objective nothing is unbounded.
    private static (FlowOutcome, Rational[]) Glop(FlowColumn[] columns, Rational[] demands)
    {
        using var solver = MpSolver.CreateSolver("GLOP");
        Constraint[] rows = [.. demands.Select(demand => solver.MakeConstraint(demand.ToDouble(), demand.ToDouble()))];
        Variable[] variables = [.. columns.Select(column =>
        {
            Variable variable =
                solver.MakeNumVar(column.Lower.ToDouble(), column.Upper?.ToDouble() ?? double.PositiveInfinity, "");
            solver.Objective().SetCoefficient(variable, column.Cost.ToDouble());
            rows.ElementAtOrDefault(column.Tail)?.SetCoefficient(variable, -1);
            rows.ElementAtOrDefault(
                column.Head)?.SetCoefficient(variable, (column.Gain - (column.Head == column.Tail ? 1 : 0)).ToDouble());
            return variable;
        })];

        // Its presolver now and then finds no solution where there is one.
        if (solver.Solve() == MpSolver.ResultStatus.OPTIMAL
            || (solver.SetSolverSpecificParametersAsString("use_preprocessing: false")
                && solver.Solve() == MpSolver.ResultStatus.OPTIMAL))
        {
            return (FlowOutcome.Optimal, [.. variables.Select(variable => Rational.Of(variable.SolutionValue()))]);
        }

        solver.Objective().Clear();
        return (solver.Solve() == MpSolver.ResultStatus.OPTIMAL ? FlowOutcome.Unbounded : FlowOutcome.Infeasible, []);
    }
}
