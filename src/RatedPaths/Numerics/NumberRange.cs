using RatedPaths.Support;

namespace RatedPaths.Numerics;

/// <summary>What the algorithms need to know about a set of finite numbers, such as a graph's costs.</summary>
/// <param name="Least">The least of them, or +∞ for none.</param>
/// <param name="Greatest">The greatest of them, or −∞ for none.</param>
/// <param name="SmallestMagnitude">The least absolute value that is not zero, or +∞ for none.</param>
/// <param name="AreWhole">Whether all are whole numbers that a double holds with no gaps between them.</param>
internal readonly record struct NumberRange(double Least, double Greatest, double SmallestMagnitude, bool AreWhole)
{
    public double LargestMagnitude => Math.Max(0, Math.Max(-Least, Greatest));

    public static NumberRange Of(ReadOnlySpan<double> numbers)
    {
        double least = double.PositiveInfinity;
        double greatest = double.NegativeInfinity;
        double smallest = double.PositiveInfinity;
        bool whole = true;
        foreach (double number in numbers)
        {
            double magnitude = Math.Abs(number);
            least = Runtime.Min(least, number);
            greatest = -Runtime.Min(-greatest, -number);
            smallest = magnitude == 0 ? smallest : Runtime.Min(smallest, magnitude);
            whole = whole && magnitude <= Precision.FirstGap && magnitude == Math.Floor(magnitude);
        }

        return new(least, greatest, smallest, whole);
    }

    public NumberRange With(NumberRange other) => new(
        Math.Min(Least, other.Least),
        Math.Max(Greatest, other.Greatest),
        Math.Min(SmallestMagnitude, other.SmallestMagnitude),
        AreWhole && other.AreWhole);
}
