// Reads roads.csv, prints its tree in each text format, reads a workbook back, draws, and solves with GLOP.
using System.Reflection;
using System.Runtime.Versioning;
using System.Text.Json;
using RatedPaths;
using RatedPaths.IO;
using RatedPaths.OrTools;
using RatedPaths.Pictures;

string? build = typeof(RatedPathSolver).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()?.FrameworkDisplayName;
Expect($"{Environment.Version.Major} {build}" == args[1], $"runtime and build: {Environment.Version} {build}");
Expect(StandardLibrary.Settings.Options is { Threads: 3, Tolerance: 0.25 }, "options from a .NET Standard library");

RatedGraph<string> graph = GraphReader.Read(args[0]);
PathTree<string> tree = RatedPathSolver.FindTree(graph, "Harbour", lambda: 1.1);
const double Cost = 16 + (5 * 1.1) + (3 * 1.21);
Expect(Math.Abs(tree.CostOf("Depot") - Cost) < 1e-9, "the tree");

ProgramSolution<string> solution = GlopSolver.Solve(LinearProgram.SinglePair(graph, "Depot", "Harbour", 1.1));
Expect(solution.Path is { } path && Math.Abs(path.Cost - Cost) < 1e-9, "GLOP");

using Stream output = Console.OpenStandardOutput();
foreach (ResultFormat format in new[] { ResultFormat.Json, ResultFormat.Csv, ResultFormat.Dot })
{
    ResultWriter.Write(output, tree, format);
}

var json = new JsonSerializerOptions { Converters = { new RatedJsonConverter<string>() } };
Console.WriteLine(JsonSerializer.Serialize(tree["Depot"], json));
RatedEdge<string> edge = new("a", "b", 3, duration: 2);
Expect(JsonSerializer.Deserialize<RatedEdge<string>>(JsonSerializer.Serialize(edge)) == edge, "an edge from JSON");
Expect(!JsonSerializer.Serialize(tree["Depot"]).Contains("Ford"), "a path as JSON, without its graph");
Expect(tree.ToSvg().Contains(">Harbour<"), "a picture");
Expect(tree.Problem.Sweep("Depot", 1, 2).ToSvg().Contains(">Best cost<"), "a chart");

using var workbook = new MemoryStream();
await ResultWriter.WriteAsync(workbook, tree["Depot"], ResultFormat.Xlsx);
workbook.Position = 0;
RatedGraph<string> steps = GraphReader.Read(workbook, new GraphReadOptions { CostColumn = "cost" });
Expect(steps.ContainsEdge("Ridge", "Quarry"), "a workbook that is read back");

static void Expect(bool holds, string what)
{
    if (!holds)
    {
        throw new InvalidOperationException($"Wrong: {what}");
    }
}
