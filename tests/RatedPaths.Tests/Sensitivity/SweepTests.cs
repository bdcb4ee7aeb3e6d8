using RatedPaths.Questions.Sensitivity;
using RatedPaths.Rules;
using RatedPaths.Support;
using RatedPaths.Testing;
using RatedPaths.Tests.Alternatives;
using RatedPaths.Tests.Solving;

namespace RatedPaths.Tests.Sensitivity;

public class SweepTests
{
    [Fact]
    public void Each_interval_holds_in_exact_arithmetic_to_within_a_billionth_of_its_ends() =>
        SmallProblems.With(SmallProblems.Lambdas).ForAll(Check, count: 300);

    [Fact]
    public void Under_a_limit_each_interval_holds_in_exact_arithmetic() => Examples.Limited.ForAll(Check, count: 100);

    [Theory]
    [InlineData(0.6, 0.8)]
    [InlineData(1.2345, 1.2347)]
    public void A_path_that_wins_only_in_the_middle_is_found(double from, double to)
    {
        // The long way costs 5 + (λ − from)(λ − to).
        RatedGraph<string> graph =
            [new("x", "y", 5), new("x", "a", 5 + (from * to)), new("a", "b", -from - to), new("b", "y", 1)];

        var intervals = RatedPathSolver.Sweep(graph, "x", "y", 0, 2);

        intervals.Select(interval => interval.Result.Steps.Count).Should().Equal(1, 3, 1);
        intervals[1].LambdaMin.Should().BeApproximately(from, 1e-9);
        intervals[1].LambdaMax.Should().BeApproximately(to, 1e-9);
    }

    [Fact]
    public void A_long_walk_wins_even_where_its_last_laps_are_too_light_for_a_double()
    {
        // A lap before the exit changes the cost by 1 + λ + 10·λ² − 10, which is negative below 0.9.
        RatedGraph<string> graph = [new("4", "2", 1), new("2", "1", 10), new("2", "3", 1), new("3", "2", 1)];

        var intervals = RatedPathSolver.Sweep(graph, "4", "1", 0.5, 1, Transitions.AtMost(100));

        intervals.Select(interval => (interval.LambdaMax, interval.Result.Steps.Count))
            .Should().Equal((0.9, 100), (1, 2));
    }

    [Fact]
    public void A_range_with_no_optimal_path_ends_where_circling_stops_paying()
    {
        // Circling costs 1 / (1 − λ), and leaving costs 10.
        RatedPathSolver.Sweep(Examples.Circling, "4", "1", 0.5, 2).Select(interval => interval.ToString())
            .Should().Equal("λ from 0.5 to 0.9: NoOptimalPath", "λ from 0.9 to 2: 4 → 2 → 1");
    }

    [Fact]
    public void An_outcome_that_holds_at_one_alone_gets_an_interval_of_no_width()
    {
        // Free laps put off a cost at a, which pays below 1, and swell a gain at b, which pays above it.
        RatedGraph<string> graph =
        [
            new("x", "a", 0), new("a", "a", 0), new("a", "y", 1),
            new("x", "b", 9), new("b", "b", 0), new("b", "y", -1),
        ];

        RatedPathSolver.Sweep(graph, "x", "y", 0.7, 1.4).Select(interval => interval.ToString()).Should().Equal(
            "λ from 0.7 to 1: NoOptimalPath", "λ from 1 to 1: x → a → y", "λ from 1 to 1.4: Unbounded");
    }

    [Fact]
    public void Paths_that_tie_at_every_lambda_make_one_interval()
    {
        RatedGraph<string> graph =
        [
            new("x", "a", 0.7, 0.3), new("a", "b", 0, 0.7), new("b", "y", 0.1), new("x", "c", 0.7), new("c", "y", 0.1),
            new("x", "d", 0.3, 0), new("d", "c", 0.7 - 0.3),
        ];

        RatedPathSolver.Sweep(graph, "x", "y", 0.1, 3).Should().ContainSingle();
    }

    [Theory]
    [InlineData(1e12, 1, 0.25)]
    [InlineData(0, 1e-30, 0.25)]
    [InlineData(0, 1, 1e-14)]
    [InlineData(0, 1, 12345.678)]
    public void A_breakpoint_is_accurate_at_any_scale_of_the_costs_and_of_lambda(double toll, double unit, double at)
    {
        RatedGraph<string> graph = [new("x", "y", toll + (at * unit)), new("x", "a", toll), new("a", "y", unit)];

        var intervals = RatedPathSolver.Sweep(graph, "x", "y", at / 3, at * 3);

        intervals.Should().HaveCount(2);
        intervals[0].LambdaMax.Should().BeApproximately(at, 1e-9 * Math.Min(1, at));
    }

    [Fact]
    public void The_number_of_threads_changes_no_interval()
    {
        RatedGraph<int> grid = Examples.RandomGrid(9);
        string[] Sweep(int threads) =>
            [.. RatedPathSolver.Sweep(grid, 0, 80, 0.8, 1.5, options: new() { Threads = threads }).Select(i => $"{i}")];

        Sweep(1).Should().HaveCountGreaterThan(2).And.Equal(Sweep(4));
    }

    [Fact]
    public void A_range_may_be_one_point_but_may_not_be_reversed()
    {
        Action reversed = () => RatedPathSolver.Sweep(Examples.Circling, "4", "1", 2, 1);

        RatedPathSolver.Sweep(Examples.Circling, "4", "1", 2, 2).Single().Result.Cost.Should().Be(21);
        reversed.Should().Throw<ArgumentOutOfRangeException>().WithParameterName("lambdaMax");
    }

    private static void Check(SmallProblem problem)
    {
        int source = problem.VertexCount - 1;
        var query = RatedProblem.On(problem.ToGraph()).At(0.1).To(problem.Sinks).Limited(problem.Transitions)
            .Pose(Question.Sweep, null, default);

        // A coarser grid than the entry point's keeps this quick.
        var winners = new LambdaSweep(query.Problem, source, 2.5, ProgressTracker.None).Run(cells: 128);
        LambdaInterval<int>[] intervals = [.. winners.Select(interval => new LambdaInterval<int>(query, interval))];

        Assert.Equal([0.1, .. intervals.Select(i => i.LambdaMax)], [.. intervals.Select(i => i.LambdaMin), 2.5]);
        Assert.All(intervals.Zip(intervals.Skip(1)), pair => Assert.False(
            pair.First.Outcome == pair.Second.Outcome
                && pair.First.Result.EdgeNumbers().SequenceEqual(pair.Second.Result.EdgeNumbers())));
        foreach (LambdaInterval<int> interval in intervals.Where(i => i.LambdaMax - i.LambdaMin > 2e-9))
        {
            (double first, double last) = (interval.LambdaMin + 1e-9, interval.LambdaMax - 1e-9);
            Assert.InRange(interval.Result.Lambda, interval.LambdaMin, interval.LambdaMax);
            foreach (double share in new[] { 0, 0.13, 0.37, 0.61, 0.83, 1 })
            {
                SmallProblem rated = problem with { ExactLambda = Rational.Of(first + (share * (last - first))) };
                ExactAnswer expected = rated.Solve()[source];
                if (interval.Outcome != PathOutcome.Optimal)
                {
                    Assert.Equal(expected.Outcome, interval.Outcome);
                    continue;
                }

                // A lap whose gain only touches 0 stays within the tolerance over more than a billionth.
                if (expected.Outcome == PathOutcome.Unbounded)
                {
                    Rational tolerance = Rational.Of(1e-11);
                    rated = rated with { Edges = [.. rated.Edges.Select(e => e with { Cost = e.Cost + tolerance })] };
                    Assert.Equal(PathOutcome.Optimal, rated.Solve()[source].Outcome);
                    continue;
                }

                // Where two costs touch and do not cross, they stay within rounding of each other over more than a
                // billionth. Tenths are rounded in binary, and a path wins a tie with a cycle within the tolerance.
                // Nor is a lap seen if it gains only as much as rounding, though very many such laps add up.
                Assert.True(expected.Outcome is PathOutcome.Optimal or PathOutcome.NoOptimalPath);
                Rational cost = ExactChecks.CostToSink(rated, source, interval.Result.EdgeNumbers());
                Rational excess = cost - expected.Cost.Value;
                double unseenLaps = 3e-14 / Math.Max(1e-5, 1 - rated.Lambda);
                double allowed = expected.Outcome == PathOutcome.Optimal ? 1e-15 : 1e-11 + unseenLaps;
                Assert.InRange(excess.ToDouble(), 0, allowed * (1 + Math.Abs(expected.Cost.Value.ToDouble())));
            }
        }
    }
}
