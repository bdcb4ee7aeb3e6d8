namespace RatedPaths.IO;

/// <summary>The picture of a tree: each vertex's outcome, cost and first edge, nearest the sinks first.</summary>
internal static class TreeDrawing
{
    private const int LongestChain = 12;

    public static Drawing Of<TVertex>(
        Wording<TVertex> wording, PathTree<TVertex> tree, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(wording);
        List<Entry<TVertex>> shown = [];

        // A vertex is shown with those that follow it, so that its first edge leads somewhere in the picture.
        void Show(IEnumerable<TVertex> vertices)
        {
            foreach (TVertex start in vertices.TakeWhile(_ => !sketch.IsFull))
            {
                TVertex vertex = start;
                for (int length = 0; length < LongestChain && !sketch.Has(vertex); length++)
                {
                    shown.Add(Entry<TVertex>.Of(tree, vertex));
                    sketch.Mark(shown[^1]);
                    vertex = shown[^1].First is { } first ? first.Target : vertex;
                }
            }
        }

        Show(sketch.IsWhole ? tree.Graph.Vertices : tree.Sinks.Select(sink => sink.Vertex));
        for (int next = 0; next < shown.Count; next++)
        {
            IEnumerable<RatedEdge<TVertex>> entering = tree.Graph.InEdges(shown[next].Vertex);
            Show(entering.Where(edge => !tree.Problem.IsAvoided(edge)).Select(edge => edge.Source));
        }

        Show(tree.Graph.Vertices);
        foreach (Entry<TVertex> entry in shown.Where(entry => entry.First is not null))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var paint = Paint.Of(entry);
            sketch.Mark(entry.First.GetValueOrDefault(), paint);
            if (entry.Outcome != PathOutcome.Optimal)
            {
                sketch.Mark(Walk<TVertex>.Of(tree[entry.Vertex]).Cycle, paint.OnCycle);
            }
        }

        string sinks =
            tree.Sinks is [var only] ? wording.ShortNameOf(only.Vertex) : Text.Count(tree.Sinks.Count, "sink");
        string title = !wording.IsPlan ? $"From every vertex to {sinks}"
            : wording.Problem.Horizon is null && !wording.HasClock ? "The best move in each state"
            : "The best first move in each state";
        return sketch.Finish(title, runsDown: false);
    }
}
