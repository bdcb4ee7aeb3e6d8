namespace RatedPaths;

/// <summary>
/// The problem that a program is written over: the caller's own, or under a limit on transitions the one on the
/// time-expanded network, with the way back to the caller's vertices and edges.
/// </summary>
internal sealed class ProgramGround(Problem problem)
{
    public Problem Problem => problem;

    public static ProgramGround Of(Problem problem, Watch watch)
    {
        if (!problem.Transitions.IsFree)
        {
            throw new NotImplementedException();
        }

        // At λ = 0 a cycle would absorb all weight at once, whether or not it is the way to a sink.
        return problem.Lambda == 0 && AcyclicPass.OrderFor(problem, watch) is null
            ? throw AlgorithmChoice.CycleRefusal(problem)
            : new(problem);
    }

    /// <summary>Where the walks from one of the caller's vertices start.</summary>
    public Func<int, int> StartOf { get; } = v => v;

    public Func<int, int> OriginalVertex { get; } = v => v;

    public Func<int, int> OriginalEdge { get; } = v => v;

    public Func<int, int?> StepOf { get; } = v => null;
}
