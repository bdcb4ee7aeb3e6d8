using System.Diagnostics;
using System.Globalization;

namespace RatedPaths.IO.Tests.LinearPrograms;

/// <summary>A test that is skipped where GLPK's solver is not installed.</summary>
public sealed class GlpsolFactAttribute : FactAttribute
{
    public GlpsolFactAttribute() =>
        Skip = Glpsol.Program is null ? "glpsol is not on the PATH. Debian has it in glpk-utils." : null;
}

internal static class Glpsol
{
    public static string Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "glpsol.exe" : "glpsol"))
        .FirstOrDefault(File.Exists);

    /// <summary>
    /// The optimum of the exported program. If it is infeasible or unbounded, the infinity that stands for that.
    /// </summary>
    public static double Optimum<TVertex>(LinearProgram<TVertex> program)
        where TVertex : notnull
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("rated-paths-");
        try
        {
            (string input, string output) =
                (Path.Combine(folder.FullName, "in.lp"), Path.Combine(folder.FullName, "out.txt"));
            using (StreamWriter writer = File.CreateText(input))
            {
                LinearProgramWriter.Write(program, writer);
            }

            string[] arguments = ["--lp", input, "--nopresol", "--write", output];
            var start = new ProcessStartInfo(Program, arguments) { RedirectStandardOutput = true };
            using var process = Process.Start(start);
            string log = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            process.ExitCode.Should().Be(0, log);
            log.Should().NotContain("warning");

            // The line is "s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE", and "f" is a feasible status.
            string[] status = File.ReadLines(output).Single(line => line.StartsWith('s')).Split(' ');
            return status is [.., "f", "f", string objective] ? double.Parse(objective, CultureInfo.InvariantCulture)
                : (status[4] == "f") == program.IsDual ? double.PositiveInfinity
                : double.NegativeInfinity;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
