namespace RatedPaths;

/// <summary>The best path that was found among some set, and a cost that no path of that set is under.</summary>
internal sealed record BoundedPath(int[] Edges, Wide Cost, Wide LowerBound)
{
    /// <summary>The least lower bound that shows that no path beats this cost beyond the tolerance.</summary>
    public static Wide ProofOf(Wide cost, double tolerance) => cost - (tolerance * Wide.Abs(cost));

    public bool IsProven(double tolerance) => LowerBound >= ProofOf(Cost, tolerance);
}
