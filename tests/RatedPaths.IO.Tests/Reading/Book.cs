using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace RatedPaths.IO.Tests.Reading;

/// <summary>Makes the least .xlsx file that holds some sheets.</summary>
internal static class Book
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>The XML of rows such as "a|b|1.5". An apostrophe makes a number text.</summary>
    public static string Sheet(params string[] rows) =>
        "<sheetData>" + string.Concat(rows.Select((row, index) =>
            $"<row r='{index + 1}'>" +
            string.Concat(row.Split('|').Select((cell, column) => Cell($"{(char)('A' + column)}{index + 1}", cell))) +
            "</row>")) + "</sheetData>";

    /// <summary>A workbook, in which a sheet whose name starts with a point is hidden.</summary>
    public static byte[] Of(params (string Name, string Xml)[] sheets) => With("", sheets);

    /// <summary>The same with some XML of the workbook's settings. Style 1 is a time of day, and 2 a date.</summary>
    public static byte[] With(string settings, params (string Name, string Xml)[] sheets)
    {
        string Each(Func<string, int, string> xml) =>
            string.Concat(sheets.Select((sheet, i) => xml(sheet.Name, i + 1)));
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'>{settings}<sheets>" + Each((name, i) =>
                $"<sheet name='{name}' sheetId='{i}' r:id='r{i}' {(name[0] == '.' ? "state='hidden'" : "")}/>") +
                "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + Each((_, i) =>
                    $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>") +
                $"<Relationship Id='s' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf/><xf numFmtId='20'/><xf numFmtId='14'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, i) =>
                ($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}>{sheet.Xml}</worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Name, string Content)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string content) in entries)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string place, string cell) => cell switch
    {
        "" => "",
        ['#', _, ..] => $"<c r='{place}' t='e'><f>1/0</f><v>{cell}</v></c>",
        _ when double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _) =>
            $"<c r='{place}'><v>{cell}</v></c>",
        _ => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(cell.TrimStart('\''))}</t></is></c>",
    };
}
