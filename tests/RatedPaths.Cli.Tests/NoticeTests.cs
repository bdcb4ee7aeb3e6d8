using System.Text.Json.Nodes;

namespace RatedPaths.Cli.Tests;

public class NoticeTests
{
    private const string Notices = "src/RatedPaths.Cli/THIRD-PARTY-NOTICES.md";

    private static readonly string[] Lines = File.ReadAllLines(Repository.PathOf(Notices));

    private static string[][] Rows =>
    [
        .. Lines.Where(line => line.StartsWith("| ", StringComparison.Ordinal)).Skip(1)
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
    ];

    [Fact]
    public void Each_library_that_the_tool_carries_has_a_notice()
    {
        string dependencies = Path.ChangeExtension(Tool.PathOf("RatedPaths.Cli"), ".deps.json");
        string[] carried =
        [
            .. JsonNode.Parse(File.ReadAllText(dependencies))["libraries"].AsObject()
                .Where(library => (string)library.Value["type"] == "package")
                .Select(library => library.Key.Split('/')[0]),
        ];
        string[] noticed = [.. Rows.Select(row => row[0])];

        carried.Except(noticed).Should().BeEmpty(
            $"each needs a row \"| Library | Licence | Copyright | Source |\" in {Notices}, with the copyright line " +
            "of its own licence file");
        noticed.Except(carried).Should().BeEmpty($"{Notices} should list only what the tool carries");
    }

    [Fact]
    public void The_package_names_each_licence_that_it_is_under() =>
        File.ReadAllText(Repository.PathOf("src/RatedPaths.Cli/RatedPaths.Cli.csproj")).Should()
            .Contain($"<PackageLicenseExpression>{string.Join(" AND ", Rows.Select(row => row[1]).Distinct())}<");

    [Fact]
    public void Each_licence_that_is_named_is_given_in_full() =>
        Rows.Select(row => $"## {row[1]}").Except(Lines).Should().BeEmpty($"{Notices} needs that heading and its text");
}
