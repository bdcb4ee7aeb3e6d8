using System.Text.Json.Nodes;

namespace RatedPaths.Cli.Tests;

public class PathTests
{
    private const string ToHarbour = "path - --source Depot --sink Harbour";
    private const string OfThePaper = "path - --source 4 --sink 1 --lambda 0.5";

    private static readonly string EveryPair = "source,target,cost\n" + string.Concat(
        from a in Enumerable.Range(0, 12)
        from b in Enumerable.Range(0, 12)
        where a != b
        select $"{a},{b},{(b == 11 ? 1000 : 1 + (((7 * a) + (3 * b)) % 10))}\n");

    [Fact]
    public void Where_each_walk_repeats_a_vertex_it_is_only_the_simple_path_that_is_missing() =>
        Tool.Run(Tool.Circling, "path - --source 4 --sink 1 --lambda 1 --via 3 --simple").Answer
            .Should().Contain("no walk from 4 that repeats no vertex reaches a sink by way of 3.");

    [Fact]
    public void The_table_gives_each_step_with_its_weight_and_running_total()
    {
        Run run = Tool.Run(Tool.Roads, $"{ToHarbour} --growth-rate 10% --terminal-cost Harbour=-10");

        run.Rows.Should().Equal(
            "Step|From|To|Cost|Weight|Rated cost|Total",
            "1|Depot|Ridge|16|1|16|16",
            "2|Ridge|Quarry|5|1.1|5.5|21.5",
            "3|Quarry|Harbour|3|1.21|3.63|25.13",
            "|terminal cost||-10|1.331|-13.31|11.82");
        run.Error.Should().BeEmpty();
    }

    [Fact]
    public void No_optimal_path_explains_itself_and_points_to_what_gives_a_walk() =>
        Tool.Run(Tool.Circling, OfThePaper).Answer
            .Should().ContainAll("each further lap of 2 → 3 → 2", "tends to 2.", "--at-most", "--simple");

    [Fact]
    public void An_unbounded_path_shows_its_stem_cycle_and_exit() =>
        Tool.Run("source,target,cost\na,b,1\nb,b,-1\nb,c,1", "path - --source a --sink c --lambda 1").Rows[1..]
            .Should().Equal("1|stem|a|b|1|1|1|1", "2|cycle|b|b|-1|1|-1|0", "3|exit|b|c|1|||");

    [Fact]
    public void An_unreachable_sink_is_an_answer() =>
        Tool.Run(Tool.Roads, $"{ToHarbour} --lambda 1 --at-most 2").Answer
            .Should().Contain("no walk from Depot reaches a sink in at most 2 transitions");

    [Fact]
    public void A_long_walk_keeps_both_its_ends()
    {
        string[] rows = Tool.Run(Tool.Chain(200), "path - --source v0 --sink v200 --lambda 1").Rows;

        (rows[1], rows[26], rows[^1]).Should().Be(("1|v0|v1|1|1|1|1", "…|…|…||||", "200|v199|v200|1|1|1|200"));
    }

    [Theory]
    [InlineData("--exactly 4", 1 + 0.5 + 0.25 + 1.25)]
    [InlineData("--at-most 3", 1 + 5)]
    [InlineData("--at-least 3 --at-most 5", 1 + 0.5 + 0.25 + 1.25)]
    [InlineData("--simple", 1 + 5)]
    public void A_limit_or_a_simple_path_turns_circling_into_a_walk(string option, double cost)
    {
        Run run = Tool.Run(Tool.Circling, $"{OfThePaper} {option} --format json");

        run.Costs.Should().Equal(cost);
        ((string)run.Results[0]["outcome"]).Should().Be("optimal");
    }

    [Theory]
    [InlineData("--best 3", new double[] { 23, 24, 25 })]
    [InlineData("--best 99", new double[] { 23, 24, 25, 26, 29, 30 })]
    [InlineData("--best 99 --simple", new double[] { 23, 24, 25, 26, 29, 30 })]
    [InlineData("--best 99 --at-most 3", new double[] { 24 })]
    public void The_best_come_cheapest_first_and_end_when_there_are_no_more(string options, double[] costs) =>
        Tool.Run(Tool.Roads, $"{ToHarbour} --lambda 1 {options} --format json").Costs.Should().Equal(costs);

    [Theory]
    [InlineData("--best 3")]
    [InlineData("--ties")]
    public void Where_no_walk_is_best_the_alternatives_are_that_outcome(string option) =>
        Tool.Run(Tool.Circling, $"{OfThePaper} {option} --format json").Results
            .Select(result => (string)result["outcome"]).Should().Equal("noOptimalPath");

    [Fact]
    public void A_ranking_that_runs_into_circling_ends_with_it()
    {
        Run run = Tool.Run(Tool.Circling + "4,1,1.5\n", $"{OfThePaper} --best 5");

        run.Rows[1..].Should().Equal(
            "1|optimal|1.5|1|4 → 1", "2|no optimal path|2||4 → 2, then laps of 2 → 3 → 2");
        run.Answer.Should().Contain("No walk comes next");
    }

    [Fact]
    public void Ties_over_parallel_edges_can_be_told_apart()
    {
        Run run = Tool.Run("source,target,cost\na,b,1\na,b,1\na,b,2", "path - --source a --sink b --lambda 1 --ties");

        run.Rows[1..].Should().Equal("1|1|1|a → b", "2|1|1|a → b, by edge 1");
        run.Answer.Should().Contain("2 paths tie.");
    }

    [Fact]
    public void The_table_of_ties_stops_although_there_are_two_to_the_hundred() =>
        Tool.Run(
            Tool.Chain(100) + Tool.Chain(100).Split('\n', 2)[1], "path - --source v0 --sink v100 --lambda 1 --ties")
            .Answer.Should().Contain("Shown: the first 50.");

    [Fact]
    public void A_simple_path_to_an_unreachable_sink_is_that_outcome() =>
        Tool.Run(Tool.Roads, "path - --source Harbour --sink Depot --lambda 1 --simple --format csv").Answer
            .Should().EndWith("\n1,Harbour,unreachable,,,,,,,,,,,,\n");

    [Fact]
    public void A_path_that_the_budget_cannot_prove_is_never_called_optimal()
    {
        const string Line = "path - --source 0 --sink 11 --lambda 0.9 --simple --budget 0";

        JsonNode result = Tool.Run(EveryPair, Line + " --format json").Results.Single();

        ((string)result["outcome"], (bool)result["proven"]).Should().Be(("noOptimalPath", false));
        ((double)result["lowerBound"]).Should().BeLessThan((double)result["cost"]);
        foreach (string format in new[] { "table", "svg" })
        {
            Tool.Run(EveryPair, $"{Line} --format {format}").Answer
                .Should().ContainEquivalentOf("not proven").And.NotContainEquivalentOf("optimal");
        }
    }

    [Fact]
    public void Paths_that_are_not_proven_still_come_cheapest_first() =>
        Tool.Run(EveryPair, "path - --source 0 --sink 11 --lambda 0.9 --simple --budget 0 --best 8 --format json")
            .Costs.Should().HaveCount(8).And.BeInAscendingOrder();

    [Theory]
    [InlineData("--discount-rate 25%", 0.8)]
    [InlineData("--discount-rate 0.25", 0.8)]
    [InlineData("--discount-rate -50%", 2)]
    [InlineData("--growth-rate 150%", 2.5)]
    [InlineData("--growth-rate -0.5", 0.5)]
    [InlineData("--lambda=5e-1", 0.5)]
    public void A_rate_stands_in_for_lambda(string option, double lambda) =>
        ((double)Tool.Run(Tool.Roads, $"{ToHarbour} {option} --format json").Json["lambda"]).Should().Be(lambda);
}
