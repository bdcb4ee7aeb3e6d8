namespace RatedPaths.IO;

/// <summary>A sheet of a workbook, as a table.</summary>
internal sealed class SheetTable : TableSource
{
    // A sheet needs none, and this one says nothing about decimal marks or about words in names.
    private const char Delimiter = ',';

    private readonly Func<SheetRowReader> _open;
    private readonly TableSample _sample;

    public SheetTable(Workbook book, int sheet, char decimalMark, ReadContext context)
    {
        _open = () => new(book, book.Open(sheet), decimalMark, context);
        using SheetRowReader rows = _open();
        _sample = new(rows, Delimiter, context, reachesEnd: true);
        if (_sample.Fault is GraphFormatException fault)
        {
            throw fault;
        }

        if (rows.HasUnworkedFormulas)
        {
            const string Cause = "sheet has formulas with no saved results, or with 0 in their place. Open it in a " +
                "spreadsheet program, have that work them out, and save it again.";
            context.NoticeOfFile($"the {Cause}");
            context.AddHint($"The {Cause}");
        }
    }

    public bool IsEmpty => _sample.Rows.Count == 0;

    public override IEnumerable<TableSample> Samples => [_sample];

    public override RowReader Open(char delimiter, int firstLine)
    {
        SheetRowReader rows = _open();
        while (rows.Line < firstLine - 1 && rows.MoveNext())
        {
            // These rows are above the table.
        }

        return rows;
    }
}
