using System.Numerics;

namespace RatedPaths.Testing;

/// <summary>An exact fraction. It is not kept in lowest terms, since tests are short and reducing is slow.</summary>
public readonly struct Rational : IComparable<Rational>, IEquatable<Rational>
{
    private readonly BigInteger _top;
    private readonly BigInteger _bottom;

    public Rational(BigInteger top, BigInteger bottom) =>
        (_top, _bottom) = bottom.Sign < 0 ? (-top, -bottom) : (top, bottom);

    public int Sign => _top.Sign;

    public Rational Abs => Sign < 0 ? -this : this;

    public Rational Reduced => new(_top / Divisor, _bottom / Divisor);

    private BigInteger Divisor => BigInteger.GreatestCommonDivisor(_top, _bottom);

    public double Log10 => BigInteger.Log10(BigInteger.Abs(_top)) - BigInteger.Log10(_bottom);

    public static implicit operator Rational(long value) => new(value, 1);

    public static Rational operator +(Rational a, Rational b) => a._bottom == b._bottom
        ? new(a._top + b._top, a._bottom)
        : new((a._top * b._bottom) + (b._top * a._bottom), a._bottom * b._bottom);

    public static Rational operator -(Rational a) => new(-a._top, a._bottom);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => new(a._top * b._top, a._bottom * b._bottom);

    public static Rational operator /(Rational a, Rational b) => new(a._top * b._bottom, a._bottom * b._top);

    public static bool operator ==(Rational a, Rational b) => a.CompareTo(b) == 0;

    public static bool operator !=(Rational a, Rational b) => a.CompareTo(b) != 0;

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <summary>The exact value of a finite double.</summary>
    public static Rational Of(double value)
    {
        if (value == 0)
        {
            return 0;
        }

        int exponent = Math.ILogB(value) - 52;
        long whole = (long)Math.ScaleB(value, -exponent);
        int zeros = BitOperations.TrailingZeroCount(whole);
        (whole, exponent) = (whole >> zeros, exponent + zeros);
        return exponent >= 0 ? new(new BigInteger(whole) << exponent, 1) : new(whole, BigInteger.One << -exponent);
    }

    public Rational Pow(int exponent) => new(BigInteger.Pow(_top, exponent), BigInteger.Pow(_bottom, exponent));

    /// <summary>The nearest double.</summary>
    public double ToDouble()
    {
        if (Sign == 0)
        {
            return 0;
        }

        // About 62 bits of the quotient, the last of them set if anything is left over, round correctly.
        BigInteger top = BigInteger.Abs(_top);
        int shift = (int)(62 - top.GetBitLength() + _bottom.GetBitLength());
        var (quotient, rest) = shift >= 0
            ? BigInteger.DivRem(top << shift, _bottom)
            : BigInteger.DivRem(top, _bottom << -shift);
        return Sign * Math.ScaleB((long)quotient | (rest.IsZero ? 0L : 1L), -shift);
    }

    public int CompareTo(Rational other) => (_top * other._bottom).CompareTo(other._top * _bottom);

    public bool Equals(Rational other) => this == other;

    public override bool Equals(object? obj) => obj is Rational other && this == other;

    public override int GetHashCode() => ToDouble().GetHashCode();

    public override string ToString() => FormattableString.Invariant($"{ToDouble()}");
}
