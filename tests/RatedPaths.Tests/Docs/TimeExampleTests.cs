namespace RatedPaths.Tests.Docs;

/// <summary>The examples of the page on time.</summary>
public class TimeExampleTests
{
    [Fact]
    public void The_store_buys_when_it_is_cheap_and_open()
    {
        RatedGraph<string> store = [new("empty", "empty", 0, "wait"), new("empty", "full", 10, "buy")];
        double?[] price = [3, null, 2, 4];  // null closes the edge at that time

        RatedProblem<string> order = RatedProblem.On(store).To("full").Limited(Transitions.WithinTime(4))
            .WithCostsOverTime((edge, time) => edge.Label == "buy" ? price[time] * edge.Cost : edge.Cost);
        PathTree<string> plan = order.FindPlan();  // wait, wait, buy costs 20

        string? move = plan.FirstEdgeOf("empty", time: 3)?.Label;  // buy
        double late = plan.CostOf("empty", time: 3);               // 40

        (plan["empty"].ToString(), move, late).Should().Be(("wait, wait, buy costs 20", "buy", 40));
    }

    [Fact]
    public void The_traveller_waits_for_the_train()
    {
        RatedGraph<string> rail =
        [
            new("a", "b", cost: 30, duration: 90) { Departure = 480 },  // it leaves at eight, in minutes
            new("a", "a", cost: 0.5),                                   // waiting a minute
        ];

        double fare = RatedProblem.On(rail).To("b").StartingAt(470).FindPath("a").Cost;  // 10·0.5 + 30

        fare.Should().Be(35);
    }

    [Fact]
    public void A_schedule_is_made_from_a_list()
    {
        double[] daily = [0.0001, 0.0002, 0.0002];
        var byDay = new RateSchedule(daily.Select((rate, day) => (day, Lambda.FromDiscountRate(rate))));

        RatedProblem.On<int>([new(0, 1, 0, 2), new(1, 2, 1)]).At(byDay).To(2).FindPath(0).Cost.Should()
            .BeApproximately(1 / 1.0001 / 1.0002, 1e-15);
    }
}
