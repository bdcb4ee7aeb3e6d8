namespace RatedPaths.IO.Tests.Reading;

public class TntpTests
{
    private const string Metadata =
        "<NUMBER OF ZONES> 1\n<NUMBER OF NODES> 4\t\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n";

    private const string Links = "\t1\t2\t900\t5\t1.5\t0.15\t;\n2 3 900 6 2 0.15;\n";

    [Theory]
    [InlineData("~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\t;\n")]
    [InlineData("~ \tInit node \tTerm node \tCapacity \tLength (ft) \tFree Flow Time (min)\tB\t;\n")]
    [InlineData("~ Tail Head Capacity Length FFT B ;\n")]
    [InlineData("~ these roads were surveyed last year\n")]
    [InlineData("")]
    public void The_cost_is_the_free_flow_time_unless_another_is_named(string header)
    {
        var sample = new Sample(Metadata + header + Links);
        sample.Edges.Should().Be("1>2 1.5; 2>3 2");
        sample.Graph.Vertices.Should().Equal("1", "2", "3", "4");
        sample.Notices.Should().SatisfyRespectively(
            notice => notice.Should().Match("*for the cost. Use --cost-column*"),
            notice => notice.Should().MatchEquivalentOf("*left \"capacity\", \"length*\" and \"b\" aside*"));
        new Sample(Metadata + header + Links, new() { CostColumn = "length", DurationColumn = "5" })
            .Edges.Should().Be("1>2 5 @1.5; 2>3 6 @2");
    }

    [Fact]
    public void The_caller_is_told_which_zones_may_not_be_passed()
    {
        string zoned = Metadata.Replace("NODE> 1", "NODE> 3") + Links;
        List<string> zones = [];

        new Sample(zoned, new() { OnZones = zones.AddRange }).Notices.Should().NotContainMatch("*OnZones*");
        new Sample(Metadata + Links, new() { OnZones = zones.AddRange }).Graph.Should().NotBeEmpty();

        zones.Should().Equal("1", "2");
        new Sample(zoned).Notices.Should().ContainMatch("*line 3: *zones*under 3*OnZones*NotThrough*");
    }

    [Theory]
    [InlineData("\t1\t2\t\t5\t1.5\t0.15\t;\n\t2\t3\t900\t6\t2\t\t;\n", "1>2 1.5; 2>3 2")]
    [InlineData("\t1\t2\t900\t\t1.5\t0.15;\n\t2\t3\t900\t\t2\t0.15\n", "1>2 1.5; 2>3 2")]
    [InlineData("\t1\t2\t900\t5\t1.5\t0.15\t;\n\t2\t3\t900\t6\t\t0.15\t;\n", "1>2 1.5")]
    [InlineData("\t1\t\t2\t\t900\t5\t1.5\t0.15\t;\n\t2\t3\t900\t6\t2\t0.15\t;\n", "1>2 1.5; 2>3 2")]
    public void Tabs_show_which_cell_of_a_short_link_is_empty(string links, string edges) => new Sample(
        $"{Metadata}~ init_node term_node capacity length free_flow_time b ;\n{links}",
        new() { MissingCost = MissingCost.Skip }).Edges.Should().Be(edges);

    [Theory]
    [InlineData(Metadata + "1 2 900 5 1.5 0.15 ;", "roads, line 4: *declares 2 links, but the file has 1 link*")]
    [InlineData(Metadata + "1 2 900 5 1.5 0.15 ;\n2 3 900 6 2", "roads, line 8: the link has 5 values*")]
    [InlineData("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\nOrigin 1\n2 : 5;", "*table of trips*")]
    public void An_error_gives_the_place_and_the_cause(string content, string message) =>
        new Sample(content).Error.Should().Match(message);
}
