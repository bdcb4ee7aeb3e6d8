namespace RatedPaths;

/// <summary>A walk from a source to a sink, with its rated cost. It makes no claim to be the best.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class RatedWalk<TVertex>
    where TVertex : notnull
{
    private readonly Wide _cost;

    internal RatedWalk(TVertex source, IReadOnlyList<RatedEdge<TVertex>> edges, Wide cost)
    {
        Edges = edges;
        Vertices = PathResult<TVertex>.VerticesAlong(source, edges);
        _cost = cost;
    }

    /// <summary>The edges in the order taken.</summary>
    public IReadOnlyList<RatedEdge<TVertex>> Edges { get; }

    /// <summary>The vertices from the source to the sink, both included.</summary>
    public IReadOnlyList<TVertex> Vertices { get; }

    /// <summary>The rated cost, with the sink's terminal cost.</summary>
    public double Cost => _cost.ToDouble();

    /// <summary>The walk and its cost, such as <c>a → b → c costs 4.5</c>.</summary>
    public override string ToString() => $"{Text.Route(Vertices)} costs {Text.Number(_cost)}";
}
