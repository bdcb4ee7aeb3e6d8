using System.Globalization;
using OxyPlot.Axes;

namespace RatedPaths.Pictures;

/// <summary>An axis whose ticks all read differently, however large its numbers and however narrow its range.</summary>
internal sealed class NumberAxis : LinearAxis
{
    /// <summary>The arithmetic of an axis overflows a little above this, and underflows under its inverse.</summary>
    public const double Greatest = 1e300;

    // A narrower range, relative to its numbers, would show their rounding as if it were a slope.
    private const double Narrowest = 1e-11;

    protected override void CoerceActualMaxMin()
    {
        double size = Math.Max(Math.Abs(ActualMinimum), Math.Abs(ActualMaximum));
        if (ActualMaximum - ActualMinimum <= Math.Max(Narrowest * size, 1 / Greatest))
        {
            double margin = size > 100 / Greatest ? size / 100 : 1;
            (ActualMinimum, ActualMaximum) = (ActualMinimum - margin, ActualMaximum + margin);
        }

        base.CoerceActualMaxMin();
    }

    /// <summary>The least step of 1, 2 or 5 times a power of ten that leaves room for the numbers.</summary>
    protected override double CalculateActualInterval(
        double availableSize, double maxIntervalSize, double minIntervalCount, double maxIntervalCount)
    {
        double range = ActualMaximum - ActualMinimum;
        bool areLong = IsHorizontal() && range < 1e-4 * ActualMaximum;
        double least = range / (areLong ? 6 : 9), power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * Array.Find([1, 2, 5, 10], digit => digit * power >= least);
    }

    /// <summary>Gives the digits down to that of the step between two ticks.</summary>
    protected override string FormatValueOverride(double x)
    {
        static int PlaceOf(double number) => (int)Math.Floor(Math.Log10(Math.Abs(number)) + 1e-9);

        int last = PlaceOf(ActualMajorStep), first = PlaceOf(Math.Max(-ActualMinimum, ActualMaximum));
        double tick = (Math.Round(x / ActualMajorStep) * ActualMajorStep) + 0.0;
        string format = first is < 15 and > -6
            ? "#,0." + new string('#', Math.Max(0, -last))
            : "0." + new string('#', Math.Max(0, first - last)) + "E+0";
        return tick == 0 ? "0" : tick.ToString(format, CultureInfo.InvariantCulture);
    }
}
