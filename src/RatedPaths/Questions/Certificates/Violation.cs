using RatedPaths.Graphs;
using RatedPaths.Questions.Certificates;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>A place at which a result is wrong, as the <see cref="Verifier"/> found it.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class Violation<TVertex>
    where TVertex : notnull
{
    internal Violation(Posed<TVertex> posed, Fault fault)
    {
        RatedGraph<TVertex> graph = posed.Graph;
        Vertex = graph.VertexAt(fault.Vertex);
        Edge = posed.EdgeOrNull(fault.Edge);
        string edgeText = Edge is { } edge ? $", edge {Text.Number(graph.NumberOf(edge.Index))}, {edge}" : "";
        Message = $"Vertex {Text.Quote(Vertex)}{edgeText}: {fault.Reason}.";
    }

    /// <summary>The vertex at which a check fails.</summary>
    public TVertex Vertex { get; }

    /// <summary>The edge that fails it, or null if no one edge does.</summary>
    public RatedEdge<TVertex>? Edge { get; }

    /// <summary>The place and what is wrong there, in a sentence.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
