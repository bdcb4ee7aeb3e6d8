using CsCheck;
using RatedPaths.Solving;
using RatedPaths.Solving.Policies;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

[Trait("Category", "Kernel")]
public class DenseModelTests
{
    [Fact]
    public void The_growth_model_has_the_value_that_QuantEcon_publishes()
    {
        var options = new SolverOptions { Objective = Objective.Maximize };

        PathTree<int> plan = RatedPathSolver.FindPlan(SeededGraphs.Growth(500), 0.95, options: options);

        plan.CostOf(3).Should().BeApproximately(-42.301381867365954, 1e-12);
        plan.FirstEdgeOf(3).Value.Target.Should().Be(9);
        Verifier.FindViolation(plan).Should().BeNull();
    }

    [Fact]
    public void A_dense_model_is_read_only_a_few_times()
    {
        RatedGraph<int> graph = SeededGraphs.Inventory(400);

        RatedPathSolver.FindPlan(graph, 0.95).Posed.Progress.Work.Should()
            .BeInRange(graph.EdgeCount, 4 * graph.EdgeCount);
    }

    [Fact]
    public void Screening_the_edges_changes_no_outcome_and_no_cost()
    {
        // Screening gives way to the full method where its first choices lead only to states with no way on.
        (int asked, int screened) = (0, 0);
        Gen.Select(Gen.Int, Gen.OneOf(0.5, 0.9, 0.99), Gen.OneOf(3, 50, 100_000), Gen.Bool, Gen.Bool).ForAll(
            choice =>
            {
                // Some states have no move, and some can reach only those, or only each other.
                (int seed, double lambda, int costs, bool isPlan, bool hasDurations) = choice;
                var random = new Random(seed);
                RatedGraph<int> graph =
                [
                    .. from source in Enumerable.Range(3, 67)
                       let reach = source < 9 ? source + random.Next(2) : 70
                       from _ in Enumerable.Range(0, 64 + random.Next(9))
                       let target = random.Next(reach)
                       let cost = (random.Next(costs) - 1) / 10.0
                       select new RatedEdge<int>(source, target, cost, hasDurations ? random.Next(1, 4) : 1),
                ];
                int count = random.Next(isPlan ? 0 : 1, 3);
                Sink<int>[] sinks = [.. Enumerable.Range(20, count).Select(v => new Sink<int>(v, random.Next(-1, 3)))];

                PathTree<int> tree = isPlan
                    ? RatedPathSolver.FindPlan(graph, lambda, sinks: sinks)
                    : RatedPathSolver.FindTree(graph, sinks, lambda);

                Solution full = PolicyIteration.Solve(tree.Posed.Problem, ProgressTracker.None);
                Assert.Equal(Method.Screening, AlgorithmChoice.For(tree.Posed.Problem, null, ProgressTracker.None));
                asked++;
                screened += Screening.TrySolve(tree.Posed.Problem, ProgressTracker.None) is null ? 0 : 1;
                Assert.Null(Verifier.FindViolation(tree)?.Message);
                Assert.All(Enumerable.Range(0, graph.VertexCount), vertex =>
                {
                    Assert.Equal(full.OutcomeOf(vertex), tree.Solution.OutcomeOf(vertex));
                    Assert.Equal(full.CostOf(vertex), tree.Solution.CostOf(vertex), 1e-11 * costs);
                });
            },
            count: 200);

        screened.Should().BeGreaterThan(asked * 3 / 4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_best_cycle_of_a_dense_model_is_that_of_Karps_method(int model)
    {
        RatedGraph<int> graph = model == 1 ? SeededGraphs.DenseRandom(120) : SeededGraphs.Inventory(120);

        // The least costs of exactly k edges into each vertex, from anywhere.
        List<double[]> costs = [new double[120]];
        while (costs.Count <= 120)
        {
            costs.Add(
                [.. graph.Vertices.Select(v => graph.InEdges(v).Min(edge => edge.Cost + costs[^1][edge.Source]))]);
        }

        double least =
            graph.Vertices.Min(v => Enumerable.Range(0, 120).Max(k => (costs[120][v] - costs[k][v]) / (120 - k)));
        RatedPathSolver.FindBestCycle(graph, new() { Threads = 1 }).Mean.Should().BeApproximately(least, 1e-10 * least);
    }
}
