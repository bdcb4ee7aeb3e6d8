using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using RatedPaths.IO;
using RatedPaths.Pictures;

namespace RatedPaths.Cli.Tests;

/// <summary>From code, each kind of result is written and drawn as the command does it.</summary>
public class LibraryOutputTests
{
    private const string Trip = "--source Depot --sink Harbour --lambda 1.1";

    private static readonly Dictionary<string, Func<RatedProblem<Place>, object>> Questions = new()
    {
        ["tree - --sink Harbour --lambda 1.1"] = roads => ToHarbour(roads).FindTree(),
        [$"path - {Trip}"] = roads => ToHarbour(roads).FindPath(At("Depot")),
        [$"path - {Trip} --via Mill --cutoff 1"] =
            roads => ToHarbour(roads).Via(At("Mill")).WithCutoff(1).FindPath(At("Depot")),
        [$"path - {Trip} --best 3"] = roads => ToHarbour(roads).FindBestWalks(At("Depot")).Take(3),
        [$"path - {Trip} --best 999 --at-most 4"] =
            roads => ToHarbour(roads).Limited(Transitions.AtMost(4)).FindBestWalks(At("Depot")),
        [$"path - {Trip} --best 2 --cutoff 1"] = roads => ToHarbour(roads).WithCutoff(1).FindBestWalks(At("Depot")),
        [$"path - {Trip} --ties"] = roads => ToHarbour(roads).FindTiedPaths(At("Depot")),
        [$"path - {Trip} --simple"] = roads => ToHarbour(roads).FindSimplePath(At("Depot")),
        [$"path - {Trip} --simple --best 3"] = roads => ToHarbour(roads).FindBestSimplePaths(At("Depot")).Take(3),
        ["from - --source Depot --lambda 1.1"] = roads => roads.At(1.1).FindPathsFrom(At("Depot")),
        ["plan - --lambda 0.9"] = roads => roads.At(0.9).FindPlan(),
        ["policy - --lambda 0.9"] = roads => roads.At(0.9).FindPolicy(),
        ["cycle -"] = roads => RatedPathSolver.FindBestCycle(roads.Graph),
        ["flow - --supply Depot=5 --demand Harbour=3"] =
            roads => roads.FindFlow([FlowAmount.Supply(At("Depot"), 5), FlowAmount.Demand(At("Harbour"), 3)]),
        ["matrix - --source Depot --source Harbour --sink Mill --sink Harbour --lambda 1.1"] =
            roads => roads.At(1.1).FindCostMatrix([At("Depot"), At("Harbour")], [At("Mill"), At("Harbour")]),
        ["sweep - --source Depot --sink Harbour --lambda-min 1 --lambda-max 2"] =
            roads => ToHarbour(roads).Sweep(At("Depot"), 1, 2),
    };

    private static readonly string Roads = Tool.Roads.TrimEnd() + "\nRidge,Depot,2\n";

    private static readonly JsonSerializerOptions Options =
        new() { Converters = { new RatedJsonConverter<Place>(name: NameOf) } };

    public static TheoryData<string> Lines => [.. Questions.Keys];

    [Theory]
    [MemberData(nameof(Lines))]
    public async Task A_result_is_written_as_the_command_writes_it(string line)
    {
        bool isGraph = !line.StartsWith("matrix", default) && !line.StartsWith("sweep", default);
        ResultFormat[] formats = [ResultFormat.Json, ResultFormat.Csv, ResultFormat.Dot];
        foreach (ResultFormat format in isGraph ? formats : formats[..2])
        {
            using var stream = new MemoryStream();

            await (Ask(line) switch
            {
                IRatedResult<Place> one => ResultWriter.WriteAsync(stream, one, format, name: NameOf),
                IEnumerable<IRatedWalk<Place>> walks => ResultWriter.WriteAsync(stream, walks, format, name: NameOf),
                var other => ResultWriter.WriteAsync(stream, (IEnumerable<LambdaInterval<Place>>)other, format, NameOf),
            });

            Encoding.UTF8.GetString(stream.ToArray()).Should().Be(Tool.Run(Roads, $"{line} --format {format}").Answer);
        }
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_result_is_drawn_as_the_command_draws_it(string line) => (Ask(line) switch
    {
        IRatedResult<Place> one => one.ToSvg(NameOf),
        IEnumerable<IRatedWalk<Place>> walks => walks.ToSvg(NameOf),
        var other => ((IEnumerable<LambdaInterval<Place>>)other).ToSvg(NameOf),
    }).Should().Be(Tool.Run(Roads, $"{line} --format svg").Answer);

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_result_is_serialized_as_the_command_writes_it(string line)
    {
        JsonNode all = JsonSerializer.SerializeToNode(new { Answer = Ask(line), After = 1 }, Options);

        all["Answer"].ToJsonString().Should().Be(Tool.Run(Roads, $"{line} --format json").Json.ToJsonString());
        ((int)all["After"]).Should().Be(1);
    }

    [Theory]
    [InlineData("from - --source Depot --lambda 0.9 --horizon 2 --paths")]
    [InlineData("plan - --lambda 0.9 --horizon 2 --paths")]
    [InlineData("plan - --lambda 0.9 --horizon 2 --times")]
    [InlineData("policy - --lambda 0.9 --horizon 2 --times --moves")]
    public void The_details_are_those_of_the_command(string line)
    {
        RatedProblem<Place> problem = Problem().At(0.9).Until(2);
        IRatedResult<Place> result = line.Split(' ')[0] switch
        {
            "from" => problem.FindPathsFrom(At("Depot")),
            "plan" => problem.FindPlan(),
            _ => problem.FindPolicy(),
        };
        bool Has(string flag) => line.Contains($"--{flag}", StringComparison.Ordinal);
        using var stream = new MemoryStream();

        ResultWriter.Write(stream, result, ResultFormat.Json, Has("paths"), Has("moves"), Has("times"), NameOf);

        Encoding.UTF8.GetString(stream.ToArray()).Should().Be(Tool.Run(Roads, $"{line} --format json").Answer);
    }

    private static RatedProblem<Place> Problem() => RatedProblem.On<Place>(
    [
        .. GraphReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(Roads)))
            .Select(edge => new RatedEdge<Place>(At(edge.Source), At(edge.Target), edge.Cost, edge.Duration)),
    ]);

    private static object Ask(string line) => Questions[line](Problem());

    private static RatedProblem<Place> ToHarbour(RatedProblem<Place> roads) => roads.At(1.1).To(At("Harbour"));

    private static Place At(string name) => new(name);

    private static string NameOf(Place place) => place.Name;

    private sealed record Place(string Name);
}
