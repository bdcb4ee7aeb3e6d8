using System.Text.Json;
using System.Text.Json.Serialization;

namespace RatedPaths.IO.Tests;

public partial class SerializerTests
{
    private static readonly RatedEdge<string> Full = new("a", "b", -2.5, "wait", duration: 3, factor: 0.9)
    {
        Departure = 4,
        Probability = 0.5,
        Capacity = 7,
        Minimum = 1,
    };

    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web)
    {
        Converters = { new RatedJsonConverter<string>() },
    };

    [Fact]
    public void An_edge_comes_back_whole_with_no_converter() =>
        JsonSerializer.Deserialize<RatedEdge<string>>(JsonSerializer.Serialize(Full)).Should().Be(Full);

    [Fact]
    public void With_the_converter_an_edge_has_the_members_of_a_step_and_is_read_in_either_spelling()
    {
        JsonSerializer.Serialize(new RatedEdge<string>("a", "b", 3), Web).Should()
            .Be("""{"from":"a","to":"b","cost":3}""");
        JsonSerializer.Deserialize<RatedEdge<string>>(JsonSerializer.Serialize(Full, Web), Web).Should().Be(Full);
        JsonSerializer.Deserialize<RatedEdge<string>>(JsonSerializer.Serialize(Full), Web).Should().Be(Full);
    }

    [Theory]
    [InlineData("""{"from": "a", "to": "b"}""", "*needs the member \"cost\"*")]
    [InlineData("""{"from": null, "to": "b", "cost": 1}""", "*needs the member \"from\"*")]
    [InlineData("""{"from": "a", "to": "b", "cost": 1, "durration": 2}""", "*\"durration\"*is none of*")]
    [InlineData("""{"from": "a", "to": "b", "cost": "1"}""", "*\"cost\"*must be a finite number*")]
    [InlineData("""{"from": "a", "to": "b", "cost": 1e999}""", "*\"cost\"*must be a finite number*")]
    [InlineData("""{"from": "a", "to": "b", "cost": 1, "departure": 0.5}""", "*whole number*")]
    [InlineData("""{"from": "a", "Source": "c", "to": "b", "cost": 1}""", "*\"Source\"*twice*")]
    [InlineData("""{"from": 1, "to": "b", "cost": 1}""", "*\"from\"*is no vertex*")]
    [InlineData("[1, 2, 3]", "*must be an object*")]
    public void A_faulty_edge_is_refused_with_its_place(string edge, string message) =>
        FluentActions.Invoking(() => JsonSerializer.Deserialize<RatedEdge<string>[]>($"[{edge}]", Web))
            .Should().Throw<JsonException>().WithMessage(message).Which.Path.Should().Be("$[0]");

    [NetCoreFact]
    public void A_limit_comes_back_whole_and_checked()
    {
        Transitions[] limits =
            [Transitions.Free, Transitions.Between(1, 2), Transitions.AtTime(3), Transitions.WithinTime(0.5)];

        JsonSerializer.Deserialize<Transitions[]>(JsonSerializer.Serialize(limits)).Should().Equal(limits);
        Assert.ThrowsAny<ArgumentException>(() => JsonSerializer.Deserialize<Transitions>("""{"least": 2}""", Web));
    }

    [NetCoreFact]
    public void With_no_converter_a_result_is_written_without_its_graph()
    {
        RatedGraph<string> graph = [new("a", "b", 1), new("b", "a", 1), new("secret", "b", 1)];
        RatedProblem<string> problem = RatedProblem.On(graph).At(0.5);
        object[] results =
        [
            problem.At(2).To("b").FindPath("a"),
            problem.To("b").FindSimplePath("a"),
            problem.FindCostMatrix(["a"], ["b"]),
            RatedPathSolver.FindBestCycle(graph),
            problem.FindPolicy(),
            problem.FindFlow([]),
        ];

        JsonSerializer.Serialize(results).Should().NotContainAny("secret", "Problem");
    }

    [NetCoreFact]
    public void With_no_converter_an_edge_needs_its_ends_and_its_cost() => Assert.Throws<JsonException>(
        () => JsonSerializer.Deserialize<RatedEdge<int>>("""{"from": 1, "to": 2, "cost": 3}""", Web));

    [Fact]
    public void With_no_converter_what_else_an_edge_leaves_out_has_its_default() =>
        JsonSerializer.Deserialize<RatedEdge<int>>("""{"source": 1, "target": 2, "cost": 3}""", Web)
            .Should().Be(new RatedEdge<int>(1, 2, 3));

    [Fact]
    public void An_edge_that_no_serializer_gave_a_cost_is_refused() =>
        Assert.Throws<ArgumentException>(() => RatedGraph.Create(new RatedEdge<int> { Source = 1, Target = 2 }))
            .Message.Should().Contain("cost NaN");

    [Fact]
    public void Vertices_that_the_serializer_would_write_alike_are_refused()
    {
        RatedEdge<(int, int)> edge = new((1, 2), (3, 4), 5);
        static JsonSerializerOptions Options(bool fields) =>
            new() { IncludeFields = fields, Converters = { new RatedJsonConverter<(int, int)>() } };

        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(edge, Options(false)));
        JsonSerializer.Deserialize<RatedEdge<(int, int)>>(JsonSerializer.Serialize(edge, Options(true)), Options(true))
            .Should().Be(edge);
    }

    [Fact]
    public void Generated_metadata_gives_the_same()
    {
        var context = new Generated(new(Web));
        PathResult<string> result = RatedPathSolver.FindPath<string>([new("a", "b", 1)], "b", "a", 1);

        JsonSerializer.Deserialize("""{"source": "a", "target": "b", "cost": 3}""", context.RatedEdgeString)
            .Should().Be(new RatedEdge<string>("a", "b", 3));
        JsonSerializer.Serialize(result, context.PathResultString).Should().Be(JsonSerializer.Serialize(result, Web));
    }

    [Fact]
    public void A_name_is_escaped_as_the_serializer_is_set_to() =>
        JsonSerializer.Serialize(RatedPathSolver.FindTree<string>([new("</script>", "b", 1)], "b", 1), Web)
            .Should().Contain(@"\u003C/script\u003E").And.NotContainAny("<", "\n");

    [Fact]
    public void A_result_is_not_read_back_empty() =>
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<PathTree<string>>("{}", Web));

    private sealed class NetCoreFactAttribute : FactAttribute
    {
        public NetCoreFactAttribute() => Skip = Environment.GetEnvironmentVariable("RATEDPATHS_OLDER_BUILDS") is null
            ? null
            : "The .NET Standard build has no attributes of System.Text.Json.";
    }

    [JsonSerializable(typeof(RatedEdge<string>))]
    [JsonSerializable(typeof(PathResult<string>))]
    private sealed partial class Generated : JsonSerializerContext;
}
