namespace RatedPaths.Tests.Docs;

/// <summary>The examples of the README and of the pages on plans, rates and routes, line for line.</summary>
public class PlanAndRouteExampleTests
{
    [Fact]
    public void Plans_replaces_the_machine_at_age_4()
    {
        IEnumerable<RatedEdge<int>> Moves(int age)
        {
            if (age < 5)
            {
                yield return new(age, age + 1, 50 - (2.5 * age) - (2.5 * age * age), "keep");
            }

            yield return new(age, 1, 50 - 75, "replace");
        }

        RatedGraph<int> machine = RatedGraph.Explore([1], Moves);
        var options = new SolverOptions { Objective = Objective.Maximize };
        PathTree<int> plan = RatedPathSolver.FindPlan(machine, lambda: 0.9, options: options);

        double value = plan.CostOf(1);                // 216.56
        string? action = plan.FirstEdgeOf(4)?.Label;  // replace

        var forEver = plan[1] as EndlessPath<int>;
        double? annuity = forEver?.Annuity;  // 24.06

        PathTree<int> threeYears = RatedPathSolver.FindPlan(
            machine, lambda: 0.9, horizon: 3, terminalCost: age => 20 - (4 * age), options: options);
        OptimalPath<int> path = threeYears[1].GetPathOrThrow();  // keep, keep, keep earns 95.616

        RatedCycle<int>? best = RatedPathSolver.FindBestCycle(machine, options);  // 75 in 4 years: its Mean is 18.75

        value.Should().BeApproximately((45 + (35 * 0.9) + (20 * 0.81) - (25 * 0.729)) / (1 - 0.6561), 1e-10);
        action.Should().Be("replace");
        annuity.Should().BeApproximately(value / 9, 1e-10);
        path.Edges.Select(edge => edge.Label).Should().Equal("keep", "keep", "keep");
        path.Cost.Should().BeApproximately(45 + (35 * 0.9) + (20 * 0.81) + (4 * 0.729), 1e-10);
        (best?.Mean).Should().Be(75 / 4.0);
    }

    [Fact]
    public void Rates_adds_a_fee_to_a_payment()
    {
        RatedGraph<string> hops = [new("A", "B", 0), new("B", "C", cost: 200, factor: 1.002)];

        double toSend = RatedPathSolver.FindPath(hops, "A", [new("C", 1_000_000)], lambda: 1).Cost;  // 1,002,200

        toSend.Should().BeApproximately(200 + 1_002_000, 1e-6);
    }

    [Fact]
    public void Rates_pays_more_to_meet_a_deadline()
    {
        RatedGraph<string> post = [new("a", "b", cost: 2, duration: 5), new("a", "b", cost: 9, duration: 1)];

        double express = RatedPathSolver.FindPath(post, "a", "b", lambda: 1, Transitions.WithinTime(3)).Cost;  // 9

        express.Should().Be(9);
    }

    [Fact]
    public void Rates_discounts_a_century()
    {
        RatedGraph<string> debt = [new("now", "due", cost: 0, duration: 100), new("due", "paid", cost: 1)];
        var rates = new RateSchedule(1 / 1.035).From(30, 1 / 1.03).From(75, 1 / 1.025);

        double today = RatedPathSolver.FindPath(debt, "now", "paid", rates).Cost;  // 0.0508

        today.Should().BeApproximately(Math.Pow(1.035, -30) * Math.Pow(1.03, -45) * Math.Pow(1.025, -25), 1e-14);
    }

    [Fact]
    public void Routes_avoids_goes_by_way_of_and_cuts_off()
    {
        RatedGraph<string> graph =
            [new("x", "a", 1), new("a", "m", 1), new("x", "m", 6), new("m", "y", 20), new("x", "y", 1)];

        var open = graph.Without(edge => edge.Source == "x" && edge.Target == "y");
        var detour = RatedPathSolver.FindPath(open, "x", "y", lambda: 1).GetPathOrThrow();  // x → a → m → y
        int number = open.OriginalEdge(detour.Edges[0]).Index;  // its number in the first graph

        var tolled = graph.WithCosts(edge => edge.Cost + 2);

        var trip = RatedPathSolver.FindPathVia(graph, "x", via: ["m"], sink: "y", lambda: 2);  // 6 + 2·20

        var near = RatedPathSolver.FindPathsFrom(graph, "x", lambda: 2, options: new() { Cutoff = 2 });
        var reached = near.Where(pair => pair.Value.TryGetPath(out _)).Select(pair => pair.Key);  // x, a and y

        var prepared = graph.WithLandmarks();
        double cost = RatedPathSolver.FindPath(prepared, "a", "y", lambda: 2).Cost;  // 1 + 2·20

        cost.Should().Be(1 + (2 * 20));
        detour.Vertices.Should().Equal("x", "a", "m", "y");
        number.Should().Be(0);
        RatedPathSolver.FindPath(tolled, "x", "y", lambda: 1).Cost.Should().Be(3);
        trip.Cost.Should().Be(6 + (2 * 20));
        reached.Should().Equal("x", "a", "y");
    }

    [Fact]
    public void The_readme_finds_a_route_and_a_plan()
    {
        RatedGraph<string> roads = [new("a", "b", 1), new("b", "d", 5), new("a", "c", 6), new("c", "d", 1)];
        string route = $"{RatedPathSolver.FindPath(roads, "a", "d", lambda: 2)}";  // a → c → d costs 8

        RatedGraph<int> ages = [new(1, 2, 1, "keep"), new(2, 2, 9, "keep"), new(2, 1, 4, "replace")];
        string plan = $"{RatedPathSolver.FindPlan(ages, lambda: 0.5)[1]}";  // repeat (keep, replace) for ever: costs 4

        route.Should().Be("a → c → d costs 8");
        plan.Should().Be("repeat (keep, replace) for ever: costs 4");
    }
}
