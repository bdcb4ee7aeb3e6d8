using System.Globalization;
using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>
/// Reads the numbers of one file, with a decimal point or a decimal comma and with or without marks between
/// thousands. The first number that can be read in only one way settles the mark for the whole file.
/// </summary>
internal sealed partial class NumberReader(ReadContext context)
{
    private const int ExactDigits = 15;

    private readonly Tally _thousands = new(
        context,
        numbers => $"took the mark in {numbers} to part thousands, to agree with the rest. See --decimal-mark.",
        "number");

    private char? _mark = context.Options.DecimalMark;

    /// <summary>The table's delimiter, which says how likely 1.234 is to mean 1234.</summary>
    public char Delimiter { get; set; } = ' ';

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Whether the text is a finite number with either decimal mark.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => ParseEitherWay(text) is not null;

    /// <summary>
    /// The value with a decimal point or else with a comma, or null if the text is not a finite number.
    /// </summary>
    public static double? ParseEitherWay(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('0', '9') ? Parse(text, '.') ?? Parse(text, ',') : null;

    public static bool IsInfinity(ReadOnlySpan<char> text) => text.TrimStart('+') is var word && (word is "∞" ||
        word.Equals("inf", StringComparison.OrdinalIgnoreCase) ||
        word.Equals("infinity", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the cell is empty, or has what R, pandas or a database writes for an empty one.</summary>
    public static bool IsAbsent(ReadOnlySpan<char> text) =>
        text is "" or "NA" or "N/A" or "n/a" or "NaN" or "nan" or "NULL" or "null" or "None" or "<NA>" or @"\N";

    /// <summary>Whether the cell is one of the ways to write that there is no number.</summary>
    public static bool StandsForNone(ReadOnlySpan<char> text) =>
        IsAbsent(text) || IsInfinity(text.TrimStart('-')) ||
        (text.Length <= 4 &&
            text.ToString().ToUpperInvariant() is "-" or "?" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "NONE");

    /// <summary>Whether the cell is a number with something before or after it, as in $5 or 12 km.</summary>
    public static bool HasUnit(ReadOnlySpan<char> text) =>
        text.IndexOfAnyInRange('0', '9') is >= 0 and <= 4 and int first &&
        IsNumber(text[first..(text.LastIndexOfAnyInRange('0', '9') + 1)]);

    /// <summary>Whether the cell is a sum of money, as a spreadsheet saves one: $1,200.50, or 3,50 €.</summary>
    public static bool IsMoney(ReadOnlySpan<char> text) =>
        text.Trim("$€£¥₹ \u00A0") is var bare && bare.Length < text.Length && IsNumber(bare);

    /// <summary>
    /// Settles the mark for a format whose numbers are not text, and gives it. They are spelled with that mark, so
    /// that a number that the file does hold as text cannot change how they are read.
    /// </summary>
    public char Settle() => _mark ??= '.';

    /// <summary>Learns the decimal mark from a number that is yet to be read, if it shows one.</summary>
    public void Study(ReadOnlySpan<char> text)
    {
        if (_mark is null && text.ContainsAny('.', ','))
        {
            _mark = (Parse(text, '.'), Parse(text, ',')) switch
            {
                (not null, null) => '.',
                (null, not null) => ',',
                _ => null,
            };
        }
    }

    /// <summary>The value, or null if the text is not a finite number.</summary>
    /// <exception cref="GraphFormatException">The number is ambiguous, or has the wrong decimal mark.</exception>
    public double? Read(ReadOnlySpan<char> text, string what, int line) =>
        TryReadShort(text, out double value) ? value : ReadAny(text, what, line);

    /// <summary>A supply or a demand, which may be infinite, or null if its cell is empty.</summary>
    /// <exception cref="GraphFormatException">It is negative, or no number.</exception>
    public double? ReadAmount(ReadOnlySpan<char> text, string what, int line, int column) =>
        IsAbsent(text) || text is "-" ? null
        : IsInfinity(text) ? double.PositiveInfinity
        : Read(text, what, line) is >= 0 and double amount ? amount
        : throw context.Error(
            line, column, $"{what} {ReadContext.Quote(text)} is not a number of at least 0, inf or empty.");

    private static double? Parse(ReadOnlySpan<char> text, char mark)
    {
        if (mark == ',' && text.ContainsAny('.', ','))
        {
            text = text.ToString().Replace('.', '\0').Replace(',', '.').Replace('\0', ',');
        }

        if (text is ['−', .. var magnitude])
        {
            text = $"-{magnitude}";
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            if (text.Contains('x') && Hexadecimal().Match(text.ToString()) is { Success: true } hexadecimal)
            {
                return Parse(hexadecimal.Groups);
            }

            if (text.IndexOfAny('d', 'D') is > 0 and int letter && Fortran().IsMatch(text))
            {
                return Parse($"{text[..letter]}e{text[(letter + 1)..]}", '.');
            }

            // NumberStyles.AllowThousands would take 1,5 for 15.
            if (!Grouped().IsMatch(text = text.Trim()))
            {
                return null;
            }

            string digits = string.Concat(text.ToString().Where(c => c is '-' or '.' || char.IsAsciiDigit(c)));
            value = double.Parse(digits, CultureInfo.InvariantCulture);
        }

        return double.IsFinite(value) ? value : null;
    }

    private static double? Parse(GroupCollection hexadecimal)
    {
        string fraction = hexadecimal["fraction"].Value;
        double size = Math.ScaleB(
            Convert.ToInt64(hexadecimal["whole"].Value + fraction, 16),
            int.Parse(hexadecimal["power"].Value, CultureInfo.InvariantCulture) - (4 * fraction.Length));
        return !double.IsFinite(size) ? null : hexadecimal["sign"].Value == "-" ? -size : size;
    }

    // As Java and C write a double to keep every bit: 0x1.8p1 is 3.
    [GeneratedRegex(
        @"\A(?<sign>[+-]?)0x(?<whole>[0-9a-f])(\.(?<fraction>[0-9a-f]{0,14}))?p(?<power>[+-]?[0-9]{1,4})\z")]
    private static partial Regex Hexadecimal();

    // Fortran's exponent of a double, as in 1.5D+01. With neither a point nor a sign, 3D4 is more likely a name.
    [GeneratedRegex(@"\A[+-]?([0-9]*\.[0-9]*[dD][+-]?|[0-9]+[dD][+-])[0-9]+\z")]
    private static partial Regex Fortran();

    [GeneratedRegex(@"\A[+-]?[1-9][0-9]{0,2}([, '’\u00A0\u202F])[0-9]{3}(\1[0-9]{3})*(\.[0-9]+)?\z")]
    private static partial Regex Grouped();

    // Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
    private bool TryReadShort(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length is 0 or > ExactDigits || !char.IsAsciiDigit(text[^1]))
        {
            return false;
        }

        bool negative = text[0] == '-';
        long digits = 0;
        int decimals = 0;
        for (int place = negative ? 1 : 0; place < text.Length; place++)
        {
            if (char.IsAsciiDigit(text[place]))
            {
                digits = (10 * digits) + (text[place] - '0');
            }
            else if (text[place] == _mark && decimals == 0)
            {
                decimals = text.Length - 1 - place;
            }
            else
            {
                return false;
            }
        }

        value = (negative ? -digits : digits) / PowersOfTen[decimals];
        return true;
    }

    private double? ReadAny(ReadOnlySpan<char> text, string what, int line)
    {
        Study(text);
        if (_mark is char mark)
        {
            double? value = Parse(text, mark) ?? (IsNumber(text) ? throw WrongMark(text, what, line) : null);
            char other = mark == '.' ? ',' : '.';
            if (context.Options.DecimalMark is null && text.Contains(other) && Parse(text, other) is not null)
            {
                _thousands.Add(line);
            }

            return value;
        }

        double? withPoint = Parse(text, '.');
        if (withPoint == Parse(text, ','))
        {
            return withPoint;
        }

        // Those who write decimal commas part their cells with semicolons, and now and then with tabs.
        string number = $"{what} {ReadContext.Quote(text)}";
        if (Delimiter == ';' || text.Contains(','))
        {
            throw context.Error(
                line,
                $"{number} is ambiguous: its mark may start the decimals or part the thousands. " +
                "Use --decimal-mark to say whether the decimal mark is \".\" or \",\".");
        }

        if (Delimiter == '\t')
        {
            context.Notice(line, $"took the point in {number} for a decimal mark. Use --decimal-mark if it is not.");
        }

        _mark = '.';
        return withPoint;
    }

    private GraphFormatException WrongMark(ReadOnlySpan<char> text, string what, int line) => context.Error(
        line,
        $"{what} {ReadContext.Quote(text)} does not fit the decimal mark \"{_mark}\" " +
        (context.Options.DecimalMark is null
            ? "of the file's other numbers. Write them all in one way, or use --decimal-mark."
            : "that --decimal-mark gives."));
}
