using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RatedPaths.Benchmarks.Baselines;

/// <summary>Boost Graph's Dijkstra, called in this process so that it is measured in the same run.</summary>
public sealed partial class BoostSearch(CompressedRows incoming) : IDisposable
{
    private const string Library = "boost_dijkstra";

    private readonly nint _graph = Build(incoming.VertexCount, incoming.Starts, incoming.Others, incoming.Costs);

    /// <summary>Compiles the C++ side. It fails where g++ or Boost's headers are missing.</summary>
    public static bool TryCompile()
    {
        string stem = Path.Combine(AppContext.BaseDirectory, Library);
        try
        {
            using var compiler =
                Process.Start("g++", ["-O3", "-DNDEBUG", "-shared", "-fPIC", "-o", $"{stem}.so", $"{stem}.cpp"]);
            compiler.WaitForExit();
            return compiler.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    public double[] Dijkstra(int sink, double lambda)
    {
        double[] values = new double[incoming.VertexCount];
        Solve(_graph, sink, lambda, values);
        return values;
    }

    public void Dispose() => Release(_graph);

    [LibraryImport(Library, EntryPoint = "build")]
    private static partial nint Build(int vertexCount, [In] int[] starts, [In] int[] others, [In] double[] costs);

    [LibraryImport(Library, EntryPoint = "solve")]
    private static partial void Solve(nint graph, int sink, double lambda, [Out] double[] values);

    [LibraryImport(Library, EntryPoint = "release")]
    private static partial void Release(nint graph);
}
