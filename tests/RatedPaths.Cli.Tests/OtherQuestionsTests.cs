using System.Text.Json.Nodes;

namespace RatedPaths.Cli.Tests;

public class OtherQuestionsTests
{
    private static readonly string[] Replacing =
        ["--source", "year 0", "--sink", "replace", "--lambda-min", "0.9", "--lambda-max", "1"];

    [Fact]
    public void From_names_each_result_by_its_destination()
    {
        Run run = Tool.Run(Tool.Roads, "from - --source Ridge --lambda 2 --verify --format json");

        run.Results.Where(result => (string)result["outcome"] == "optimal")
            .Select(result => ((string)result["vertex"], (double)result["cost"], (string)result["next"]))
            .Should().Equal(("Ridge", 0, null), ("Quarry", 5, "Quarry"), ("Harbour", 5 + (2 * 3), "Quarry"));
        run.Results.Should().HaveCount(8).And.OnlyContain(result => result["steps"] == null);
    }

    [Fact]
    public void From_gives_walks_on_request() =>
        Tool.Run(Tool.Roads, "from - --source Ridge --lambda 2 --paths").Rows
            .Should().Contain("Harbour|optimal|11|Ridge → Quarry → Harbour");

    [Fact]
    public void The_matrix_has_a_row_for_each_source_and_a_column_for_each_sink() =>
        Tool.Run(Tool.Roads, "matrix - --source Depot --source Ridge --sink Market --sink Harbour --lambda 1").Rows
            .Should().Equal(@"From \ to|Market|Harbour", "Depot|11|23", "Ridge|unreachable|8");

    [Fact]
    public void The_matrix_as_CSV_has_a_row_for_each_pair() =>
        Tool.Run(Tool.Roads, "matrix - --source Ridge --sink Market --sink Harbour --lambda 1 --format csv").Answer
            .Should().Be("vertex,sink,outcome,cost,log10Cost\nRidge,Market,unreachable,,\nRidge,Harbour,optimal,8,\n");

    [Fact]
    public void The_matrix_gives_the_size_of_a_cost_that_overflows() =>
        ((double)Tool.Run(Tool.Chain(1100), "matrix - --source v0 --sink v1100 --lambda 2 --format json")
            .Results[0]["log10Cost"])
            .Should().BeApproximately(1100 * Math.Log10(2), 1e-9);

    // One more year pays while its upkeep is under (1 − λ) × 20,000.
    [Fact]
    public void A_sweep_breaks_where_one_more_year_stops_paying()
    {
        JsonNode json = Tool.Run(Tool.Sample("machine.csv"), "sweep - --format json --verify", Replacing).Json;

        JsonArray intervals = json["intervals"].AsArray();
        json["results"].Should().BeNull();
        intervals.Select(interval => (double)interval["lambdaMax"])
            .Should().Equal(new[] { 0.915, 0.94, 0.96, 0.975, 1 }, (a, b) => Math.Abs(a - b) < 1e-9);
        intervals.Select(interval => interval["steps"].AsArray().Count).Should().Equal(5, 4, 3, 2, 1);
    }

    [Fact]
    public void The_table_of_a_sweep_shows_rates_beside_lambda() =>
        Tool.Run(Tool.Sample("machine.csv"), "sweep -", Replacing).Rows
            .Should().Contain("0.96|0.975|2.564% to 4.167%|optimal|year 0 → year 1 → replace");

    [Fact]
    public void A_range_that_holds_one_shows_both_kinds_of_rate() =>
        Tool.Run(Tool.Chain(1), "sweep - --source v0 --sink v1 --lambda-min 0 --lambda-max 1.5").Rows[1]
            .Should().Be("0|1.5|0% or more|0% to 50%|optimal|v0 → v1");

    [Theory]
    [InlineData("--source Depot", "single-pair", "Minimize")]
    [InlineData("", "tree", "Minimize")]
    [InlineData("--dual", "tree", "Maximize")]
    [InlineData("--source Depot --at-most 4", "at most 4 transitions", "Minimize")]
    public void Lp_writes_the_program_that_its_options_name(string options, string kind, string sense) =>
        Tool.Run(Tool.Roads, $"lp - --sink Harbour --lambda 1.1 {options}").Answer
            .Should().Contain(kind).And.Contain($"\n{sense}\n").And.EndWith("End\n");
}
