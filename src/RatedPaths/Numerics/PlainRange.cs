using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RatedPaths;

/// <summary>
/// The values from which no step can overflow or underflow a double. An algorithm runs in <see cref="Plain"/> first,
/// and again in <see cref="Wide"/> only if a value has left this range.
/// </summary>
internal readonly struct PlainRange
{
    private const double Floor = 1e-290;
    private const double Ceiling = 1e300;

    // Leaves room for a sum of 2^31 costs, or for a cycle's cost over 1 − F.
    private const double CostCeiling = 1e280;

    private readonly double _farthest;
    private readonly NumberRange _costs;

    public PlainRange(Problem problem)
    {
        NumberRange durations = problem.Network.DurationRange;
        double farthest = problem.Lambda == 0 ? 1 : Math.Pow(problem.Lambda, durations.Greatest);
        (_farthest, _costs) = (farthest, problem.CostRange);
        Smallest = Floor / Math.Min(farthest, 1);
        Largest = Ceiling / Math.Max(farthest, 1);
        HoldsCosts = farthest is >= Floor and <= Ceiling
            && problem.CostRange.SmallestSize >= Floor
            && problem.CostRange.LargestSize <= CostCeiling;
    }

    /// <summary>The least safe absolute value other than zero.</summary>
    public double Smallest { get; }

    /// <summary>The greatest safe absolute value.</summary>
    public double Largest { get; }

    /// <summary>Whether the costs and factors themselves are safe, so that doubles are worth trying.</summary>
    public bool HoldsCosts { get; }

    /// <summary>Whether no walk of up to so many edges can leave the range, so that its values need no check.</summary>
    public bool HoldsWalksOf(int edges)
    {
        // A sum that cancels is zero, or no smaller than the last place of the smallest cost.
        double weight = Math.Pow(_farthest, edges);
        return (edges + 1.0) * _costs.LargestSize * Math.Max(weight, 1) <= Largest
            && _costs.SmallestSize * 1e-17 * Math.Min(weight, 1) >= Smallest;
    }

    /// <summary>Whether every finite value is safe. An overflow shows here in the value that caused it.</summary>
    public bool Holds(ReadOnlySpan<Plain> values)
    {
        ReadOnlySpan<double> numbers = MemoryMarshal.Cast<Plain, double>(values);
        Vector<long> outside = Vector<long>.Zero;
        foreach (Vector<double> some in MemoryMarshal.Cast<double, Vector<double>>(numbers))
        {
            outside |= Outside(some);
        }

        foreach (double number in numbers[^(numbers.Length % Vector<double>.Count)..])
        {
            outside |= Outside(new(number));
        }

        return outside == Vector<long>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<long> Outside(Vector<double> numbers)
    {
        var sizes = Vector.Abs(numbers);
        return (Vector.LessThan(sizes, new(Smallest)) & Vector.GreaterThan(sizes, Vector<double>.Zero))
            | (Vector.GreaterThan(sizes, new(Largest)) & Vector.LessThan(sizes, new(double.PositiveInfinity)));
    }
}
