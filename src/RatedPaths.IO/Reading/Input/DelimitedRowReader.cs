using nietras.SeparatedValues;

namespace RatedPaths.IO;

/// <summary>Rows whose cells are parted by one character, and may be quoted as in RFC 4180.</summary>
internal sealed class DelimitedRowReader(TextReader text, char delimiter, ReadContext context, int linesBefore)
    : RowReader(text, context, linesBefore)
{
    private readonly SepReader _reader = new SepReaderOptions(new Sep(delimiter))
    {
        HasHeader = false,
        DisableColCountCheck = true,
    }.From(text, leaveOpen: true);

    public override ReadOnlySpan<char> Raw => _reader.Current.Span;

    public override void Dispose()
    {
        _reader.Dispose();
        base.Dispose();
    }

    protected override bool ReadRow(out int lines)
    {
        lines = 1;
        if (!_reader.MoveNext())
        {
            return false;
        }

        SepReader.Row row = _reader.Current;
        Count = row.ColCount;
        if (row.Span.Contains('"'))
        {
            CheckQuotes(row);
            lines += LineBreaks.Count(row.Span);
        }

        return true;
    }

    protected override ReadOnlySpan<char> Cell(int column) => Unquote(_reader.Current[column].Span.Trim());

    // Sep lets a quote anywhere open a quotation, so a stray one, as in 5" pipe, swallows cells and whole rows.
    private void CheckQuotes(SepReader.Row row)
    {
        for (int column = 0; column < row.ColCount; column++)
        {
            ReadOnlySpan<char> cell = row[column].Span.Trim();
            if (cell.ContainsAny(delimiter, '\r', '\n') && Unquote(cell).Length == cell.Length)
            {
                throw Context.Error(
                    Line,
                    $"a quote is left open in {ReadContext.Quote(cell)}. " +
                    "Put the whole cell in quotes, and double each quote inside it.");
            }
        }
    }
}
