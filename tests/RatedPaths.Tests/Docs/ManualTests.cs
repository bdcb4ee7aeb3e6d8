using System.Text.RegularExpressions;

namespace RatedPaths.Tests.Docs;

public partial class ManualTests
{
    internal static string Root { get; } = FindRoot();

    public static TheoryData<string> Pages =>
    [
        "README.md",
        "CONTRIBUTING.md",
        "ARCHITECTURE.md",
        "CHANGELOG.md",
        .. FilesIn("*.md", "docs", "samples", "src").Select(page => Path.GetRelativePath(Root, page)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_example_stands_in_a_test_or_a_sample(string page)
    {
        string[] sources = [.. FilesIn("*.cs", "tests", "samples").Select(file => Lines(File.ReadAllText(file)))];

        Example().Matches(File.ReadAllText(Path.Combine(Root, page)))
            .Select(match => Lines(match.Groups[1].Value))
            .Where(example => !sources.Any(source => source.Contains(example, StringComparison.Ordinal)))
            .Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_to_a_file_and_a_heading(string page)
    {
        string path = Path.Combine(Root, page);
        bool Leads(string file, string anchor)
        {
            string target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path), file);
            IEnumerable<string> Anchors() => File.ReadLines(target).Where(line => line.StartsWith('#'))
                .Select(heading => NotInAnchors().Replace(heading, "").Trim().Replace(' ', '-').ToLowerInvariant());
            return Path.Exists(target) && (anchor == "" || Anchors().Contains(anchor));
        }

        LocalLink().Matches(File.ReadAllText(path))
            .Where(link => !Leads(link.Groups[1].Value, link.Groups[2].Value))
            .Select(link => link.Value).Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_source_file_that_is_named_exists(string page) =>
        SourceFile().Matches(File.ReadAllText(Path.Combine(Root, page)))
            .Select(match => match.Groups[1].Value)
            .Where(file => !File.Exists(Path.Combine(Root, file)))
            .Should().BeEmpty();

    // A using directive cannot stand inside a test's method.
    private static string Lines(string code) => string.Join(
        '\n',
        code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !UsingDirective().IsMatch(line)));

    private static IEnumerable<string> FilesIn(string pattern, params string[] folders) =>
        folders.SelectMany(
            folder => Directory.GetFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories));

    private static string FindRoot()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "RatedPaths.sln")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchors();

    [GeneratedRegex(@"`((?:src|tests)/[\w./]+\.cs)`")]
    private static partial Regex SourceFile();

    [GeneratedRegex(@"^using [\w.]+;$")]
    private static partial Regex UsingDirective();
}
