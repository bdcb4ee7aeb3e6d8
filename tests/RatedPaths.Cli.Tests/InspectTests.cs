using System.Text.Json.Nodes;

namespace RatedPaths.Cli.Tests;

public class InspectTests
{
    private const string Roads = "id;from;to;km;duration\n1;a;b;2,5;3\n2;b;b;-1;1\n";

    [Fact]
    public void It_gives_the_format_the_columns_the_counts_the_ranges_the_first_edges_and_the_notices()
    {
        JsonNode found = JsonNode.Parse(Tool.Run(Roads, "inspect - --format json").Answer);

        ((string)found["format"], (string)found["delimiter"], (string)found["for"]).Should().Be(("csv", ";", "walks"));
        found["columns"].AsArray().Select(column => $"{column["number"]} {column["name"]}: {column["part"]}")
            .Should().Equal("1 id: ", "2 from: source", "3 to: target", "4 km: cost", "5 duration: duration");
        ((int)found["vertices"], (int)found["edges"], (int)found["loops"]).Should().Be((2, 2, 1));
        found["ranges"].ToJsonString().Should()
            .Be("""{"cost":{"least":-1,"greatest":2.5},"duration":{"least":1,"greatest":3}}""");
        found["firstEdges"][0].ToJsonString().Should()
            .Be("""{"source":"a","target":"b","label":null,"cost":2.5,"duration":3}""");
        found["notices"].AsArray().Select(notice => (string)notice).Should().ContainMatch("*left \"id\" aside*");
    }

    [Fact]
    public void A_name_stays_text_in_its_table() =>
        Tool.Run("from,to,cost,[red]\u001b\na,b,1,2", "inspect -").Answer.Should()
            .Contain(@"[red]\u001B").And.NotContain("\u001b");

    [Theory]
    [InlineData("state,action,next,p,cost\na,x,a,0.5,1\na,x,b,0.5,1", "", "policy", "probability")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 9 1", "", "flow", "capacity")]
    [InlineData("from,to,cost,capacity\na,b,1,5", "--for flow", "flow", "capacity")]
    [InlineData("from,to,cost,capacity\na,b,1,5", "", "walks", "cost")]
    public void It_reads_a_file_as_the_first_command_that_can(string file, string options, string purpose, string last)
    {
        JsonNode found = JsonNode.Parse(Tool.Run(file, $"inspect - --format json {options}".TrimEnd()).Answer);

        ((string)found["for"], found["ranges"].AsObject().Last().Key).Should().Be((purpose, last));
    }

    [Fact]
    public void A_file_that_no_command_can_read_is_refused_with_its_fault() =>
        Tool.Run("from,to,cost\na,b,1\nb,c,far", "inspect -").Message.Should().Contain("line 3: cost \"far\"");
}
