using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using RatedPaths.Tests.Docs;

namespace RatedPaths.Tests.Architecture;

/// <summary>Public types share one namespace, so a type's layer is read from the folder of its file.</summary>
public partial class LayerTests
{
    private static readonly string[] s_layers =
    [
        "Support", "Rules", "Numerics", "Networks", "Problems",
        "Solving/Solutions", "Solving/LabelSetting", "Solving/Dual", "Solving/Policies", "Solving/Layers", "Solving",
        "Chance", "Flows", "Graphs", "Results",
        "Questions/Certificates", "Questions/LinearPrograms", "Questions/Alternatives/Ranked",
        "Questions/Alternatives/Simple", "Questions/Alternatives", "Questions/Destinations",
        "Questions/Sensitivity", "Questions/Cycles", "Questions/Paths", "Questions/Policies", "Questions/Flows",
        "Shorthands", "Packages",
    ];

    private static readonly string s_core = Path.Combine(ManualTests.Root, "src", "RatedPaths");

    private static readonly (string Folder, string Name, string Code)[] s_files =
    [
        .. Directory.GetFiles(s_core, "*.cs", SearchOption.AllDirectories).Select(file => (
            Path.GetRelativePath(s_core, Path.GetDirectoryName(file)).Replace('\\', '/'),
            Path.GetFileName(file),
            File.ReadAllText(file))),
    ];

    [Fact]
    public void A_folder_uses_only_the_folders_above_it()
    {
        // Results hold a RatedProblem, and each question adds its method to that type, from the question's own folder.
        // So the type counts as being in its first folder, and what its methods use is judged by their files' imports.
        Dictionary<string, int> layerOf = [];
        foreach ((string folder, _, string code) in s_files.OrderBy(file => file.Name == "RatedProblem.cs"))
        {
            s_layers.Should().Contain(folder);
            Declaration().Matches(code).ToList()
                .ForEach(type => layerOf[type.Groups[1].Value] = Array.IndexOf(s_layers, folder));
        }

        int? LayerOf(IType type) => type is not GenericParameter
            && TopName().Match(type.FullName) is { Success: true } name
            && layerOf.TryGetValue(name.Groups[1].Value, out int layer) ? layer : null;

        var uses = new ArchLoader().LoadAssembly(typeof(RatedPathSolver).Assembly).Build().Types
            .SelectMany(type => type.Dependencies, (type, use) => (From: type, To: use.Target))
            .Where(use => LayerOf(use.From) is not null && LayerOf(use.To) is not null).ToList();

        uses.Should().HaveCountGreaterThan(1000);
        uses.Where(use => LayerOf(use.To) > LayerOf(use.From))
            .Where(use => !use.From.FullName.StartsWith("RatedPaths.RatedProblem`1", StringComparison.Ordinal))
            .Select(use => $"{use.From.FullName} uses {use.To.FullName}").Distinct().Should().BeEmpty();
        foreach ((string folder, string name, string code) in s_files)
        {
            s_layers.Skip(Array.IndexOf(s_layers, folder) + 1)
                .Should().NotContain(later => code.Contains($"using RatedPaths.{later.Replace('/', '.')};"), name);
        }
    }

    [Fact]
    public void An_internal_type_takes_the_namespace_of_its_folder() =>
        s_files.Where(file => file.Code.Contains("\ninternal ", StringComparison.Ordinal))
            .Where(file => !file.Code.Contains($"namespace RatedPaths.{file.Folder.Replace('/', '.')};", default))
            .Select(file => file.Name).Should().BeEmpty();

    [Fact]
    public void No_algorithm_reads_lambda() =>
        s_files.Where(file => file.Folder.StartsWith("Solving", default) || file.Folder.Contains("Alternatives/")
                || file.Folder is "Chance" or "Flows")
            .Where(file => file.Code.Contains("Lambda", StringComparison.Ordinal))
            .Select(file => file.Name).Should().BeEmpty();

    [Fact]
    public void The_other_packages_use_no_internals_but_the_face_that_is_meant_for_them() =>
        Directory.GetFiles(Path.Combine(ManualTests.Root, "src"), "*.cs*", SearchOption.AllDirectories)
            .Where(file => !file.StartsWith(s_core + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            .Where(file => InternalName().IsMatch(File.ReadAllText(file)))
            .Should().BeEmpty();

    [GeneratedRegex(@"^(?:public|internal) [a-z ]+ ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^RatedPaths\.(?:\w+\.)*(\w+)")]
    private static partial Regex TopName();

    // An internal type is reached through its namespace, or through one of these members of a public type.
    [GeneratedRegex(
        @"RatedPaths\.(Support|Numerics|Networks|Problems|Solving|Chance|Flows|Graphs|Results|Questions)\b" +
        @"|\.(Posed|Primal|Network|Witness|Solution|SourceSolution)\b")]
    private static partial Regex InternalName();
}
