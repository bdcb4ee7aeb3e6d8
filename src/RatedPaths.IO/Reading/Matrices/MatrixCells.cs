using System.Globalization;

namespace RatedPaths.IO;

/// <summary>What the cells in the opening of a table say about its being a matrix.</summary>
internal static class MatrixCells
{
    private static readonly string[] Totals = ["total", "totals", "sum", "grand total", "supply", "demand"];

    /// <summary>Whether the label is that of a row or column at the edge, which stands for no vertex.</summary>
    public static bool IsTotal(string label) =>
        Totals.Contains(label.Split('(')[0].TrimEnd(' ', ':'), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a row that starts with a comment mark is a comment. "#" is also a common corner.</summary>
    public static bool IsComment(bool isMarked, ReadOnlySpan<char> first, int width, char delimiter) =>
        isMarked && (delimiter == ' ' || width < TableShape.UsualWidth) && !SpreadsheetErrors.Include(first);

    /// <summary>Whether the cell is what it takes to stay put: a cost of 0, or a factor of 1.</summary>
    public static bool IsNeutral(string cell, GraphReadOptions options) =>
        ValueOf(cell) == (options.MatrixOf == MatrixOf.Factors ? 1 : 0);

    /// <summary>Whether the corner is empty, or reads like "From/To".</summary>
    public static bool IsPlainCorner(string? corner) => corner is not null && (
        corner == "" || corner.AsSpan().ContainsAny('/', '\\') ||
        (ColumnRole.Source.IsHintedBy(corner) && ColumnRole.Target.IsHintedBy(corner)));

    /// <summary>Whether the cell is no edge when it stands on the diagonal.</summary>
    public static bool IsVoid(string cell) =>
        MatrixEdges.MarksNoEdge(cell) || ValueOf(cell) == 0 || NumberReader.IsAbsent(cell) || MatrixEdges.IsCross(cell);

    /// <summary>Whether the cell is void, or only stays put, when it stands on the diagonal.</summary>
    public static bool IsNoLoop(string cell, GraphReadOptions options) => IsVoid(cell) || IsNeutral(cell, options);

    /// <summary>Whether the cell could stand among costs, even if it is one that is refused there.</summary>
    public static bool IsValue(string cell) =>
        MatrixEdges.MarksNoEdge(cell) || NumberReader.IsNumber(cell) || NumberReader.StandsForNone(cell) ||
        NumberReader.IsMoney(cell) || SpreadsheetErrors.Include(cell);

    public static bool IsWord(string cell) => !IsValue(cell);

    /// <summary>
    /// Whether the cells are notes or names. One word many times among numbers, such as "closed", marks missing costs.
    /// </summary>
    public static bool AreNotes(IEnumerable<string> cells)
    {
        string[] filled = [.. cells.Where(cell => cell != "" && !MatrixEdges.IsCross(cell)).Take(20)];
        string[] words = Array.FindAll(filled, IsWord);
        return words.Distinct().Count() > filled.Length - words.Length;
    }

    /// <summary>Whether nearly all the cells are numbers or stand for none.</summary>
    public static bool AreCosts(IEnumerable<string> cells)
    {
        const int EnoughCells = 2_000;
        string[] filled = [.. cells.Where(cell => cell != "").Take(EnoughCells)];
        return filled.Any(cell => NumberReader.IsNumber(cell) || NumberReader.IsMoney(cell)) &&
            4 * filled.Count(cell => IsWord(cell) && !MatrixEdges.IsCross(cell)) <= filled.Length;
    }

    /// <summary>Whether the cells are different whole numbers with no sign, as ids are.</summary>
    public static bool AreIds(IReadOnlyCollection<string> cells) =>
        cells.All(cell => ValueOf(cell) is >= 0 and double number && double.IsInteger(number)) && AreDistinct(cells);

    public static bool AreDistinct(IReadOnlyCollection<string> cells) => cells.Distinct().Count() == cells.Count;

    /// <summary>Whether the cells are numbers that rise, by 1 each time if so asked.</summary>
    public static bool Rise(IEnumerable<string> cells, bool byOne)
    {
        double[] numbers = [.. cells.Select(ValueOf)];
        return numbers.Zip(numbers.Skip(1), (one, next) => next - one).All(step => byOne ? step == 1 : step > 0);
    }

    /// <summary>The number in a cell, or NaN.</summary>
    public static double ValueOf(string cell) => NumberReader.ParseEitherWay(cell) ?? double.NaN;

    /// <summary>
    /// A label without its letter case, the spelling of its number, and what R changes to make a name of it: so 7, 07,
    /// 7.0 and X7 have one key, and so have New York and NEW.YORK.
    /// </summary>
    public static string KeyOf(string label)
    {
        label = label is ['X', >= '0' and <= '9', ..] ? label[1..] : label;
        return decimal.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number.ToString("G29", CultureInfo.InvariantCulture)
            : string.Concat(NameKey.Of(label).Select((letter, place) => IsMark(letter, place) ? '.' : letter))
                .ToUpperInvariant();

        // The signs of A+ and A− tell them apart.
        bool IsMark(char letter, int place) => char.IsAscii(letter) && !char.IsLetterOrDigit(letter) &&
            !(letter is '+' or '-' or '#' && place == label.Length - 1);
    }

    /// <summary>1 if each row is one cell longer than the one before, −1 if one shorter, and otherwise 0.</summary>
    public static int Growth(IReadOnlyList<SampleRow> rows) =>
        rows.Count >= TableShape.UsualWidth && rows[1].Width - rows[0].Width is (1 or -1) and int growth &&
        rows.Zip(rows.Skip(1)).All(pair => pair.Second.Width - pair.First.Width == growth)
            ? growth
            : 0;

    /// <summary>Whether the labels are those of an edge list: for both ends, or for the cost.</summary>
    /// <remarks>Only the first few are looked at, since a list of edges is not as wide as a large matrix.</remarks>
    public static bool NameRoles(IEnumerable<string> labels) => labels.Take(100).ToArray() is var first &&
        ((first.Any(ColumnRole.Source.IsHintedBy) && first.Any(ColumnRole.Target.IsHintedBy)) ||
            ColumnRole.Cost.Matches(first, new()).Length > 0);
}
