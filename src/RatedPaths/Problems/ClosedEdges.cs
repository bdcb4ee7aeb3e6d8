using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>The avoided edges of a network that still has them.</summary>
/// <param name="Contain">Tells whether an edge is one.</param>
/// <param name="LeaveOut">Gives the network of the others, which takes O(m) the first time.</param>
internal sealed record ClosedEdges(Func<int, bool> Contain, Func<ProgressTracker, DerivedNetwork> LeaveOut)
{
    /// <summary>Their copies in a derived network.</summary>
    public ClosedEdges In(DerivedNetwork derived)
    {
        bool IsClosed(int copy) => Contain(derived.OriginalEdge(copy));
        return new(IsClosed, progress => DerivedNetwork.Keeping(derived.Network, copy => !IsClosed(copy), progress));
    }
}
