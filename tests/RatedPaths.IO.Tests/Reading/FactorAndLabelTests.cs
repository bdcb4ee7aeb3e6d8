namespace RatedPaths.IO.Tests.Reading;

public class FactorAndLabelTests
{
    private static readonly GraphReadOptions ByRate = new() { FactorColumn = "rate" };

    [Theory]
    [InlineData("from,to,cost,rate,action\na,b,3,1.5,go")]
    [InlineData("Action;From;To;Rate;km\ngo;a;b;1,5;3")]
    [InlineData("a b {'weight': 3, 'rate': 1.5, 'label': 'go'}")]
    [InlineData("""{"links":[{"source":"a","target":"b","weight":3,"rate":1.5,"label":"go"}]}""")]
    [InlineData("_id,_start,_end,cost,rate,action\na,,,,,\nb,,,,,\n,a,b,3,1.5,go")]
    [InlineData("""
        <graphml><key id="w" for="edge" attr.name="weight"/><key id="r" for="edge" attr.name="rate"/>
        <key id="l" for="edge" attr.name="label"/><graph edgedefault="directed"><edge source="a" target="b">
        <data key="w">3</data><data key="r">1.5</data><data key="l">go</data><data key="l">again</data>
        </edge></graph></graphml>
        """)]
    [InlineData("""
        <gexf><graph defaultedgetype="directed"><attributes class="edge"><attribute id="0" title="rate"/></attributes>
        <edges><edge source="a" target="b" weight="3" label="go"><attvalues><attvalue for="0" value="1.5"/></attvalues>
        </edge></edges></graph></gexf>
        """)]
    public void Every_format_with_names_gives_factors_and_labels(string content) =>
        new Sample(content, ByRate).Graph.Select(edge => (edge.Source, edge.Target, edge.Cost, edge.Factor, edge.Label))
            .Should().Equal(("a", "b", 3, 1.5, "go"));

    [Theory]
    [InlineData("1 2 3 1.5 go")]
    [InlineData("p sp 2 1\na 1 2 3 1.5 go")]
    public void Columns_without_names_are_given_by_number(string content) =>
        new Sample(content, new() { FactorColumn = "4", LabelColumn = "5" }).Graph
            .Select(edge => (edge.Cost, edge.Factor, edge.Label)).Should().Equal((3, 1.5, "go"));

    [Theory]
    [InlineData("oneway", "no")]
    [InlineData("reverse_cost", "4")]
    [InlineData("type", "undirected")]
    public void The_way_back_has_the_same_factor_and_label(string column, string value) =>
        new Sample($"from,to,cost,rate,label,{column}\na,b,3,2,go,{value}", ByRate).Graph
            .Select(edge => (edge.Source, edge.Factor, edge.Label)).Should().Equal(("a", 2, "go"), ("b", 2, "go"));

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("inf")]
    [InlineData("NaN")]
    [InlineData("2%")]
    public void A_bad_factor_is_refused_with_its_line(string factor) =>
        new Sample($"from,to,cost,rate\na,b,1,1\nb,c,1,{factor}", ByRate).Error
            .Should().StartWith($"roads, line 3: factor \"{factor}\" is not a number above 0");

    [Fact]
    public void An_empty_factor_is_1_with_a_notice()
    {
        var sample = new Sample("from,to,cost,rate\na,b,1,", ByRate);

        sample.Graph.Edges[0].Factor.Should().Be(1);
        sample.Notices.Should().ContainSingle().Which.Should().Contain("gave factor 1 to 1 row");
    }

    [Fact]
    public void A_column_of_factors_is_read_only_on_request()
    {
        const string Content = "from,to,cost,Growth factor\na,b,1,2";

        new Sample(Content).Graph.Edges[0].Factor.Should().Be(1);
        new Sample(Content).Notices.Should().ContainSingle().Which.Should()
            .Contain("--factor-column \"Growth factor\"");
        new Sample(Content, new() { FactorColumn = "none" }).Notices.Should().BeEmpty();
    }

    [Fact]
    public void Beside_factors_and_a_cost_for_all_no_full_column_is_guessed_to_be_the_cost()
    {
        const string Quotes = "from,to,rate,ask\na,b,0.9,0.91\nb,c,160,161";

        var free = new Sample(Quotes, ByRate with { MissingCost = MissingCost.Use(0) });
        free.Edges.Should().Be("a>b 0; b>c 0");
        free.Notices.Should().ContainMatch("*left \"ask\" aside*--cost-column*");
        new Sample(Quotes.Replace("ask", "fee"), ByRate with { MissingCost = MissingCost.Use(0) }).Edges
            .Should().Be("a>b 0.91; b>c 161");
        new Sample(Quotes, ByRate).Notices.Should().ContainMatch("*took \"ask\" for the cost*--cost-column none*");
    }

    [Fact]
    public void A_matrix_has_no_column_of_factors() =>
        new Sample(",a,b\na,0,1\nb,2,0", ByRate with { Format = GraphFormat.Matrix }).Error
            .Should().Contain("--factor-column");

    [Theory]
    [InlineData("from,to,label\na,b,3", null)]
    [InlineData("from,to,factor\na,b,3", null)]
    [InlineData("state,action,reward\na,b,3", null)]
    [InlineData("label,action,cost\na,b,3", null)]
    [InlineData("from,to,cost,label\na,b,3,", null)]
    [InlineData("from,to,cost,label,action\na,b,3,x,go", "go")]
    [InlineData("from,to,cost,label,label\na,b,3,go,x", "go")]
    [InlineData("from,to,action,reward\na,b,7,3", "7")]
    [InlineData("state,action,next state,reward\na,go,b,3", "go")]
    public void A_label_takes_only_a_column_that_nothing_else_needs(string content, string? label) =>
        new Sample(content).Graph.Select(edge => (edge.Source, edge.Target, edge.Cost, edge.Label))
            .Should().Equal(("a", "b", 3, label));

    [Theory]
    [InlineData("none", null)]
    [InlineData("road", "High Street")]
    public void The_option_chooses_the_labels(string column, string? label) =>
        new Sample("from,to,cost,label,road\na,b,3,x,High Street", new() { LabelColumn = column })
            .Graph.Edges[0].Label.Should().Be(label);
}
