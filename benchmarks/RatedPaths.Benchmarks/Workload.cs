using RatedPaths.Benchmarks.Baselines;
using RatedPaths.IO;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>A graph in the form that each contender wants, made before any clock starts.</summary>
public sealed class Workload
{
    private static readonly Dictionary<string, Workload> s_made = [];

    private static ((string, string) Key, Workload Made)? s_varied;

    private Workload(RatedGraph<int> graph)
    {
        Graph = graph;
        Incoming = CompressedRows.Incoming(graph);
        Outgoing = CompressedRows.Outgoing(graph);

        // In a file, the first vertex may be one that few others reach.
        Sink = Enumerable.Range(0, Math.Min(10, graph.VertexCount))
            .MaxBy(sink => Textbook.BreadthFirst(Incoming, sink).Count(next => next >= 0));
        Source = Array.FindLastIndex(Textbook.BreadthFirst(Incoming, Sink), next => next >= 0);
    }

    /// <summary>The files that the user named, which take the place of the generated graphs.</summary>
    public static List<string> Files { get; } = [];

    public RatedGraph<int> Graph { get; }

    public CompressedRows Incoming { get; }

    public CompressedRows Outgoing { get; }

    public int Sink { get; }

    /// <summary>The last vertex that reaches the sink. Its walk is the one that is read.</summary>
    public int Source { get; }

    public static bool IsLarge(object? name) => name is "grid" or "random" or "hubs" or "acyclic" or "shuffled acyclic"
        or "growth" or "inventory" or "no pattern";

    public static IEnumerable<string> Names(params string[] generated) =>
        Files.Count > 0 ? Files.Select(file => Path.GetFileName(file.AsSpan()).ToString()) : generated;

    public static Workload Named(string name) =>
        s_made.TryGetValue(name, out Workload? made) ? made : s_made[name] = new(Make(name));

    /// <summary>A graph with other numbers on its edges. Only the latest is kept, as each is large.</summary>
    public static Workload Named(string name, string variant)
    {
        if (s_varied is { } last && last.Key == (name, variant))
        {
            return last.Made;
        }

        RatedGraph<int> plain = Named(name).Graph;
        s_varied = ((name, variant), new(variant switch
        {
            "growing factors" => SeededGraphs.WithFactors(plain, 1, 1.1),
            "mixed factors" => SeededGraphs.WithFactors(plain, 0.9, 1.1),
            "durations" => SeededGraphs.WithDurations(plain),
            _ => SeededGraphs.WithPotentials(plain),
        }));
        return s_varied.Value.Made;
    }

    /// <summary>A model with hundreds of edges from each state, stated as costs.</summary>
    public static RatedGraph<int> DenseModel(string name, int states) => name switch
    {
        "growth" => SeededGraphs.Growth(states).WithCosts(edge => -edge.Cost),
        "inventory" => SeededGraphs.Inventory(states),
        _ => SeededGraphs.DenseRandom(states),
    };

    private static RatedGraph<int> Make(string name) => name switch
    {
        "grid" => SeededGraphs.Grid(1000),
        "random" => SeededGraphs.Random(1_000_000),
        "hubs" => SeededGraphs.Hubs(1_000_000),
        "acyclic" => SeededGraphs.Acyclic(1_000_000),
        "shuffled acyclic" => SeededGraphs.Shuffled(SeededGraphs.Acyclic(1_000_000)),
        "growth" or "inventory" or "no pattern" => DenseModel(name, 2000),
        "small grid" => SeededGraphs.Grid(60),
        "negative grid" => SeededGraphs.WithPotentials(SeededGraphs.Grid(100)),
        "negative random" => SeededGraphs.WithPotentials(SeededGraphs.Random(30_000)),
        _ => Numbered(GraphReader.Read(Files.First(file => Path.GetFileName(file) == name))),
    };

    private static RatedGraph<int> Numbered(RatedGraph<string> named)
    {
        var numbers = named.Vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        var graph = new RatedGraphBuilder<int>();
        foreach (int vertex in numbers.Values)
        {
            graph.AddVertex(vertex);
        }

        foreach (RatedEdge<string> edge in named)
        {
            graph.AddEdge(numbers[edge.Source], numbers[edge.Target], edge.Cost);
        }

        return graph.Build();
    }
}
