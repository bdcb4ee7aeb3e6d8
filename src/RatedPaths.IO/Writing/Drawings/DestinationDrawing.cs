namespace RatedPaths.IO;

/// <summary>The picture of the walks from one source: each destination's outcome and cost, nearest first.</summary>
internal static class DestinationDrawing
{
    public static Drawing Of<TVertex>(
        Wording<TVertex> wording, DestinationPaths<TVertex> destinations, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(wording);
        List<Entry<TVertex>> shown = [];

        void Show(IEnumerable<TVertex> vertices)
        {
            foreach (TVertex vertex in vertices.TakeWhile(_ => !sketch.IsFull).Where(vertex => !sketch.Has(vertex)))
            {
                cancellationToken.ThrowIfCancellationRequested();
                shown.Add(Entry<TVertex>.Of(destinations[vertex]) with { Vertex = vertex });
                sketch.Mark(shown[^1]);
            }
        }

        Show(sketch.IsWhole ? wording.Problem.Graph.Vertices : [destinations.Source]);
        for (int next = 0; next < shown.Count; next++)
        {
            Show(wording.OpenEdgesFrom(shown[next].Vertex).Select(edge => edge.Target));
        }

        foreach (Entry<TVertex> entry in shown)
        {
            sketch.Mark(entry.Walk.Stem, Paint.Of(entry));
            sketch.Mark(entry.Walk.Cycle, Paint.Of(entry).OnCycle);
        }

        return sketch.Finish($"From {wording.ShortNameOf(destinations.Source)} to every vertex", runsDown: false);
    }
}
