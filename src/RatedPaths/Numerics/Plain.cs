using System.Runtime.Intrinsics.X86;

namespace RatedPaths;

/// <summary>A double. Nearly every problem is solved in these.</summary>
internal readonly struct Plain(double value) : IReal<Plain>
{
    private readonly double _value = value;

    public static double Roundoff => 1.0 / (1L << 50);

    public static Plain Infinity => double.PositiveInfinity;

    public bool IsFinite => double.IsFinite(_value);

    public static implicit operator Plain(double value) => new(value);

    public static Plain operator +(Plain a, Plain b) => a._value + b._value;

    public static Plain operator -(Plain a, Plain b) => a._value - b._value;

    public static Plain operator -(Plain a) => -a._value;

    public static Plain operator *(Plain a, Plain b) => a._value * b._value;

    public static Plain operator /(Plain a, Plain b) => a._value / b._value;

    public static bool operator <(Plain a, Plain b) => a._value < b._value;

    public static bool operator >(Plain a, Plain b) => a._value > b._value;

    public static bool operator <=(Plain a, Plain b) => a._value <= b._value;

    public static bool operator >=(Plain a, Plain b) => a._value >= b._value;

    public static Plain Abs(Plain a) => Math.Abs(a._value);

    // On x86 the native minimum is this very comparison, with no branch.
    public static Plain Min(Plain candidate, Plain best) => Sse2.IsSupported
        ? double.MinNative(candidate._value, best._value)
        : candidate < best ? candidate : best;

    public static Plain Power(double lambda, double duration) => duration == 1 ? lambda : Math.Pow(lambda, duration);

    public int CompareTo(Plain other) => _value < other._value ? -1 : _value > other._value ? 1 : 0;

    public double ToDouble() => _value;

    public Wide ToWide() => _value;
}
