using System.IO.Compression;
using System.Text;

namespace RatedPaths.IO.Tests.Reading;

public class GzipTests
{
    [Theory]
    [InlineData("from,to,cost\na,b,2")]
    [InlineData("[{\"source\":\"a\",\"target\":\"b\",\"cost\":2}]")]
    [InlineData("<graphml><edge source='a' target='b'><data key='cost'>2</data></edge></graphml>")]
    public void Any_format_may_be_gzipped(string content) => new Sample(Pack(content)).Edges.Should().Be("a>b 2");

    [Fact]
    public void The_extension_before_gz_counts() =>
        new Sample(Pack("a x y 5"), new() { Name = "roads.gr.gz" }).Edges.Should().Be("x>y 5");

    [Fact]
    public void Files_that_were_joined_or_padded_are_read_whole() =>
        new Sample([.. Pack("a,b,1\n"), .. Pack("b,c,2\n"), 0, 0, 0]).Edges.Should().Be("a>b 1; b>c 2");

    [Theory]
    [InlineData("b,c,2\n")]
    [InlineData("\0\0b,c,2")]
    public void Text_after_the_end_is_refused_and_not_lost(string rest)
    {
        foreach (int rows in new[] { 1, 300, 40_000 })
        {
            byte[] packed = Pack(string.Concat(Enumerable.Range(0, rows).Select(i => $"v{i},v{i * 7},{i}\n")));
            new Sample([.. packed, .. Encoding.UTF8.GetBytes(rest)]).Error.Should().Contain("goes on after its end");
            new Sample([.. packed, .. "\r\n"u8]).Graph.EdgeCount.Should().Be(rows);
        }
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_is_refused()
    {
        byte[] whole = Pack(string.Concat(Enumerable.Range(0, 40).Select(i => $"v{i},v{i * 7},{i}\n")));
        for (int length = 2; length < whole.Length; length++)
        {
            new Sample(whole[..length]).Error.Should().Contain("cut short");
        }
    }

    [Fact]
    public void A_small_file_that_unpacks_to_a_huge_one_is_refused()
    {
        byte[] member = Pack($"#{new string(' ', 500_000)}\n");
        new Sample([.. Pack("a,b,1\n"), .. Enumerable.Repeat(member, 300).SelectMany(bytes => bytes)])
            .Error.Should().Match("roads: the file unpacks to more than the limit*128,000,000 bytes*");
    }

    internal static byte[] Pack(string content) => Pack(Encoding.UTF8.GetBytes(content));

    internal static byte[] Pack(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }
}
