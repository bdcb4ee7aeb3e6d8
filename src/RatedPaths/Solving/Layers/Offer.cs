using RatedPaths.Numerics;

namespace RatedPaths.Solving.Layers;

/// <summary>What an edge offers its source at some step.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Cost">What it costs then.</param>
/// <param name="Rest">What follows it costs, at the weight of its end.</param>
/// <param name="Rank">The rank of the outcome that follows it.</param>
internal readonly record struct Offer<T>(int Edge, double Cost, T Rest, int Rank)
    where T : struct, IReal<T>
{
    public T Value => Cost + Rest;

    /// <summary>The magnitude of the value, to which its rounding error is in proportion.</summary>
    public T Magnitude => Math.Abs(Cost) + Rest.Absolute();

    /// <summary>Whether it attains a finite value, to within a relative slack.</summary>
    public bool Attains(T value, double slack) => Value.IsFinite && Value - value <= slack * Magnitude;
}
