using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace RatedPaths.IO;

/// <summary>Writes an Excel workbook. Rows that do not fit a sheet go on in the next, under the same header.</summary>
internal sealed partial class XlsxRows(Stream stream, CancellationToken cancellationToken) : RowWriter
{
    private const int RowsInSheet = 1_048_576;
    private const int LongestText = 32_767;

    // XML forbids most control characters, and reads a carriage return as a line feed.
    private const string Unwritable = @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]";

    // Some readers place a cell only by its reference, and Excel trims text unless it is told not to.
    private static readonly SpreadCheetahOptions Options =
        new() { WriteCellReferenceAttributes = true, PreserveStringWhitespace = true };

    private readonly Spreadsheet _book =
        Spreadsheet.CreateNewAsync(stream, Options, cancellationToken).AsTask().GetAwaiter().GetResult();

    private readonly List<DataCell> _cells = [];
    private DataCell[] _header = [];
    private int _sheets;

    public override RowWriter Text(string? text)
    {
        if (text?.Length > LongestText)
        {
            throw new NotSupportedException(
                $"The name {ReadContext.Quote(text)} is too long for a cell of a workbook. Write CSV or JSON.");
        }

        _cells.Add(new(text is null ? null : NeedsEscape().Replace(text, Escape)));
        return this;
    }

    public override void Header(params string[] names)
    {
        _header = [.. names.Select(name => new DataCell(name))];
        StartSheet();
    }

    public override void EndRow()
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_book.NextRowNumber > RowsInSheet)
        {
            StartSheet();
        }

        Wait(_book.AddRowAsync(_cells, cancellationToken));
        _cells.Clear();
    }

    public override void Finish()
    {
        Wait(_book.FinishAsync(cancellationToken));
        stream.Flush();
    }

    public override void Dispose() => _book.Dispose();

    protected override RowWriter FiniteNumber(double value)
    {
        _cells.Add(new(value));
        return this;
    }

    private static void Wait(ValueTask writing) => writing.AsTask().GetAwaiter().GetResult();

    private static string Escape(Match character) =>
        string.Create(CultureInfo.InvariantCulture, $"_x{(int)character.ValueSpan[0]:X4}_");

    // A workbook spells what XML cannot hold as _x0007_. So what would read as such an escape needs one too, also if
    // its last underscore is the first of another. Some readers, such as pandas, undo none, so nothing else gets one.
    [GeneratedRegex($"{Unwritable}|_(?=x[0-9A-Fa-f]{{4}}(_|{Unwritable}))")]
    private static partial Regex NeedsEscape();

    private void StartSheet()
    {
        string name = ++_sheets == 1 ? "Results" : string.Create(CultureInfo.InvariantCulture, $"Results {_sheets}");
        Wait(_book.StartWorksheetAsync(name, new WorksheetOptions { FrozenRows = 1 }, cancellationToken));
        Wait(_book.AddRowAsync(_header, cancellationToken));
    }
}
