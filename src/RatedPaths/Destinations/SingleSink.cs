namespace RatedPaths;

/// <summary>The problems of one destination each, into which a question about many falls apart.</summary>
internal static class SingleSink
{
    public static Problem WithOnlySink(this Problem problem, int sink, SolverOptions options) =>
        new(problem.Network, new() { [sink] = 0 }, problem.Lambda, problem.Transitions, options);

    /// <summary>Solves for each vertex as the only sink, and keeps just the source's answer.</summary>
    public static Func<int, Answer> SolveEach(Problem problem, int source, Watch watch)
    {
        var answers = new Answer[problem.Network.VertexCount];
        Batch.Run(answers.Length, problem.Options, watch, (sink, options, silent) =>
            answers[sink] = Solver.Solve(problem.WithOnlySink(sink, options), source, silent).Detached());
        return destination => answers[destination];
    }
}
