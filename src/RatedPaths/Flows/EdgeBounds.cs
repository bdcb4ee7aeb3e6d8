namespace RatedPaths.Flows;

/// <summary>The least and the most that may enter an edge, or be supplied or taken, at one time.</summary>
internal readonly record struct EdgeBounds(double Minimum, double Capacity)
{
    public static EdgeBounds None => new(0, double.PositiveInfinity);

    public bool AreValid => double.IsFinite(Minimum) && Capacity >= Minimum;
}
