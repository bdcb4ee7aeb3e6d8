using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace RatedPaths.IO;

/// <summary>The zip archive of a workbook, which is looked into for what ExcelDataReader does not tell.</summary>
internal sealed class WorkbookArchive : IDisposable
{
    private readonly ZipArchive _archive;
    private readonly ReadContext _context;

    // Where each sheet is, by its name.
    private readonly Dictionary<string, string> _paths = [];
    private bool _asksToBeWorkedOut;

    public WorkbookArchive(MemoryStream content, ReadContext context)
    {
        (_archive, _context) = (new(new MemoryStream(content.GetBuffer(), 0, (int)content.Length)), context);
        if (!_archive.Entries.Any(entry => entry.FullName.Contains("workbook", StringComparison.OrdinalIgnoreCase)))
        {
            throw context.ErrorOfFile(_archive.GetEntry("mimetype") is null
                ? "the file is a zip archive, and no Excel workbook. Unpack it first."
                : "the file is in the OpenDocument format, which is not read. Save it as .xlsx or CSV.");
        }

        // An entry is never unpacked past the size that it declares, so the sum bounds the work.
        ByteSource.CheckUnpacked(content.Length, _archive.Entries.Sum(entry => (double)entry.Length), context);
        if (_archive.Entries.Any(OverstatesItsTexts))
        {
            throw context.ErrorOfFile("the workbook is damaged: it declares far more texts than it holds.");
        }

        FindSheets();
    }

    /// <summary>The cells of a sheet that the library would misread.</summary>
    public RawCells CellsOf(string sheet)
    {
        var cells = new RawCells();
        if (_paths.TryGetValue(sheet, out string? path) && Find(path) is ZipArchiveEntry entry)
        {
            using XmlReader xml = Open(entry);
            cells.Scan(xml, _asksToBeWorkedOut, _context.CancellationToken);
        }

        return cells;
    }

    public void Dispose() => _archive.Dispose();

    private static XmlReader Open(ZipArchiveEntry entry) =>
        XmlReader.Create(entry.Open(), new() { CloseInput = true, IgnoreWhitespace = true });

    // ExcelDataReader makes room for as many as are declared. Each takes several bytes of the entry.
    private static bool OverstatesItsTexts(ZipArchiveEntry entry)
    {
        if (!entry.Name.Equals("sharedStrings.xml", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        using XmlReader xml = Open(entry);
        xml.MoveToContent();
        return long.TryParse(xml.GetAttribute("uniqueCount"), CultureInfo.InvariantCulture, out long count) &&
            count > Math.Max(entry.Length, Limits.DeclaredOnlyVertices);
    }

    private ZipArchiveEntry? Find(string path) => _archive.Entries.FirstOrDefault(entry =>
        entry.FullName.Replace('\\', '/').EndsWith(path.TrimStart('/'), StringComparison.OrdinalIgnoreCase));

    private void FindSheets()
    {
        Dictionary<string, string> targets = [];
        ZipArchiveEntry?[] parts = [Find("workbook.xml.rels"), Find("xl/workbook.xml")];
        foreach (ZipArchiveEntry part in parts.OfType<ZipArchiveEntry>())
        {
            using XmlReader xml = Open(part);
            while (xml.Read())
            {
                _asksToBeWorkedOut |= xml.LocalName == "calcPr" && xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
                if (xml.LocalName == "Relationship" && xml.GetAttribute("Id") is string id)
                {
                    targets[id] = xml.GetAttribute("Target") ?? "";
                }
                else if (xml.LocalName == "sheet" && xml.GetAttribute("name") is string name)
                {
                    while (xml.MoveToNextAttribute())
                    {
                        if (xml.LocalName == "id" && targets.TryGetValue(xml.Value, out string? target))
                        {
                            _paths[name] = target;
                        }
                    }
                }
            }
        }
    }
}
