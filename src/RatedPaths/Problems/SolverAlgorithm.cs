namespace RatedPaths;

/// <summary>The ways of solving a problem. One that is forced on input that it cannot solve refuses.</summary>
public enum SolverAlgorithm
{
    /// <summary>Choose from the input. No result has this.</summary>
    Automatic,

    /// <summary>One pass in reverse topological order, in O(n + m). No walk to a sink may meet a cycle.</summary>
    Acyclic,

    /// <summary>Dijkstra's order, back from the sinks, in O(m log n). It needs λ ≥ 1 and nothing negative.</summary>
    Dijkstra,

    /// <summary>Iteration on the dual linear program, in O(n·m) at worst. It needs λ ≥ 1.</summary>
    DualIteration,

    /// <summary>Policy iteration, with each cycle valued in closed form. It needs 0 &lt; λ &lt; 1.</summary>
    PolicyIteration,

    /// <summary>One layer of values for each transition, in O(K·m). It needs a limit on transitions.</summary>
    DynamicProgramming,

    /// <summary>
    /// The acyclic pass over the time-expanded network, in O(K·m) time and memory. It needs a limit on transitions.
    /// </summary>
    TimeExpanded,

    /// <summary>The result was read from a solved linear program, by the package RatedPaths.OrTools.</summary>
    LinearProgramming,
}
