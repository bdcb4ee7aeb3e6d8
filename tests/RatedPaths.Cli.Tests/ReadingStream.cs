namespace RatedPaths.Cli.Tests;

/// <summary>An empty input that does something when it is read.</summary>
internal sealed class ReadingStream(Action onRead) : MemoryStream
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        onRead();
        return 0;
    }
}
