namespace RatedPaths.IO.Tests.Reading;

public class JsonTests
{
    [Theory]
    [InlineData("{'directed':true,'nodes':[{'id':'a'},{'id':'b'}],'links':[{'weight':2,'source':'a','target':'b'}]}")]
    [InlineData("{'edges':[{'source':'a','target':'b','cost':'2','key':0}],'graph':{'directed':false,'links':[]}}")]
    [InlineData("{'nodes':[{'id':'b'},{'id':'a'}],'links':[{'source':1,'target':0,'value':2}]}")]
    [InlineData("{'nodes':[{'name':'b'},{'name':'a'}],'links':[{'source':'a','target':'b','value':2}]}")]
    [InlineData("{'nodes':['a','b'],'links':[{'source':{'id':'a','x':1},'target':{'id':'b'},'value':9,'weight':2}]}")]
    [InlineData("\n[ {'from':'a', 'to':'b', 'length':2e0}, ]")]
    [InlineData("{'elements':{'nodes':[{'data':{'id':'a'}}],'edges':[{'data':{'source':'a','target':'b','cost':2}}]}}")]
    [InlineData("{'elements':[{'data':{'id':'e','source':'a','target':'b','cost':2}},{'data':{'id':'b'},'x':1}]}")]
    [InlineData("[{'group':'nodes','data':{'id':'a'}},{'data':{'source':'a','target':'b','cost':2},'group':'edges'}]")]
    [InlineData("[{'data':{'source':'x','cost':9},'source':'a','target':'b','cost':2}]")]
    public void Links_are_read_however_they_name_their_nodes(string json) => Json(json).Edges.Should().Be("a>b 2");

    [Fact]
    public void Directed_may_come_last_and_its_absence_is_told()
    {
        const string Links = "'links':[{'source':1,'target':2,'weight':1.5,'duration':3}]";
        Json($"{{{Links},'directed':false}}").Edges.Should().Be("1>2 1.5 @3; 2>1 1.5 @3");
        Json($"{{{Links},'directed':true}}").Notices.Should().BeEmpty();
        Json($"{{{Links}}}").Notices.Should().ContainMatch("*--undirected*");
    }

    [Fact]
    public void Nodes_with_no_ids_are_their_positions_unless_an_attribute_names_them()
    {
        const string Graph =
            "{'nodes':[{'name':'1'},{'name':'0'},{'name':'x'}],'links':[{'source':0,'target':1,'value':2}]}";
        Json(Graph).Edges.Should().Be("0>1 2");
        Json(Graph).Notices.Should().ContainMatch("*positions*").And.ContainMatch("*took \"value\" for the cost*");
        Json(Graph, new() { VertexNames = "name" }).Edges.Should().Be("1>0 2");
    }

    [Fact]
    public void Ids_come_before_positions_and_may_be_tuples()
    {
        Json("{'nodes':[{'id':1},{'id':0}],'links':[{'source':0,'target':1,'weight':2}]}").Edges.Should().Be("0>1 2");
        Json("{'nodes':[{'id':[0,0]},{'id':[0,1]}],'links':[{'source':[0,0],'target':[0,1],'weight':2}]}")
            .Edges.Should().Be("(0, 0)>(0, 1) 2");
    }

    [Fact]
    public void A_number_is_not_misread_beside_text_with_a_decimal_comma()
    {
        const string Links = "[{'source':'a','target':'b','cost':'2,5'},{'source':'b','target':'c','cost':1.234}]";
        Json(Links).Error.Should().Contain("--decimal-mark");
        Json(Links, new() { DecimalMark = ',' }).Edges.Should().Be("a>b 2.5; b>c 1.234");
    }

    [Theory]
    [InlineData("{'links':[\n{'from':1,'to':2,'cost':1},\n{'from':1,'cost':1}]}", "*line 3, link 2: the target*")]
    [InlineData("{'links':[{'source':1,'target':2,'weight':null}]}", "*link 1: the cost is missing*")]
    [InlineData("{'links':[{'source':1,'target':2,'toll':1}]}", "*--cost-column*\"toll\"*")]
    [InlineData("{'links':[{'a':1,'b':2}]}", "*--source-column*")]
    [InlineData("{'links':[[1,2,3]]}", "*must be an object*")]
    [InlineData("{'nodes':[{},{}],'links':[{'source':1,'target':2,'value':1}]}", "*positions, from 0 to 1*")]
    [InlineData("{'links':[\n{'source':1,", "roads, line 2: the JSON is malformed or cut short*")]
    [InlineData("{'elements':{}}", "*no list called \"links\" or \"edges\"*")]
    [InlineData("{'links':[],'edges':[]}", "*second list*")]
    [InlineData("{'directed':'no','links':[]}", "*true or false*")]
    [InlineData("{'links':[{'source':'\\ud800'}]}", "*half a character*")]
    public void An_error_gives_the_place_and_the_cause(string json, string message) =>
        Json(json).Error.Should().Match(message);

    [Fact]
    public void What_Python_writes_for_no_number_is_a_missing_cost() => Json(
        "[{'from':'NaN \\' NaN','to':'Infinity','cost':-2,'speed':NaN},{'from':1,'to':2,'cost':NaN}," +
        "{'from':1,'to':2,'cost':Infinity},{'from':1,'to':2,'cost':-Infinity}]",
        new() { MissingCost = MissingCost.Skip }).Edges.Should().Be("NaN \" NaN>Infinity -2");

    [Fact]
    public void Nesting_has_a_limit_and_a_line_has_none()
    {
        static string Nested(int depth) =>
            $"{{'links':[{{'source':1,'target':2,'cost':3,'via':{new string('[', depth)}{new string(']', depth)}}}]}}";

        Json(Nested(253)).Edges.Should().Be("1>2 3");
        Json(Nested(100_000)).Error.Should().Contain("256 levels");
        Json($"[{string.Join(',', Enumerable.Repeat("{'source':'東','target':'🚉','cost':3}", 40_000))}]")
            .Graph.Vertices.Should().Equal("東", "🚉");
    }

    private static Sample Json(string json, GraphReadOptions? options = null) => new(json.Replace('\'', '"'), options);
}
