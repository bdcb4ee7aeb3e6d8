using System.Text;

namespace RatedPaths.IO.Tests.Reading;

public class FlowReaderTests
{
    private static readonly RatedProblem<string> s_problem =
        RatedProblem.On<string>([new("mill", "Zürich", 1), new("#1", "mill", 1)]).StartingAt(1).Until(5);

    private readonly List<string> _notices = [];

    private GraphReadOptions Options => new() { Name = "f", Notice = _notices.Add };

    [Theory]
    [InlineData("from,to,cost,Capacity (t),minimum\na,b,1,5,2\na,b,2,,\na,b,3,inf,1",
        "a → b (cost 1, minimum 2, capacity 5); a → b (cost 2); a → b (cost 3, minimum 1)")]
    [InlineData("from;to;cost;capacity\na;b;1;2,5", "a → b (cost 1, capacity 2.5)")]
    [InlineData("from,to,cost,minimum,capacity\na,b,0,-3,-3", "a → b (cost 0, minimum -3, capacity -3)")]
    [InlineData("a b {'weight': 2, 'capacity': 4}\nb c {'weight': 1}", "a → b (cost 2, capacity 4); b → c (cost 1)")]
    [InlineData("p min 3 1\nn 3 0.5\nn 2 -4\na 1 2 1 9 7",
        "1 → 2 (cost 7, minimum 1, capacity 9); supply of 0.5 at 3 (minimum 0.5); demand of 4 at 2")]
    [InlineData("Plant,x,y,Supply (t)\na,0,2,5\nDemand,1,4,5",
        "a → x (cost 0); a → y (cost 2); supply of 5 at a; demand of 1 at x; demand of 4 at y")]
    [InlineData(",3,4,Capacity\n1,7,-,inf\nRequirement,1,,",
        "1 → 3 (cost 7); supply of Infinity at 1; demand of 1 at 3")]
    [InlineData("Cost,x,y,Supply,Note\na,3,2,5,old\nDemand,1,4,,firm",
        "a → x (cost 3); a → y (cost 2); supply of 5 at a; demand of 1 at x; demand of 4 at y")]
    [InlineData("from,to,cost,capacity,minimum\na,b,1,NA,NA", "a → b (cost 1)")]
    [InlineData("""{"nodes":[{"id":1,"demand":-2},{"id":2,"demand":2}],"links":[{"source":1,"target":2,"weight":3}]}""",
        "1 → 2 (cost 3); supply of 2 at 1 (minimum 2); demand of 2 at 2")]
    public void Bounds_and_the_amounts_of_a_whole_problem_are_read(string text, string expected)
    {
        (RatedGraph<string> graph, IReadOnlyList<FlowAmount<string>> amounts) =
            FlowReader.Read(StreamOf(text), Options);

        string.Join("; ", graph.Edges.Cast<object>().Concat(amounts)).Should().Be(expected);
    }

    [Fact]
    public void A_graph_for_walks_has_capacities_only_if_they_are_asked_for()
    {
        const string Text = "from,to,cost,capacity\na,b,1,5";

        new Sample(Text).Graph.Edges[0].Capacity.Should().BeNull();
        new Sample(Text, new() { CapacityColumn = "4" }).Graph.Edges[0].Capacity.Should().Be(5);
    }

    [Theory]
    [InlineData("from,to,cost,tonnes\na,b,1,5",
        "left \"tonnes\" aside. If that bears on the flow, name it with --capacity-column")]
    [InlineData("from,to,cost,capacity,directed\na,b,1,5,no", "gave each way of an edge that goes both ways the whole")]
    [InlineData(",x,y,Supply\na,0,2,5\nDemand,1,4,", "for a cost, since the matrix has supplies or demands")]
    [InlineData("from,to,cost,capacity per day\na,b,1,5", "left \"capacity per day\" aside. If that bears")]
    [InlineData(",x,y,Price,Supply\na,1,2,3,5\nDemand,1,4,,", "took \"Price\" for a vertex with no demand")]
    public void What_may_surprise_gets_a_notice(string text, string words)
    {
        FlowReader.Read(StreamOf(text), Options);

        _notices.Should().Contain(notice => notice.Contains(words));
    }

    [Theory]
    [InlineData("from,to,cost,capacity\na,b,1,5\nb,c,1,-1", "f, line 3: capacity \"-1\" is not at least 0")]
    [InlineData("from,to,cost,capacity,minimum\na,b,1,5,6", "f, line 2: capacity \"5\" is not at least the minimum, 6")]
    [InlineData("from,to,cost,capacity\na,b,1,lots", "f, line 2: capacity \"lots\" is not a number")]
    [InlineData("from,to,cost,minimum,directed\na,b,1,5,no",
        "f, line 2: the edge has a minimum, and its row may go both ways")]
    [InlineData("from,to,capacity\na,b,5", "f, line 1: no column is known to hold costs")]
    [InlineData("p min 2 1\na 1 2 7", "f, line 2: the edge must give its two ends, a minimum")]
    [InlineData("p min 2 1\nn 7 1\na 1 2 0 1 1", "f, line 2: vertex \"7\" is not among")]
    [InlineData("p max 2 1\nn 1 s\na 1 2 7", "f, line 3: no column is known to hold costs")]
    [InlineData(",x,y,Demand\na,1,2,5\nSupply,1,4,", "f, line 1: the rows of a matrix are its sources")]
    [InlineData(",1,2,Supply\n1,3,2,5\nDemand,1,4,", "f, line 2, column 2: a row and a column are both called \"1\"")]
    [InlineData(",x,y,Supply\na,1,2,-5\nDemand,1,4,",
        "f, line 2, column 4: supply \"-5\" is not a number of at least 0")]
    [InlineData("Plant,x,y,Supply\na,1,2,5\nb,2,1,5\n,1,4,", "f, line 4: the row has no label. Write Demand")]
    [InlineData("Plant,x,y,Supply\na,$1,$2,5\nDemand,1,4,", "f, line 2, column 2: cost \"$1\" is not a number. Save")]
    public void Bad_edges_are_refused_with_their_line(string text, string start) =>
        Assert.Throws<GraphFormatException>(() => FlowReader.Read(StreamOf(text), Options)).Message.Should()
            .StartWith(start);

    [Theory]
    [InlineData("vertex,time,supply,demand,price,minimum\nmill,2,inf,,3,1\nZürich,,,4,,",
        "supply of Infinity at mill (time 2, price 3, minimum 1); demand of 4 at Zürich")]
    [InlineData("Orders\nDemand (t);Node;Week\n2,5;Zu\u0308rich;6", "demand of 2.5 at Zürich (time 6)")]
    [InlineData("shop\tsupply\tdemand\n#1\t0\t2\n# a note\nmill\t3\t0\nmill\t\t",
        "demand of 2 at #1; supply of 3 at mill; demand of 0 at mill")]
    [InlineData(",vertex,time,supply,demand,price\n1,mill,NA,3,NA,NA\n2,Zürich,2,-,3,NA\n3,Total,,3,3,",
        "supply of 3 at mill; demand of 3 at Zürich (time 2)")]
    public void A_table_of_amounts_is_read(string text, string expected) =>
        string.Join("; ", FlowReader.ReadAmounts(StreamOf(text), s_problem, Options)).Should().Be(expected);

    [Fact]
    public void Each_column_of_amounts_that_is_guessed_or_left_aside_is_named()
    {
        FlowReader.ReadAmounts(StreamOf("node,demand,cost,owner\nmill,1,0,me"), s_problem, Options);

        _notices.Should().SatisfyRespectively(
            notice => notice.Should().Be("f, line 1: took \"node\" for the vertex and \"cost\" for the price."),
            notice => notice.Should().StartWith("f, line 1: left \"owner\" aside."),
            notice => notice.Should().StartWith("f, line 2: 1 demand at price 0 need not be met."));
    }

    [Fact]
    public void One_workbook_may_hold_the_edges_and_the_amounts()
    {
        byte[] book = Book.Of(
            ("orders", Book.Sheet("vertex|supply|demand", "a|2.5|", "b||2")),
            ("lanes", Book.Sheet("from|to|cost|capacity", "a|b|3|9")));

        var problem = RatedProblem.On(FlowReader.Read(new MemoryStream(book)).Graph);

        problem.FindFlow(FlowReader.ReadAmounts(new MemoryStream(book), problem)).Cost.Should().Be(6);
    }

    [Theory]
    [InlineData("moon,,1,,,", "column 1: vertex \"moon\" is not in the graph")]
    [InlineData("mill,7,1,,,", "column 2: time \"7\" is past the horizon, at time 6")]
    [InlineData("mill,0,1,,,", "column 2: time \"0\" is before the start, 1")]
    [InlineData("mill,1.5,1,,,", "column 2: time \"1.5\" is not a whole number")]
    [InlineData("mill,,-1,,,", "column 3: supply \"-1\" is not a number of at least 0")]
    [InlineData("mill,,,inf,,", "column 4: demand \"inf\" cannot be met in full")]
    [InlineData("mill,,1,,dear,", "column 5: price \"dear\" is not a number")]
    [InlineData("mill,,1,,,2", "column 6: minimum \"2\" must be finite, and at most the amount, 1")]
    [InlineData("mill,,1,1,,", "both a supply and a demand")]
    [InlineData("mill,,,,3,", "a price, but no supply or demand")]
    [InlineData("mill,,1,,,,9", "the row has 7 cells")]
    public void A_bad_amount_is_refused_with_its_line(string row, string words) =>
        StreamOf($"vertex,time,supply,demand,price,minimum\n\n{row}")
            .Invoking(stream => FlowReader.ReadAmounts(stream, s_problem, Options))
            .Should().Throw<GraphFormatException>().WithMessage($"f, line 3*{words}*");

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));
}
