using System.Text;
using System.Xml.Linq;
using RatedPaths.IO;

namespace RatedPaths.Cli.Tests;

public class FlowTests
{
    private const string Roads = "from,to,cost,capacity,duration\na,b,1,6,0\na,b,3,,0\n";

    [Fact]
    public void The_table_says_what_moves_and_what_is_full() => Tool.Run(Roads, "flow - --supply a=inf --demand b=8")
        .Rows.Should().StartWith(["From|To|Amount|Limit", "a|b|6|full", "a|b|2|"]).And.EndWith(["a|0", "b|3"]);

    [Fact]
    public void Totals_that_cannot_match_are_said_first() => Tool.Run(Roads, "flow - --supply a=5 --demand b=8")
        .Answer.Should().Contain("Infeasible: the demands need 8 in all, and the supplies have only 5. At least 3");

    [Fact]
    public void A_flow_takes_the_terms_of_time_and_avoids_edges()
    {
        const string Terms = "--horizon 2 --start-time 5 --lambda 0.5 --rate-from 6=0.25 --verify --format json";

        Run run = Tool.Run(Roads + "a,c,0,,0\nc,b,0,,0", $"flow - --supply a=inf --demand b=8 --avoid c {Terms}");

        ((double)run.Json["cost"]).Should().Be(12 * (1 + 0.5 + 0.125));
        run.Json["prices"].AsArray().Take(3).Select(price => (int)price["time"]).Should().Equal(5, 6, 7);
    }

    [Fact]
    public void Csv_has_every_part_in_one_table() =>
        Tool.Run("from,to,cost,capacity\n=a,b,1,6", "flow - --supply =a=9 --demand b=8 --format csv")
            .Answer.Split('\n').Should().Equal(
                "outcome,cost,part,time,edge,row,kind,vertex,to,label,amount,limit,price",
                "infeasible,,shortfall,,,,,,,,2,,",
                "infeasible,,unmet,0,,1,demand,b,,,2,8,",
                "infeasible,,bottleneck,0,0,,,'=a,b,,6,6,",
                "infeasible,,flow,0,0,,,'=a,b,,6,6,",
                "infeasible,,amount,0,,0,supply,'=a,,,6,9,",
                "infeasible,,amount,0,,1,demand,b,,,6,8,",
                "");

    [Fact]
    public void An_unbounded_flow_gives_its_cycle() =>
        Tool.Run("from,to,cost\na,b,1\nb,a,-2", "flow - --format json").Json["ray"].AsArray()
            .Select(part => (int)part["edge"]).Should().BeEquivalentTo([0, 1]);

    [Fact]
    public void The_picture_draws_amounts_as_widths_and_marks_full_edges()
    {
        XElement picture = XElement.Parse(Tool.Run(Roads, "flow - --supply a=9 --demand b=9 --format svg").Answer);

        picture.Descendants().Where(part => part.Name.LocalName == "path")
            .Select(path => (double)path.Attribute("stroke-width")).Should().StartWith([1 + (7 * 0.5), 1 + 7]);
        picture.Value.Should().Contain("6, full").And.Contain("gets 9");
    }

    [Fact]
    public void The_library_reads_and_writes_what_the_command_does()
    {
        var (graph, amounts) = FlowReader.Read(Path.Join(AppContext.BaseDirectory, "data", "canneries.csv"));
        using var stream = new MemoryStream();

        ResultWriter.Write(stream, RatedProblem.On(graph).FindFlow(amounts), ResultFormat.Json);

        Encoding.UTF8.GetString(stream.ToArray()).Should()
            .Be(Tool.Run(Tool.Sample("canneries.csv"), "flow - --format json").Answer);
    }

    [Theory]
    [InlineData(Roads, "--supply a=9 --demand b=8", " 0 <= flow_0 <= 6\n 0 <= supply_0 <= 9\n 8 <= demand_1 <= 8\n")]
    [InlineData(Roads, "--demand b=8 --horizon 1",
        "balance_1_time_1: + flow_0_time_1 + flow_1_time_1 - demand_0_time_1 = 0")]
    [InlineData("p min 2 1\nn 1 1\nn 2 -1\na 1 2 0 5 3", "", " 1 <= supply_0 <= 1\n")]
    public void Lp_exports_the_flow(string input, string options, string text) =>
        Tool.Run(input, $"lp - {options}").Answer.Should().Contain(text);

    [Theory]
    [InlineData("flow - --supply a=1 --lambda 0.9", "the flow is steady")]
    [InlineData("flow -", "There is no supply and no demand")]
    [InlineData("flow - --supply a=1", "There is no demand")]
    public void What_has_no_effect_gets_a_notice(string line, string words) =>
        Tool.Run(Roads, line).Error.Should().Contain(words);

    [Theory]
    [InlineData("flow - --supply z=1", "--supply: the graph has no vertex \"z\"")]
    [InlineData("flow - --supply a", "--supply must be a vertex and its amount")]
    [InlineData("flow - --demand b=inf", "needs a price")]
    [InlineData("flow - --supply a=-1", "a number of at least 0, or inf")]
    [InlineData("flow - --sink b", "give each such vertex a demand")]
    [InlineData("flow - --amounts -", "cannot both come from standard input")]
    [InlineData("flow - --amounts none.csv", "Cannot read none.csv: there is no such file")]
    [InlineData("flow - --horizon 99999 --memory-limit 1", "raise --memory-limit")]
    [InlineData("lp - --supply a=1 --dual", "neither --source nor --dual")]
    [InlineData("lp - --supply a=1 --sink b", "takes no sinks")]
    public void A_mistake_is_named(string line, string words) =>
        Tool.Run(Roads, line).Message.Should().ContainEquivalentOf(words);

    [Theory]
    [InlineData(1, true)]
    [InlineData(4, false)]
    [InlineData(2030, true)]
    public void Times_that_count_from_1_or_are_years_get_a_notice(int time, bool isTold)
    {
        string yard = Path.Join(AppContext.BaseDirectory, "data", "yard.csv");

        Run run = Tool.Run($"vertex,time,demand\nyard,{time},0", "flow --amounts -", yard);

        run.Error.Contains($"--start-time {time}", StringComparison.Ordinal).Should().Be(isTold);
    }

    [Fact]
    public void The_output_may_not_replace_the_amounts()
    {
        string orders = Path.Join(AppContext.BaseDirectory, "data", "orders.csv");

        Tool.Run(Roads, "flow - --amounts", orders, "--output", orders).Message.Should().Contain("holds the amounts");
    }
}
