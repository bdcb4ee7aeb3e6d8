namespace RatedPaths;

/// <summary>
/// The arithmetic that the algorithms need. Each is written once over this, and the JIT makes one copy for
/// <see cref="Plain"/> and one for <see cref="Wide"/>.
/// </summary>
internal interface IReal<T> : IComparable<T>
    where T : struct, IReal<T>
{
    /// <summary>A relative difference that a few roundings can explain.</summary>
    static abstract double Roundoff { get; }

    static abstract T Infinity { get; }

    bool IsFinite { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract bool operator <(T a, T b);

    static abstract bool operator >(T a, T b);

    static abstract bool operator <=(T a, T b);

    static abstract bool operator >=(T a, T b);

    static abstract T Abs(T a);

    /// <summary>The candidate if it is less, or else the best so far. So a NaN, from 0·∞, never wins.</summary>
    static abstract T Min(T candidate, T best);

    /// <summary>λ^duration, where 0^0 is 1.</summary>
    static abstract T Power(double lambda, double duration);

    double ToDouble();

    Wide ToWide();
}
