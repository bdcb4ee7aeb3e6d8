using RatedPaths.Testing;

namespace RatedPaths.Tests.Certificates;

public class CertificateTests
{
    [Fact]
    public void The_papers_first_example_circles_with_weights_of_two_thirds_and_one_third()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 10), new("2", "3", 1), new("3", "2", 1)];
        PathResult<string> result = RatedPathSolver.FindPath(graph, source: "4", sink: "1", lambda: 0.5);

        Violation<string>? violation = Verifier.FindViolation(result);  // null: the result is right
        Certificate<string> proof = Certificate.Of(result);
        double[] alpha = [.. graph.Edges.Select(proof.AlphaOf)];        // 1, 0, 2/3, 1/3
        double beta = proof.BetaOf("4");                                // 2

        violation.Should().BeNull();
        alpha.Should().Equal(1, 0, 2.0 / 3, 1.0 / 3);
        (beta, proof.PrimalObjective, proof.DualObjective).Should().Be((2, 2, 2));
        proof.TightEdges.Select(edge => edge.Index).Should().Equal(0, 2, 3);
    }

    [Fact]
    public void The_papers_second_example_is_a_path_with_weights_of_1_and_one_half()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 1), new("2", "3", 2), new("3", "2", 2)];

        var proof = Certificate.Of(RatedPathSolver.FindPath(graph, "4", "1", 0.5));

        graph.Edges.Select(proof.AlphaOf).Should().Equal(1, 0.5, 0, 0);
        (proof.PrimalObjective, proof.DualObjective).Should().Be((1.5, 1.5));
    }

    [Fact]
    public void A_certificate_solves_both_programs() => SmallProblems.With(SmallProblems.Lambdas).ForAll(problem =>
    {
        PathTree<int> tree = problem.FindTree();
        if (tree.All(result => result.Outcome != PathOutcome.Unbounded))
        {
            ShouldSolve(Certificate.Of(tree), LinearProgram.Tree(tree.Graph, problem.Sinks, problem.Lambda));
        }

        if (double.IsFinite(tree.CostOf(0)))
        {
            ShouldSolve(
                Certificate.Of(tree[0]), LinearProgram.SinglePair(tree.Graph, 0, problem.Sinks, problem.Lambda));
        }
    }, count: 300);

    [Fact]
    public void What_has_no_finite_cost_has_no_weight()
    {
        RatedGraph<string> graph = [new("x", "x", -1), new("x", "y", 1), new("w", "y", 4), new("w", "z", 0)];
        PathTree<string> tree = RatedPathSolver.FindTree(graph, "y", 1);

        graph.Edges.Select(Certificate.Of(tree).AlphaOf).Should().Equal(0, 0, 1, 0);
        Certificate.Of(tree).PrimalObjective.Should().Be(4);
        graph.Edges.Select(Certificate.Of(tree["x"]).AlphaOf).Should().AllBeEquivalentTo(0);
        Certificate.Of(tree["x"]).PrimalObjective.Should().Be(double.NegativeInfinity);
        Certificate.Of(tree["z"]).DualObjective.Should().Be(double.PositiveInfinity);
    }

    [Fact]
    public void A_limit_on_transitions_is_refused_with_the_reason()
    {
        PathTree<string> tree = RatedPathSolver.FindTree<string>([new("x", "y", 1)], "y", 1, Transitions.AtMost(1));

        FluentActions.Invoking(() => Certificate.Of(tree))
            .Should().Throw<ArgumentException>().WithMessage("*a value for each step*");
    }

    private static void ShouldSolve(Certificate<int> proof, LinearProgram<int> primal)
    {
        LinearProgram<int> dual = primal.Dual();
        double[] alpha = [.. primal.Variables.Select(variable => proof.AlphaOf(variable.Origin.Edge.Value))];
        double[] beta = [.. dual.Variables.Select(variable => proof.BetaOf(variable.Origin.Vertex))];
        static double Excess(ProgramRow<int> row, double[] values) =>
            row.Terms.Sum(term => term.Coefficient * values[term.Variable]) - row.RightHandSide;
        static double Objective(LinearProgram<int> program, double[] values) =>
            program.ObjectiveConstant + values.Zip(program.Variables, (x, of) => x * of.ObjectiveCoefficient).Sum();

        alpha.Should().NotContain(weight => !(weight >= 0));
        primal.Rows.Where(row => Math.Abs(Excess(row, alpha)) > 1e-7).Should().BeEmpty();
        dual.Rows.Where(row => Excess(row, beta) > 1e-7).Should().BeEmpty();
        new[] { Objective(dual, beta), proof.PrimalObjective, proof.DualObjective }
            .Should().AllSatisfy(objective => objective.Should().BeApproximately(Objective(primal, alpha), 1e-7));
        primal.Variables.Where((_, i) => alpha[i] > 0).Select(variable => variable.Origin.Edge.Value)
            .Should().BeSubsetOf(proof.TightEdges);
    }
}
