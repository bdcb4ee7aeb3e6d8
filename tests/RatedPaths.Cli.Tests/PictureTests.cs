using System.Xml.Linq;
using CsCheck;
using RatedPaths.Pictures;
using RatedPaths.Testing;

namespace RatedPaths.Cli.Tests;

public class PictureTests
{
    private static readonly Gen<string> Files = Gen.Int[1, 12]
        .SelectMany(vertices => Gen.Select(Gen.Int[0, vertices], Gen.Int[0, vertices], Gen.Int[-1, 9]).Array[0, 30])
        .Select(edges => "source,target,cost\nv0,v1,50\n" + string.Concat(
            edges.Select(edge => FormattableString.Invariant($"v{edge.Item1},v{edge.Item2},{edge.Item3}\n"))));

    private static readonly Gen<string> Questions = Gen.Select(
        Gen.OneOf<string>("tree - --sink v1", "path - --source v0 --sink v1 --best 3", "from - --source v0"),
        Gen.OneOf<string>("--lambda 0.7", "--lambda 1.2", "--lambda 0.9 --exactly 9"),
        (question, terms) => $"{question} {terms} --format svg");

    [Theory]
    [InlineData("tree - --sink 1", "tends to 2")]
    [InlineData("path - --source 4 --sink 1", "cycle")]
    [InlineData("path - --source 4 --sink 1 --at-most 6 --best 2", "optimal")]
    [InlineData("from - --source 4", "tends to 2")]
    public void The_picture_has_every_vertex_of_a_small_graph_and_marks_the_answer(string line, string mark) =>
        XDocument.Parse(Tool.Run(Tool.Circling, $"{line} --lambda 0.5 --format svg").Answer).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(element => element.Value)
            .Should().Contain(["1", "2", "3", "4", mark]);

    [Fact]
    public void A_matrix_is_a_grid_with_its_sources_at_the_side_and_a_column_for_each_sink() =>
        XDocument.Parse(Tool.Run(
                "from,to,cost\na,x,3\na,y,2\nb,x,7",
                "matrix - --source a --source b --sink x --sink y --lambda 1 --format svg").Answer)
            .Root.Elements().Select(part => part.Value).Where(text => text != "").Skip(2)
            .Should().Equal("a", "b", "x", "3", "7", "y", "2", "unreachable");

    [Fact]
    public void No_result_is_a_picture_that_says_so() =>
        RatedProblem.On<int>([new(1, 2, 5)]).To(1).FindSimplePath(2).ToSvg().Should().Contain("There is no result");

    [Fact]
    public void Graphs_with_loops_parallel_edges_and_islands_are_all_laid_out() => Gen.Select(Files, Questions).ForAll(
        run =>
        {
            (string file, string question) = run;
            string svg = Tool.Run(file, question).Answer;

            svg.Should().NotContainAny("NaN", "Infinity");
            XDocument.Parse(svg).Descendants().Select(element => element.Value)
                .Should().Contain(file.Split(',', '\n').Where(cell => cell.StartsWith('v')));
        },
        count: 25);
}
