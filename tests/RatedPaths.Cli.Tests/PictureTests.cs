using System.Xml.Linq;
using CsCheck;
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
