namespace RatedPaths.IO;

/// <summary>An edge that has been read, between the indices of two vertices.</summary>
internal readonly record struct IndexedEdge(
    int From,
    int To,
    double Cost,
    double Duration = 1,
    double Factor = 1,
    string? Label = null,
    int? Departure = null,
    double Probability = 1)
{
    public IndexedEdge Reversed => this with { From = To, To = From };
}
