using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace RatedPaths.IO;

/// <summary>An open Excel workbook, whose faults are given as the reader's own errors.</summary>
internal sealed class Workbook : IDisposable
{
    // Where an .xls file gives the size of its sectors, as a power of 2.
    private const int SectorShiftPlace = 30;

    private readonly IExcelDataReader _reader;
    private readonly ReadContext _context;
    private readonly WorkbookArchive? _archive;
    private readonly Dictionary<string, RawCells> _rawCells = [];

    // ExcelDataReader asks for code pages by number, which works only once their provider is registered.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public Workbook(ByteSource bytes, ReadContext context)
    {
        _context = context;
        MemoryStream content = bytes.ReadAll();
        _archive = bytes.IsZip ? Guard(() => new WorkbookArchive(content, context)) : null;
        _reader = Guard(() =>
        {
            if (!bytes.IsZip &&
                (content.Length <= SectorShiftPlace || content.GetBuffer()[SectorShiftPlace] is not (9 or 12)))
            {
                // The library would take memory for sectors of any size.
                throw new InvalidDataException("Its sectors are not of 512 or 4,096 bytes.");
            }

            content.Position = 0;
            return ExcelReaderFactory.CreateReader(content, new()
            {
                FallbackEncoding = context.Options.Encoding ?? Encodings.Windows1252,
            });
        });
    }

    /// <summary>The name of each sheet, and whether it is shown.</summary>
    public List<(string Name, bool IsVisible)> ListSheets() => Guard(() =>
    {
        List<(string, bool)> sheets = [];
        _reader.Reset();
        for (bool more = _reader.ResultsCount > 0; more; more = _reader.NextResult())
        {
            _context.CancellationToken.ThrowIfCancellationRequested();
            sheets.Add((_reader.Name ?? "", _reader.VisibleState is null or "visible"));
        }

        return sheets;
    });

    /// <summary>Goes to the top of a sheet. The reader that this gives lasts until the next call.</summary>
    public IExcelDataReader Open(int sheet) => Guard(() =>
    {
        _reader.Reset();
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            _reader.NextResult();
        }

        return _reader;
    });

    public RawCells RawCellsOf(string sheet) => _rawCells.TryGetValue(sheet, out RawCells? cells)
        ? cells
        : _rawCells[sheet] = Guard(() => _archive?.CellsOf(sheet) ?? new());

    /// <summary>Runs a call of the library, which may throw anything at all if the file is damaged.</summary>
    public T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (InvalidPasswordException fault)
        {
            throw _context.ErrorOfFile("the workbook has a password. Save a copy without it.", fault);
        }
        catch (Exception fault) when (fault is not (GraphFormatException or OperationCanceledException))
        {
            throw _context.ErrorOfFile(
                $"the file is damaged, or is no Excel workbook. {ReadContext.Relay(fault.Message)}", fault);
        }
    }

    public void Dispose()
    {
        _reader.Dispose();
        _archive?.Dispose();
    }
}
