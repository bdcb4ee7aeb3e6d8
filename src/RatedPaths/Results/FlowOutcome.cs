namespace RatedPaths;

/// <summary>What holds for the flows of a problem.</summary>
public enum FlowOutcome
{
    /// <summary>A flow meets every demand and minimum, and attains the least cost.</summary>
    Optimal,

    /// <summary>No flow meets them all. See <see cref="RatedFlow{TVertex}.Shortfall"/>.</summary>
    Infeasible,

    /// <summary>They can be met, and the cost falls without limit. See <see cref="RatedFlow{TVertex}.Ray"/>.</summary>
    Unbounded,
}
