namespace RatedPaths.IO;

/// <summary>A line ends with a line feed, a carriage return, or the two together.</summary>
internal static class LineBreaks
{
    public static int Count(ReadOnlySpan<char> text) =>
        text.Count('\n') + (text.Count('\r') is > 0 and int returns ? returns - text.Count("\r\n") : 0);

    /// <summary>The text after its first lines.</summary>
    public static ReadOnlyMemory<char> Skip(ReadOnlyMemory<char> text, int count)
    {
        for (; count > 0 && !text.IsEmpty; count--)
        {
            int end = text.Span.IndexOfAny('\r', '\n');
            text = end < 0 ? default : text[(end + (text.Span[end..].StartsWith("\r\n") ? 2 : 1))..];
        }

        return text;
    }
}
