using System.Text;

namespace RatedPaths.IO.Tests.Reading;

public class EncodingTests
{
    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Unicode_is_read_whole_across_the_ends_of_buffers(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string text = string.Concat(Enumerable.Repeat("Zürich,東京🚉,1\r\n", 6_000));
        RatedGraph<string> graph = new Sample([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(text)]).Graph;
        graph.Vertices.Should().Equal("Zürich", "東京🚉");
        graph.EdgeCount.Should().Be(6_000);
    }

    [Fact]
    public void Text_that_is_not_UTF8_is_read_as_Windows_1252_with_a_notice()
    {
        var sample = new Sample([.. "a,b,1\nZ"u8, 0xFC, .. "rich,"u8, 0x80, .. ",2"u8]);
        sample.Edges.Should().Be("a>b 1; Zürich>€ 2");
        sample.Notices.Should().ContainMatch("roads, line 2: *Windows-1252*");
    }

    [Fact]
    public void A_mixture_of_encodings_is_refused()
    {
        new Sample([.. "ü,b,1\n"u8, 0xFC, .. ",c,2"u8]).Error.Should().Match("roads, line 2: *partly UTF-8*");
        new Sample([0xFC, .. ",c,2\rü,b,1"u8]).Error.Should().Match("roads, line 2: *partly UTF-8*");
    }

    [Fact]
    public void Bytes_that_the_marked_encoding_forbids_are_refused()
    {
        new Sample([0xEF, 0xBB, 0xBF, .. "a,b,1\n"u8, 0xFC, .. ",c,2"u8]).Error.Should().Match("*line 2: *not text*");
        new Sample([0xFF, 0xFE, .. Encoding.Unicode.GetBytes("a,b,1"), 0x32]).Error.Should().Contain("not text");
    }

    [Fact]
    public void XML_is_read_in_the_encoding_that_it_declares() =>
        new Sample([.. "<?xml version='1.0' encoding='koi8-r'?><graphml><node id='"u8, 0xF1, .. "'/></graphml>"u8])
            .Graph.Vertices.Should().Equal("Я");

    [Theory]
    [InlineData(new byte[] { 0x1F, 0x8B, 8, 0 }, "gzip")]
    [InlineData(new byte[] { 0x50, 0x4B, 3, 4 }, "workbook")]
    [InlineData(new byte[] { 1, 2, 3, 0 }, "not text")]
    public void A_binary_file_is_named_for_what_it_is(byte[] content, string cause) =>
        new Sample(content).Error.Should().Contain(cause);
}
