using System.Diagnostics;
using System.IO.Compression;

namespace RatedPaths.Benchmarks.Commits;

/// <summary>
/// Puts today's benchmarks over an earlier commit's libraries. Released members never change, so they still fit.
/// </summary>
internal static class CommitBuild
{
    private static readonly string[] s_libraries = ["RatedPaths.dll", "RatedPaths.IO.dll"];

    /// <summary>The folder with both, under <c>artifacts/commits</c>. Each commit is compiled only once.</summary>
    /// <exception cref="InvalidOperationException">Git knows no such commit, or it does not compile.</exception>
    public static string Of(string commit)
    {
        string root = Run("git", "-C", AppContext.BaseDirectory, "rev-parse", "--show-toplevel");
        string hash = Run("git", "-C", root, "rev-parse", "--verify", $"{commit}^{{commit}}");
        string version = $"{typeof(RatedGraph).Assembly.GetName().Version}";
        string folder = Directory.CreateDirectory(Path.Combine(root, "artifacts", "commits", version, hash)).FullName;
        foreach (FileInfo file in new DirectoryInfo(AppContext.BaseDirectory).GetFiles())
        {
            if (!s_libraries.Contains(file.Name))
            {
                file.CopyTo(Path.Combine(folder, file.Name), overwrite: true);
            }
        }

        if (!s_libraries.All(library => File.Exists(Path.Combine(folder, library))))
        {
            Compile(root, hash, version, folder);
        }

        return folder;
    }

    // The libraries take today's version, since the runtime loads no lower one than the benchmarks refer to.
    private static void Compile(string root, string hash, string version, string folder)
    {
        string work = Directory.CreateTempSubdirectory("rated-paths-").FullName;
        try
        {
            (string archive, string built) = (Path.Combine(work, "source.zip"), Path.Combine(work, "built"));
            Run("git", "-C", root, "archive", "--output", archive, hash);
            ZipFile.ExtractToDirectory(archive, work);
            Run(
                "dotnet", "build", Path.Combine(work, "src", "RatedPaths.IO"), "-c", "Release", "-f", "net10.0",
                "-o", built, $"-p:AssemblyVersion={version}", "-p:RunAnalyzers=false", "--disable-build-servers");
            Array.ForEach(s_libraries, name => File.Copy(Path.Combine(built, name), Path.Combine(folder, name), true));
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    private static string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)
            ?? throw new InvalidOperationException($"{program} did not start.");
        string output = process.StandardOutput.ReadToEnd().Trim();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} {string.Join(" ", arguments)} failed. {output}");
    }
}
