using System.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// Groups the vertices by their times from the first few landmarks, into regions that are few enough to go through for
/// one search. They tell how soon a walk can be how far from its source, and so what weight its later steps must have.
/// </summary>
internal sealed class LandmarkRegions
{
    private const int FewRegions = 16;
    private const int ManyRegions = 2048;
    private const int VerticesInARegion = 32;

    private readonly LandmarkDistances _costs;
    private readonly LandmarkDistances _times;

    // For each region, the least of its vertices' rows of times, and the greatest row of costs that an edge leads to.
    private readonly Vector<short>[] _soonest;
    private readonly Vector<short>[] _furthest;

    public LandmarkRegions(Network network, LandmarkDistances costs, LandmarkDistances times, ProgressTracker progress)
    {
        (_costs, _times) = (costs, times);
        int most = Math.Min(FewRegions + (network.VertexCount / VerticesInARegion), ManyRegions);
        int[] regions = new int[network.VertexCount];
        for (int dropped = 0; Count == 0 || Count > most; dropped++)
        {
            Count = Group(regions, most, dropped, progress);
        }

        int width = LandmarkDistances.VectorsInARow;
        _soonest = LargeArray.Filled(Count * width, new Vector<short>(short.MaxValue));
        _furthest = LargeArray.Filled(Count * width, new Vector<short>(-short.MaxValue));
        for (int edge = 0; edge < network.EdgeCount; edge++)
        {
            progress.Check(edge);
            (int source, int target) = (network.Sources[edge], network.Targets[edge]);
            for (int i = 0, place = regions[source] * width; i < width; i++, place++)
            {
                _soonest[place] = Vector.Min(_soonest[place], times.RowOf(source)[i]);
                _furthest[place] = Vector.Max(_furthest[place], costs.RowOf(target)[i]);
            }
        }
    }

    public int Count { get; }

    /// <summary>
    /// Units of time before which no walk from a source starts an edge in a region, and units of cost that the
    /// landmarks' bound is not above at the end of any such edge. Either may be above the most that are stored.
    /// </summary>
    public (int Soonest, int Furthest) From(int source, int region)
    {
        int width = LandmarkDistances.VectorsInARow;
        return (
            _times.LeastUnits(source, _soonest.AsSpan(region * width, width)),
            _costs.LeastUnits(source, _furthest.AsSpan(region * width, width)) + (2 * _costs.Rounding));
    }

    private int Group(int[] regions, int most, int droppedBits, ProgressTracker progress)
    {
        var places = new Numbering<long>();
        for (int vertex = 0; vertex < regions.Length && places.Count <= most; vertex++)
        {
            progress.Check(vertex);
            regions[vertex] = places.Add(_times.PlaceOf(vertex, droppedBits));
        }

        return places.Count;
    }
}
