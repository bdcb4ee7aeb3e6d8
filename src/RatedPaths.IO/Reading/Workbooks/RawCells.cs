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
    private readonly List<(int Row, int Column)> _zeros = [];
    private bool _hasOtherResults;

    public bool HasUnworkedFormulas { get; private set; }

    /// <summary>The last row, from 1, that has a value that is no formula's.</summary>
    public int LastRowOfValues { get; private set; }

    /// <summary>
    /// The text of a cell, by its row from 1 and its column from 0, or null if the library reads it well.
    /// </summary>
    public string? this[int row, int column] => _texts.Count == 0 ? null : _texts.GetValueOrDefault((row, column));

    /// <param name="xml">The sheet.</param>
    /// <param name="zerosMayBeUnworked">Whether the workbook asks to be worked out when it is opened.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public void Scan(XmlReader xml, bool zerosMayBeUnworked, CancellationToken cancellationToken)
    {
        (int row, int column) = (0, -1);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "row")
            {
                cancellationToken.ThrowIfCancellationRequested();
                row =
                    int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out int given) ? given : row + 1;
                column = -1;
            }
            else if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "c")
            {
                column = ColumnOf(xml.GetAttribute("r")) ?? column + 1;
                ScanCell(xml, (row, column));
            }
        }

        // XlsxWriter saves each formula with the result 0, unless it is given the true one.
        HasUnworkedFormulas |= zerosMayBeUnworked && _zeros.Count > 0;
        if (zerosMayBeUnworked && !_hasOtherResults)
        {
            _zeros.ForEach(place => _texts[place] = SpreadsheetErrors.Unworked);
        }
    }

    private void ScanCell(XmlReader xml, (int Row, int Column) place)
    {
        string? type = xml.GetAttribute("t");
        bool isStyledText = type is "str" or "inlineStr" && xml.GetAttribute("s") is not (null or "0");
        (bool isFormula, bool isFilled, string value) = ReadCell(xml, wantsValue: type == "e" || isStyledText);
        LastRowOfValues = isFilled && !isFormula ? place.Row : LastRowOfValues;
        if (type == "e" && value != "")
        {
            _texts[place] = SpreadsheetErrors.Include(value) ? value : "#VALUE!";
        }
        else if (isStyledText && MayPassForDate(value))
        {
            _texts[place] = value.Trim();
        }

        // openpyxl saves no result. But that of a formula that gives text may well be empty.
        if (isFormula && value == "" && type != "str")
        {
            (_texts[place], HasUnworkedFormulas) = (SpreadsheetErrors.Unworked, true);
        }
        else if (isFormula && value == "0")
        {
            _zeros.Add(place);
        }

        _hasOtherResults |= isFormula && value is not ("" or "0");
    }

    // Text with an escape such as _x000D_ is left to the library, which undoes it.
    private static bool MayPassForDate(string text) => text.Length <= LongestDate &&
        text.AsSpan().ContainsAnyInRange('0', '9') && !text.Contains("_x", StringComparison.Ordinal);

    private static int? ColumnOf(ReadOnlySpan<char> reference)
    {
        int number = 0;
        for (; reference is [var letter, ..] && char.IsAsciiLetter(letter); reference = reference[1..])
        {
            number = (26 * number) + char.ToUpperInvariant(letter) - 'A' + 1;
        }

        return number > 0 ? number - 1 : null;
    }

    private static (bool IsFormula, bool IsFilled, string Value) ReadCell(XmlReader xml, bool wantsValue)
    {
        (bool isFormula, bool isFilled, string value, string element) = (false, false, "", "");
        (int depth, bool isEmpty) = (xml.Depth, xml.IsEmptyElement);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            // What follows rPh is how to pronounce the text.
            element = xml.NodeType == XmlNodeType.Element && element != "rPh" ? xml.LocalName : element;
            isFormula |= element == "f";
            if (xml.NodeType == XmlNodeType.Text && element is "v" or "t")
            {
                isFilled = true;
                value += (wantsValue || isFormula) && value.Length <= LongestDate ? xml.Value : "";
            }
        }

        return (isFormula, isFilled, value);
    }
}
