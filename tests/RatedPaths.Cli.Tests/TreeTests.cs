using System.Globalization;
using System.Text.Json.Nodes;
using RatedPaths.Testing;
using static System.FormattableString;

namespace RatedPaths.Cli.Tests;

public class TreeTests
{
    [Theory]
    [MemberData(nameof(HardCases.Names), MemberType = typeof(HardCases))]
    public void Each_hard_case_gets_its_exact_answer_and_passes_verification(string name)
    {
        HardCase hard = HardCases.Named(name);
        string file = "source,target,cost,duration\n" + string.Concat(
            hard.Graph.Edges.Select(edge => Invariant($"{edge.Source},{edge.Target},{edge.Cost},{edge.Duration}\n")));
        string sinks = string.Concat(hard.Sinks.Select(sink =>
            Invariant($" --sink {sink.Vertex} --terminal-cost {sink.Vertex}={sink.TerminalCost}")));
        string limit = hard.Transitions.IsFree
            ? ""
            : $" --at-least {hard.Transitions.Least} --at-most {hard.Transitions.Most}";

        Run run = Tool.Run(file, Invariant($"tree - --lambda {hard.Lambda}{sinks}{limit} --verify --format json"));

        run.Results.Should().HaveCount(hard.Expected.Count);
        run.Error.Should().StartWith("Verified");
        foreach (JsonNode result in run.Results)
        {
            (PathOutcome outcome, double cost) = hard.Expected[(string)result["vertex"]];
            ((string)result["outcome"]).Should().BeEquivalentTo(outcome.ToString());
            double? expected = double.IsFinite(cost) ? cost : null;
            ((double?)result["cost"]).Should().BeApproximately(expected, 1e-9 * Math.Abs(expected ?? 0));
        }
    }

    [Fact]
    public void The_table_sums_up_the_outcomes_and_says_how_to_get_a_walk()
    {
        Run run = Tool.Run(Tool.Circling + "1,5,1\n", "tree - --sink 1 --lambda 0.5");

        run.Rows.Should().Equal(
            "Vertex|Outcome|Cost|Next",
            "4|no optimal path|2|2",
            "2|no optimal path|2|3",
            "1|optimal|0|",
            "3|no optimal path|2|2",
            "5|unreachable||");
        run.Answer.Should().ContainAll(
            "5 vertices: 1 optimal, 3 no optimal path, 1 unreachable.", "--at-most", "--simple");
    }

    [Fact]
    public void With_paths_the_table_gives_each_walk() =>
        Tool.Run(Tool.Circling, "tree - --sink 1 --lambda 0.5 --paths").Rows
            .Should().Contain("4|no optimal path|2|4 → 2, then laps of 2 → 3 → 2");

    [Fact]
    public void A_long_table_is_cut_and_CSV_is_not()
    {
        Run table = Tool.Run(Tool.Chain(1200), "tree - --sink v1200 --lambda 1");
        Run csv = Tool.Run(Tool.Chain(1200), "tree - --sink v1200 --lambda 1 --format csv");

        table.Rows.Should().HaveCount(1 + 50);
        table.Answer.Should().Contain("50 of 1,201 vertices. Use --format csv");
        csv.Answer.Count('\n').Should().Be(1 + 1201);
    }

    [Fact]
    public void A_cost_beyond_a_double_is_still_shown() =>
        Tool.Run(Tool.Chain(1100), "tree - --sink v1100 --lambda 2").Rows[1]
            .Should().Be("v0|optimal|1.3583E+331|v1", "2^1100 is 1.358298… × 10^331");

    [Theory]
    [InlineData("acyclic", "--lambda 1.1")]
    [InlineData("dijkstra", "--lambda 1.1")]
    [InlineData("dual-iteration", "--lambda 1.1")]
    [InlineData("policy-iteration", "--lambda 0.9")]
    [InlineData("dynamic-programming", "--lambda 1.1 --at-most 4 --threads 1")]
    [InlineData("time-expanded", "--lambda 1.1 --exactly 3 --tolerance 1e-9")]
    public void A_forced_algorithm_is_the_one_that_runs(string algorithm, string problem) =>
        ((string)Tool.Run(Tool.Roads, $"tree - --sink Harbour {problem} --algorithm {algorithm} --format json")
            .Json["algorithm"])
            .Should().Be(algorithm);

    [Theory]
    [InlineData("table")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("dot")]
    [InlineData("svg")]
    public void The_output_is_the_same_in_every_culture(string format)
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" };
        string OutputIn(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            return Tool.Run(Tool.Chain(1000, -2), $"tree - --sink v1000 --lambda 1.01 --format {format}").Answer;
        }

        OutputIn(odd).Should().Be(OutputIn(CultureInfo.InvariantCulture));
    }
}
