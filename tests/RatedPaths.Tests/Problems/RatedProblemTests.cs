using RatedPaths.Rules;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Problems;

public class RatedProblemTests
{
    private static readonly RatedGraph<string> s_roads =
        [new("x", "a", 1), new("a", "m", 1), new("x", "m", 6, 2), new("m", "y", 20), new("x", "y", 1, 9)];

    private static readonly RatedProblem<string> s_bare = RatedProblem.On(s_roads);

    [Fact]
    public void A_new_problem_has_no_term()
    {
        (s_bare.Graph, s_bare.Lambda, s_bare.Objective).Should().Be((s_roads, 1, Objective.Minimize));
        Enum.GetValues<Term>().Should().NotContain(term => s_bare.Has(term));
        s_bare.ToString().Should().Be("λ = 1");
    }

    [Fact]
    public void Each_term_can_be_read_back_and_leaves_the_first_problem_as_it_was()
    {
        RateSchedule rates = new RateSchedule(0.9).From(2, 0.5);

        RatedProblem<string> all = s_bare.At(rates).To([new("y", 3), "a"]).Via("m").NotThrough("x")
            .Avoiding(edge => edge.Index == 4).Limited(Transitions.AtMost(6)).Limited(Transitions.WithinTime(9))
            .Until(7, vertex => vertex.Length).PaidOnArrival().Maximizing().WithCutoff(2)
            .StartingAt(1).WithCostsOverTime((edge, time) => time);

        (all.Schedule, all.Lambda, all.Horizon, all.Cutoff, all.IsPaidOnArrival).Should().Be((rates, 0.5, 7, 2, true));
        (all.Transitions.Most, all.Transitions.MostTime, all.Objective).Should().Be((6, 9, Objective.Maximize));
        all.Sinks.Should().Equal("a", new Sink<string>("y", 3));
        (all.TerminalCostOf("y"), all.TerminalCostOf("a"), all.TerminalCostOf("m")).Should().Be((3, 0, 1));
        s_roads.Where(all.IsAvoided).Should().Equal(s_roads.Edges[4]);
        all.ToString().Should().Be(
            "λ = 0.9, then 0.5 from time 2, to a or y (terminal cost 3), via m, not through x, avoiding some edges, " +
            "with costs over time, from time 1, " +
            "at most 6 transitions and a time of at most 9, until time 8, paid on arrival, maximizing, cutoff 2");
        RatedProblem<int> chancy = RatedProblem.On<int>([new(1, 1, 0) { Probability = 0.5 }]);
        Enum.GetValues<Term>().Should()
            .OnlyContain(term => (term == Term.Chance ? chancy.Has(term) : all.Has(term)) && !s_bare.Has(term));
    }

    [Fact]
    public void A_second_term_replaces_a_value_and_adds_to_a_list()
    {
        RatedProblem<string> twice = s_bare.At(new RateSchedule(2).From(1, 3)).At(0.5).To("a").To("y")
            .Limited(Transitions.Exactly(2)).Limited(Transitions.AtTime(4)).Limited(Transitions.AtMost(5))
            .Limited(Transitions.Free).Via("m").Via("a").NotThrough("m").NotThrough("x")
            .Avoiding(edge => edge.Index == 0).Avoiding(edge => edge.Index == 1);

        (twice.Lambda, twice.Schedule).Should().Be((0.5, null));
        twice.Sinks.Should().Equal("y");
        twice.Transitions.ToString().Should().Be("at most 5 transitions and a time of exactly 4");
        twice.ViaVertices.Should().Equal("m", "a");
        twice.NotThroughVertices.Should().Equal("x", "m");
        s_roads.Count(twice.IsAvoided).Should().Be(2);
    }

    [Fact]
    public void Making_a_problem_asks_nothing_of_the_graph_and_later_questions_ask_once()
    {
        int asked = 0;
        RatedProblem<string> problem =
            s_bare.To(vertex => ++asked > 0 && vertex == "y").Avoiding(edge => ++asked > 0 && edge.Index == 4).At(2);
        asked.Should().Be(0);

        problem.FindTree().CostOf("x").Should().Be(1 + 2 + (4 * 20));
        problem.At(1).FindTree().CostOf("x").Should().Be(22);
        problem.At(0.5).FindPath("x").Cost.Should().Be(1 + 0.5 + (0.25 * 20));
        asked.Should().Be(s_roads.VertexCount + s_roads.EdgeCount);
    }

    [Fact]
    public void If_no_vertex_passes_the_test_every_result_is_unreachable()
    {
        foreach (double lambda in new[] { 0.5, 1, 2 })
        {
            foreach (Transitions limit in new[] { default, Transitions.AtMost(2), Transitions.WithinTime(3) })
            {
                RatedProblem<string> nowhere = s_bare.At(lambda).To(_ => false).Limited(limit);

                nowhere.FindTree().Concat(nowhere.FindPlan()).Append(nowhere.FindPath("x"))
                    .Should().OnlyContain(result => result.Outcome == PathOutcome.Unreachable);
                nowhere.FindBestWalks("x").Concat(nowhere.FindBestSimplePaths("x")).Should().BeEmpty();
                LinearProgram.SinglePair(nowhere, "x").Variables.Should().BeEmpty();
            }
        }
    }

    [Fact]
    public void The_objective_and_the_cutoff_of_the_options_count_too()
    {
        RatedProblem<string> problem = s_bare.To("y").WithCutoff(21);

        problem.FindTree(new() { Cutoff = 30 }).Problem.Should().BeSameAs(problem);
        problem.FindPath("a", new() { Cutoff = 20 }).Outcome.Should().Be(PathOutcome.Unreachable);
        PathResult<string> most = problem.FindPath("x", new() { Objective = Objective.Maximize, Cutoff = 25 });
        (most.Cost, most.Problem.Objective, most.Problem.Cutoff).Should().Be((26, Objective.Maximize, 25));
    }

    [Fact]
    public void Each_result_has_the_problem_that_it_answers()
    {
        RatedProblem<string> problem = s_bare.To("y").Limited(Transitions.AtMost(50));

        problem.FindBestWalks("x").First().Problem.Should().BeSameAs(problem);
        problem.FindSimplePath("x").Problem.Should().BeSameAs(problem);
        LinearProgram.Tree(problem).Problem.Should().BeSameAs(problem);
        s_bare.FindCostMatrix(["x"], ["y"]).Problem.Should().BeSameAs(s_bare);
        s_bare.FindPathsFrom("x")["m"].Problem.Sinks.Should().Equal("m");
        problem.Sweep("x", 2, 2).Single().Result.Problem.Lambda.Should().Be(2);
    }

    [Fact]
    public void Avoiding_keeps_the_numbers_by_which_live_costs_are_found()
    {
        double[] live = [1, 1, 6, 3, 100];

        RatedProblem<string> problem = RatedProblem.On(s_roads.WithCosts(edge => live[edge.Index]))
            .To("y").Avoiding(edge => edge.Index == 0);
        OptimalPath<string> path = problem.FindPath("x").GetPathOrThrow();

        path.Edges.Select(edge => edge.Index).Should().Equal(2, 3);
        path.Cost.Should().Be(6 + 3);
        problem.Graph.Edges.Select(Certificate.Of(path).AlphaOf).Should().Equal(0, 0, 1, 1, 0);
    }

    [Fact]
    public void A_cost_that_is_paid_on_arrival_has_the_weight_of_that_time_without_the_edges_own_factor()
    {
        RatedGraph<string> graph = [new("a", "b", 8, duration: 2, factor: 3), new("b", "c", 16)];

        OptimalPath<string> path =
            RatedProblem.On(graph).At(0.5).To("c").PaidOnArrival().FindPath("a").GetPathOrThrow();

        path.Steps.Select(step => (step.Weight, step.Total)).Should().Equal((0.25, 2), (3 * 0.125, 2 + 6));
        path.Cost.Should().Be(8);
    }

    [Fact]
    public void A_cost_that_arrival_takes_out_of_range_is_refused_by_name() =>
        RatedProblem.On<string>([new("a", "b", 1, duration: 2000)]).At(2).To("b").PaidOnArrival()
            .Invoking(problem => problem.FindTree()).Should().Throw<ArgumentException>().WithMessage("*edge 0*range*");

    [Fact]
    public void A_plan_that_gains_by_putting_off_a_vertex_has_no_optimal_path()
    {
        RatedGraph<string> graph = [new("a", "a", 1), new("a", "m", 10), new("m", "m", 1)];
        RatedProblem<string> problem = RatedProblem.On(graph).At(0.5).Via("m");

        (problem.FindPlan()["a"].Outcome, problem.FindPlan().CostOf("a")).Should().Be((PathOutcome.NoOptimalPath, 2));
        problem.FindPlan()["m"].Outcome.Should().Be(PathOutcome.Endless);
        problem.Until(3).FindPlan().CostOf("a").Should().Be(1 + 0.5 + (0.25 * 10));
    }

    [Fact]
    public void A_count_and_a_deadline_hold_together_over_durations_that_are_not_whole()
    {
        RatedGraph<string> graph =
            [new("a", "b", 1, 0.1), new("b", "z", 1, 0.2), new("a", "z", 3, 0.4), new("a", "z", 7, 0.25)];
        RatedProblem<string> problem = RatedProblem.On(graph).To("z").Limited(Transitions.WithinTime(0.3));

        problem.FindPath("a").Cost.Should().Be(2);
        problem.Limited(Transitions.AtMost(1)).FindPath("a").Cost.Should().Be(7);
    }

    [Fact]
    public void A_limit_that_cannot_bind_takes_no_memory()
    {
        RatedProblem<string> problem = s_bare.To("y").Via("m");

        problem.Limited(Transitions.AtMost(2)).Limited(Transitions.WithinTime(1e12)).FindTree().CostOf("x")
            .Should().Be(26);
        problem.Limited(Transitions.AtMost(2)).Until(int.MaxValue).FindTree().CostOf("x").Should().Be(26);
        problem.Limited(Transitions.AtMost(int.MaxValue)).Limited(Transitions.WithinTime(3)).FindPath("x").Cost
            .Should().Be(22);
    }

    [Fact]
    public void Sinks_may_be_given_in_every_shape_whatever_the_type_of_the_vertices()
    {
        RatedProblem<object> boxed = RatedProblem.On<object>([new(1, "b", 1)]);
        RatedProblem<IComparable> faced = RatedProblem.On<IComparable>([new(1, 2, 1)]);
        List<object> list = ["b", 1];
        IComparable face = 2;

        RatedProblem<object>[] ofObjects = [boxed.To(list[0], list[1]), boxed.To(list), boxed.To(list.ToArray())];
        ofObjects.Should().OnlyContain(problem => problem.Sinks.Count == 2);
        faced.To(face).Sinks.Should().ContainSingle();
        RatedProblem.On<long>([new(1, 2, 1)]).To(2, 1).Sinks.Should().HaveCount(2);
        s_bare.To(["y", new("m", 2)]).Sinks.Should().Equal(new Sink<string>("m", 2), "y");
    }

    [Fact]
    public void A_search_that_runs_out_of_work_before_any_simple_path_says_so()
    {
        RatedProblem<int> problem = RatedProblem.On(SeededGraphs.Grid(6)).To(0).Limited(Transitions.Between(16, 20));

        Exception error = Record.Exception(() => problem.FindSimplePath(14, budget: 0));

        Refusal.In(error).Remedies.Should().Equal(Remedy.RaiseBudget);
        problem.FindSimplePath(14).Vertices.Should().OnlyHaveUniqueItems().And.HaveCountGreaterThan(16);
    }

    [Fact]
    public void Both_kinds_of_walk_have_one_interface_with_the_total_duration()
    {
        RatedProblem<string> problem = s_bare.To("y").Via("m");

        IRatedWalk<string>[] walks = [problem.FindPath("x").GetPathOrThrow(), .. problem.FindBestWalks("x")];

        walks.Select(walk => (walk.Source, walk.Sink, walk.Edges.Count, walk.Duration, walk.Cost))
            .Should().Equal(("x", "y", 3, 3, 22), ("x", "y", 3, 3, 22), ("x", "y", 2, 3, 26));
    }

    [Fact]
    public void Rows_become_edges_that_lead_back_to_them()
    {
        (string From, string To, int Price, string Name)[] rows = [("A", "b", 4, "ferry"), ("B", "c", 5, "bus")];

        var graph = rows.ToRatedGraph(
            row => row.From,
            row => row.To,
            row => row.Price,
            duration: _ => 2,
            label: row => row.Name,
            comparer: StringComparer.OrdinalIgnoreCase);
        OptimalPath<string> path = RatedPathSolver.FindPath(graph, "a", "c", 2).GetPathOrThrow();

        path.ToString().Should().Be("ferry, bus costs 24");
        path.Edges.Select(graph.OriginalEdge).Should().Equal(rows);
        rows.Invoking(all => all.ToRatedGraph(row => row.From, row => row.To, row => 1.0 / (row.Price - 5)))
            .Should().Throw<ArgumentException>().WithMessage("*dge 1*");
    }

    [Fact]
    public void A_plan_with_no_way_on_is_not_blamed_on_the_directions_of_its_edges() =>
        s_bare.At(0.5).FindPlan()["x"].Invoking(result => result.GetPathOrThrow())
            .Should().Throw<InvalidOperationException>().WithMessage("*no way on*").Which.Message
            .Should().NotContain("directions");
}
