using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace RatedPaths.IO.Tests;

public class ResultWriterTests
{
    private static readonly RatedGraph<int> Circling = [new(4, 2, 1), new(2, 1, 10), new(2, 3, 1), new(3, 2, 1)];

    [Fact]
    public void The_papers_first_example_has_the_documented_JSON()
    {
        string json = Write(RatedPathSolver.FindPath(Circling, 4, 1, 0.5), ResultFormat.Json);

        JsonNode.Parse(json).ToJsonString().Should().Be(JsonNode.Parse("""
            { "lambda": 0.5, "algorithm": "policy-iteration", "results": [
              { "vertex": "4", "outcome": "noOptimalPath", "cost": 2, "next": "2", "edge": 0,
                "steps": [ { "edge": 0, "from": "4", "to": "2", "cost": 1, "weight": 1 } ],
                "cycle": [ { "edge": 2, "from": "2", "to": "3", "cost": 1, "weight": 0.5 },
                           { "edge": 3, "from": "3", "to": "2", "cost": 1, "weight": 0.25 } ] } ] }
            """).ToJsonString());
    }

    [Fact]
    public void A_tree_gives_walks_only_on_request()
    {
        var tree = RatedPathSolver.FindTree(Circling, 1, 2);

        Write(tree, ResultFormat.Json).Should()
            .Contain("""{"vertex":"1","outcome":"optimal","cost":0,"next":null,"edge":null}""")
            .And.NotContain("steps");
        JsonNode.Parse(Write(tree, ResultFormat.Json, paths: true))["results"].AsArray()
            .Select(result => result["steps"].AsArray().Count).Should().Equal(2, 1, 0, 2);
    }

    [Theory]
    [InlineData(1, 2.0)]
    [InlineData(-1, 2.0)]
    [InlineData(-1, 0.5)]
    public void A_cost_beyond_a_double_keeps_its_size_and_sign(int sign, double lambda)
    {
        RatedGraph<string> graph = [new("a", "b", 0, duration: 2000), new("b", "c", sign)];

        JsonNode result =
            JsonNode.Parse(Write(RatedPathSolver.FindTree(graph, "c", lambda), ResultFormat.Json))["results"][0];

        ((double?)result["cost"], (int)result["costSign"]).Should().Be((lambda > 1 ? null : 0, sign));
        ((double)result["log10Cost"]).Should().BeApproximately(2000 * Math.Log10(lambda), 1e-9);
    }

    [Fact]
    public void A_tree_as_CSV_has_a_row_for_each_vertex() =>
        Write(RatedPathSolver.FindTree(Circling, 3, 2), ResultFormat.Csv).Should().Be("""
            vertex,outcome,cost,log10Cost,next,edge
            4,optimal,3,,2,0
            2,optimal,1,,3,2
            1,unreachable,,,,
            3,optimal,0,,,

            """);

    [Fact]
    public void A_walk_as_CSV_has_a_row_for_each_step_and_one_for_its_terminal_cost() =>
        Write(RatedPathSolver.FindPath(Circling, 4, [new Sink<int>(1, -3)], 2), ResultFormat.Csv).Should().Be("""
            result,vertex,outcome,cost,log10Cost,step,part,edge,from,to,stepCost,weight,total
            1,4,optimal,9,,1,walk,0,4,2,1,1,1
            1,4,optimal,9,,2,walk,1,2,1,10,2,21
            1,4,optimal,9,,,terminal,,,,-3,4,9

            """);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+cmd", "'+cmd")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" =1", "' =1")]
    [InlineData("'=1", "''=1")]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a, \"b\"", "\"a, \"\"b\"\"\"")]
    [InlineData("-5", "-5")]
    [InlineData("'s-Hertogenbosch", "'s-Hertogenbosch")]
    public void A_name_in_CSV_is_one_cell_that_no_spreadsheet_runs(string name, string cell) =>
        Write(RatedPathSolver.FindTree<string>([new(name, "end", 1)], "end", 1), ResultFormat.Csv)
            .Should().Contain($"\n{cell},optimal,1,");

    [Fact]
    public void A_name_in_DOT_cannot_leave_its_label() =>
        Write(RatedPathSolver.FindTree<string>([new("\"]; \\N &lt;\n", "end", 1)], "end", 1), ResultFormat.Dot)
            .Should().Contain("""v0 [label="\"]; \\N &amp;lt;\\n\n1",""");

    // Graphviz refuses a string of 16,384 bytes.
    [Fact]
    public void No_name_and_no_route_makes_a_label_that_is_too_long_for_Graphviz()
    {
        string[] names = [.. Enumerable.Range(0, 300).Select(i => $"{i}e{new string('\u0301', 9000)}")];
        RatedGraph<string> graph = [.. names.Zip(names.Skip(1), (a, b) => new RatedEdge<string>(a, b, 1, label: a))];

        Write(RatedProblem.On(graph).To(names[^1]).Via(names).FindPath(names[0]), ResultFormat.Dot).Split('\n')
            .Max(Encoding.UTF8.GetByteCount).Should().BeLessThan(16_384);
    }

    [Fact]
    public void Vertices_of_a_plain_class_are_told_apart_by_their_places()
    {
        (Town first, Town second) = (new(), new());
        RatedProblem<Town> problem = RatedProblem.On<Town>([new(first, second, 4)]).To(second);
        using var program = new StringWriter();

        LinearProgramWriter.Write(LinearProgram.Tree(problem), program);

        Write(problem.FindTree(), ResultFormat.Csv).Should().Contain("\nTown 0,optimal,4,,Town 1,0\n");
        program.ToString().Should().Contain("the edge from \"Town 0\" to \"Town 1\"");
    }

    // The culture that a task sets ends with it.
    [Fact]
    public Task Tuples_are_written_alike_in_every_culture_and_apart_if_an_item_has_no_text() => Task.Run(() =>
    {
        ((Town, int) first, (Town, int) second) = ((new(), 1), (new(), 1));
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };

        Write(RatedPathSolver.FindTree<(double, int)>([new((1.5, 2), (3, 4), 1)], (3, 4), 1), ResultFormat.Json)
            .Should().Contain("\"(1.5, 2)\"");
        Write(RatedPathSolver.FindTree<(Town, int)>([new(first, second, 1)], second, 1), ResultFormat.Csv)
            .Should().Contain("\nVertex 0,optimal,1,,Vertex 1,0\n");
        $"{1.5}".Should().Be("1,5");
    });

    [Fact]
    public void With_a_count_a_ranking_is_cut_or_says_why_it_is_empty()
    {
        IEnumerable<string> Outcomes(double lambda) => JsonNode.Parse(Capture(stream => ResultWriter.Write(
                stream, RatedPathSolver.FindBestWalks(Circling, 4, 1, lambda), ResultFormat.Json, count: 2)))["results"]
            .AsArray().Select(result => (string)result["outcome"]);

        Outcomes(1).Should().Equal("optimal", "optimal");
        Outcomes(0.5).Should().Equal("noOptimalPath");
    }

    [Fact]
    public void A_walk_near_an_infimum_is_not_called_optimal()
    {
        RatedWalk<int> walk = ((NoOptimalPath<int>)RatedPathSolver.FindPath(Circling, 4, 1, 0.5)).WalkWithin(0.5);

        Capture(stream => ResultWriter.Write(stream, walk, ResultFormat.Json))
            .Should().Contain("""
                "outcome":"noOptimalPath","cost":2.25,"proven":false,"lowerBound":2,
                """);
    }

    [Fact]
    public void Intervals_of_different_questions_are_refused()
    {
        RatedProblem<int> problem = RatedProblem.On(Circling).To(1);
        void Write(IEnumerable<LambdaInterval<int>> more) =>
            ResultWriter.Write(Stream.Null, [.. problem.Sweep(4, 1, 2), .. more], ResultFormat.Csv);

        Write(problem.Sweep(4, 2, 3));
        Assert.Throws<ArgumentException>(() => Write(problem.Sweep(3, 2, 3)));
        Assert.Throws<ArgumentException>(() => Write(problem.To(2).Sweep(4, 2, 3)));
        Assert.Throws<ArgumentException>(() => Write(problem.Sweep(4, 1.5, 3)));
    }

    [Fact]
    public void A_ranking_with_no_end_is_refused_before_anything_is_written()
    {
        using var stream = new MemoryStream();

        stream.Invoking(to => ResultWriter.Write(to, RatedPathSolver.FindBestWalks(Circling, 4, 1, 1), default))
            .Should().Throw<ArgumentException>().WithMessage("*no end*Take(10)*");
        stream.Length.Should().Be(0);
    }

    [Fact]
    public void No_walk_is_an_empty_list()
    {
        RatedProblem<int> problem = RatedProblem.On(Circling).To(4);

        string none = Capture(stream => ResultWriter.Write(stream, problem.FindSimplePath(1), ResultFormat.Json));

        JsonNode.Parse(none)["results"].AsArray().Should().BeEmpty();
        Capture(stream => ResultWriter.Write(stream, problem.FindTiedPaths(1), ResultFormat.Json)).Should().Be(none);
        Capture(stream => ResultWriter.Write(stream, problem.FindBestSimplePaths(1), ResultFormat.Csv))
            .Should().Contain(",proven,lowerBound,");
    }

    [Fact]
    public void A_list_has_walks_from_any_sources_but_of_one_rate()
    {
        static OptimalPath<int> Path(int source, double lambda) =>
            RatedPathSolver.FindPath(Circling, source, 1, lambda).GetPathOrThrow();

        Capture(stream => ResultWriter.Write(stream, [Path(4, 2), Path(3, 2)], ResultFormat.Csv))
            .Should().ContainAll("\n1,4,optimal,21,", "\n2,3,optimal,21,");
        Assert.Throws<ArgumentException>(() => ResultWriter.Write(Stream.Null, [Path(4, 2), Path(3, 3)], default));
    }

    [Theory]
    [InlineData(2.0)]
    [InlineData(0.5)]
    public void A_cell_of_a_matrix_keeps_its_size_too(double lambda)
    {
        RatedGraph<string> graph = [new("a", "b", 0, duration: 2000), new("b", "c", 1)];
        CostMatrix<string> matrix = RatedPathSolver.FindCostMatrix(graph, ["a", "b", "c"], ["c"], lambda);

        JsonNode cells = JsonNode.Parse(Capture(stream => ResultWriter.Write(stream, matrix, default)))["results"];

        ((double)cells[0]["log10Cost"]).Should().BeApproximately(2000 * Math.Log10(lambda), 1e-9);
        cells.AsArray().Skip(1).Should().OnlyContain(cell => cell["log10Cost"] == null);
    }

    [Fact]
    public void Times_are_refused_where_there_is_no_move_for_each()
    {
        RatedProblem<int> problem = RatedProblem.On(Circling).At(0.5);
        IRatedResult<int>[] results =
            [problem.FindPlan(), problem.Until(3).Via(3).FindPlan(), problem.FindPathsFrom(4)];

        Assert.All(results, result => Assert.Throws<ArgumentException>(
            () => ResultWriter.Write(Stream.Null, result, ResultFormat.Csv, times: true)));
    }

    [Fact]
    public void DOT_dashes_the_cycle_and_doubles_the_border_of_the_sink()
    {
        string[] lines = Write(RatedPathSolver.FindTree(Circling, 1, 0.5), ResultFormat.Dot).Split('\n');

        lines.Count(line => line.Contains("->")).Should().Be(4);
        lines.Count(line => line.Contains("style=dashed")).Should().Be(2);
        lines.Single(line => line.Contains("peripheries=2")).Should().Contain("label=\"1\"");
    }

    [Fact]
    public void The_picture_of_a_long_walk_has_its_two_ends_and_says_what_is_left_out() =>
        Write(RatedPathSolver.FindPath(Chain(5000), 0, 5000, 1), ResultFormat.Dot)
            .Should().ContainAll("label=\"0\\n5000\"", "label=\"5000\"", "… 4,976 edges …", "of 5,001 vertices");

    [Fact]
    public void The_picture_of_a_large_tree_has_the_vertices_nearest_the_sink() =>
        Write(RatedPathSolver.FindTree(Chain(5000), 5000, 1), ResultFormat.Dot)
            .Should().Contain("label=\"4951\\n49\"").And.NotContain("label=\"4950");

    [Theory]
    [InlineData(ResultFormat.Json)]
    [InlineData(ResultFormat.Csv)]
    public void Output_starts_before_the_results_end_and_can_be_cancelled(ResultFormat format)
    {
        using var cancellation = new CancellationTokenSource();
        using var stream = new CancellingStream(cancellation);
        var tree = RatedPathSolver.FindTree(Chain(50_000), 50_000, 1);

        stream.Invoking(to => ResultWriter.Write(to, tree, format, paths: false, cancellation.Token))
            .Should().Throw<OperationCanceledException>();
        stream.Length.Should().BeInRange(1, 200_000);
    }

    private static RatedGraph<int> Chain(int edges) =>
        [.. Enumerable.Range(0, edges).Select(i => new RatedEdge<int>(i, i + 1, 1))];

    private static string Write<TVertex>(PathTree<TVertex> tree, ResultFormat format, bool paths = false) =>
        Capture(stream => ResultWriter.Write(stream, tree, format, paths));

    private static string Write<TVertex>(PathResult<TVertex> result, ResultFormat format) =>
        Capture(stream => ResultWriter.Write(stream, result, format));

    private static string Capture(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        stream.CanWrite.Should().BeTrue("the stream is left open");
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private sealed class Town;

    private sealed class CancellingStream(CancellationTokenSource cancellation) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            cancellation.Cancel();
        }
    }
}
