using System.Globalization;
using ExcelDataReader;

namespace RatedPaths.IO;

/// <summary>The rows of a sheet. Each cell is its value as text, with every digit, whatever its format shows.</summary>
internal sealed class SheetRowReader : RowReader
{
    private readonly Workbook _book;
    private readonly IExcelDataReader _sheet;
    private readonly char _decimalMark;
    private readonly Func<bool> _readRow;
    private readonly string[] _cells;
    private readonly RawCells _raw;

    // A merged cell holds its value in its first row and column only, but shows it for all.
    private readonly ILookup<int, CellRange> _mergesByFirstRow;
    private readonly List<(CellRange Range, string Text)> _merges = [];

    public SheetRowReader(Workbook book, IExcelDataReader sheet, char decimalMark, ReadContext context)
        : base(null, context, linesBefore: 0)
    {
        (_book, _sheet, _decimalMark, _readRow) = (book, sheet, decimalMark, ReadCells);
        int width = sheet.FieldCount;
        if (width > Limits.Columns || (long)width * sheet.RowCount > Limits.SheetArea)
        {
            throw context.ErrorOfFile(
                $"the sheet {ReadContext.Quote(sheet.Name)} spans {Text.Count(sheet.RowCount, "row")} and " +
                $"{Text.Count(width, "column")}, but the limits are {Text.Count(Limits.Columns, "column")} and " +
                $"{Text.Count(Limits.SheetArea, "cell")}. Delete the rows and columns beyond its table.");
        }

        (_cells, _raw) = (new string[width], book.RawCellsOf(sheet.Name ?? ""));
        _mergesByFirstRow = (sheet.MergeCells ?? [])
            .Where(range => (uint)range.FromColumn < (uint)width)
            .ToLookup(range => range.FromRow + 1);
    }

    public bool HasUnworkedFormulas => _raw.HasUnworkedFormulas;

    /// <summary>Nothing, since a sheet has no comment lines.</summary>
    public override ReadOnlySpan<char> Raw => default;

    protected override bool ReadRow(out int lines)
    {
        lines = 1;
        Context.CancellationToken.ThrowIfCancellationRequested();
        return _book.Guard(_readRow);
    }

    protected override ReadOnlySpan<char> Cell(int column) => _cells[column];

    private static string Spell(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        CellError.GETTING_DATA => "#GETTING_DATA",
        _ => Enum.IsDefined(error) ? $"#{error}!" : "#VALUE!",
    };

    private bool ReadCells()
    {
        if (!_sheet.Read())
        {
            return false;
        }

        Count = _cells.Length;
        for (int column = 0; column < _cells.Length; column++)
        {
            _cells[column] = _raw[Line, column] ?? TextOf(column);
        }

        if (_mergesByFirstRow.Count > 0)
        {
            FillMerged();
        }

        // Formulas are often copied down past the last edge, where they would show nothing.
        if (HasUnworkedFormulas && Line > _raw.LastRowOfValues &&
            _cells.All(cell => cell is "" or SpreadsheetErrors.Unworked))
        {
            Array.Fill(_cells, "");
        }

        return true;
    }

    private void FillMerged()
    {
        _merges.RemoveAll(merge => merge.Range.ToRow + 1 < Line);
        _merges.AddRange(_mergesByFirstRow[Line].Select(range => (range, _cells[range.FromColumn])));
        if (_merges.Count > _cells.Length)
        {
            throw Context.Error(Line, "the sheet is damaged: its merged cells overlap.");
        }

        _merges.ForEach(merge => _cells[merge.Range.FromColumn] = merge.Text);
        if (_merges.Count == 0 || _cells.Count(cell => cell != "") < 2 ||
            !_cells.Any(cell => NumberReader.IsNumber(cell)))
        {
            return;
        }

        // A title or a heading counts once, however wide. It is alone in its row, has no number there, or is a word
        // that starts it, as "Total" does.
        int start = Array.FindIndex(_cells, cell => cell != "");
        foreach ((CellRange range, string text) in _merges)
        {
            int width = Math.Clamp(range.ToColumn - range.FromColumn + 1, 1, _cells.Length - range.FromColumn);
            Array.Fill(
                _cells, text, range.FromColumn, range.FromColumn > start || NumberReader.IsNumber(text) ? width : 1);
        }
    }

    private string TextOf(int column) => _sheet.GetValue(column) switch
    {
        null => _sheet.GetCellError(column) is CellError error ? Spell(error) : "",
        string text => text.Trim(),
        double number => Text.Number(number).Replace('.', _decimalMark),
        bool truth => truth ? "TRUE" : "FALSE",
        DateTime time => TextOf(time, _sheet.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""),
        object other => Text.Name(other),
    };

    // A time of day is kept as one on the calendar's first day, which is in 1899 or in 1904.
    private static string TextOf(DateTime time, string format)
    {
        DateTime epoch = time.Year == 1904 ? new(1904, 1, 1) : new(1899, 12, 31);
        bool showsDate = format[(format.LastIndexOf(']') + 1)..].AsSpan().ContainsAny("yYdD");
        string asDate = time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return time.Date == new DateTime(1899, 12, 31) || (!showsDate && time >= epoch && time < epoch.AddDays(7))
            ? string.Create(CultureInfo.InvariantCulture, $"{(int)(time - epoch).TotalHours:00}:{time:mm:ss.FFF}")
            : time.ToString(asDate, CultureInfo.InvariantCulture);
    }
}
