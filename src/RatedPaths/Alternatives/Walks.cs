namespace RatedPaths;

/// <summary>What the searches that compare whole walks ask of a problem.</summary>
internal static class Walks
{
    /// <summary>The rated cost of a walk from a source to a sink, with the terminal cost.</summary>
    public static Wide CostOf(this Problem problem, int source, ReadOnlySpan<int> edges) =>
        Stretch.Of(problem.Network, problem.Lambda, edges)
            .Then(problem.TerminalCostOf(edges.IsEmpty ? source : problem.Network.Targets[edges[^1]]));

    /// <summary>The relative difference within which two costs tie: none where the arithmetic is exact.</summary>
    public static double TieTolerance(this Problem problem) =>
        problem.Lambda == 1 && problem.CostRange.AreWhole ? 0 : Math.Max(problem.Options.Tolerance, Plain.Roundoff);

    /// <summary>
    /// The cost to show for a walk that ties with another: the other's if no more than the default tolerance parts
    /// them, so that rounding does not show, and else its own.
    /// </summary>
    public static Wide Shown(Wide own, Wide other) =>
        Wide.Abs(own - other) <= SolverOptions.Default.Tolerance * Wide.Abs(other) ? other : own;

    /// <summary>A problem at the same λ over a network made from this one's. Its algorithm is chosen afresh.</summary>
    public static Problem Over(this Problem problem, Network network, Dictionary<int, double> terminalCosts) => new(
        network,
        terminalCosts,
        problem.Lambda,
        Transitions.Free,
        problem.Options with { Algorithm = SolverAlgorithm.Automatic });

    public static Wide Min(Wide a, Wide b) => b < a ? b : a;

    public static Wide Max(Wide a, Wide b) => b > a ? b : a;
}
