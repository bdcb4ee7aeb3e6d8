using RatedPaths;

namespace StandardLibrary;

/// <summary>
/// Compiled against the .NET Standard build, whose init accessors name its own IsExternalInit. They run with the
/// other builds only because those forward the type.
/// </summary>
public static class Settings
{
    public static SolverOptions Options => new SolverOptions { Threads = 3 } with { Tolerance = 0.25 };
}
