using System.Globalization;
using System.Xml;

namespace RatedPaths.IO;

/// <summary>
/// The cells of a sheet that ExcelDataReader misreads, as the sheet's XML has them. It gives nothing for an error that
/// it does not know, makes a date of text in a cell with a date's format, and does not tell which cells are formulas.
/// </summary>
internal sealed class RawCells
{
    private const int LongestDate = 60;

    private readonly Dictionary<(int Row, int Column), string> _texts = [];

    public bool HasUnworkedFormulas { get; private set; }

    /// <summary>
    /// The text of a cell, by its row from 1 and its column from 0, or null if the library reads it well.
    /// </summary>
    public string? this[int row, int column] => _texts.Count == 0 ? null : _texts.GetValueOrDefault((row, column));

    /// <param name="xml">The sheet.</param>
    /// <param name="zerosMayBeUnworked">Whether the workbook asks to be worked out when it is opened.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public void Scan(XmlReader xml, bool zerosMayBeUnworked, CancellationToken cancellationToken)
    {
        // openpyxl saves a formula with no result, and XlsxWriter saves each with the result 0.
        List<(int, int)> unworked = [], zeros = [];
        (int row, int column) = (0, -1);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "row")
            {
                cancellationToken.ThrowIfCancellationRequested();
                (row, column) = (int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out int number)
                    ? number
                    : row + 1, -1);
            }
            else if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "c")
            {
                column = ColumnOf(xml.GetAttribute("r")) ?? column + 1;
                string? type = xml.GetAttribute("t");
                bool mayPassForDate = type is "str" or "inlineStr" && xml.GetAttribute("s") is not (null or "0");
                (bool isFormula, string value) = ReadCell(xml, wantsValue: type == "e" || mayPassForDate);
                if (type == "e" && value != "")
                {
                    _texts[(row, column)] = SpreadsheetErrors.Include(value) ? value : "#VALUE!";
                }
                else if (mayPassForDate && value.Length <= LongestDate && value.AsSpan().ContainsAnyInRange('0', '9') &&
                    !value.Contains("_x", StringComparison.Ordinal))
                {
                    _texts[(row, column)] = value.Trim();
                }

                // The result of a formula that gives text may well be empty.
                if (isFormula && (value != "" || type != "str"))
                {
                    zerosMayBeUnworked &= value is "" or "0";
                    (value == "" ? unworked : zerosMayBeUnworked ? zeros : null)?.Add((row, column));
                }
            }
        }

        unworked.AddRange(zerosMayBeUnworked ? zeros : []);
        unworked.ForEach(cell => _texts[cell] = SpreadsheetErrors.Unworked);
        HasUnworkedFormulas = unworked.Count > 0;
    }

    private static int? ColumnOf(ReadOnlySpan<char> reference)
    {
        int number = 0;
        for (; reference is [var letter, ..] && char.IsAsciiLetter(letter); reference = reference[1..])
        {
            number = (26 * number) + char.ToUpperInvariant(letter) - 'A' + 1;
        }

        return number > 0 ? number - 1 : null;
    }

    private static (bool IsFormula, string Value) ReadCell(XmlReader xml, bool wantsValue)
    {
        (bool isFormula, string value, string element, int depth) = (false, "", "", xml.Depth);
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            element = xml.NodeType == XmlNodeType.Element && element != "rPh" ? xml.LocalName : element;
            isFormula |= element == "f";
            if (xml.NodeType == XmlNodeType.Text && element is "v" or "t" && (wantsValue || isFormula) &&
                value.Length <= LongestDate)
            {
                value += xml.Value;
            }
        }

        return (isFormula, value);
    }
}
