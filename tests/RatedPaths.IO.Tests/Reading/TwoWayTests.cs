namespace RatedPaths.IO.Tests.Reading;

public class TwoWayTests
{
    private const string Routing =
        "id,source,target,cost,reverse_cost\n1,a,b,1,2\n2,b,c,-1,3\n3,c,d,0,-1\n4,d,e,-1,-1\n";

    [Fact]
    public void A_row_with_a_reverse_cost_is_an_edge_each_way_that_is_not_negative()
    {
        var sample = new Sample(Routing);
        sample.Edges.Should().Be("a>b 1; b>a 2; c>b 3; c>d 0");
        sample.Graph.Vertices.Should().Equal("a", "b", "c", "d", "e");
        sample.Notices.Should().HaveCount(2).And.ContainMatch("*--reverse-cost-column none*")
            .And.ContainMatch("*\"id\" aside*");
    }

    [Fact]
    public void Reverse_costs_can_be_named_or_switched_off()
    {
        new Sample(Routing, new() { ReverseCostColumn = "none" }).Edges.Should().Be("a>b 1; b>c -1; c>d 0; d>e -1");
        new Sample("from,to,up,down\na,b,5,2", new() { CostColumn = "up", ReverseCostColumn = "down" })
            .Edges.Should().Be("a>b 5; b>a 2");
        new Sample("a,b,5,2", new() { ReverseCostColumn = "4" }).Edges.Should().Be("a>b 5; b>a 2");
    }

    [Theory]
    [InlineData(null, "a>b 1; b>a 2")]
    [InlineData("cost_s", "a>b 30; b>a 40")]
    [InlineData("length", "a>b 9")]
    public void Each_cost_goes_with_its_own_reverse(string? cost, string edges) => new Sample(
        "gid,length,source,target,cost,reverse_cost,cost_s,reverse_cost_s,oneway\n1,9,a,b,1,2,30,40,YES",
        new() { CostColumn = cost }).Edges.Should().Be(edges);

    [Theory]
    [InlineData("source,target,km,cost,reverse_cost\na,b,9,1,2", "km", "*\"reverse_cost\" for the ways*")]
    [InlineData("id,source,target,cost\n1,a,b,2\n2,b,c,-1", null, "roads, line 3: took -1 for a cost*")]
    [InlineData("source,target,cost,reverse_cost\na,b,1,", null, "*no way back to 1 row*")]
    public void What_was_made_of_pgRouting_s_columns_is_told(string content, string? cost, string notice) =>
        new Sample(content, new() { CostColumn = cost }).Notices.Should().ContainMatch(notice);

    [Fact]
    public void Attributes_give_reverse_costs_as_columns_do() =>
        new Sample("a b {'cost': -1, 'reverse_cost': 4}").Edges.Should().Be("b>a 4");

    [Theory]
    [InlineData("oneway", "no", "yes")]
    [InlineData("One-Way", "FALSE", "True")]
    [InlineData("one_way", "0", "1")]
    [InlineData("oneway", "f", "t")]
    [InlineData("oneway", "", "yes")]
    [InlineData("oneway", "B", "F")]
    [InlineData("bidirectional", "true", "false")]
    public void A_row_that_is_not_one_way_goes_both_ways(string column, string both, string forward)
    {
        var sample = new Sample($"from,to,km,{column}\nb,c,3,{forward}\na,b,4,{both}\nc,d,5,{forward}");
        sample.Edges.Should().Be("b>c 3; a>b 4; b>a 4; c>d 5");
        sample.Notices.Should().ContainMatch("*added the reverse of 1 row*");
    }

    [Theory]
    [InlineData("a,b,4,-1", "b>a 4")]
    [InlineData("a,b,4,T\nb,c,1,B", "b>a 4; b>c 1; c>b 1")]
    [InlineData("a,b,100,no\nb,a,900,no", "a>b 100; b>a 100; b>a 900; a>b 900")]
    [InlineData("a,b,1000,no\nb,a,1001,no", "a>b 1000; b>a 1000; b>a 1001; a>b 1001")]
    [InlineData("a,b,4,no\na,b,7,no\nb,a,4,no\nb,a,9,no", "a>b 4; a>b 7; b>a 7; b>a 4; b>a 9; a>b 9")]
    [InlineData("a,b,4,no\nb,a,9,yes", "a>b 4; b>a 4; b>a 9")]
    [InlineData("a,b,4,no\na,b,7,no\nb,a,7,no", "a>b 4; b>a 4; a>b 7; b>a 7")]
    public void Each_street_gets_the_ways_that_it_has(string rows, string edges) =>
        new Sample($"from,to,cost,oneway\n{rows}").Edges.Should().Be(edges);

    [Fact]
    public void A_file_that_lists_its_reverses_keeps_its_edges_and_their_numbers()
    {
        var sample = new Sample("u,v,oneway,length\na,b,False,4\nb,c,True,3\nc,c,False,1\nb,a,False,4.01");
        sample.Edges.Should().Be("a>b 4; b>c 3; c>c 1; b>a 4.01");
        sample.Notices.Should().ContainSingle().Which.Should().Contain("the file lists each reverse");
    }

    [Fact]
    public void An_edge_with_no_such_attribute_keeps_the_direction_of_its_file() =>
        new Sample("a b {'weight': 1}\nb c {'weight': 2, 'oneway': False}\nc d {'weight': 3}")
            .Edges.Should().Be("a>b 1; b>c 2; c>b 2; c>d 3");

    [Fact]
    public void Opposite_rows_are_two_streets_if_their_durations_differ()
    {
        var sample = new Sample("from,to,cost,duration,oneway\na,b,4,2,no\nb,a,4,9,no");
        sample.Edges.Should().Be("a>b 4 @2; b>a 4 @2; b>a 4 @9; a>b 4 @9");
        sample.Notices.Should().ContainMatch("*different streets*--oneway-column none*");
    }

    [Fact]
    public void The_reverses_that_OSMnx_lists_are_known_by_their_lengths_whatever_the_cost() => new Sample(
        "u,v,osmid,oneway,length,climb\na,b,7,False,80,5\nb,a,7,False,80,0", new() { CostColumn = "climb" })
        .Edges.Should().Be("a>b 5; b>a 0");

    [Theory]
    [InlineData("roundabout,primary,", "a>b 1")]
    [InlineData("Circular,primary,NA", "a>b 1")]
    [InlineData(",motorway,", "a>b 1")]
    [InlineData("roundabout,motorway,no", "a>b 1; b>a 1")]
    [InlineData("roundabout,primary,-1", "b>a 1")]
    [InlineData("yes,trunk,", "a>b 1; b>a 1")]
    public void A_roundabout_or_a_motorway_is_one_way_unless_it_says_otherwise(string tags, string edges) =>
        new Sample($"from,to,length,junction,highway,oneway\na,b,1,{tags}").Edges.Should().Be(edges);

    [Theory]
    [InlineData("reverse_cost", "4,2,9,5", "a>b 4 @2; b>a 5 @9")]
    [InlineData("reverse_cost", "-4,-2,9,5", "b>a 5 @9")]
    [InlineData("reverse_cost", "4,2,-9,-5", "a>b 4 @2")]
    [InlineData("reverse_cost", "4,2,,5", "a>b 4 @2; b>a 5 @2")]
    [InlineData("reverse_cost", ",2,9,5", "b>a 5 @9")]
    [InlineData("reverse_cost", "4,2,9,n/a", "a>b 4 @2")]
    [InlineData("oneway", "4,2,9,no", "a>b 4 @2; b>a 4 @9")]
    [InlineData("oneway", "4,-2,9,-1", "b>a 4 @9")]
    public void Each_way_has_its_own_cost_duration_and_existence(string column, string cells, string edges) =>
        new Sample(
        $"from,to,cost,duration,reverse_duration,{column}\na,b,{cells}", new() { MissingCost = MissingCost.Skip })
        .Edges.Should().Be(edges);

    [Theory]
    [InlineData(null, "1>2 100; 2>1 100; 3>2 70; 2>4 30")]
    [InlineData("none", "1>2 100; 2>1 100; 3>2 70; 2>4 30; 4>2 30")]
    public void By_length_the_table_of_osm2pgrouting_keeps_its_directions(string? reverse, string edges) => new Sample(
        "source,target,length_m,cost,reverse_cost,one_way,oneway\n" +
        "1,2,100,4,5,2,NO\n2,3,70,-3,3,-1,REVERSED\n2,4,30,1,-1,0,UNKNOWN",
        new() { CostColumn = "length_m", ReverseCostColumn = reverse }).Edges.Should().Be(edges);

    [Fact]
    public void An_undirected_row_gives_its_way_back_the_duration_that_it_has() =>
        new Sample("from,to,cost,duration,duration_reverse\na,b,4,2,9", new() { Undirected = true })
            .Edges.Should().Be("a>b 4 @2; b>a 4 @9");

    [Fact]
    public void An_unknown_direction_is_refused_unless_the_column_is_switched_off()
    {
        const string Table = "from,to,cost,oneway\na,b,4,mornings";
        new Sample(Table).Error.Should().Match("roads, line 2: oneway \"mornings\" is not *--oneway-column*");
        new Sample(Table, new() { OneWayColumn = "none" }).Edges.Should().Be("a>b 4");
    }
}
