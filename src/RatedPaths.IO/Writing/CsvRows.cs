using System.Buffers;
using System.Globalization;

namespace RatedPaths.IO;

/// <summary>Writes cells so that a spreadsheet takes numbers for numbers, and runs no text.</summary>
internal sealed class CsvRows(Stream stream, CancellationToken cancellationToken) : IDisposable
{
    // A spreadsheet may be set to split at semicolons or tabs.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");
    private static readonly SearchValues<char> StartFormulas = SearchValues.Create("=+-@＝＋－＠\t\r\n");
    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.");

    private readonly StreamWriter _writer = new(stream, bufferSize: 1 << 16, leaveOpen: true);
    private bool _isInRow;

    public CsvRows Text(string? text)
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

    /// <summary>Writes an empty cell for what is absent or not finite.</summary>
    public CsvRows Number(double? value)
    {
        Separate();
        Span<char> digits = stackalloc char[32];
        if (value is double number && double.IsFinite(number)
            && (number + 0.0).TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture))
        {
            _writer.Write(digits[..length]);
        }

        return this;
    }

    public CsvRows Blanks(int count)
    {
        for (int i = 0; i < count; i++)
        {
            Separate();
        }

        return this;
    }

    public void Header(params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            Text(name);
        }

        EndRow();
    }

    public void EndRow()
    {
        cancellationToken.ThrowIfCancellationRequested();
        _writer.Write('\n');
        _isInRow = false;
    }

    public void Dispose() => _writer.Dispose();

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
