namespace RatedPaths.Testing;

/// <summary>
/// Seeded graphs of any size over the vertices 0 to n − 1, for tests and benchmarks. Vertex 0 is the sink.
/// </summary>
public static class SeededGraphs
{
    private const int Seed = 2013;

    /// <summary>A square of two-way streets with a quarter of them removed, and log-normal costs.</summary>
    public static RatedGraph<int> Grid(int side) => Build(side * side, (graph, _) =>
        LayStreets(side, (from, to, cost) => graph.AddEdge(from, to, cost)));

    /// <summary>Hands over each edge of <see cref="Grid"/>, and runs none of the library's code.</summary>
    public static void LayStreets(int side, Action<int, int, double> addEdge)
    {
        var random = new Random(Seed);
        for (int vertex = 0; vertex < side * side; vertex++)
        {
            // The first row and column stay whole, so that the corner is not cut off.
            Street(vertex, vertex + 1, vertex % side < side - 1, vertex < side);
            Street(vertex, vertex + side, vertex / side < side - 1, vertex % side == 0);
        }

        void Street(int from, int to, bool exists, bool stays)
        {
            if (exists && (stays || random.Next(4) > 0))
            {
                double normal =
                    Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
                double cost = 100 * Math.Exp(0.75 * normal);
                addEdge(from, to, cost);
                addEdge(to, from, cost);
            }
        }
    }

    /// <summary>Four edges from each vertex to any others, with whole costs from 1 to 1000.</summary>
    public static RatedGraph<int> Random(int count) => FourEach(count, (_, random) => random.Next(count));

    /// <summary>As <see cref="Random"/>, but each edge leads to a lower vertex.</summary>
    public static RatedGraph<int> Acyclic(int count) =>
        FourEach(count, (source, random) => source == 0 ? null : random.Next(source));

    /// <summary>
    /// The growth model, whose numbers are rewards. Its states are evenly spaced amounts of capital k from 1e-6 to 2,
    /// and going from k to k′ earns ln(k^0.65 − k′) where that exists.
    /// </summary>
    public static RatedGraph<int> Growth(int states)
    {
        double Capital(int state) => 1e-6 + ((2 - 1e-6) * state / (states - 1));
        return Dense(states, (from, to) =>
            Math.Pow(Capital(from), 0.65) - Capital(to) is > 0 and double consumed ? Math.Log(consumed) : null);
    }

    /// <summary>A stock that meets a demand of a tenth of its room each period, with a fixed cost to order.</summary>
    public static RatedGraph<int> Inventory(int states) => Dense(states, (from, to) =>
        to - from + (states / 10) is >= 0 and int ordered
            ? (ordered > 0 ? states + (2.0 * ordered) : 0) + (0.3 * to)
            : null);

    /// <summary>An edge between half of all pairs, at costs that have no pattern.</summary>
    public static RatedGraph<int> DenseRandom(int states)
    {
        var random = new Random(7);
        return Dense(states, (_, _) => random.Next(2) == 0 ? 1000 * random.NextDouble() : null);
    }

    /// <summary>The same edges, each changed by a seeded function.</summary>
    public static RatedGraph<int> With(RatedGraph<int> plain, Func<RatedEdge<int>, Random, RatedEdge<int>> change) =>
        Build(plain.VertexCount, (graph, random) =>
        {
            foreach (RatedEdge<int> edge in plain.Edges.Select(edge => change(edge, random)))
            {
                graph.AddEdge(edge.Source, edge.Target, edge.Cost, edge.Duration, edge.Factor);
            }
        });

    /// <summary>The same edges, with factors from a range.</summary>
    public static RatedGraph<int> WithFactors(RatedGraph<int> plain, double least, double most) =>
        With(plain, (edge, dice) => edge with { Factor = least + ((most - least) * dice.NextDouble()) });

    /// <summary>The same edges, with durations of 1 to 3.</summary>
    public static RatedGraph<int> WithDurations(RatedGraph<int> plain) =>
        With(plain, (edge, dice) => new(edge.Source, edge.Target, edge.Cost, dice.Next(1, 4)));

    /// <summary>The same graph with one more vertex, which every other reaches at this cost by its last edge.</summary>
    public static RatedGraph<int> WithSink(RatedGraph<int> plain, double cost) =>
        Build(plain.VertexCount + 1, (graph, _) =>
        {
            foreach (RatedEdge<int> edge in plain.Edges)
            {
                graph.AddEdge(edge.Source, edge.Target, edge.Cost);
                if (edge.Index + 1 == plain.EdgeCount || plain.Edges[edge.Index + 1].Source != edge.Source)
                {
                    graph.AddEdge(edge.Source, plain.VertexCount, cost);
                }
            }
        });

    /// <summary>The same graph, with its vertices and edges named in no order.</summary>
    public static RatedGraph<int> Shuffled(RatedGraph<int> graph)
    {
        RatedEdge<int>[] edges = [.. graph];
        new Random(1).Shuffle(edges);
        return [.. edges];
    }

    /// <summary>Two two-way links from each vertex, by preferential attachment: degrees follow a power law.</summary>
    public static RatedGraph<int> Hubs(int count) => Build(count, (graph, random) =>
    {
        List<int> ends = [0];
        for (int link = 2; link < 2 * count; link++)
        {
            (int from, int to) = (link / 2, ends[random.Next(ends.Count)]);
            graph.AddEdge(from, to, random.Next(1, 1001)).AddEdge(to, from, random.Next(1, 1001));
            ends.AddRange(from, to);
        }
    });

    /// <summary>Edges from each vertex to the one below it, each with the costs given.</summary>
    public static RatedGraphBuilder<int> Chain(int length, params double[] costs)
    {
        var graph = new RatedGraphBuilder<int>().AddVertex(0);
        for (int vertex = 1; vertex <= length; vertex++)
        {
            Array.ForEach(costs, cost => graph.AddEdge(vertex, vertex - 1, cost));
        }

        return graph;
    }

    /// <summary>
    /// Adds p(target) − p(source) to each cost, for seeded whole p. Many costs turn negative, and at λ = 1 no cycle's
    /// cost changes.
    /// </summary>
    public static RatedGraph<int> WithPotentials(RatedGraph<int> plain) => Build(plain.VertexCount, (graph, random) =>
    {
        int[] potentials = [.. plain.Vertices.Select(_ => random.Next(1000))];
        foreach (RatedEdge<int> edge in plain.Edges)
        {
            graph.AddEdge(edge.Source, edge.Target, edge.Cost + potentials[edge.Target] - potentials[edge.Source]);
        }
    });

    private static RatedGraph<int> Dense(int states, Func<int, int, double?> costOf) => Build(states, (graph, _) =>
    {
        for (int pair = 0; pair < states * states; pair++)
        {
            if (costOf(pair / states, pair % states) is double cost)
            {
                graph.AddEdge(pair / states, pair % states, cost);
            }
        }
    });

    private static RatedGraph<int> FourEach(int count, Func<int, Random, int?> pick) => Build(count, (graph, random) =>
    {
        for (int edge = 0; edge < 4 * count; edge++)
        {
            if (pick(edge / 4, random) is int target)
            {
                graph.AddEdge(edge / 4, target, random.Next(1, 1001));
            }
        }
    });

    private static RatedGraph<int> Build(int count, Action<RatedGraphBuilder<int>, Random> addEdges)
    {
        var graph = new RatedGraphBuilder<int>();
        for (int vertex = 0; vertex < count; vertex++)
        {
            graph.AddVertex(vertex);
        }

        addEdges(graph, new Random(Seed));
        return graph.Build();
    }
}
