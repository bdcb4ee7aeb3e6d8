using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// A bound on the value of each state, as the sum of two doubles, since it may lie nearer to the value than one can show.
/// </summary>
internal sealed record Fence(double[] Bases, double[] Offsets)
{
    public static Fence At(double[] values, double offset) => new(values, LargeArray.Filled(values.Length, offset));
}

/// <summary>
/// Two fences, between which lie both the least values and those of a policy. No move's worth over the lower fence is
/// under it, so no proper policy does better. No chosen move's worth over the upper fence is above it, so that policy
/// does no worse. Both are checked with room for every rounding.
/// </summary>
/// <param name="Lower">The lower fence.</param>
/// <param name="Upper">The upper fence.</param>
/// <param name="Bound">The most by which the lower fence is under a value, or the upper one above it.</param>
/// <param name="Charge">
/// The share of its size that the lower fence adds to the cost of each undiscounted move. It is above 0 only where the
/// costs round some loop cancel, so that rounding alone could make it gain.
/// </param>
internal sealed record ErrorProof(Fence Lower, Fence Upper, double Bound, double Charge = 0)
{
    /// <summary>The share of the largest value that the error may be.</summary>
    public const double Promise = 1e-9;

    /// <summary>The proof where every move is discounted: an excess that recurs for ever is worth itself over that.</summary>
    public static ErrorProof Level(double[] values, double bound) =>
        new(Fence.At(values, -bound), Fence.At(values, bound), bound);
}
