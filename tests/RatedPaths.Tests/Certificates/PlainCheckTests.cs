using CsCheck;
using RatedPaths.Numerics;
using RatedPaths.Questions.Certificates;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Certificates;

public class PlainCheckTests
{
    [Fact]
    public void It_proves_no_tree_that_the_full_check_rejects() => Gen.Select(
        SmallQuestions.WithFactors(),
        Gen.Int[0, 5],
        Gen.OneOf<PathOutcome?>(null, null, PathOutcome.Optimal, PathOutcome.Unreachable),
        Gen.OneOf<double?>(null, 0, 1e-13, -2e-12, 0.1, -1, double.PositiveInfinity, double.NaN),
        Gen.Int[-9, 9]).ForAll(change =>
        {
            (SmallProblem problem, int place, PathOutcome? outcome, double? shift, int edge) = change;
            PathTree<int> tree = problem.FindTree();
            int vertex = place % problem.VertexCount;
            Wide? cost = shift is double by ? (Wide)(Math.Min(tree.CostOf(vertex), 1000) + by) : null;

            tree = tree.With(vertex, outcome, cost, edge < -1 ? null : edge);

            var claims = new Claims(new(tree.Posed.Problem, CancellationToken.None), tree.Solution);
            Assert.True(!PlainCheck.Proves(claims) || new TreeCheck(claims).Run() is null);
        });

    [Theory]
    [InlineData(1)]
    [InlineData(1.05)]
    public void It_proves_an_ordinary_tree(double lambda)
    {
        PathTree<int> tree = RatedPathSolver.FindTree(SeededGraphs.Grid(100), 0, lambda);

        PlainCheck.Proves(new(new(tree.Posed.Problem, CancellationToken.None), tree.Solution)).Should().BeTrue();
    }
}
