namespace RatedPaths.IO.Tests.Reading;

public class DimacsTests
{
    [Theory]
    [InlineData("c roads\np sp 3 2\na 1 2 5\nc more\n\na 2 3 -1.5")]
    [InlineData("a 1 2 5\r\na\t2  3 -1.5\r\n")]
    public void The_problem_line_is_optional(string content) =>
        new Sample(content).Edges.Should().Be("1>2 5; 2>3 -1.5");

    [Theory]
    [InlineData("p sp 4 1\na 3 1 5\n", new[] { "3", "1", "2", "4" })]
    [InlineData("p sp 3 1\na 0 2 5\n", new[] { "0", "2", "1" })]
    [InlineData("p sp 2 0\n", new[] { "1", "2" })]
    public void Declared_vertices_need_no_edges(string content, string[] vertices) =>
        new Sample(content).Graph.Vertices.Should().Equal(vertices);

    [Fact]
    public void A_declaration_alone_allocates_little()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        new Sample("p sp 2000000000 1\na 1 2 5\n").Error.Should().Match("roads, line 1: *limit is 500,000,000*");
        var large = new Sample("p sp 400000000 1\na 1 400000000 5\n");
        large.Graph.VertexCount.Should().Be(2);
        large.Notices.Should().ContainMatch("*left out 399,999,998 vertices*");
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(10_000_000);
    }

    [Fact]
    public void An_e_line_is_undirected() =>
        new Sample("p edge 2 1\ne 1 2\n", new() { MissingCost = MissingCost.Use(1) }).Edges.Should().Be("1>2 1; 2>1 1");

    [Fact]
    public void Columns_are_counted_after_the_letter() =>
        new Sample("p min 2 1\nn 1 4\na 1 2 0 9 7\n", new() { CostColumn = "5", DurationColumn = "4" })
            .Edges.Should().Be("1>2 7 @9");

    [Theory]
    [InlineData("p sp 3 2\na 1 2 5\n", "roads, line 1: the p line declares 2 edges, but the file has 1 edge.*")]
    [InlineData("p sp 2 1\na 1 3 5\n", "roads, line 2: vertex \"3\" is not among the 2 vertices*")]
    [InlineData("p sp 2 1\na 0 2 5\n", "roads, line 2: vertex \"2\" is not among*")]
    [InlineData("p sp 2 1\na 1 2\n", "roads, line 2: the cost is missing.*")]
    [InlineData("p min 2 1\na 1 2 0 9 7\n", "roads, line 2: *--cost-column*")]
    [InlineData("a 1 2 5\na 1 2 5 6\n", "roads, line 2: the edge has more values*")]
    [InlineData("a 1 2 5\np sp 2 1\n", "roads, line 2: *before the edges.")]
    [InlineData("a 1 2 5\nx 1 2 5\n", "roads, line 2: *not \"x\"*")]
    public void An_error_gives_the_place_and_the_cause(string content, string message) =>
        new Sample(content).Error.Should().Match(message);
}
