namespace RatedPaths.IO;

/// <summary>The picture of one or more walks from a source. The first is the answer, and the rest are paler.</summary>
internal static class WalkDrawing
{
    public const int MostWalks = 20;

    // A longer run of edges is drawn as its two ends.
    private const int EdgesAtEachEnd = 12;
    private const int LongestAcross = 7;

    public static Drawing Of<TVertex>(Wording<TVertex> wording, IEnumerable<Entry<TVertex>> results, bool areSimple)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(wording);
        Entry<TVertex>[] entries = [.. results.Take(MostWalks)];
        Entry<TVertex> best = entries[0];
        sketch.Mark(best);
        foreach ((int rank, Entry<TVertex> entry) in entries.Index().TakeWhile(_ => !sketch.IsFull))
        {
            Paint paint = rank == 0 ? Paint.Of(entry) : Paint.Alternative;
            Trace(sketch, [.. entry.Walk.Stem.Select(step => step.Edge)], paint, paint);
            Trace(sketch, [.. entry.Walk.Cycle.Select(step => step.Edge)], paint, paint.OnCycle);
            Trace(sketch, entry.Walk.Exit, Paint.Plain, Paint.Exit);
        }

        foreach (Sink<TVertex> sink in wording.Problem.Sinks.Take(sketch.IsWhole ? int.MaxValue : 3))
        {
            sketch.Add(sink.Vertex, Paint.Plain);
        }

        string answer = best.Outcome switch
        {
            PathOutcome.Optimal => $"{wording.Noun} {Display.Cost(best)}",
            PathOutcome.Endless => $"an endless plan, {wording.Noun} {Display.Cost(best)}",
            _ when best.IsUnproven => $"{wording.Noun} {Display.Cost(best)}, not proven best",
            PathOutcome.NoOptimalPath => $"no optimal path, the {wording.Noun} tends to {Display.Cost(best)}",
            _ => Display.Outcome(best.Outcome),
        };
        string rule = areSimple ? ", repeating no vertex" : "";
        return sketch.Finish(
            $"From {wording.ShortNameOf(best.Vertex)}{rule}: {answer}",
            runsDown: best.Walk.Steps.Count > LongestAcross);
    }

    public static Drawing Of<TVertex>(Wording<TVertex> wording, RatedCycle<TVertex>? cycle)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(wording);
        if (cycle is null)
        {
            // Of a large graph only what is around a shown vertex is drawn, so one must be shown.
            foreach (TVertex vertex in wording.Problem.Graph.Vertices.Take(1))
            {
                sketch.Add(vertex, Paint.Plain);
            }

            return sketch.Finish("There is no cycle", runsDown: false);
        }

        Trace(sketch, cycle.Edges, Paint.Endless, Paint.Endless.OnCycle);
        string title = $"The best cycle {wording.Verb} {Display.Number(cycle.Mean)} for each unit of time";
        return sketch.Finish(title, runsDown: cycle.Edges.Count > LongestAcross);
    }

    private static void Trace<TVertex>(
        Sketch<TVertex> sketch, IReadOnlyList<RatedEdge<TVertex>> edges, Paint ofVertices, Paint ofEdges)
        where TVertex : notnull
    {
        int gap = sketch.IsWhole ? 0 : edges.Count - (2 * EdgesAtEachEnd);
        var shown = gap > 2 ? edges.Take(EdgesAtEachEnd).Concat(edges.TakeLast(EdgesAtEachEnd)) : edges;
        foreach (RatedEdge<TVertex> edge in shown)
        {
            sketch.Add(edge.Source, ofVertices);
            sketch.Add(edge.Target, ofVertices);
            sketch.Mark(edge, ofEdges);
        }

        if (gap > 2)
        {
            sketch.Bridge(edges[EdgesAtEachEnd].Source, edges[^EdgesAtEachEnd].Source, gap, ofEdges);
        }
    }
}
