using System.Text.Json;
using System.Text.Json.Nodes;

namespace RatedPaths.Cli.Tests;

/// <summary>Runs the entries of Checks/checks.json, which the README beside it describes.</summary>
public class CheckTests
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "Checks");

    private static readonly Dictionary<string, JsonNode> Checks =
        JsonNode.Parse(File.ReadAllText(Path.Join(Folder, "checks.json"))).AsArray()
            .ToDictionary(check => $"{check["topic"]}: {check["name"]}");

    public static TheoryData<string> Names => [.. Checks.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_command_gives_the_known_answer(string name)
    {
        JsonNode check = Checks[name];
        string[] words = [.. check["run"].AsArray().Select(word => (string)word), "--format", "json"];
        foreach (int file in new[] { 1, Array.IndexOf(words, "--amounts") + 1 }.Where(place => place > 0))
        {
            words[file] = Path.Join(Folder, words[file]);
        }

        Run run = Tool.Run(Stream.Null, words);

        if ((bool?)check["refused"] == true)
        {
            run.Exit.Should().Be(1);
        }

        if (check["says"] is { } says)
        {
            run.Error.Replace(words[1], "", StringComparison.Ordinal).Should().Contain((string)says);
        }

        if (check["count"] is { } count)
        {
            run.Results.Should().HaveCount((int)count);
        }

        if (check["json"] is { } json)
        {
            ShouldMatch(JsonNode.Parse(run.Answer), json, "that is the output");
        }

        foreach ((string vertex, JsonNode members) in check["results"]?.AsObject() ?? [])
        {
            JsonNode result = run.Results.First(result => (string)result["vertex"] == vertex);
            foreach ((string member, JsonNode expected) in members.AsObject())
            {
                ShouldMatch(result[member], expected, $"that is the {member} of {vertex}");
            }
        }
    }

    private static void ShouldMatch(JsonNode? actual, JsonNode? expected, string because)
    {
        if (expected is JsonObject members)
        {
            members.ToList().ForEach(pair => ShouldMatch(actual[pair.Key], pair.Value, $"{because}, at {pair.Key}"));
        }
        else if (expected is JsonArray items)
        {
            actual.AsArray().Should().HaveSameCount(items, because);
            actual.AsArray().Zip(items).ToList().ForEach(pair => ShouldMatch(pair.First, pair.Second, because));
        }
        else if (expected?.GetValueKind() == JsonValueKind.Number)
        {
            ((double?)actual).Should().BeApproximately((double)expected, 1e-9 * Math.Abs((double)expected), because);
        }
        else
        {
            (actual?.ToJsonString()).Should().Be(expected?.ToJsonString(), because);
        }
    }
}
