using System.Buffers;
using System.Globalization;
using System.Text;

namespace RatedPaths.IO;

/// <summary>How names and numbers are shown to people, in tables, pictures and messages.</summary>
internal static class Display
{
    /// <summary>The text with each character that would steer a terminal or break XML written as an escape.</summary>
    public static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        for (int at = 0, length; at < text.Length; at += length)
        {
            bool isWhole = Rune.DecodeFromUtf16(text.AsSpan(at), out Rune rune, out length) == OperationStatus.Done;
            visible.Append(rune.Value switch
            {
                '\t' => @"\t",
                '\n' => @"\n",
                '\r' => @"\r",
                _ when !isWhole || Rune.IsControl(rune) || Steers(rune.Value) => $@"\u{(int)text[at]:X4}",
                _ => text.AsSpan(at, length),
            });
        }

        return visible.ToString();
    }

    /// <summary>The name, made visible and cut so that it fits a box or a cell.</summary>
    public static string ShortName(string name)
    {
        // One letter can carry any number of combining marks, so its characters are limited too.
        const int MostLetters = 60, MostCharacters = 5 * MostLetters;
        var cut = new StringInfo(Text.Cut(Visible(Text.Cut(name, MostCharacters)), MostCharacters));
        return cut.LengthInTextElements <= MostLetters ? cut.String : cut.SubstringByTextElements(0, MostLetters) + "…";
    }

    /// <summary>An edge's label, cut likewise, or null if it has none.</summary>
    public static string? Label<TVertex>(RatedEdge<TVertex>? edge)
        where TVertex : notnull => edge?.Label is string label ? ShortName(label) : null;

    public static string Count(long count, string one, string? many = null) => Text.Count(count, one, many);

    /// <summary>A whole number in full, and any other to the given number of significant digits.</summary>
    public static string Number(double value, int digits = 10) => value switch
    {
        double.PositiveInfinity => "∞",
        double.NegativeInfinity => "-∞",
        _ when double.IsInteger(value) && Math.Abs(value) < 1e16 =>
            ((long)value).ToString(CultureInfo.InvariantCulture),
        _ => value.ToString($"G{digits}", CultureInfo.InvariantCulture),
    };

    public static string Percent(double chance) => $"{Number(Math.Round(100 * chance, 12), 4)}%";

    /// <summary>The least power of ten that a positive number is not above, such as <c>1e-12</c>.</summary>
    public static string Ceiling(double value) => $"1e{Number(Math.Ceiling(Math.Log10(value)))}";

    /// <summary>Where a move can lead, likeliest first, with each state once.</summary>
    public static List<(TVertex Target, double Chance)> Outcomes<TVertex>(RatedMove<TVertex>? move)
        where TVertex : notnull =>
    [
        .. from edge in move?.Edges ?? []
           group edge.Probability by edge.Target into chances
           orderby chances.Sum() descending
           select (chances.Key, chances.Sum()),
    ];

    /// <summary>The cost, even if it is beyond a double's range.</summary>
    public static string Cost<TVertex>(Entry<TVertex> entry, int digits = 10)
        where TVertex : notnull
    {
        if (entry.Log10Cost is not double log)
        {
            return Number(entry.Cost, digits);
        }

        // The nudge keeps 9.9999999 from being rounded up to 10.
        double exponent = Math.Floor(log + 2.2e-7);
        double mantissa = double.CopySign(Math.Pow(10, log - exponent), entry.Cost);
        return string.Create(CultureInfo.InvariantCulture, $"{mantissa:0.#####}E{exponent:+0;-0}");
    }

    /// <summary>The outcome and the cost in one short phrase.</summary>
    public static string CostOrOutcome<TVertex>(Entry<TVertex> entry, int digits = 10)
        where TVertex : notnull => entry.Outcome switch
        {
            PathOutcome.NoOptimalPath when !entry.IsUnproven => $"tends to {Cost(entry, digits)}",
            PathOutcome.Unbounded or PathOutcome.Unreachable => Outcome(entry.Outcome),
            _ => Cost(entry, digits),
        };

    public static string Outcome(PathOutcome outcome) =>
        outcome == PathOutcome.NoOptimalPath ? "no optimal path" : Names.Of(outcome);

    public static string Outcome<TVertex>(Entry<TVertex> entry)
        where TVertex : notnull => entry.IsUnproven ? "not proven" : Outcome(entry.Outcome);

    // Line and paragraph separators, the marks that reverse the direction of text, and two non-characters.
    private static bool Steers(int character) =>
        character is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;
}
