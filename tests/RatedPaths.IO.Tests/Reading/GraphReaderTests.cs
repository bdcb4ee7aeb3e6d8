using System.Globalization;
using System.Text.Json;

namespace RatedPaths.IO.Tests.Reading;

public sealed class GraphReaderTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void The_example_of_the_manual_runs()
    {
        string path = Write("from,to,km,toll\nDepot,Mill,12,3\nMill,Port,30,\n");

        RatedGraph<string> graph = GraphReader.Read(path, new GraphReadOptions
        {
            CostColumn = "toll",
            MissingCost = MissingCost.Use(0),
            Notice = Console.Error.WriteLine,
        });

        graph.Edges.Select(edge => edge.Cost).Should().Equal(3, 0);
    }

    [Fact]
    public void The_manual_s_example_of_zones_runs()
    {
        string path = Write("<FIRST THRU NODE> 4\n1 2 9 0 1\n2 3 9 0 1\n1 4 9 0 5\n4 3 9 0 5\n");

        List<string> zones = [];
        var network = GraphReader.Read(path, new GraphReadOptions { OnZones = zones.AddRange });
        RatedProblem<string> trips = RatedProblem.On(network).NotThrough(zones);

        trips.To("3").FindTree().CostOf("1").Should().Be(5 + 5);
    }

    [Fact]
    public void The_example_of_the_package_runs()
    {
        string path = Write("from,to,cost\nDepot,Mill,12\nMill,Port,30\n");
        using var output = new MemoryStream();

        RatedGraph<string> graph = GraphReader.Read(path);
        PathTree<string> tree = RatedPathSolver.FindTree(graph, "Port", lambda: 1.5);
        ResultWriter.Write(output, tree, ResultFormat.Json);

        using JsonDocument json = JsonDocument.Parse(output.ToArray());
        json.RootElement.GetProperty("results")[0].GetProperty("cost").GetDouble().Should().Be(12 + (1.5 * 30));
    }

    [Fact]
    public void An_error_carries_the_path_and_the_line()
    {
        string path = Write("a,b,1\nb,c,x\n");
        GraphFormatException error = Assert.Throws<GraphFormatException>(() => GraphReader.Read(path));
        (error.FileName, error.Line).Should().Be((path, 2));
    }

    [Fact]
    public void A_stream_is_read_from_its_position_and_left_open()
    {
        using var stream = new MemoryStream([.. "junk\na,b,1\n"u8]) { Position = 5 };
        GraphReader.Read(stream).Vertices.Should().Equal("a", "b");
        stream.CanRead.Should().BeTrue();
    }

    [Theory]
    [InlineData(',', "\r\n")]
    [InlineData(' ', "\r\n")]
    public void A_long_file_keeps_its_edges_in_order_and_its_lines_counted(char delimiter, string end)
    {
        const int Count = 70_000;
        (string From, string To, double Cost)[] edges =
            [.. Enumerable.Range(0, Count).Select(i => ($"{i}", $"{i * 7919L % 3_000_000}", (double)i))];
        string content = string.Concat(edges.Select(e => string.Join(delimiter, e.From, e.To, e.Cost) + end));

        RatedGraph<string> graph = new Sample(content).Graph;
        graph.Edges.Select(edge => (edge.Source, edge.Target, edge.Cost)).SequenceEqual(edges).Should().BeTrue();
        graph.VertexCount.Should().Be(edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Count());
        new Sample(content + "x").Error.Should().StartWith($"roads, line {Count + 1}:");
        new Sample(content + "\0").Error.Should().StartWith($"roads, line {Count + 1}:");
    }

    [Fact]
    public void Names_of_every_script_and_length_are_kept_and_found_again()
    {
        string[] stems = ["stop", "Zürich", "東京", "Łódź", new('x', 300), "0"];
        string[] names = [.. Enumerable.Range(0, 3_000).Select(i => $"{stems[i % stems.Length]}{i}")];

        RatedGraph<string> graph =
            new Sample(string.Concat(names.Zip(names.Skip(1), (from, to) => $"{from},{to},1\n"))).Graph;

        graph.Vertices.Should().Equal(names);
        names.Should().OnlyContain(name => graph.ContainsVertex(name) && !graph.ContainsVertex(name + "?"));
        graph.ContainsVertex("").Should().BeFalse();
        graph.Edges[0].Target.Should().BeSameAs(graph.Edges[1].Source);
    }

    [Fact]
    public void More_edges_than_fit_a_chunk_keep_their_order()
    {
        const int Count = 600_000;
        new Sample(string.Concat(Enumerable.Range(0, Count).Select(i => $"a,b,{i}\n"))).Graph.Edges
            .Select(edge => (int)edge.Cost).SequenceEqual(Enumerable.Range(0, Count)).Should().BeTrue();
    }

    [Theory]
    [InlineData("", 'x', 1)]
    [InlineData("from,to,cost\n", ',', 2)]
    [InlineData("from,to,cost\na,b,1\n\"", '\n', 3)]
    [InlineData("a 1 2 3\n", ' ', 2)]
    public void An_endless_row_is_refused(string opening, char filler, int line) =>
        new Sample(opening + new string(filler, 3_000_000)).Error.Should()
            .StartWith($"roads, line {line}: the row is longer than the limit of 1,000,000 characters.");

    [Fact]
    public void A_table_wider_than_a_spreadsheet_is_refused() =>
        new Sample("from,to" + new string(',', 20_000)).Error.Should().Contain("16,384 columns");

    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("% roads\n*Vertices 2\n1 a\n", "Pajek, *nx.write_graphml(nx.read_pajek(")]
    [InlineData("/* roads */\ndigraph \"all roads\" { a -> b }", "DOT, *read_dot(")]
    [InlineData("Creator \"igraph\"\nVersion 1\ngraph\n[\n node [ id 1 ] ]", "GML, *nx.read_gml(")]
    [InlineData("NAME : five\nTYPE : TSP\nDIMENSION : 2\nNODE_COORD_SECTION\n1 3 4\n2 5 6", "TSPLIB")]
    public void Another_kind_of_file_is_named_with_the_way_to_convert_it(string content, string message) =>
        new Sample(content).Error.Should().Match($"*{message}*");

    [Fact]
    public void The_extension_or_the_option_settles_a_format_that_the_content_does_not()
    {
        new Sample("a x y 5", new() { Name = "roads.GR" }).Edges.Should().Be("x>y 5");
        new Sample("a x y 5", new() { Format = GraphFormat.Dimacs }).Edges.Should().Be("x>y 5");
        new Sample("a 1 2 5", new() { Format = GraphFormat.EdgeList, CostColumn = "3" }).Edges.Should().Be("a>1 2");
    }

    [Fact]
    public void A_message_holds_no_control_characters_and_little_of_a_long_cell() =>
        new Sample($"from,to,cost\na,b,\u001B[31m{new string('x', 5000)}").Error.Should()
            .NotContain("\u001B").And.Match(message => message.Length < 200);

    [Fact]
    public void The_culture_changes_nothing()
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = culture;
        try
        {
            var sample = new Sample("a,b,1.25e0\nb,c,\n", new() { MissingCost = MissingCost.Use(0.5) });
            sample.Edges.Should().Be("a>b 1.25; b>c 0.5");
            sample.Notices.Should().Equal("roads, line 2: gave cost 0.5 to 1 row with no cost.");
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => GraphReader.Read(Write("a,b,1"), null, new(canceled: true)));

    [Fact]
    public void Senseless_options_are_refused_when_they_are_set()
    {
        Assert.Throws<ArgumentException>(() => new GraphReadOptions { Delimiter = '"' });
        Assert.Throws<ArgumentException>(() => new GraphReadOptions { DecimalMark = ';' });
        Assert.Throws<ArgumentOutOfRangeException>(() => new GraphReadOptions { Format = (GraphFormat)99 });
        Assert.Throws<ArgumentOutOfRangeException>(() => MissingCost.Use(double.NaN));
    }

    private string Write(string content)
    {
        string path = Path.Combine(_folder.FullName, "roads.csv");
        File.WriteAllText(path, content);
        return path;
    }
}
