namespace RatedPaths.IO;

/// <summary>The picture of a flow, added up over time. An edge is as wide as what it carries.</summary>
internal static class FlowDrawing
{
    private const int Digits = 6;
    private const double Thinnest = 1, Widest = 8;

    private static readonly Paint Carrying = Paint.Optimal with { Meaning = "amount, by width" };
    private static readonly Paint Full = Paint.NoOptimalPath with { Meaning = "full" };
    private static readonly Paint Holding = Paint.Unbounded with { Meaning = "full, and a bottleneck" };
    private static readonly Paint Paying = Paint.Unbounded with { Meaning = "pays without limit" };

    public static Drawing Of<TVertex>(
        Wording<TVertex> wording, RatedFlow<TVertex> flow, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        var sketch = new Sketch<TVertex>(wording) { UnmarkedText = "0" };
        bool isTimed = flow.Problem.Horizon is not null, isUnbounded = flow.Outcome == FlowOutcome.Unbounded;
        HashSet<int> holding = [.. flow.Bottleneck.Select(part => part.Edge.GetValueOrDefault().Index)];

        // If there is no room for all, the bottleneck stays, and then the widest.
        var loads = (
            from part in isUnbounded ? flow.Ray : flow.Flows.Concat(flow.Bottleneck.Where(full => full.Amount == 0))
            where part.Edge is not null
            group part by part.Edge.GetValueOrDefault().Index into parts
            let edge = flow.Problem.Graph.Edges[parts.Key]
            let total = parts.Sum(part => part.Amount)
            orderby holding.Contains(edge.Index) descending, Math.Abs(total) descending
            select (Edge: edge, Total: total, Full: parts.Count(part => part.Amount == edge.Capacity)))
            .Take(Sketch<TVertex>.MostEdges).ToList();
        cancellationToken.ThrowIfCancellationRequested();

        ILookup<TVertex, string> notes = NotesOf(flow, isUnbounded ? flow.Ray : flow.Amounts, "gives", "gets")
            .Concat(NotesOf(flow, flow.Unmet, "must also give", "lacks"))
            .ToLookup(note => note.Vertex, note => note.Text, flow.Problem.Graph.Comparer);
        HashSet<TVertex> lacking = [.. NotesOf(flow, flow.Unmet, "", "").Select(note => note.Vertex)];
        IEnumerable<TVertex> ends = loads.SelectMany(load => new[] { load.Edge.Source, load.Edge.Target });
        foreach (TVertex vertex in ends.Concat(notes.Select(group => group.Key)).TakeWhile(_ => !sketch.IsFull))
        {
            Paint paint = lacking.Contains(vertex) ? Paint.Unbounded : notes.Contains(vertex) ? Carrying : Paint.Plain;
            sketch.Mark(vertex, paint, notes[vertex]);
        }

        double most = loads.Select(load => Math.Abs(load.Total)).Append(double.Epsilon).Max();
        foreach ((RatedEdge<TVertex> edge, double total, int full) in loads)
        {
            Paint paint = isUnbounded ? Paying : holding.Contains(edge.Index) ? Holding : full > 0 ? Full : Carrying;
            string limit = isTimed ? (full > 0 ? $", full {Display.Count(full, "time")}" : "")
                : full > 0 ? ", full"
                : edge.Capacity is double capacity ? $" of {Display.Number(capacity, Digits)}"
                : "";
            double width = Math.Round(Thinnest + ((Widest - Thinnest) * (Math.Abs(total) / most)), 2);
            sketch.Mark(
                edge, paint with { Width = width, IsAsWideAsItsAmount = true }, Display.Number(total, Digits) + limit);
        }

        string title = flow.Outcome switch
        {
            FlowOutcome.Optimal => $"The best flow {wording.Verb} {Display.Number(flow.Cost, Digits)}",
            FlowOutcome.Infeasible =>
                $"Infeasible: every flow is at least {Display.Number(flow.Shortfall, Digits)} short",
            _ => $"Unbounded: these amounts can rise together, and {wording.Improve} without limit",
        };
        return sketch.Finish(isTimed ? $"{title} (amounts are added up over time)" : title, runsDown: false);
    }

    private static IEnumerable<(TVertex Vertex, string Text)> NotesOf<TVertex>(
        RatedFlow<TVertex> flow, IEnumerable<FlowPart<TVertex>> parts, string ofSupply, string ofDemand)
        where TVertex : notnull =>
        from part in parts
        where part.Row is not null
        let row = flow.Rows[part.Row.GetValueOrDefault()]
        group part.Amount by (row.Vertex, Verb: row.IsSupply ? ofSupply : ofDemand) into amounts
        select (amounts.Key.Vertex, $"{amounts.Key.Verb} {Display.Number(amounts.Sum(), Digits)}");
}
