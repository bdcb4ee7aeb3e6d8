namespace RatedPaths.Tests.Docs;

/// <summary>The examples of the pages on plans, rates and routes, line for line.</summary>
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
    public void Rates_changes_money_from_either_end()
    {
        RatedGraph<string> desks =
        [
            new("USD", "JPY", cost: 5, factor: 1 / 150.0), new("JPY", "EUR", cost: 300, factor: 160),
            new("USD", "EUR", cost: 20, factor: 1 / 0.94),
        ];

        var least = RatedPathSolver.FindPath(desks, "USD", [new("EUR", 1000)], lambda: 1);  // 5 + (300 + 160,000) / 150

        RatedGraph<string> back =
            [.. desks.Select(d => new RatedEdge<string>(d.Target, d.Source, -d.Cost / d.Factor, factor: 1 / d.Factor))];

        var most = RatedProblem.On(back).To([new("USD", 1000)]).Maximizing().FindPath("EUR");  // (995·150 − 300) / 160

        // By yen, 1,000 dollars become 930.94 euros, and directly 921.20.
        most.Cost.Should().BeApproximately(Math.Max((((1000 - 5) * 150) - 300) / 160.0, (1000 - 20) * 0.94), 1e-9);
        least.Cost.Should().BeApproximately(Math.Min(5 + ((300 + 160_000) / 150.0), 20 + (1000 / 0.94)), 1e-9);

        // The model that the page warns of counts the fee of 300 yen 150 times, and so goes directly.
        RatedGraph<string> wrong =
            [.. desks.Select(d => new RatedEdge<string>(d.Source, d.Target, -d.Cost, factor: 1 / d.Factor))];
        RatedProblem.On(wrong).To([new("EUR", 1000)]).Maximizing().FindPath("USD").Steps.Should().ContainSingle();
    }

    [Fact]
    public void Rates_repays_a_loan_at_its_end()
    {
        RatedGraph<string> loan = [new("now", "repaid", cost: 121, duration: 2)];

        double worth = RatedProblem.On(loan).At(1 / 1.1).To("repaid").PaidOnArrival().FindPath("now").Cost;  // 100

        worth.Should().BeApproximately(121 / 1.21, 1e-12);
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
        double[] live = [1, 1, 6, 3, 1];

        var now = RatedProblem.On(graph.WithCosts(edge => live[edge.Index])).To("y").Avoiding(edge => edge.Index == 4);
        var detour = now.FindPath("x").GetPathOrThrow();  // x → a → m → y costs 5, by the edges 0, 1 and 3

        var trip = RatedProblem.On(graph).At(2).To("y").Via("m").FindPath("x");  // 6 + 2·20

        var zoned = RatedProblem.On(graph).NotThrough("x", "a").FindCostMatrix(["x"], ["a", "m"]);  // 1 and 6

        var near = RatedPathSolver.FindPathsFrom(graph, "x", lambda: 2, options: new() { Cutoff = 2 });
        var reached = near.Where(pair => pair.Value.TryGetPath(out _)).Select(pair => pair.Key);  // x, a and y

        var prepared = graph.WithLandmarks();
        double cost = RatedPathSolver.FindPath(prepared, "a", "y", lambda: 2).Cost;  // 1 + 2·20

        cost.Should().Be(1 + (2 * 20));
        detour.Vertices.Should().Equal("x", "a", "m", "y");
        (detour.Cost, detour.Edges[^1].Index).Should().Be((1 + 1 + 3, 3));
        (zoned.CostOf("x", "a"), zoned.CostOf("x", "m")).Should().Be((1, 6));
        trip.Cost.Should().Be(6 + (2 * 20));
        reached.Should().Equal("x", "a", "y");
    }
}
