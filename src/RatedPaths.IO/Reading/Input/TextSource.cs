using System.Text;

namespace RatedPaths.IO;

/// <summary>
/// The text of a file, whose opening can be studied before it is read. Parsers buffer a whole row or tag, so this
/// also stops feeding one that has taken too much without getting anywhere.
/// </summary>
internal sealed class TextSource : TextReader
{
    private readonly TextDecoder _decoder;
    private readonly ReadContext _context;
    private ReadOnlyMemory<char> _pending;
    private int _line;
    private int _sinceProgress;

    public TextSource(TextDecoder decoder, ReadContext context)
    {
        _decoder = decoder;
        _context = context;
        var builder = new StringBuilder();
        (int content, bool? isComment) = (0, null);
        while (content < Limits.RowLength && builder.Length - content < Limits.Comments &&
            decoder.ReadBlock() is { IsEmpty: false } block)
        {
            builder.Append(block);
            content += CountContent(block.Span, ref isComment);
        }

        string opening = builder.ToString();
        int lastBreak = opening.AsSpan().LastIndexOfAny('\r', '\n');
        SampleIsWhole = content < Limits.RowLength && opening.Length - content < Limits.Comments;
        Sample = SampleIsWhole || lastBreak < 0 ? opening : opening[..lastBreak];
        _pending = opening.AsMemory();
    }

    /// <summary>
    /// The opening of the text: all of a small file, and of a large one whole lines, past any comments.
    /// </summary>
    public string Sample { get; }

    public bool SampleIsWhole { get; }

    /// <summary>What to say when the parser takes too much.</summary>
    public string TooLong { get; set; } = RowReader.TooLong;

    /// <summary>Passes over lines of the <see cref="Sample"/>, before any reading.</summary>
    public void SkipLines(int count)
    {
        _pending = LineBreaks.Skip(_pending, count);
        _line = count + 1;
    }

    /// <summary>Records that the parser has finished a row or a node, and is now at this line.</summary>
    public void Progress(int line) => (_line, _sinceProgress) = (line, 0);

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        // A parser reads up to a block ahead of where it is.
        if (_sinceProgress > Limits.RowLength + TextDecoder.BlockSize)
        {
            throw _context.Error(_line, TooLong);
        }

        if (_pending.IsEmpty)
        {
            _pending = _decoder.ReadBlock();
        }

        int count = Math.Min(Math.Min(buffer.Length, _pending.Length), TextDecoder.BlockSize);
        _pending.Span[..count].CopyTo(buffer);
        _pending = _pending[count..];
        _sinceProgress += count;
        return count;
    }

    /// <summary>The characters in lines that are neither blank nor start as the comments of some format do.</summary>
    /// <param name="text">The next piece of the text.</param>
    /// <param name="isComment">Whether the line under way is a comment, or null at the start of one.</param>
    private static int CountContent(ReadOnlySpan<char> text, ref bool? isComment)
    {
        int count = 0;
        while (!text.IsEmpty)
        {
            isComment ??= text is ['#' or '%' or '/' or '~' or '\r' or '\n', ..] or ['c', ' ', ..];
            int end = text.IndexOfAny('\r', '\n');
            int length = end < 0 ? text.Length : end + 1;
            count += isComment.Value ? 0 : length;
            isComment = end < 0 ? isComment : null;
            text = text[length..];
        }

        return count;
    }
}
