namespace RatedPaths;

/// <summary>
/// The problem that a program is written over: the caller's own, or its time expansion, with the way back to the
/// caller's vertices and edges. In both, the walks from a vertex start at the caller's index for it.
/// </summary>
internal sealed class ProgramGround(Problem original, TimeExpansion? expansion = null)
{
    public Problem Problem => expansion?.Problem ?? original;

    /// <summary>The ground on which a program is exact.</summary>
    public static ProgramGround Of(Problem problem, Watch watch)
    {
        if (!problem.Transitions.IsFree)
        {
            return new(problem, TimeExpansion.Of(problem, watch));
        }

        // At λ = 0 a cycle would absorb all weight at once, whether or not it is the way to a sink.
        return problem.Lambda == 0 && AcyclicPass.OrderFor(problem, watch) is null
            ? throw AlgorithmChoice.CycleRefusal(problem.With(options: SolverOptions.Default))
            : new(problem);
    }

    public int OriginalVertex(int vertex) => vertex % original.Network.VertexCount;

    public int OriginalEdge(int edge) => expansion?.OriginalEdges[edge] ?? edge;

    public int? StepOf(int vertex) => expansion is null ? null : vertex / original.Network.VertexCount;

    public Solution ToOriginal(Solution solution) => expansion?.Fold(solution, solution.Algorithm) ?? solution;
}
