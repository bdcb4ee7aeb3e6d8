using System.Text;

namespace RatedPaths.IO.Tests.Reading;

/// <summary>A file's content and the options to read it with, and what comes of reading it.</summary>
internal sealed class Sample(byte[] content, GraphReadOptions? options = null)
{
    public Sample(string content, GraphReadOptions? options = null)
        : this(Encoding.UTF8.GetBytes(content), options)
    {
    }

    public RatedGraph<string> Graph => Read(null);

    /// <summary>The edges as text, such as "a>b 1.5; b>c 2 @3", where @ gives a duration other than 1.</summary>
    public string Edges => string.Join("; ", Graph.Edges.Select(edge => FormattableString.Invariant(
        $"{edge.Source}>{edge.Target} {edge.Cost}{(edge.Duration == 1 ? "" : " @" + Number(edge.Duration))}")));

    public List<string> Notices
    {
        get
        {
            List<string> notices = [];
            Read(notices.Add);
            return notices;
        }
    }

    /// <summary>The message of the error that reading must give.</summary>
    public string Error => Assert.Throws<GraphFormatException>(() => Graph).Message;

    private static string Number(double value) => FormattableString.Invariant($"{value}");

    private RatedGraph<string> Read(Action<string>? notice)
    {
        using var pipe = new Pipe(content);
        return GraphReader.Read(pipe, (options ?? new()) with { Name = options?.Name ?? "roads", Notice = notice });
    }

    /// <summary>Behaves as standard input does: it cannot seek, and gives less than it is asked for.</summary>
    private sealed class Pipe(byte[] content) : MemoryStream(content)
    {
        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin loc) => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, 997));
    }
}
