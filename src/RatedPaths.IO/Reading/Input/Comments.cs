using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>The comment lines of tables and edge lists.</summary>
internal static partial class Comments
{
    /// <summary>Whether the line starts with a comment mark. So does an edge from a vertex called #tag.</summary>
    public static bool HasMark(ReadOnlySpan<char> line) => line.TrimStart() is ['#' or '%', ..] or ['/', '/', ..];

    /// <summary>Whether the line starts with a comment mark and then a space, as a name does not.</summary>
    public static bool IsPlain(ReadOnlySpan<char> line) => HasMark(line) && AfterMark(line) is [] or [' ', ..];

    public static ReadOnlySpan<char> AfterMark(ReadOnlySpan<char> line) => line.TrimStart().TrimStart("#%/");

    /// <summary>Whether the comment calls the graph undirected, as those of SNAP and KONECT do.</summary>
    public static bool SaysUndirected(ReadOnlySpan<char> line) => Undirected().IsMatch(AfterMark(line).Trim());

    [GeneratedRegex(
        @"\A(undirected(\z|\s+(graph|network)\b)|sym\s+\w*(weighted|positive|signed)\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Undirected();
}
