namespace RatedPaths.IO;

/// <summary>A flow, with its parts in the lists that every format has.</summary>
internal sealed record FlowAnswer<TVertex>(RatedFlow<TVertex> Flow)
    : Answer<TVertex>(new(Flow.Problem, IsPlan: false), (wording, token) => FlowDrawing.Of(wording, Flow, token))
    where TVertex : notnull
{
    /// <summary>The lists of parts that the outcome has: each with its name, and with the name of one item.</summary>
    public IEnumerable<(string Name, string Item, IReadOnlyList<FlowPart<TVertex>> Parts)> Lists =>
    [
        .. Flow.Outcome switch
        {
            FlowOutcome.Infeasible =>
            [
                ("unmet", "unmet", Flow.Unmet),
                ("bottleneck", "bottleneck", Flow.Bottleneck),
                ("exhausted", "exhausted", Flow.Exhausted),
            ],
            FlowOutcome.Unbounded => [("ray", "ray", Flow.Ray)],
            _ => Array.Empty<(string, string, IReadOnlyList<FlowPart<TVertex>>)>(),
        },
        ("flows", "flow", Flow.Flows),
        ("amounts", "amount", Flow.Amounts),
    ];

    /// <summary>The times on the clock. A steady flow has one.</summary>
    public IEnumerable<int> Times => Enumerable.Range(Flow.Problem.StartTime, (Flow.Problem.Horizon ?? 0) + 1);

    /// <summary>The price at each vertex and time, vertex by vertex. Only an optimal flow has any.</summary>
    public IEnumerable<(TVertex Vertex, int Time, double? Price)> Prices =>
        from vertex in Flow.Outcome == FlowOutcome.Optimal ? Flow.Problem.Graph.Vertices : []
        from time in Times
        select (vertex, time, Flow.PriceAt(vertex, time));

    /// <summary>The supply or the demand that a part belongs to, unless it is on an edge.</summary>
    public FlowAmount<TVertex>? RowOf(FlowPart<TVertex> part) => part.Row is int row ? Flow.Rows[row] : null;

    public override void WriteTo(JsonOutput json) => new JsonResultWriter<TVertex>(json, Wording).Write(this);

    public override void WriteTo(RowWriter rows) => FlowRows.Write(this, rows);
}
