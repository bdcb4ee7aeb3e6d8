using QuikGraph;
using QuikGraph.Algorithms;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Graphs;

public class GraphTests
{
    [Theory]
    [InlineData(double.NaN, 1, "Edge 1 from \"b\" to \"c\" has cost NaN*")]
    [InlineData(double.NegativeInfinity, 1, "Edge 1 from \"b\" to \"c\" has cost -Infinity*")]
    [InlineData(1, -1, "Edge 1 from \"b\" to \"c\" has duration -1*")]
    [InlineData(1, double.NaN, "Edge 1 from \"b\" to \"c\" has duration NaN*")]
    public void A_bad_edge_is_named_and_leaves_the_builder_as_it_was(double cost, double duration, string message)
    {
        var builder = new RatedGraphBuilder<string>().AddEdge("a", "b", 1);

        builder.Invoking(b => b.AddEdge("b", "c", cost, duration)).Should()
            .Throw<ArgumentException>().WithMessage(message);

        builder.Build().ToString().Should().Be("2 vertices, 1 edge");
    }

    [Fact]
    public void An_edge_gets_a_departure_with_no_init_accessor() =>
        new RatedEdge<int>(1, 2, 3).WithDeparture(4).Should().Be(new RatedEdge<int>(1, 2, 3) { Departure = 4 });

    [Fact]
    public void A_built_graph_does_not_change_with_its_builder()
    {
        var builder = new RatedGraphBuilder<string>().AddEdge("a", "b", 1);
        RatedGraph<string> first = builder.Build();

        RatedGraph<string> second = builder.AddEdge("b", "c", 2, duration: 3).Build();

        first.ContainsVertex("c").Should().BeFalse();
        second.Edges.Select(edge => edge.ToString()).Should().Equal("a → b (cost 1)", "b → c (cost 2, duration 3)");
    }

    [Fact]
    public void The_comparer_decides_which_vertices_are_the_same()
    {
        var graph = new RatedGraphBuilder<string>(StringComparer.OrdinalIgnoreCase).AddEdge("a", "b", 1)
            .AddEdge("B", "c", 2).Build();

        RatedPathSolver.FindTree(graph, "C", 1).CostOf("A").Should().Be(3);
        TimeExpandedNetwork.Create(graph, ["c"], Transitions.Exactly(2)).ContainsVertex(new("A", 2)).Should().BeTrue();
    }

    [Theory]
    [InlineData(new[] { 5, 6, 7 })]
    [InlineData(new[] { 5, 6, 7, 4, 8 })]
    [InlineData(new[] { int.MaxValue, int.MinValue, int.MinValue + 1, -1 })]
    public void Integer_vertices_are_found_whether_or_not_they_come_in_a_row(int[] vertices)
    {
        RatedGraph<int> graph = [.. vertices.Zip(vertices.Skip(1), (from, to) => new RatedEdge<int>(from, to, 1))];

        graph.Vertices.Should().Equal(vertices);
        vertices.Select(RatedPathSolver.FindTree(graph, vertices[^1], 1).CostOf).Reverse()
            .Should().Equal(Enumerable.Range(0, vertices.Length).Select(edges => (double)edges));
        new[] { 0, 3, 9, int.MaxValue - 1 }.Should().NotContain(vertex => graph.ContainsVertex(vertex));
    }

    [Fact]
    public void A_QuikGraph_graph_of_many_batches_is_copied_as_a_builder_would_make_it()
    {
        Check(vertex => vertex, null);
        Check(vertex => vertex < 700 ? vertex : -vertex, null);
        Check(vertex => (vertex % 2 == 0 ? "v" : "V") + (vertex / 2), StringComparer.OrdinalIgnoreCase);

        static void Check<T>(Func<int, T> name, IEqualityComparer<T> comparer)
        {
            var roads = new UndirectedGraph<T, TaggedEdge<T, double>>();
            var builder = new RatedGraphBuilder<T>(comparer);
            roads.AddVertexRange(Enumerable.Range(0, 1000).Select(name));
            roads.AddEdgeRange(SeededGraphs.Random(1000)
                .Select(e => new TaggedEdge<T, double>(name(e.Source), name(e.Target), e.Cost)));
            roads.Vertices.ToList().ForEach(vertex => builder.AddVertex(vertex));
            roads.Edges.ToList().ForEach(road => builder
                .AddEdge(road.Source, road.Target, road.Tag, road.Tag % 3)
                .AddEdge(road.Target, road.Source, road.Tag, road.Tag % 3));

            var copy = roads.ToRatedGraph(road => road.Tag, road => road.Tag % 3, comparer);

            Assert.Equal(builder.Build().Vertices, copy.Vertices);
            Assert.Equal(builder.Build().Edges, copy.Edges);
            var prepared = copy.WithLandmarks();
            Assert.Equal(roads.Edges, prepared.Where(edge => edge.Index % 2 == 1).Select(prepared.OriginalEdge));
        }
    }

    [Fact]
    public void A_bad_QuikGraph_edge_is_named_by_its_number_in_the_copy()
    {
        var roads = new UndirectedGraph<int, Edge<int>>();
        roads.AddVerticesAndEdgeRange(Enumerable.Range(0, 300).Select(vertex => new Edge<int>(vertex, vertex + 1)));

        roads.Invoking(graph => graph.ToRatedGraph(road => road.Source == 200 ? double.NaN : 1))
            .Should().Throw<ArgumentException>().WithMessage("Edge 400 from \"200\" to \"201\" has cost NaN*");
    }

    [Fact]
    public void A_QuikGraph_user_gets_their_own_edges_back_in_either_direction()
    {
        TaggedUndirectedEdge<int, double> near = new(1, 2, 5), far = new(2, 3, 7);
        var roads = new UndirectedGraph<int, TaggedUndirectedEdge<int, double>>();
        roads.AddVerticesAndEdgeRange([near, far]);
        roads.AddVertex(9);

        var graph = roads.ToRatedGraph(road => road.Tag, duration: _ => 2);
        var tree = RatedPathSolver.FindTree(graph, sink: 1, lambda: 2);

        tree[3].Should().BeOfType<OptimalPath<int>>().Which.Edges.Select(graph.OriginalEdge).Should().Equal(far, near);
        (tree.CostOf(3), tree.OutcomeOf(9)).Should().Be((7 + (4 * 5), PathOutcome.Unreachable));
        graph.Invoking(g => g.OriginalEdge(new(1, 2, 5))).Should().Throw<ArgumentException>();
    }

    [Fact]
    public void A_directed_QuikGraph_edge_stays_one_way()
    {
        var roads = new[] { new Edge<string>("a", "b") }.ToAdjacencyGraph<string, Edge<string>>();

        RatedPathSolver.FindPath(roads.ToRatedGraph(_ => 1), "b", "a", 1).ToString().Should()
            .Be("No walk from b reaches a sink");
    }

    [Fact]
    public void QuikGraphs_algorithms_run_on_a_rated_graph_and_on_its_time_expansion()
    {
        RatedGraph<string> graph = [new("a", "b", 1), new("b", "a", 1), new("b", "c", 1)];
        var network = TimeExpandedNetwork.Create(graph, ["c"], Transitions.AtMost(2));

        graph.StronglyConnectedComponents(new Dictionary<string, int>()).Should().Be(2);
        graph.Sinks().Should().Equal("c");
        (graph.IsDirectedAcyclicGraph(), network.IsDirectedAcyclicGraph()).Should().Be((false, true));
        (network.VertexCount, network.EdgeCount, network.Sinks.Count).Should().Be((9, 6, 3));
    }

    [Fact]
    public void QuikGraphs_interface_gives_each_vertex_its_edges()
    {
        RatedGraph<string> rated = [new("a", "b", 2), new("a", "b", 1), new("b", "b", 3)];
        var graph = (IBidirectionalGraph<string, RatedEdge<string>>)rated;

        (graph.OutDegree("a"), graph.InDegree("b"), graph.Degree("b")).Should().Be((2, 3, 4));
        (graph.OutEdge("a", 0).Index, graph.InEdge("b", 2).Index).Should().Be((1, 2));
        graph.TryGetEdge("a", "b", out RatedEdge<string> cheapest).Should().BeTrue();
        graph.ContainsEdge(cheapest).Should().BeTrue();
        (graph.TryGetOutEdges("q", out _), graph.ContainsEdge("b", "a")).Should().Be((false, false));
    }
}
