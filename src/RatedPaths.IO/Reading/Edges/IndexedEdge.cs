namespace RatedPaths.IO;

/// <summary>An edge that has been read, between the indices of two vertices.</summary>
/// <remarks>Pass it with <c>in</c>: copying it from call to call takes a third of the time to read a matrix.</remarks>
internal readonly record struct IndexedEdge(
    int From,
    int To,
    double Cost,
    double Duration = 1,
    double Factor = 1,
    string? Label = null,
    int? Departure = null,
    double Probability = 1,
    IndexedEdge.Bounds? Limits = null)
{
    public IndexedEdge Reversed => this with { From = To, To = From };

    /// <summary>A minimum and a capacity. It is a class, so that the many edges with neither stay small.</summary>
    internal sealed record Bounds(double Minimum, double Capacity);
}
