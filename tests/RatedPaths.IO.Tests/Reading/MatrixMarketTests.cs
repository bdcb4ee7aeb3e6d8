namespace RatedPaths.IO.Tests.Reading;

public class MatrixMarketTests
{
    [Theory]
    [InlineData("coordinate real general\n% roads\n\n3 3 2\n1 2 1.5\n3 1 -2", "1>2 1.5; 3>1 -2")]
    [InlineData("Coordinate Integer Symmetric\n2 2 2\n2 1 4\n2 2 1", "2>1 4; 1>2 4; 2>2 1")]
    [InlineData("coordinate real skew-symmetric\n2 2 1\n2 1 4", "2>1 4; 1>2 -4")]
    [InlineData("coordinate real general\n2 2 2\n1 1 0\n1 2 0", "1>2 0")]
    [InlineData("array real general\n2 2\n0\n3\n5\n0", "2>1 3; 1>2 5")]
    [InlineData("array real general\n3 3\n0\n0\n0\n5\n0\n0\n0\n7\n0", "1>2 5; 2>3 7")]
    [InlineData("array real general\n3 3\n0\n0\n0\n5\n0\n0\ninf\n7\n0", "2>1 0; 3>1 0; 1>2 5; 3>2 0; 2>3 7")]
    [InlineData("array real symmetric\n2 2\n1\n3\n0", "1>1 1; 2>1 3; 1>2 3")]
    [InlineData("array real skew-symmetric\n3 3\n1\n0\n2", "2>1 1; 1>2 -1; 3>2 2; 2>3 -2")]
    [InlineData("coordinate real general\n10 10 1\n01 10 1.5D+01", "1>10 15")]
    public void Rows_are_sources_and_columns_are_targets(string content, string edges) =>
        Matrix(content).Edges.Should().Be(edges);

    [Theory]
    [InlineData("general\n3 3 3\n1 2 3\n2 3 1\n1 2 4", true)]
    [InlineData("symmetric\n3 3 2\n1 2 3\n2 1 4", true)]
    [InlineData("general\n3 3 3\n1 2 3\n2 1 4\n3 2 1", false)]
    public void An_entry_that_is_repeated_is_told_of(string content, bool isTold) =>
        Matrix($"coordinate real {content}").Notices.Exists(notice => notice.Contains("1 repeated entry as parallel"))
            .Should().Be(isTold);

    [Fact]
    public void A_pattern_needs_a_cost()
    {
        const string Pattern = "coordinate pattern general\n3 3 1\n1 3";
        Matrix(Pattern).Error.Should().Contain("the edges have no costs");
        Matrix(Pattern, new() { MissingCost = MissingCost.Use(1) }).Edges.Should().Be("1>3 1");
    }

    [Fact]
    public void Declared_vertices_exist_but_a_huge_size_takes_no_memory()
    {
        Matrix("coordinate real general\n3 3 1\n3 1 5").Graph.Vertices.Should().Equal("3", "1", "2");
        Matrix("coordinate real general\n400000000 400000000 1\n400000000 1 5").Graph.VertexCount.Should().Be(2);
        Matrix("array real general\n400000000 400000000\n1\n2").Error.Should().Contain("the file has 2 entries");
    }

    [Theory]
    [InlineData("coordinate complex general\n1 1 1\n1 1 1 1", "roads, line 1: the banner must be*")]
    [InlineData("coordinate real general\n2 3 1\n1 2 1", "roads, line 2: the matrix is not square*")]
    [InlineData("coordinate real general\n2 2 2\n1 2 1", "roads, line 2: *declares 2 entries*has 1 entry*")]
    [InlineData("coordinate real general\n2 2 1\n0 1 1", "roads, line 3: vertex \"0\" is not among*")]
    [InlineData("coordinate real general\n2 2 1\n1 3 1", "roads, line 3: vertex \"3\" is not among*")]
    [InlineData("coordinate real general\n2 2 1\n1 2", "roads, line 3: an entry must give*")]
    public void An_error_gives_the_place_and_the_cause(string content, string message) =>
        Matrix(content).Error.Should().Match(message);

    private static Sample Matrix(string content, GraphReadOptions? options = null) =>
        new($"%%MatrixMarket matrix {content}", options);
}
