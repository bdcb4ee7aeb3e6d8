using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>What a spreadsheet shows, and saves, in a cell whose formula failed.</summary>
internal static partial class SpreadsheetErrors
{
    /// <summary>Stands in a cell whose formula has no result yet.</summary>
    public const string Unworked = "#UNWORKED!";

    public static bool Include(ReadOnlySpan<char> cell) => cell is ['#' or 'E', ..] && Error().IsMatch(cell);

    public static string Describe(string what, ReadOnlySpan<char> cell) => cell is Unworked
        ? $"the {what} is a formula that was never worked out"
        : $"{what} {ReadContext.Quote(cell)} is a spreadsheet's error. Correct the formula of that cell";

    // Each language has its own words, as in #WERT! and #¡VALOR!. The last form is LibreOffice's.
    [GeneratedRegex(@"\A(#[¡¿]?[\p{Lu}/0]{3,15}[!?]|#N/[AD]|#NV|#GETTING_DATA|Err:5\d\d)\z")]
    private static partial Regex Error();
}
