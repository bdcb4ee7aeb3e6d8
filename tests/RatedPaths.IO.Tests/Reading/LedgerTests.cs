namespace RatedPaths.IO.Tests.Reading;

public class LedgerTests
{
    [Theory]
    [InlineData("from,to,cost,tonnes,road\na,b,2,50,A1", "\"tonnes\" and \"road\"")]
    [InlineData("Roads\n,from,to,cost,,\n0,a,b,2,,", "line 1 (\"Roads\") and column 1")]
    [InlineData("a b 2 road", "column 4")]
    [InlineData("from,to,cost,type\na,b,2,ferry", "\"type\"")]
    [InlineData("a b {'weight': 2, 'tonnes': 50}", "\"tonnes\"")]
    [InlineData("""{"directed":true,"links":[{"source":"a","target":"b","cost":2,"key":0}]}""", "\"key\"")]
    [InlineData("Miles\n,,a,b,Note\nE,a,0,2,ok\nW,b,3,0,\n,Total,3,2,",
        "line 1 (\"Miles\"), column 1, \"Note\" and line 5 (\"Total\")")]
    public void All_that_is_not_used_is_named_in_one_notice(string content, string names) =>
        new Sample(content).Notices.Where(notice => notice.Contains(" aside"))
            .Should().ContainSingle().Which.Should().EndWith($": left {names} aside.");

    [Theory]
    [InlineData("from,to,cost,duration,label,type\na,b,2,3,go,Directed")]
    [InlineData("from,to,cost,,\na,b,2,,")]
    [InlineData("from,to,cost,reverse_cost,duration,reverse_duration\na,b,2,3,4,5")]
    public void What_is_used_or_empty_is_not(string content) =>
        new Sample(content).Notices.Should().NotContainMatch("*aside*");

    [Fact]
    public void A_column_that_fills_only_far_down_is_named_too() =>
        new Sample($"from,to,cost,\n{string.Concat(Enumerable.Repeat("a,b,1,\n", 2_000))}b,c,2,closed\n")
            .Notices.Should().Equal("roads, line 2002: left column 4 aside.");

    [Theory]
    [InlineData("Days", "--duration-column \"Days\"")]
    [InlineData("toll", "--cost-column \"toll\"")]
    [InlineData("cost_back", "--reverse-cost-column \"cost_back\"")]
    [InlineData("year", "--time-column \"year\"")]
    [InlineData("multiplier", "--factor-column \"multiplier\"")]
    [InlineData("prob", "--probability-column")]
    [InlineData("decision", "--label-column \"decision\"")]
    public void A_name_that_suggests_an_option_gets_it(string name, string option) =>
        new Sample($"from,to,cost,{name}\na,b,2,3").Notices.Should().ContainSingle().Which.Should().Contain(option);
}
