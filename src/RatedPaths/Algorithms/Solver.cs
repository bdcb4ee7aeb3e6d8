namespace RatedPaths;

/// <summary>Chooses an algorithm for a problem, and runs it.</summary>
internal static class Solver
{
    public static Solution Solve(Problem problem, Watch watch) => throw new NotImplementedException();

    public static Answer Solve(Problem problem, int source, Watch watch) => throw new NotImplementedException();
}
