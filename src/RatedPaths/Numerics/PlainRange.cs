using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RatedPaths.Numerics;

/// <summary>
/// The values from which no step can overflow or underflow a double. An algorithm runs in <see cref="Plain"/> first,
/// and again in <see cref="Wide"/> only if a value has left this range. Every wide value is within it.
/// </summary>
/// <param name="costs">The costs and the terminal costs.</param>
/// <param name="shrinking">The least step factor that is not 0, or 1 if that is less.</param>
/// <param name="growing">The greatest step factor, or 1 if that is greater.</param>
internal readonly struct PlainRange(NumberRange costs, double shrinking, double growing)
{
    /// <summary>Leaves room for a sum of 2^31 costs, or for a cycle's cost over 1 − F.</summary>
    public const double CostCeiling = 1e280;

    private const double Floor = 1e-290;
    private const double Ceiling = 1e300;

    private readonly double _smallest = Floor / shrinking;
    private readonly double _largest = Ceiling / growing;

    /// <summary>Whether no step factor is above 1, so that a value can leave the range only towards 0.</summary>
    public bool NeverGrows => growing <= 1;

    /// <summary>Runs an algorithm in plain numbers and, if those will not do, in wide ones.</summary>
    /// <param name="inPlain">Gives null if a value left the range.</param>
    /// <param name="inWide">The same algorithm.</param>
    /// <param name="needsWideDigits">Whether plain numbers are not worth trying.</param>
    public TResult Run<TResult>(Func<TResult?> inPlain, Func<TResult?> inWide, bool needsWideDigits = false)
        where TResult : class
    {
        bool holdsCosts = shrinking >= Floor && growing <= Ceiling && HoldsCostsTimes<Plain>(1);
        return (holdsCosts && !needsWideDigits ? inPlain() : null)
            ?? inWide()
            ?? throw new InvalidOperationException("A wide value cannot leave the range.");
    }

    /// <summary>Whether a weight, and every cost at that weight, is safe.</summary>
    public bool HoldsCostsTimes<T>(Wide weight)
        where T : struct, IReal<T>
    {
        double plain = weight.ToDouble();
        bool isSafe = plain is >= Floor and <= Ceiling
            && plain * costs.SmallestMagnitude >= Floor && plain * costs.LargestMagnitude <= CostCeiling;
        return isSafe || typeof(T) != typeof(Plain);
    }

    /// <summary>The greatest safe absolute value.</summary>
    public T Largest<T>()
        where T : struct, IReal<T> => typeof(T) == typeof(Plain) ? Real<T>.Of(_largest) : Real<T>.Infinity;

    /// <summary>Whether no walk of up to so many edges can leave the range, so that its values need no check.</summary>
    public bool HoldsWalksOf(double edges) =>
        (edges + 1.0) * costs.LargestMagnitude * Math.Pow(growing, edges) <= _largest

        // A sum that cancels is zero, or no smaller than the last place of the smallest cost.
        && costs.SmallestMagnitude * 1e-17 * Math.Pow(shrinking, edges) >= _smallest;

    /// <summary>Whether every finite value is safe. An overflow shows here in the value that caused it.</summary>
    public bool Holds<T>(ReadOnlySpan<T> values)
        where T : struct, IReal<T>
    {
        ReadOnlySpan<double> numbers = typeof(T) == typeof(Plain) ? MemoryMarshal.Cast<T, double>(values) : [];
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
        var absolute = Vector.Abs(numbers);
        return (Vector.LessThan(absolute, new(_smallest)) & Vector.GreaterThan(absolute, Vector<double>.Zero))
            | (Vector.GreaterThan(absolute, new(_largest)) & Vector.LessThan(absolute, new(double.PositiveInfinity)));
    }
}
