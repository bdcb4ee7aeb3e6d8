namespace RatedPaths.IO;

/// <summary>The picture of one or more walks from a source. The first is the answer, and the rest are paler.</summary>
internal static class WalkDrawing
{
    // A longer run of edges is drawn as its two ends.
    private const int EdgesAtEachEnd = 12;
    private const int LongestAcross = 7;

    public static Drawing Of<TVertex>(Query<TVertex> query, IReadOnlyList<Entry<TVertex>> entries)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(query);
        Entry<TVertex> best = entries[0];
        sketch.Mark(best);
        foreach ((int rank, Entry<TVertex> entry) in entries.Index().TakeWhile(_ => !sketch.IsFull))
        {
            Trace(sketch, entry, rank == 0 ? Paint.Of(entry.Outcome) : Paint.Alternative);
        }

        foreach (Sink<TVertex> sink in query.Sinks.Take(sketch.IsWhole ? int.MaxValue : 3))
        {
            sketch.Add(sink.Vertex, Paint.Plain);
        }

        string answer = best.Outcome switch
        {
            PathOutcome.Optimal => $"cost {Display.Cost(best)}",
            PathOutcome.NoOptimalPath => $"no optimal path, the cost tends to {Display.Cost(best)}",
            _ => Display.Outcome(best.Outcome),
        };
        return sketch.Finish(
            $"From {Sketch<TVertex>.NameOf(best.Vertex)}: {answer}", runsDown: best.Walk?.Steps.Count > LongestAcross);
    }

    private static void Trace<TVertex>(Sketch<TVertex> sketch, Entry<TVertex> entry, Paint paint)
        where TVertex : notnull
    {
        if (entry.Walk is { } walk)
        {
            Trace(sketch, [.. walk.Stem.Select(step => step.Edge)], paint, paint);
            Trace(sketch, [.. walk.Cycle.Select(step => step.Edge)], paint, paint.OnCycle);
            Trace(sketch, walk.Exit, Paint.Plain, Paint.Exit);
        }
    }

    private static void Trace<TVertex>(
        Sketch<TVertex> sketch, IReadOnlyList<RatedEdge<TVertex>> edges, Paint ofVertices, Paint ofEdges)
        where TVertex : notnull
    {
        int gap = sketch.IsWhole ? 0 : edges.Count - (2 * EdgesAtEachEnd);
        foreach (RatedEdge<TVertex> edge in gap > 2 ? edges.Take(EdgesAtEachEnd).Concat(edges.TakeLast(EdgesAtEachEnd)) : edges)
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
