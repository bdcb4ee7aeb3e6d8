namespace RatedPaths.IO;

/// <summary>
/// Lines whose cells are parted by runs of spaces and tabs. A cell in quotes may hold spaces, and so may a tuple such
/// as (0, 1), which is how NetworkX names the vertices of a grid.
/// </summary>
internal sealed class SpacedRowReader : RowReader
{
    private const int LongestTuple = 200;

    private readonly TextReader _text;
    private readonly List<(int Start, int Length)> _cells = [];
    private char[] _buffer = new char[4096];
    private int _start;
    private int _end;
    private (int Start, int Length) _line;
    private bool _afterReturn;

    public SpacedRowReader(TextReader text, ReadContext context, int linesBefore = 0)
        : base(text, context, linesBefore) => _text = text;

    /// <summary>Characters that are dropped from the end of each line.</summary>
    public string Ending { get; init; } = "";

    public override ReadOnlySpan<char> Raw => new(_buffer, _line.Start, _line.Length);

    protected override bool ReadRow(out int lines)
    {
        lines = 1;
        if (!ReadLine())
        {
            return false;
        }

        _cells.Clear();
        ReadOnlySpan<char> line = Ending.Length == 0 ? Raw : Raw.TrimEnd(Ending);
        for (int place = 0; place < line.Length; place++)
        {
            int start = place;
            if (line[place] == '"')
            {
                place = ClosingQuote(line, place);
            }
            else if (line[place] == '(')
            {
                place += TupleLength(line[place..]);
            }

            while (place < line.Length && line[place] is not (' ' or '\t'))
            {
                place++;
            }

            // A lone # after the ends of an edge starts a comment.
            if (_cells.Count >= 2 && line[start..place] is "#")
            {
                break;
            }

            if (place > start)
            {
                _cells.Add((_line.Start + start, place - start));
            }
        }

        Count = _cells.Count;
        return true;
    }

    protected override ReadOnlySpan<char> Cell(int column)
    {
        (int start, int length) = _cells[column];
        return Unquote(new(_buffer, start, length));
    }

    /// <summary>The place of the quote that closes the one at the start, or the start if there is none.</summary>
    private static int ClosingQuote(ReadOnlySpan<char> line, int start)
    {
        int place = start;
        while (line[(place + 1)..].IndexOf('"') is >= 0 and int gap)
        {
            place += gap + 1;
            if (line[(place + 1)..] is not ['"', ..])
            {
                break;
            }

            place++;
        }

        return place;
    }

    /// <summary>The length of the tuple at the start of the text, or 0 if there is none.</summary>
    private static int TupleLength(ReadOnlySpan<char> text)
    {
        for (int place = 0, depth = 0; place < Math.Min(text.Length, LongestTuple); place++)
        {
            depth += text[place] == '(' ? 1 : text[place] == ')' ? -1 : 0;
            if (depth == 0)
            {
                return text[..place].Contains(',') ? place + 1 : 0;
            }
        }

        return 0;
    }

    private bool ReadLine()
    {
        if (_afterReturn && (_start < _end || Fill()) && _buffer[_start] == '\n')
        {
            _start++;
        }

        int length;
        while ((length = _buffer.AsSpan(_start.._end).IndexOfAny('\r', '\n')) < 0)
        {
            if (!Fill())
            {
                (_line, _start, _afterReturn) = ((0, _end), _end, false);
                return _end > 0;
            }
        }

        _line = (_start, length);
        _afterReturn = _buffer[_start + length] == '\r';
        _start += length + 1;
        return true;
    }

    private bool Fill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _end);
        }

        int read = _text.Read(_buffer.AsSpan(_end));
        _end += read;
        return read > 0;
    }
}
