namespace RatedPaths.IO.Tests.Reading;

public class TimeColumnTests
{
    private static readonly GraphReadOptions Timed = new() { TimeColumn = "year" };

    [Theory]
    [InlineData("year,from,to,cost\n2030,a,b,1\n,a,b,2\n0,b,a,3\n")]
    [InlineData("from;to;cost;Year\na;b;1,5;2030,0\na;b;2;\nb;a;3;0\n")]
    [InlineData("a b {'weight': 1, 'year': 2030}\na b {'weight': 2}\nb a {'weight': 3, 'year': 0}\n")]
    public void The_named_column_gives_departures_and_an_empty_cell_means_any_time(string content)
    {
        var sample = new Sample(content, Timed);

        sample.Graph.Select(edge => edge.Departure).Should().Equal(2030, null, 0);
        sample.Notices.Should().BeEmpty();
    }

    [Theory]
    [InlineData("1.5")]
    [InlineData("-1")]
    [InlineData("2147483648")]
    [InlineData("08:30")]
    [InlineData("2030-01-01")]
    public void A_time_that_is_not_whole_is_refused_with_its_edge(string time) =>
        new Sample($"from,to,cost,year\na,b,1,0\nb,c,1,{time}\n", Timed).Error.Should()
            .Contain("line 3").And.Contain($"time \"{time}\"").And.Contain("from \"b\" to \"c\"");

    [Theory]
    [InlineData("year,from,to,cost\n1,a,b,2\n")]
    [InlineData("from,to,cost,Fiscal Year\na,b,2,2030\n")]
    [InlineData("from,to,cost,date\na,b,2,2030-01-01\n")]
    [InlineData("from,to,cost,time\na,b,2,3\n")]
    [InlineData("from,to,cost,time,duration\na,b,2,3,4\n")]
    public void A_column_that_may_say_when_is_never_taken_but_is_told_of(string content)
    {
        var sample = new Sample(content);

        sample.Graph.Edges[0].Departure.Should().BeNull();
        sample.Notices.Should().ContainSingle().Which.Should().Contain("--time-column");
        new Sample(content, new() { TimeColumn = "none" }).Notices.Should().NotContainMatch("*--time-column*");
    }

    [Fact]
    public void A_two_way_row_is_the_reverse_only_of_one_at_the_same_time() =>
        new Sample("from,to,cost,oneway,year\na,b,1,no,1\nb,a,1,no,2\n", Timed).Graph
            .Select(edge => (edge.Source, edge.Departure)).Should().Equal(("a", 1), ("b", 1), ("b", 2), ("a", 2));
}
