using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Numerics;

/// <summary>
/// A number of about 31 digits that neither overflows nor underflows: <c>(high + low) · 2^(400·scale)</c>.
/// It serves where λ^t leaves a double's range, and where λ is so near 1 that a double cannot tell laps apart.
/// </summary>
/// <remarks>
/// The high part is the sum rounded to a double, with its magnitude in [2^−200, 2^200), so that a product of two is
/// safe and each number has one form. Zero has the scale −∞ and an infinity has +∞, so that magnitudes sort by scale.
/// An infinity times zero stays infinite: a dead end is no cheaper at λ = 0.
/// </remarks>
internal readonly struct Wide : IReal<Wide>
{
    public const double Roundoff = Plain.Roundoff / (1L << 48);

    private const int BlockBits = 400;
    private const double Block = 2.5822498780869086E+120;
    private const double Top = 1.6069380442589903E+60;
    private const double GreatestScale = 1e300;

    private readonly double _high;
    private readonly double _low;
    private readonly double _scale;

    private Wide(double high, double low, double scale) => (_high, _low, _scale) = (high, low, scale);

    public static Wide Infinity => new(double.PositiveInfinity, 0, double.PositiveInfinity);

    public static Wide Zero => new(0, 0, double.NegativeInfinity);

    public bool IsFinite => double.IsFinite(_high);

    /// <summary>The logarithm to base 10 of the absolute value.</summary>
    public double Log10 => Math.Log10(Math.Abs(_high)) + (_scale * BlockBits * Math.Log10(2));

    public static implicit operator Wide(double value) => Normal(value, 0, 0);

    public static Wide operator +(Wide a, Wide b)
    {
        if (a._scale < b._scale)
        {
            (a, b) = (b, a);
        }

        // Also true where the difference is NaN: two zeros, or two infinities.
        if (!(a._scale - b._scale <= 1))
        {
            return a;
        }

        double shift = a._scale == b._scale ? 1 : 1 / Block;
        (double high, double highError) = TwoSum(a._high, b._high * shift);
        (double low, double lowError) = TwoSum(a._low, b._low * shift);
        (high, low) = TwoSum(high, highError + low);
        (high, low) = TwoSum(high, low + lowError);
        return Normal(high, low, a._scale);
    }

    public static Wide operator -(Wide a, Wide b) => a + -b;

    public static Wide operator -(Wide a) => new(0 - a._high, -a._low, a._scale);

    public static Wide operator *(Wide a, Wide b)
    {
        if (!a.IsFinite || !b.IsFinite)
        {
            return (a._high < 0) == (b._high < 0) ? Infinity : -Infinity;
        }

        double high = a._high * b._high;
        double error = Runtime.ProductError(a._high, b._high, high) + ((a._high * b._low) + (a._low * b._high));
        (high, double low) = TwoSum(high, error);
        return Normal(high, low, a._scale + b._scale);
    }

    public static Wide operator /(Wide a, Wide b)
    {
        Wide first = Normal(a._high / b._high, 0, a._scale - b._scale);
        if (!first.IsFinite || !b.IsFinite)
        {
            return first;
        }

        Wide rest = a - (first * b);
        return first + Normal(rest._high / b._high, 0, rest._scale - b._scale);
    }

    public static bool operator <(Wide a, Wide b)
    {
        if (a._scale == b._scale)
        {
            return a._high < b._high || (a._high == b._high && a._low < b._low);
        }

        return a._scale > b._scale ? a._high < 0 : b._high > 0;
    }

    public static bool operator >(Wide a, Wide b) => b < a;

    public static bool operator <=(Wide a, Wide b) => !(b < a);

    public static bool operator >=(Wide a, Wide b) => !(a < b);

    public static Wide Abs(Wide a) => a._high < 0 ? -a : a;

    public static Wide Min(Wide a, Wide b) => b < a ? b : a;

    public static Wide Max(Wide a, Wide b) => b > a ? b : a;

    public static Wide Power(double rate, double duration)
    {
        if (duration == 1 || duration == 0 || rate == 0 || rate == 1)
        {
            return duration == 0 ? 1 : rate;
        }

        if (duration >= long.MaxValue)
        {
            double blocks = Math.Clamp(duration / BlockBits * Math.Log(rate, 2), -GreatestScale, GreatestScale);
            return Normal(Math.Pow(Block, blocks - Math.Floor(blocks)), 0, Math.Floor(blocks));
        }

        double fraction = duration - Math.Floor(duration);
        return Power(rate, (long)duration, fraction == 0 ? 1 : FractionalPower(rate, fraction));
    }

    /// <summary><c>start · factor^times</c>, by repeated squaring.</summary>
    public static Wide Power(Wide factor, long times, Wide start)
    {
        for (; times > 0; times >>= 1, factor *= factor)
        {
            start = (times & 1) == 1 ? start * factor : start;
        }

        return start;
    }

    public int CompareTo(Wide other) => this < other ? -1 : other < this ? 1 : 0;

    // Multiplying by a power of two rounds only where it underflows, and what comes after that is 0 anyway.
    public double ToDouble()
    {
        double value = _high;
        for (int blocks = (int)Math.Clamp(_scale, -4, 4); blocks != 0; blocks -= Math.Sign(blocks))
        {
            value *= blocks > 0 ? Block : 1 / Block;
        }

        return value;
    }

    public Wide ToWide() => this;

    /// <summary>The number as a double shows it, or to six digits if it is beyond a double's range.</summary>
    public override string ToString()
    {
        double log = Log10;
        if (!double.IsFinite(log) || Math.Abs(log) < 308)
        {
            return Text.Number(ToDouble());
        }

        double exponent = Math.Floor(log + 1e-7);
        double digits = (this < 0 ? -1 : 1) * Math.Pow(10, log - exponent);
        return FormattableString.Invariant($"{digits:0.#####}E{exponent:+0;-0}");
    }

    public Wide From(double value) => value;

    public Wide Raise(double rate, double duration) => Power(rate, duration);

    public Wide Plus(Wide other) => this + other;

    public Wide Minus(Wide other) => this - other;

    public Wide Times(Wide other) => this * other;

    public Wide Over(Wide other) => this / other;

    public Wide Negated() => -this;

    public Wide Absolute() => Abs(this);

    public bool IsUnder(Wide other) => this < other;

    public bool IsAtMost(Wide other) => this <= other;

    public Wide IfUnder(Wide best) => Min(best, this);

    // Near 1 it is the distance from 1 that matters, so the series of e^x − 1 fills the low part.
    private static Wide FractionalPower(double rate, double fraction)
    {
        double exponent = fraction * Math.Log(rate);
        if (Math.Abs(exponent) > 0.125)
        {
            return Math.Pow(rate, fraction);
        }

        double series = 0;
        for (int term = 12; term >= 1; term--)
        {
            series = exponent / term * (1 + series);
        }

        return (Wide)1 + series;
    }

    /// <summary>A rounded sum, and exactly what the rounding lost (Knuth).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Sum, double Error) TwoSum(double a, double b)
    {
        double sum = a + b;
        double share = sum - a;
        return (sum, (a - (sum - share)) + (b - share));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Normal(double high, double low, double scale) =>
        Math.Abs(high) is >= 1 / Top and < Top && Math.Abs(scale) <= GreatestScale
            ? new(high, low, scale)
            : Rescaled(high, low, scale);

    private static Wide Rescaled(double high, double low, double scale)
    {
        if (high == 0 || !double.IsFinite(high))
        {
            return high == 0 ? Zero : new(high, 0, double.PositiveInfinity);
        }

        for (; Math.Abs(high) >= Top; scale++)
        {
            (high, low) = (high / Block, low / Block);
        }

        for (; Math.Abs(high) < 1 / Top; scale--)
        {
            (high, low) = (high * Block, low * Block);
        }

        return new(high, low, Math.Clamp(scale, -GreatestScale, GreatestScale));
    }
}
