using RatedPaths.Testing;
using RatedPaths.Tests.Solving;

namespace RatedPaths.Tests.Alternatives;

public class BestWalksTests
{
    [Fact]
    public void No_walk_that_enumeration_finds_is_cheaper_than_one_listed_before_it() => Examples.Free.ForAll(
        problem =>
        {
            const int Count = 12;
            int source = problem.VertexCount - 1;
            ExactAnswer best = problem.Solve()[source];
            var ranked = RatedPathSolver.FindBestWalks(problem.ToGraph(), source, problem.Sinks, problem.Lambda);

            RatedWalk<int>[] walks = [.. ranked.Take(Count)];

            Assert.Equal(best.Outcome, ranked.Best.Outcome);
            Assert.Equal(best.Outcome == PathOutcome.Optimal, walks.Length > 0);
            if (walks.Length == 0)
            {
                return;
            }

            Rational[] costs = CheckedCosts(problem, source, walks);
            HashSet<string> listed = [.. walks.Select(walk => walk.Edges.Key())];
            ExactWalk[] others =
                [.. problem.Walks(source, Transitions.AtMost(5)).Where(walk => !listed.Contains(walk.Edges.Key()))];
            Assert.Equal(best.Cost, costs[0]);
            Assert.All(others, other => Assert.True((costs[^1] - other.Cost).ToDouble() < 1e-11));
            if (ranked.Remainder is NoOptimalPath<int> remainder)
            {
                Assert.All(others, other => Assert.True(other.Cost.ToDouble() > remainder.Cost));
                int[] near = remainder.WalkWithin(1).Edges.Numbers();
                Assert.InRange(
                    ExactChecks.CostToSink(problem, source, near).ToDouble() - remainder.Cost, -1e-9, 1 + 1e-9);
            }
            else
            {
                Assert.True(walks.Length == Count || others.Length == 0);
            }
        });

    // Laps at 2 put off the cost of 1, so those walks tend to 0.
    [Fact]
    public void Every_walk_that_ties_with_an_infimum_of_0_comes_before_it()
    {
        RatedGraph<int> graph = [new(0, 1, -1), new(0, 1, 0), new(0, 2, 0), new(0, 1, 0), new(2, 2, 0), new(2, 1, 1)];

        RankedWalks<int> walks = RatedPathSolver.FindBestWalks(graph, 0, 1, 0.5);

        walks.Select(walk => walk.Edges.Single().Index).Should().Equal(0, 1, 3);
        walks.Remainder.Cost.Should().Be(0);
    }

    [Fact]
    public void Under_a_limit_on_transitions_all_walks_are_listed_in_order() => Examples.Limited.ForAll(
        problem =>
        {
            var walks = RatedPathSolver.FindBestWalks(
                problem.ToGraph(), 0, problem.Sinks, problem.Lambda, problem.Transitions);

            Assert.Equal(
                problem.Walks(0, problem.Transitions).Select(walk => walk.Cost).Order().Take(40),
                CheckedCosts(problem, 0, [.. walks.Take(40)]));
            Assert.Equal(walks.FirstOrDefault()?.Edges.Numbers() ?? [], walks.Best.EdgeNumbers());
        },
        count: 500);

    [Fact]
    public void The_list_ends_with_a_reason_where_no_walk_is_next()
    {
        // The direct edges cost 1 and 2. The walks by 2 cost 6, 3, 2.25 and so on, and never 2.
        RatedGraph<string> graph = [.. Examples.Circling, new("4", "1", 1), new("4", "1", 2), new("4", "1", 2.5)];

        var walks = RatedPathSolver.FindBestWalks(graph, "4", "1", 0.5);

        walks.Select(walk => walk.Cost).Should().Equal(1, 2);
        walks.Remainder.Cost.Should().Be(2);
        walks.Remainder.Cycle.Numbers().Should().Equal(2, 3);
    }

    [Fact]
    public void A_cycle_of_no_cost_gives_walks_without_end_and_keeps_no_tie_waiting()
    {
        RatedGraph<string> graph = [new("a", "a", 0), new("a", "b", 1), new("a", "b", 1)];

        var walks = RatedPathSolver.FindBestWalks(graph, "a", "b", 1).Take(100).ToList();

        walks.Should().HaveCount(100).And.OnlyContain(walk => walk.Cost == 1);
        walks.Select(walk => walk.Edges.Key()).Should().OnlyHaveUniqueItems().And.Contain(["1", "2"]);
    }

    [Fact]
    public void Long_walks_whose_costs_overflow_keep_their_order()
    {
        RatedGraph<int> graph = [.. Examples.Chain(50_000), new(49_999, 50_000, 3), new(49_999, 50_000, 2)];

        var walks = RatedPathSolver.FindBestWalks(graph, 0, 50_000, 2).ToList();

        walks.Select(walk => walk.Edges[^1].Cost).Should().Equal(1, 2, 3);
        walks[2].Cost.Should().Be(double.PositiveInfinity);
        walks[2].Log10Cost.Should().BeApproximately(50_001 * Math.Log10(2), 1e-9);
    }

    [Fact]
    public void Cancellation_stops_each_kind_of_list_between_two_items()
    {
        using var cancellation = new CancellationTokenSource();
        RatedGraph<int> grid = Examples.Grid(4, () => 1);
        IEnumerator<object>[] lists =
        [
            RatedPathSolver.FindBestWalks(grid, 0, 15, 1, cancellationToken: cancellation.Token).GetEnumerator(),
            RatedPathSolver.FindTiedPaths(grid, 0, 15, 1, cancellationToken: cancellation.Token).GetEnumerator(),
            RatedPathSolver.FindBestSimplePaths(grid, 0, 15, 1, cancellationToken: cancellation.Token).GetEnumerator(),
        ];
        Assert.All(lists, list => Assert.True(list.MoveNext()));

        cancellation.Cancel();

        Assert.All(lists, list => Assert.Throws<OperationCanceledException>(() => list.MoveNext()));
    }

    private static Rational[] CheckedCosts(SmallProblem problem, int source, RatedWalk<int>[] walks)
    {
        Rational[] costs = [.. walks.Select(walk => ExactChecks.CostToSink(problem, source, walk.Edges.Numbers()))];
        Assert.Distinct(walks.Select(walk => walk.Edges.Key()));

        // Where costs cancel, rounding is in proportion to their sizes.
        double RoundingOf(RatedWalk<int> walk) =>
            (1e-11 * (1 + Math.Abs(walk.Cost))) + (1e-15 * walk.Steps.Sum(step => Math.Abs(step.RatedCost)));
        Assert.All(walks, (walk, rank) => Assert.Equal(costs[rank].ToDouble(), walk.Cost, RoundingOf(walk)));
        Assert.Equal(walks.Select(walk => walk.Cost).Order(), walks.Select(walk => walk.Cost));
        return costs;
    }
}
