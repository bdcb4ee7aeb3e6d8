namespace RatedPaths;

/// <summary>
/// The primal programs. Each of walks minimises Σ c·α over weights α ≥ 0 on the edges, with a row for the balance of
/// each vertex: <c>B(u) = Σ α(out of u) − Σ λ^d·α(into u)</c>.
/// </summary>
public enum LinearProgramKind
{
    /// <summary>B is 1 at the source and 0 elsewhere. The optimum is the source's cost.</summary>
    SinglePair,

    /// <summary>B is 1 at every vertex but the sinks. The optimum is the sum of those vertices' costs.</summary>
    Tree,

    /// <summary>B is 1 at the source and −λ^k at the sink. The optimum is a lower bound for k transitions.</summary>
    Relaxation,

    /// <summary>
    /// The program of <c>FindFlow</c>. Its variables are amounts between bounds, and each row says that what arrives at
    /// a vertex at one time, less what leaves, is 0.
    /// </summary>
    Flow,
}
