using RatedPaths.Numerics;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>A bound on each state's value. It may lie nearer than a double can show, so it is the sum of two.</summary>
internal sealed record Fence(double[] Bases, double[] Offsets);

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

    /// <summary>The proof where every move is discounted, from the largest excess over the least discount.</summary>
    public static ErrorProof Level(double[] values, double bound)
    {
        bound *= 1 + Precision.SureRise;
        Fence At(double offset) => new(values, LargeArray.Filled(values.Length, offset));
        return new(At(-bound), At(bound), bound);
    }

    public static ArgumentException Unproved(string cause, params Remedy[] remedies) =>
        Refusal.Because($"The costs cannot be proved right to within 1e-9 of the largest, since {cause}", remedies);

    public static ArgumentException Overflow() => Refusal.Because(
        "The totals of a policy are beyond a double's range", new Remedy("count costs in a larger unit"));
}
