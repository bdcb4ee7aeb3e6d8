using RatedPaths.Rules;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

public class HardCaseTests
{
    [Theory]
    [MemberData(nameof(HardCases.Names), MemberType = typeof(HardCases))]
    public void Each_algorithm_gives_the_exact_answer_to_a_hard_case_or_refuses_what_it_does_not_suit(string name)
    {
        HardCase hard = HardCases.Named(name);
        foreach (SolverAlgorithm algorithm in Enum.GetValues<SolverAlgorithm>())
        {
            var options = new SolverOptions { Algorithm = algorithm };
            PathTree<string> FindTree() =>
                RatedPathSolver.FindTree(hard.Graph, hard.Sinks, hard.Lambda, hard.Transitions, options);
            if (!Suits(algorithm, hard))
            {
                Refusal.In(Record.Exception(FindTree)).Remedies.Should().Equal(Remedy.ChooseAutomatically);
                continue;
            }

            PathTree<string> tree = FindTree();
            foreach ((string vertex, (PathOutcome outcome, double cost)) in hard.Expected)
            {
                var path =
                    RatedPathSolver.FindPath(hard.Graph, vertex, hard.Sinks, hard.Lambda, hard.Transitions, options);
                foreach (PathResult<string> result in new[] { tree[vertex], path })
                {
                    result.Outcome.Should().Be(outcome, $"{algorithm} solved {vertex}");

                    // Rounding λ = 0.999999 to a double moves its cycle's value in the eleventh digit.
                    double error = hard.Lambda == 1 ? 2e-16 : hard.Lambda == 0.999999 ? 1e-10 : 1e-15;
                    result.Cost.Should().BeApproximately(cost, double.IsFinite(cost) ? error * Math.Abs(cost) : 0);
                }
            }
        }
    }

    [Fact]
    public void A_tree_and_a_path_break_a_tie_alike_even_where_different_algorithms_find_them()
    {
        RatedGraph<int> graph = [new(0, 1, 0), new(3, 2, 0), new(3, 1, 0)];

        RatedPathSolver.FindPath(graph, 3, [2, 1], 1).EdgeNumbers()
            .Should().Equal(RatedPathSolver.FindTree(graph, [2, 1], 1)[3].EdgeNumbers());
    }

    [Fact]
    public void In_the_papers_first_example_circling_beats_every_path()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 10), new("2", "3", 1), new("3", "2", 1)];

        var none = RatedPathSolver.FindTree(graph, sink: "1", lambda: 0.5)["4"].Should()
            .BeOfType<NoOptimalPath<string>>().Subject;

        none.Cost.Should().Be(2);
        none.Stem.Numbers().Should().Equal(0);
        none.Cycle.Numbers().Should().Equal(2, 3);
        none.Steps.Select(step => step.Weight).Should().Equal(1, 0.5, 0.25);
        none.ToString().Should().Be("No optimal path from 4: each further lap of 2 → 3 → 2 is cheaper, tending to 2");
    }

    [Fact]
    public void In_the_papers_second_example_the_path_beats_circling()
    {
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 1), new("2", "3", 2), new("3", "2", 2)];

        var path =
            RatedPathSolver.FindPath(graph, "4", "1", lambda: 0.5).Should().BeOfType<OptimalPath<string>>().Subject;

        path.Vertices.Should().Equal("4", "2", "1");
        path.Steps.Select(step => step.Total).Should().Equal(1, 1.5);
        path.ToString().Should().Be("4 → 2 → 1 costs 1.5");
    }

    // What the documentation of each algorithm says that it needs.
    private static bool Suits(SolverAlgorithm algorithm, HardCase hard)
    {
        bool hasNegatives = hard.Graph.Any(edge => edge.Cost < 0) || hard.Sinks.Any(sink => sink.TerminalCost < 0);
        return algorithm switch
        {
            SolverAlgorithm.Automatic => true,
            SolverAlgorithm.DynamicProgramming or SolverAlgorithm.TimeExpanded => !hard.Transitions.IsFree,
            _ when !hard.Transitions.IsFree => false,
            SolverAlgorithm.Acyclic => !HasCycleOnTheWay(hard),
            SolverAlgorithm.Dijkstra => hard.Lambda >= 1 && !hasNegatives,
            SolverAlgorithm.DualIteration => hard.Lambda >= 1,
            SolverAlgorithm.PolicyIteration => hard.Lambda is > 0 and < 1,
            _ => false,
        };
    }

    // A walk to a sink meets a cycle if it can have as many edges as the graph has vertices.
    private static bool HasCycleOnTheWay(HardCase hard)
    {
        HashSet<string> sinks = [.. hard.Sinks.Select(sink => sink.Vertex)];
        HashSet<string> starts = sinks;
        for (int edges = 0; edges < hard.Graph.VertexCount; edges++)
        {
            starts = [.. starts.SelectMany(hard.Graph.InEdges).Select(edge => edge.Source).Except(sinks)];
        }

        return starts.Count > 0;
    }
}
