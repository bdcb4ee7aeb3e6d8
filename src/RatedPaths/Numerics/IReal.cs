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

    /// <summary>λ^duration, where 0^0 is 1.</summary>
    static abstract T Power(double lambda, double duration);

    double ToDouble();

    Wide ToWide();
}
