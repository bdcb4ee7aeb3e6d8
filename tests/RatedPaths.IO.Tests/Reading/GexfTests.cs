namespace RatedPaths.IO.Tests.Reading;

public class GexfTests
{
    [Theory]
    [InlineData("defaultedgetype='directed'", "", "a>b 2.5")]
    [InlineData("defaultedgetype='directed'", "type='mutual'", "a>b 2.5; b>a 2.5")]
    [InlineData("defaultedgetype='undirected'", "type='directed'", "a>b 2.5")]
    [InlineData("defaultedgetype='mixed'", "type='directed'", "a>b 2.5")]
    [InlineData("defaultedgetype='mixed'", "", "a>b 2.5; b>a 2.5")]
    [InlineData("defaultedgetype='directed'", "type='rail'", "a>b 2.5")]
    [InlineData("", "", "a>b 2.5; b>a 2.5")]
    public void An_edge_has_its_own_direction_or_its_graph_s(string graph, string own, string edges) =>
        new Sample(Document("", $"<edge source='a' target='b' weight='2.5' {own}/>", graph)).Edges.Should().Be(edges);

    [Fact]
    public void An_edge_with_no_weight_has_the_weight_1()
    {
        var sample = new Sample(Document("", "<edge source='a' target='b'/><edge source='b' target='a' weight='3'/>"));
        sample.Edges.Should().Be("a>b 1; b>a 3");
        sample.Notices.Should().ContainSingle().Which.Should().Contain("1 edge with no weight");
    }

    [Fact]
    public void Attributes_are_found_by_their_titles_and_have_defaults() => new Sample(Document(
        "<attribute id='0' title='Cost'><default>7</default></attribute><attribute id='1' title='duration'/>",
        "<edge source='a' target='b'><attvalues><attvalue for='1' value='2'/></attvalues></edge>" +
        "<edge source='b' target='a'><attvalues><attvalue for='0' value='4'/></attvalues></edge>"))
        .Edges.Should().Be("a>b 7 @2; b>a 4");

    [Theory]
    [InlineData("label", "Ash>Oak 1")]
    [InlineData("code", "A>O 1")]
    public void A_label_or_an_attribute_names_the_vertices(string attribute, string edges) =>
        new Sample(Document("", "<edge source='a' target='b'/>"), new() { VertexNames = attribute })
            .Edges.Should().Be(edges);

    [Theory]
    [InlineData("length", "weight='1'>", "*\"length\", \"weight\". Use --cost-column*")]
    [InlineData("Weight", "><attvalue for='0' value='1' end='2'/><attvalue for='0' value='3'/>", "*two values*")]
    public void What_has_two_readings_is_refused(string title, string edge, string message) =>
        new Sample(Document($"<attribute id='0' title='{title}'/>", $"<edge source='a' target='b' {edge}</edge>"))
            .Error.Should().Match(message);

    [Fact]
    public void A_type_of_the_user_s_own_is_an_attribute()
    {
        var sample =
            new Sample(Document("", "<edge source='a' target='b' type='rail'/>"), new() { LabelColumn = "type" });
        sample.Graph.Edges[0].Label.Should().Be("rail");
        sample.Notices.Should().ContainMatch("*type of 1 edge*default direction*");
    }

    [Theory]
    [InlineData("price", "", "a>b 30; b>a 30", "*took \"price\" for the cost*")]
    [InlineData("price", "weight='2'", "a>b 1; b>a 2", "*left \"price\" aside*--cost-column \"price\"*")]
    [InlineData("since", "", "a>b 1; b>a 1", "*left \"since\" aside*")]
    [InlineData("year", "", "a>b 1; b>a 1", "*left \"year\" aside*")]
    public void With_no_weights_the_only_numeric_attribute_is_the_cost(
        string title, string last, string edges, string notice)
    {
        var sample = new Sample(Document(
            $"<attribute id='0' title='{title}' type='double'><default>30</default></attribute>",
            $"<edge source='a' target='b'/><edge source='b' target='a' {last}/>"));
        sample.Edges.Should().Be(edges);
        sample.Notices.Should().ContainMatch(notice);
    }

    [Fact]
    public void An_edge_without_the_attribute_that_was_taken_for_the_cost_is_refused_with_its_name()
    {
        string content = Document(
            "<attribute id='0' title='lanes' type='long'/>",
            "<edge source='a' target='b'><attvalue for='0' value='2'/></edge><edge source='b' target='c'/>");

        new Sample(content).Error.Should().Match("*no \"lanes\"*--cost-column none*");
        new Sample(content, new() { CostColumn = "none", MissingCost = MissingCost.Use(1) }).Edges
            .Should().Be("a>b 1; b>c 1");
    }

    [Theory]
    [InlineData("start='2010'>")]
    [InlineData("timestamps='&lt;[1, 2]&gt;'>")]
    [InlineData("><spells><spell end='3'/></spells>")]
    public void An_edge_that_exists_only_for_a_while_is_told_of(string rest) =>
        new Sample(Document("", $"<edge source='a' target='b' weight='2' {rest}</edge>"))
            .Notices.Should().ContainSingle().Which.Should().Match("*line 6*exist at all times*");

    private static string Document(string attributes, string edges, string graph = "defaultedgetype='directed'") =>
        $"""
        <?xml version="1.0"?><gexf xmlns="http://gexf.net/1.3" xmlns:viz="urn:viz"><graph {graph}>
        <attributes class="node"><attribute id="0" title="code"/></attributes>
        <attributes class="edge">{attributes}</attributes>
        <nodes><node id="a" label="Ash"><attvalues><attvalue for="0" value="A"/></attvalues><viz:size value="2"/></node>
        <node id="b" label="Oak"><attvalues><attvalue for="0" value="O"/></attvalues></node></nodes>
        <edges>{edges}</edges></graph></gexf>
        """;
}
