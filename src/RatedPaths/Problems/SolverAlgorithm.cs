namespace RatedPaths;

/// <summary>The ways of solving a problem. One that is forced on input that it cannot solve refuses.</summary>
public enum SolverAlgorithm
{
    /// <summary>Choose from the input. No result has this.</summary>
    Automatic,

    /// <summary>One pass in reverse topological order, in O(n + m). No walk to a sink may meet a cycle.</summary>
    Acyclic,

    /// <summary>
    /// Dijkstra's order, back from the sinks, in O(m log n). It needs no step factor under 1 and nothing negative.
    /// </summary>
    Dijkstra,

    /// <summary>Iteration on the dual linear program, in O(n·m) at worst. It needs no step factor under 1.</summary>
    DualIteration,

    /// <summary>Policy iteration, with each cycle valued in closed form. It needs a step factor under 1.</summary>
    PolicyIteration,

    /// <summary>
    /// One layer of values for each transition or unit of time, in O(K·m). It needs a limit, a horizon or a change
    /// over time, and under those on time no cycle that takes none.
    /// </summary>
    DynamicProgramming,

    /// <summary>
    /// A free problem over the time-expanded network, in O(K·m) memory. It needs a limit, a horizon or a change
    /// over time.
    /// </summary>
    TimeExpanded,

    /// <summary>The result was read from a solved linear program, by the package RatedPaths.OrTools.</summary>
    LinearProgramming,
}
