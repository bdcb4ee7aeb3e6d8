using CsCheck;
using RatedPaths.Numerics;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>A route that avoids edges, or goes by way of vertices, takes no copy of the graph.</summary>
public class RouteWorkTests
{
    private static readonly SolverOptions s_noRoomForACopy = new() { MemoryLimit = 1000 };

    [Theory]
    [InlineData(1)]
    [InlineData(1.05)]
    public void A_short_route_asks_only_of_the_edges_that_it_explores(double lambda)
    {
        RatedGraph<int> grid = SeededGraphs.Grid(150).WithLandmarks();
        int asked = 0;
        static bool IsDoor(RatedEdge<int> edge) => edge is { Source: 5, Target: 4 };
        RatedProblem<int> trip = RatedProblem.On(grid).At(lambda).To(0);

        PathResult<int> path = trip.Avoiding(edge => ++asked > 0 && IsDoor(edge)).FindPath(10);

        asked.Should().BeInRange(1, grid.EdgeCount / 100);
        path.EdgeNumbers().Should().Equal(trip.Avoiding(IsDoor).FindTree()[10].EdgeNumbers());
        path.Cost.Should().BeGreaterThan(trip.FindPath(10).Cost);
        Verifier.FindViolation(path).Should().BeNull();
        Certificate.Of(path).PrimalObjective.Should().BeApproximately(path.Cost, 1e-9);
    }

    [Theory]
    [InlineData("grid")]
    [InlineData("landmarks")]
    [InlineData("both ends")]
    [InlineData("free edges")]
    public void Routes_round_closed_edges_are_those_of_a_tree(string kind)
    {
        RatedGraph<int> graph = kind switch
        {
            "grid" => SeededGraphs.Grid(50),
            "landmarks" => SeededGraphs.Grid(50).WithLandmarks(),
            "both ends" => SeededGraphs.WithDurations(SeededGraphs.Hubs(2500)),
            _ => SeededGraphs.Grid(50).WithCosts(edge => edge.Index % 3),
        };
        foreach (double lambda in new[] { 1, 1.01, 1e9 })
        {
            RatedProblem<int> trip = RatedProblem.On(graph).At(lambda).To(1275).Avoiding(edge => edge.Index % 7 == 3);
            PathTree<int> tree = trip.FindTree();
            foreach (PathResult<int> path in Enumerable.Range(0, 40).Select(i => trip.FindPath(61 * i)))
            {
                Assert.Equal(tree.OutcomeOf(path.Source), path.Outcome);
                Assert.Equal(tree[path.Source].Log10Cost, path.Log10Cost, 1e-12);
                Assert.DoesNotContain(path.EdgeNumbers(), edge => edge % 7 == 3);
                Assert.True(lambda > 2 || tree[path.Source].EdgeNumbers().SequenceEqual(path.EdgeNumbers()));
            }
        }
    }

    [Theory]
    [InlineData(1e15, 1e15 + 2, 0.5)]
    [InlineData(1, 2, 0)]
    public void A_closed_edge_has_no_say_in_what_ties_or_in_which_tie_wins(double second, double direct, double closed)
    {
        RatedGraph<int> graph = [new(0, 1, 1), new(1, 2, second), new(0, 2, direct), new(2, 0, closed)];

        PathResult<int> path = RatedProblem.On(graph).To(2).Avoiding(edge => edge.Index == 3).FindPath(0);

        path.EdgeNumbers().Should().Equal(0, 1);
        Verifier.FindViolation(path).Should().BeNull();
    }

    [Fact]
    public void A_small_route_round_closed_edges_is_the_one_of_the_graph_without_them() =>
        Gen.Select(SmallProblems.With(SmallProblems.Growths, negatives: false), Gen.Int[0, 2]).ForAll(drawn =>
        {
            (SmallProblem problem, int third) = drawn;
            bool IsClosed(RatedEdge<int> edge) => edge.Index % 3 == third;
            (RatedGraph<int> graph, int[] via) = (problem.ToGraph(), third == 0 ? [0] : []);
            var open = graph.Without(IsClosed);
            RatedProblem<int> On(RatedGraph<int> some) =>
                RatedProblem.On(some).At(problem.Lambda).To(problem.Sinks).Via(via);

            Assert.All(On(open).FindTree(), expected => Assert.Equal(
                expected.Steps.Select(step => open.OriginalEdge(step.Edge).Index),
                On(graph).Avoiding(IsClosed).FindPath(expected.Source).EdgeNumbers()));
        });

    [Fact]
    public void A_tree_by_way_of_a_vertex_stops_at_its_cutoff()
    {
        RatedGraph<int> grid = SeededGraphs.Grid(150);

        PathTree<int> tree = RatedProblem.On(grid).To(0).Via(3).WithCutoff(1000).FindTree();

        tree.OutcomeOf(4).Should().Be(PathOutcome.Optimal);
        tree.Posed.Progress.Work.Should().BeLessThan(grid.EdgeCount / 20);
    }

    [Fact]
    public void Many_legs_give_what_brute_force_gives()
    {
        Gen<SmallQuestion> routes =
            from problem in SmallQuestions.WithFactors(4)
            from sign in Gen.OneOf(1, 1, -1)
            let edges = problem.Edges.Select(e => e with { Cost = sign * (e.Cost < 0 ? -e.Cost : e.Cost) }).ToArray()
            from question in Gen.Const(problem with { Edges = edges }).Asked()
            from via in Gen.Int[0, problem.VertexCount - 1].Array[2, 4]
            from isPlan in Gen.Bool
            select question with { Via = via, IsPlan = isPlan };

        routes.ForAll(question =>
        {
            (Judge judge, RatedProblem<int> stated) = (new(question), question.Stated);
            judge.Check(question.IsPlan ? stated.FindPlan() : stated.FindTree());
            Assert.All(question.IsPlan ? [] : question.Problem.Vertices, start => judge.Check(stated.FindPath(start)));
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.0001)]
    [InlineData(2)]
    public void A_route_by_way_of_a_thousand_vertices_fits_in_the_memory_of_one_leg(double lambda)
    {
        // The walk runs to and fro along a line of 10 edges, so its cost is a geometric sum.
        const int Steps = 10 * 1001;
        RatedGraph<int> line = Enumerable.Range(0, 10)
            .Aggregate(SeededGraphs.Chain(10, 1, 5), (chain, vertex) => chain.AddEdge(vertex, vertex + 1, 1)).Build();
        RatedProblem<int> trip =
            RatedProblem.On(line).At(lambda).To(0).Via(Enumerable.Range(0, 1000).Select(leg => leg % 2 * 10));
        Wide expected = lambda == 1 ? Steps : (Wide.Power(lambda, Steps) - 1) / (lambda - 1);

        foreach (var path in new[] { trip.FindPath(10, s_noRoomForACopy), trip.FindTree(s_noRoomForACopy)[10] })
        {
            path.Log10Cost.Should().BeApproximately(expected.Log10, 1e-10);
            path.GetPathOrThrow().Edges.Should().HaveCount(Steps).And.OnlyContain(edge => edge.Cost == 1);
        }
    }

    [Fact]
    public void At_a_discount_a_long_route_circles_in_its_first_leg_and_has_the_rest_for_its_exit()
    {
        RatedGraph<string> graph = [new("a", "a", 1), new("a", "b", 100), new("b", "a", 100), new("a", "z", 100)];
        IEnumerable<string> via = Enumerable.Range(0, 500).Select(leg => leg % 2 == 0 ? "b" : "a");

        PathResult<string> path = RatedProblem.On(graph).At(0.5).To("z").Via(via).FindPath("a", s_noRoomForACopy);

        var circling = path.Should().BeOfType<NoOptimalPath<string>>().Subject;
        circling.Cost.Should().Be(2);
        circling.WalkWithin(1).Vertices.SkipWhile(vertex => vertex == "a").Should().Equal([.. via, "z"]);
    }

    [Fact]
    public void What_rounding_leaves_of_a_later_leg_is_no_gain_for_an_earlier_one()
    {
        // At λ = 2 the last leg costs 0.3 − 2·0.1 − 4·0.025, which is 0 on paper and −3e-17 in doubles.
        RatedGraph<int> graph = [new(0, 0, 0), new(0, 1, 0), new(1, 2, 0.3), new(2, 3, -0.1), new(3, 4, -0.025)];

        RatedProblem.On(graph).At(2).To(4).Via(1).FindPath(0).Outcome.Should().Be(PathOutcome.Optimal);
    }
}
