namespace RatedPaths.Testing;

public sealed record SmallEdge(int Source, int Target, Rational Cost, int Duration = 1)
{
    public Rational Factor { get; init; } = 1;

    public Rational Probability { get; init; } = 1;

    public string? Label { get; init; }

    public override string ToString() =>
        $"new({Source}, {Target}, {Cost}, {Duration}, {Factor}){(Label is null ? "" : $" {Label} {Probability}")}";
}

/// <summary>A problem in exact numbers over the vertices 0 to n − 1. The library gets the nearest doubles.</summary>
public sealed record SmallProblem(
    int VertexCount, SmallEdge[] Edges, IReadOnlyDictionary<int, Rational> TerminalCosts, Rational ExactLambda)
{
    public Transitions Transitions { get; init; }

    /// <summary>Whether a walk counts too if it goes round a fading cycle for ever.</summary>
    public bool MayBeEndless { get; init; }

    /// <summary>The vertices at which such a walk does not count, since it has yet to meet some other.</summary>
    public int[] Unfinished { get; init; } = [];

    public double Lambda => ExactLambda.ToDouble();

    public IEnumerable<int> Vertices => Enumerable.Range(0, VertexCount);

    public Sink<int>[] Sinks => [.. TerminalCosts.Select(sink => new Sink<int>(sink.Key, sink.Value.ToDouble()))];

    public bool HasNegatives => Edges.Any(edge => edge.Cost < 0) || TerminalCosts.Values.Any(cost => cost < 0);

    public RatedGraph<int> ToGraph()
    {
        var builder = new RatedGraphBuilder<int>();
        foreach (int vertex in Vertices)
        {
            builder.AddVertex(vertex);
        }

        foreach (SmallEdge edge in Edges)
        {
            builder.AddEdge(new(edge.Source, edge.Target, edge.Cost.ToDouble(), edge.Label, edge.Duration)
            {
                Factor = edge.Factor.ToDouble(),
                Probability = edge.Probability.ToDouble(),
            });
        }

        return builder.Build();
    }

    public PathTree<int> FindTree(SolverOptions? options = null) =>
        RatedPathSolver.FindTree(ToGraph(), Sinks, Lambda, Transitions, options);

    public SmallProblem Scaled(Rational factor) => this with
    {
        Edges = [.. Edges.Select(edge => edge with { Cost = edge.Cost * factor })],
        TerminalCosts = TerminalCosts.ToDictionary(sink => sink.Key, sink => sink.Value * factor),
    };

    public override string ToString() =>
        $"λ = {ExactLambda}, {Transitions}, {VertexCount} vertices, sinks [{string.Join(", ", Sinks)}], " +
        $"edges [{string.Join(", ", Edges.Select(edge => edge.ToString()))}]";
}
