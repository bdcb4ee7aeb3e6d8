using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Certificates;

public class RightAnswerTests
{
    private static readonly Gen<SmallProblem> Problems = SmallProblems.With(SmallProblems.Lambdas, mostVertices: 9);

    [Theory]
    [MemberData(nameof(HardCases.Names), MemberType = typeof(HardCases))]
    public void The_hard_cases_pass(string name)
    {
        HardCase hard = HardCases.Named(name);
        ShouldPass(RatedPathSolver.FindTree(hard.Graph, hard.Sinks, hard.Lambda, hard.Transitions));
    }

    [Fact]
    public void Random_problems_pass_at_any_scale() =>
        Problems.Select(Gen.OneOf(1, 1e-30, 1e-310, 1e307)).ForAll(pair =>
        {
            (SmallProblem problem, double scale) = pair;
            RatedGraph<int> graph =
            [
                .. problem.Vertices.Select(vertex => new RatedEdge<int>(vertex, -1, 0)),
                .. problem.ToGraph()
                    .Select(edge => new RatedEdge<int>(edge.Source, edge.Target, edge.Cost * scale, edge.Duration)),
            ];
            Sink<int>[] sinks =
                [.. problem.Sinks.Select(sink => new Sink<int>(sink.Vertex, sink.TerminalCost * scale))];
            ShouldPass(RatedPathSolver.FindTree(graph, sinks, problem.Lambda));
        });

    [Fact]
    public void Random_problems_with_a_limit_pass() =>
        SmallProblems.With(Gen.OneOf(SmallProblems.Lambdas, Gen.Const((Rational)0))).Bounded(9)
            .ForAll(problem => ShouldPass(problem.FindTree()));

    [Fact]
    public void Random_problems_pass_near_lambda_1_and_with_any_tolerance() =>
        Gen.Select(
            Problems,
            Gen.OneOf(1 - 1e-15, 1 - 1e-9, 1 - 2e-5, 0.7, 1, 1 + 1e-15, 1 + 1e-9, 1.5),
            Gen.OneOf(0, 1e-12, 1e-12, 1e-6)).ForAll(choice =>
        {
            (SmallProblem problem, double lambda, double tolerance) = choice;
            ShouldPass(
                RatedPathSolver.FindTree(
                    problem.ToGraph(), problem.Sinks, lambda, options: new() { Tolerance = tolerance }));
        });

    [Theory]
    [InlineData(2, 1, false)]
    [InlineData(2, -1, false)]
    [InlineData(0.5, 0, false)]
    [InlineData(2, 1, true)]
    [InlineData(0.5, 0, true)]
    public void Costs_beyond_a_doubles_range_pass(double lambda, double cost, bool limited)
    {
        const int Length = 1200;
        RatedGraph<int> chain =
            [new(1, 0, 3), .. Enumerable.Range(1, Length).Select(i => new RatedEdge<int>(i + 1, i, cost))];

        PathTree<int> tree =
            RatedPathSolver.FindTree(chain, 0, lambda, limited ? Transitions.AtMost(Length + 1) : Transitions.Free);

        Math.Abs(tree[Length + 1].Log10Cost).Should().BeInRange(360, 363);
        Verifier.FindViolation(tree).Should().BeNull();
        Verifier.FindViolation(tree[Length + 1]).Should().BeNull();
    }

    [Fact]
    public void Layers_that_repeat_are_not_worked_out_again() =>
        ShouldPass(
            RatedPathSolver.FindTree<string>(
                [new("x", "x", 1), new("x", "y", 1)], "y", 1.5, Transitions.AtMost(2_000_000)));

    [Fact]
    public void The_verifier_can_be_cancelled()
    {
        PathTree<string> tree = RatedPathSolver.FindTree<string>([new("x", "y", 1)], "y", 1);

        FluentActions.Invoking(() => Verifier.FindViolation(tree, new(canceled: true)))
            .Should().Throw<OperationCanceledException>();
    }

    private static void ShouldPass<TVertex>(PathTree<TVertex> tree)
        where TVertex : notnull
    {
        Verifier.FindViolation(tree).Should().BeNull();
        foreach (TVertex source in tree.Graph.Vertices)
        {
            Verifier.FindViolation(tree[source]).Should().BeNull();
            Verifier.FindViolation(RatedPathSolver.FindPath(
                tree.Graph,
                source,
                tree.Sinks,
                tree.Lambda,
                tree.Transitions,
                tree.Query.Problem.Options)).Should().BeNull();
        }
    }
}
