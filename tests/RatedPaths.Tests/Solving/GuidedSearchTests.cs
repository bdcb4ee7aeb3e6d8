using CsCheck;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>A search from both ends or by landmarks gives what a tree gives, to the bit and ties included.</summary>
[Trait("Category", "Kernel")]
public class GuidedSearchTests
{
    private static readonly Gen<Rational> s_factors = Gen.OneOf(1, 1, 1, 1.25, 3).Select(Rational.Of);

    private static readonly Gen<Rational> s_extremeCosts =
        from count in Gen.Int[0, 3]
        from unit in Gen.OneOf(1e-300, 1e-17, 1, 1, 1e9, 1e160, 1e300)
        select Rational.Of(count * unit);

    private static readonly Gen<SmallProblem> s_problems = Gen.OneOf(
        SmallProblems.With(SmallProblems.Growths, negatives: false, mostVertices: 9),
        SmallProblems.With(SmallProblems.Growths, negatives: false, mostVertices: 9).Times(s_factors),
        SmallProblems.With(Gen.OneOf(1, 1 + 1e-12, 1.05, 1e20, 1e140).Select(Rational.Of), s_extremeCosts));

    [Fact]
    public void From_both_ends_small_problems_get_the_answers_of_a_tree() =>
        s_problems.ForAll(problem => Check(problem, FromBothEnds));

    [Fact]
    public void With_landmarks_small_problems_get_the_answers_of_a_tree() =>
        s_problems.ForAll(problem => Check(problem, graph => graph.WithLandmarks()));

    [Theory]
    [InlineData("grid")]
    [InlineData("grid of ties")]
    [InlineData("grid of tenths")]
    [InlineData("one-way grid")]
    [InlineData("hubs")]
    [InlineData("random with factors")]
    [InlineData("acyclic")]
    public void Larger_graphs_get_the_answers_of_a_tree_either_way(string shape)
    {
        RatedGraph<int> plain = Make(shape), both = FromBothEnds(Make(shape)), marked = Make(shape);
        marked.Network.Incoming(ProgressTracker.None).FansOut = false;
        marked = marked.WithLandmarks();
        var random = new Random(3);
        foreach (double lambda in new[] { 1, 1.0001, 1.05, 2, 1e9 })
        {
            Sink<int>[] sinks = [random.Next(1500), new(1500 + random.Next(1500), 7)];
            var options = new SolverOptions { Cutoff = lambda == 1.0001 ? 900 : null };
            PathTree<int> tree = RatedPathSolver.FindTree(plain, sinks, lambda, options: options);
            foreach (int source in Enumerable.Range(0, 25).Select(_ => random.Next(plain.VertexCount)))
            {
                ShouldMatch(tree, RatedPathSolver.FindPath(both, source, sinks, lambda, options: options));
                ShouldMatch(tree, RatedPathSolver.FindPath(marked, source, sinks, lambda, options: options));
            }
        }
    }

    [Theory]
    [InlineData("grid")]
    [InlineData("grid of ties")]
    [InlineData("grid of tenths")]
    [InlineData("one-way grid")]
    [InlineData("hubs")]
    [InlineData("acyclic")]
    public void The_landmarks_bound_is_never_above_the_cost_of_a_best_walk(string shape)
    {
        RatedGraph<int> graph = Make(shape);
        graph.Network.Incoming(ProgressTracker.None).FansOut = false;
        Landmarks landmarks = graph.WithLandmarks().Network.Landmarks;
        foreach ((int source, double lambda) in new[] { (7, 1.001), (1830, 1.02), (2999, 1.3), (1234, 5) })
        {
            var guide = new LandmarkGuide(landmarks, new(graph.Network, lambda), source);
            DestinationPaths<int> best = RatedPathSolver.FindPathsFrom(graph, source, lambda);

            // The second pass has the bound with weights from its first vertex on.
            Assert.DoesNotContain(graph.Vertices.Concat(graph.Vertices), v => guide.LeastTotal(v, 0) > best.CostOf(v));
        }
    }

    [Fact]
    public void Landmarks_serve_rewards_and_stay_when_edges_are_left_out()
    {
        RatedGraph<int> losses = SeededGraphs.Grid(50).WithCosts(edge => -edge.Cost);
        var options = new SolverOptions { Objective = Objective.Maximize };
        static bool IsClosed(RatedEdge<int> edge) => edge.Index % 11 == 5;

        var open = losses.WithLandmarks().Without(IsClosed);

        open.Network.Negated.Landmarks.Should().NotBeNull();
        PathTree<int> tree = RatedPathSolver.FindTree(losses.Without(IsClosed), 1275, 1.01, options: options);
        Assert.All(Enumerable.Range(0, 100), i =>
            ShouldMatch(tree, RatedPathSolver.FindPath(open, 25 * i, 1275, 1.01, options: options)));
    }

    [Fact]
    public void Landmarks_are_dropped_with_the_costs_that_they_measured()
    {
        RatedGraph<int> graph = [new(0, 1, 1), new(1, 3, 1), new(0, 2, 1), new(2, 3, 1), new(0, 3, 1.5)];

        var repriced = graph.WithCosts(edge => 1000 * edge.Cost).WithLandmarks()
            .WithCosts(edge => edge.Target == 2 ? 0 : edge.Cost / 1000);

        RatedPathSolver.FindPath(repriced, 0, 3, 1).ToString().Should().Be("0 → 2 → 3 costs 1");
    }

    [Fact]
    public void Landmarks_change_nothing_where_they_cannot_help()
    {
        RatedGraph<string> mixed = [new("a", "b", 5), new("b", "c", -3), new("a", "c", 3)];

        RatedPathSolver.FindPath(mixed.WithLandmarks(), "a", "c", 1).Cost.Should().Be(2);
        RatedGraph.Create<int>().WithLandmarks().VertexCount.Should().Be(0);
        SeededGraphs.Grid(5).Invoking(grid => grid.WithLandmarks(new(canceled: true)))
            .Should().Throw<OperationCanceledException>();
    }

    [Theory]
    [InlineData("random", 1, 20)]
    [InlineData("random", 1.05, 20)]
    [InlineData("grid", 1, 10)]
    [InlineData("grid", 1.005, 10)]
    [InlineData("grid", 1.05, 6)]
    public void A_path_scans_a_small_part_of_the_graph(string shape, double lambda, int parts)
    {
        const int Pairs = 50;
        RatedGraph<int> graph = shape == "grid" ? SeededGraphs.Grid(150).WithLandmarks() : SeededGraphs.Random(50_000);
        var random = new Random(1);
        int Any() => random.Next(graph.VertexCount);

        long work = Enumerable.Range(0, Pairs)
            .Sum(_ => RatedPathSolver.FindPath(graph, Any(), Any(), lambda).Posed.Progress.Work);

        (work / Pairs).Should().BeInRange(1, (graph.VertexCount + graph.EdgeCount) / parts);
    }

    [Fact]
    public void A_walk_over_free_edges_is_that_of_the_whole_tree_of_tight_edges()
    {
        RatedGraph<int> graph = Make("grid of ties");
        Sink<int>[] sinks = [1000, 2000, 1001];
        var dual = new SolverOptions { Algorithm = SolverAlgorithm.DualIteration };

        PathTree<int> whole = RatedPathSolver.FindTree(graph, sinks, 1, options: dual);

        // Each fresh tree grows only the part that its one walk needs.
        Assert.All(Enumerable.Range(0, 300), i =>
            ShouldMatch(whole, RatedPathSolver.FindTree(graph, sinks, 1)[10 * i]));
    }

    private static RatedGraph<int> Make(string shape) => shape switch
    {
        "grid" => SeededGraphs.Grid(60),
        "grid of ties" => Vary(SeededGraphs.Grid(60), dice => (dice.Next(4), 1, 1)),
        "grid of tenths" => Vary(SeededGraphs.Grid(60), dice => (dice.Next(1, 4) / 10.0, dice.Next(4) * 0.7, 1)),
        "one-way grid" => SeededGraphs.Grid(60).Without(edge => edge.Index * 7919 % 10 == 0),
        "hubs" => Vary(SeededGraphs.Hubs(3000), dice => (dice.Next(5), dice.Next(3), 1)),
        "acyclic" => SeededGraphs.Acyclic(3000),
        _ => Vary(SeededGraphs.Random(3000), dice => (dice.Next(1, 300), 1, 1 + dice.NextDouble())),
    };

    private static RatedGraph<int> Vary(RatedGraph<int> graph, Func<Random, (double, double, double)> draw) =>
        SeededGraphs.With(graph, (edge, dice) =>
        {
            (double cost, double duration, double factor) = draw(dice);
            return new(edge.Source, edge.Target, cost, duration, factor);
        });

    private static RatedGraph<int> FromBothEnds(RatedGraph<int> graph)
    {
        graph.Network.Incoming(ProgressTracker.None).FansOut = true;
        return graph;
    }

    private static void Check(SmallProblem problem, Func<RatedGraph<int>, RatedGraph<int>> prepare)
    {
        RatedGraph<int> graph = prepare(problem.ToGraph());
        PathTree<int> tree = problem.FindTree();
        foreach (int source in problem.Vertices)
        {
            ShouldMatch(tree, RatedPathSolver.FindPath(graph, source, problem.Sinks, problem.Lambda));
        }
    }

    private static void ShouldMatch(PathTree<int> tree, PathResult<int> actual)
    {
        PathResult<int> expected = tree[actual.Source];
        Assert.Equal(expected.Outcome, actual.Outcome);

        // A tree that overflows anywhere has more digits than a path that does not, and may tell apart what ties there.
        if (tree.Solution is TreeSolution<Wide> && expected.Outcome == PathOutcome.Optimal)
        {
            (Wide least, Wide found) = (expected.SourceSolution.Cost, actual.SourceSolution.Cost);
            Wide walked = actual.Posed.Problem.CostOf(actual.SourceSolution.Source, actual.Witness.Stem);
            Assert.True(Wide.Max(Wide.Abs(found - least), Wide.Abs(walked - least)) <= 1e-13 * least);
            return;
        }

        Assert.Equal(expected.Cost, actual.Cost);
        Assert.Equal(expected.EdgeNumbers(), actual.EdgeNumbers());
    }
}
