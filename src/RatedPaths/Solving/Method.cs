namespace RatedPaths.Solving;

/// <summary>
/// The ways of finding the walks to some sinks. Several are credited as one <see cref="SolverAlgorithm"/>.
/// </summary>
internal enum Method
{
    AcyclicPass,
    Dijkstra,

    /// <summary>Labels from one source, within a time.</summary>
    DeadlineSearch,
    DualIteration,
    PolicyIteration,

    /// <summary>Policy iteration on the few edges of a dense network that matter.</summary>
    Screening,

    /// <summary>Policy iteration where cycles may fade or grow.</summary>
    MixedPolicyIteration,
    Layers,
    TimeExpansion,
}

/// <summary>The ways of finding the walks from one source to every vertex.</summary>
internal enum ForwardMethod
{
    ReversedTree,
    LabelSearch,
    ForwardLayers,

    /// <summary>No one pass will do, so each destination is solved on its own.</summary>
    EachDestination,
}
