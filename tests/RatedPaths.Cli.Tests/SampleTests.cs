using System.Diagnostics;

namespace RatedPaths.Cli.Tests;

public class SampleTests
{
    // The endless plans are the cheapest of the six ages at which to replace, each summed as a geometric series.
    // The last is the cheapest of all 2^8 ways to choose years, each added up directly.
    [Fact]
    public void A_higher_discount_rate_puts_off_replacing_the_machine() => LinesOf("MachineReplacement").Should().Equal(
        "At 2%: keep, keep, keep, replace, for 4,904 a year",
        "At 10%: keep, keep, keep, keep, replace, for 4,607 a year",
        "At 40%: keep, keep, keep, keep, keep, replace, for 3,656 a year",
        "For 8 years at 10%, from age 2: replace in year 2 and year 5, for 23,454");

    // 0.9 × (88 + 95 + 110 + 124) − (33 + 34 + 30 + 28), and in the outage 105 + 82 in place of 110 + 124.
    [Fact]
    public void The_battery_buys_before_each_peak() => LinesOf("BatteryTrading").Should().Equal(
        "From empty: buy 3:00, buy 4:00, sell 7:00, sell 8:00, buy 12:00, buy 13:00, sell 17:00, sell 18:00, " +
            "for 250.30",
        "If it is full at 16:00: hold, and the rest of the day earns 210.60",
        "With the line down from 17:00 to 19:00: buy 3:00, buy 4:00, sell 7:00, sell 8:00, buy 12:00, buy 13:00, " +
            "sell 19:00, sell 20:00, for 208.00");

    // The best of all 8 policies at each rate, each solved as four equations, and then backward induction.
    [Fact]
    public void A_higher_discount_rate_puts_off_repairing_the_road() => LinesOf("RoadRepair").Should().Equal(
        "At 2%: repair once it is fair. A good road will cost 334.4",
        "At 10%: repair once it is fair. A good road will cost 67.7",
        "At 50%: repair once it is poor. A good road will cost 10.4",
        "A poor road at 10%: repair 131.5, wait 181.9",
        "With a contract for years 0 to 9: repair a poor road up to year 7");

    // From GLPK, on the program written out apart from the library. The price is its rise for a thousandth of a tonne
    // more.
    [Fact]
    public void A_higher_discount_rate_makes_the_dairy_store_less() => LinesOf("ProductionPlan").Should().Equal(
        "At 5% the year costs 976,574, with 65 tonnes of overtime",
        "  Stock: Feb 60, Mar 109, Apr 138, May 137, Jun 86, Jul 10",
        "  One more tonne in May costs 1,027",
        "At 60% the year costs 808,102, with 171 tonnes of overtime",
        "  Stock: Apr 30, May 30, Jun 30, Jul 10",
        "  One more tonne in May costs 1,018",
        $"With 50 more in July it is {180 + 50 - 200} short: it can deliver only 200");

    // By wallet, 1.01 × (1 + 1.02 × amount). By bank, 25 + 1.001² × amount.
    [Fact]
    public void A_large_payment_is_worth_a_fixed_fee() => LinesOf("PaymentRoute").Should().Equal(
        "To pay 100, send 104.03 by wallet",
        "To pay 10,000, send 10,045.01 by bank",
        "Without the bank, send 10,303.01 by wallet");

    // 16 + 5 × 1.1 + 3 × 1.21 beats 4 + 7 × 1.1 + 12 × 1.331.
    [Fact]
    public void Rising_costs_make_the_van_pay_early() => LinesOf("DeliveryRoute").Should().Equal(
        "Costs rising 0% an hour: Mill Lane, River Road, the toll bridge, for 23.00",
        "Costs rising 10% an hour: the motorway, Ridge Way, Quay Street, for 25.13");

    [Fact]
    public void Each_further_stop_makes_the_trip_cheaper() => LinesOf("LimitedStops").Should().Equal(
        "Stops allowed: 0. Cheapest: there is no such trip",
        $"Stops allowed: 1. Cheapest: Oslo, Madrid, Lima, for {210 + 890}",
        $"Stops allowed: 2. Cheapest: Oslo, Madrid, Quito, Lima, for {210 + 520 + 160}",
        $"Stops allowed: 3. Cheapest: Oslo, London, Lisbon, Recife, Lima, for {70 + 55 + 340 + 350}");

    [Fact]
    public void The_example_in_the_readme_of_the_package_is_right()
    {
        RatedGraph<string> graph = [new("a", "b", 1), new("b", "d", 5), new("a", "c", 6), new("c", "d", 1)];

        PathTree<string> tree = RatedPathSolver.FindTree(graph, sink: "d", lambda: 2);
        string text = $"{tree["a"]}"; // a → c → d costs 8

        text.Should().Be("a → c → d costs 8");
    }

    private static string[] LinesOf(string sample)
    {
        using Process process = Tool.Start(sample);
        return process.StandardOutput.ReadToEnd().ReplaceLineEndings("\n").TrimEnd().Split('\n');
    }
}
