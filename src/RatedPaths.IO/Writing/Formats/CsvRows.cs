using System.Buffers;
using System.Globalization;
using System.Text;

namespace RatedPaths.IO;

/// <summary>Writes CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
internal sealed class CsvRows(Stream stream, CancellationToken cancellationToken) : RowWriter
{
    // A spreadsheet may be set to split at semicolons or tabs.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");
    private static readonly SearchValues<char> StartFormulas = SearchValues.Create("=+-@＝＋－＠\t\r\n");
    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.");

    // As in JSON, half of a pair of surrogates becomes the replacement character.
    private readonly StreamWriter _writer = new(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
    private bool _isInRow;

    public override RowWriter Text(string? text)
    {
        Separate();
        if (text is not null)
        {
            text = LooksLikeFormula(text) ? "'" + text : text;
            bool quote = text.AsSpan().ContainsAny(NeedQuotes) || text.AsSpan().Trim().Length < text.Length;
            _writer.Write(quote ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);
        }

        return this;
    }

    public override void EndRow()
    {
        cancellationToken.ThrowIfCancellationRequested();
        _writer.Write('\n');
        _isInRow = false;
    }

    public override void Finish() => _writer.Flush();

    public override void Dispose() => _writer.Dispose();

    protected override RowWriter FiniteNumber(double value)
    {
        Separate();
        Span<char> digits = stackalloc char[32];
        value.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        _writer.Write(digits[..length]);
        return this;
    }

    // Apostrophes are looked past so that "=a" and "'=a" stay two names. "-5" is a number, and runs nothing.
    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart("' ") is [char first, .. var rest]
        && StartFormulas.Contains(first)
        && (first != '-' || rest.ContainsAnyExcept(OfNumbers));

    private void Separate()
    {
        if (_isInRow)
        {
            _writer.Write(',');
        }

        _isInRow = true;
    }
}
