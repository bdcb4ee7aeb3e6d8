using System.Text;
using RatedPaths.IO;
using RatedPaths.Pictures;

namespace RatedPaths.Cli.Tests.Docs;

/// <summary>The examples of writing and drawing from code, line for line.</summary>
public class ResultExampleTests
{
    [Fact]
    public void Towns_are_written_by_their_places_or_by_their_names()
    {
        (Town home, Town port) = (new("Ash"), new("Elm"));  // a class of your own, with a Name
        RatedProblem<Town> trip = RatedProblem.On<Town>([new(home, port, 4)]).To(port);
        PathTree<Town> tree = trip.FindTree();
        using var stream = new MemoryStream();

        ResultWriter.Write(stream, tree, ResultFormat.Json, paths: true);
        ResultWriter.Write(stream, trip.FindBestWalks(home), ResultFormat.Csv, count: 5, name: town => town.Name);
        string svg = tree.ToSvg(town => town.Name);

        Encoding.UTF8.GetString(stream.ToArray()).Should().ContainAll("\"to\":\"Town 1\"", ",walk,0,Ash,Elm,4,");
        svg.Should().ContainAll(">Ash<", ">Elm<");
    }

    [Fact]
    public void The_package_of_pictures_saves_a_tree()
    {
        RatedGraph<string> roads = [new("a", "c", 6), new("c", "d", 1)];
        using var workspace = new Workspace();
        string file = workspace.PathOf("tree.svg");

        File.WriteAllText(file, RatedPathSolver.FindTree(roads, "d", lambda: 2).ToSvg());

        File.ReadAllText(file).Should().StartWith("<svg").And.Contain(">8<");
    }

    private sealed class Town(string name)
    {
        public string Name => name;
    }
}
