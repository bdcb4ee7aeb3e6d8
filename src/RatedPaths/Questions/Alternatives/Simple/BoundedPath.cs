using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>The best path that was found among some set, and a cost that no path of that set is under.</summary>
/// <remarks>If none was found, and none has been ruled out, it has no edges and its cost is +∞.</remarks>
internal sealed record BoundedPath(int[] Edges, Wide Cost, Wide LowerBound)
{
    public bool IsFound => Cost.IsFinite;

    /// <summary>The least lower bound that shows that no path beats this cost beyond a share of a tie.</summary>
    public static Wide ProofOf(Wide cost, Precision precision, double share = 1) =>
        cost - (share * precision.TieAllowance(Wide.Abs(cost)));

    /// <summary>Whether the whole set is past the cutoff. If the path is not proven, the bound decides.</summary>
    public bool IsCutOff(Problem problem) => Cutoff.Excludes(problem, IsProven(problem.Precision) ? Cost : LowerBound);

    public bool IsProven(Precision precision) => IsFound && LowerBound >= ProofOf(Cost, precision);
}
