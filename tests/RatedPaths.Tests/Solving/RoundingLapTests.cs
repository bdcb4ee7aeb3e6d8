namespace RatedPaths.Tests.Solving;

/// <summary>A lap of a → b → c → a costs nothing on paper, and −1e-7 in doubles. So the best walk makes none.</summary>
public class RoundingLapTests
{
    private static readonly RatedGraph<string> s_graph =
        [new("a", "b", 1000000000.8), new("b", "c", -1000000000.7), new("c", "a", -0.1, 2), new("a", "z", 0.3)];

    private static readonly RatedProblem<string> s_soon =
        RatedProblem.On(s_graph).To("z").Limited(Transitions.WithinTime(400));

    private static readonly Dictionary<string, RatedProblem<string>> s_problems = new()
    {
        ["a deadline"] = s_soon,
        ["a deadline and a count"] = s_soon.Limited(Transitions.AtMost(60)),
        ["a count"] = RatedProblem.On(s_graph).To("z").Limited(Transitions.AtMost(60)),
        ["a horizon"] = RatedProblem.On(s_graph).To("z").Until(400, _ => 1e10),
        ["a schedule"] = s_soon.At(new RateSchedule(1).From(500, 2)),
        ["a route"] = s_soon.Via("a"),
        ["an edge that takes no time"] =
            RatedProblem.On<string>([.. s_graph, new("y", "z", 1, 0)]).To("z").Limited(Transitions.WithinTime(400)),
    };

    public static TheoryData<string> Terms => [.. s_problems.Keys];

    [Theory]
    [MemberData(nameof(Terms))]
    public void No_question_takes_a_lap_that_gains_only_by_rounding(string terms)
    {
        RatedProblem<string> problem = s_problems[terms];
        PathResult<string>[] results =
        [
            problem.FindPath("a"),
            problem.FindTree()["a"],
            problem.FindTree(new() { Algorithm = SolverAlgorithm.TimeExpanded })["a"],
            problem.FindBestWalks("a").Best,
            problem.To([]).FindPathsFrom("a")["z"],
        ];

        results.Should().AllSatisfy(result =>
        {
            (result.Cost, result.Steps.Count).Should().Be((0.3, 1));
            Verifier.FindViolation(result).Should().BeNull();
        });
        problem.To([]).FindCostMatrix(["a"], ["z"]).CostOf("a", "z").Should().Be(0.3);
        problem.FindBestWalks("a").Take(3).Should().OnlyContain(walk => walk.Cost == 0.3);
    }

    [Fact]
    public void Such_a_lap_does_not_beat_a_walk_that_is_truly_cheaper()
    {
        RatedGraph<string> graph = [new("s", "a", 0, 0), new("s", "z", 0.29999), .. s_graph];

        RatedProblem.On(graph).To("z").Limited(Transitions.WithinTime(4000)).FindPath("s").Cost.Should().Be(0.29999);
    }

    [Fact]
    public void Such_a_cycle_has_the_mean_0_and_loses_to_one_that_gains()
    {
        RatedPathSolver.FindBestCycle(s_graph).Mean.Should().Be(0);
        RatedPathSolver.FindBestCycle<string>([.. s_graph, new("z", "z", -1e-9)]).Mean.Should().Be(-1e-9);
    }

    [Fact]
    public void An_exit_that_must_lap_another_cycle_too_often_is_left_out()
    {
        RatedGraph<string> graph =
            [new("a", "a", 1e10, factor: 2), new("a", "b", 0), new("b", "b", -1, factor: 1 - 1e-11), new("b", "z", 0)];
        SolverOptions options = new() { MemoryLimit = 1 << 20 };

        var result = (UnboundedPath<string>)RatedProblem.On(graph).To("z").FindPath("a", options);

        (result.IsExitLeftOut, result.Exit.Count, result.Cycle.Single().Index).Should().Be((true, 0, 0));
        result.ToString().Should().Contain("left out");
        Verifier.FindViolation(result).Should().BeNull();
    }
}
