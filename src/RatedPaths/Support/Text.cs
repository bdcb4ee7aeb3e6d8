using System.Globalization;

namespace RatedPaths.Support;

/// <summary>The pieces of messages and of <c>ToString</c>, the same in every culture.</summary>
internal static class Text
{
    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Name<TVertex>(TVertex vertex) => FormattableString.Invariant($"{vertex}");

    public static string Quote<TVertex>(TVertex vertex) => $"\"{Cut(Name(vertex), longest: 200)}\"";

    /// <summary>The text, or its start and an ellipsis. No pair of surrogates is split.</summary>
    public static string Cut(string text, int longest) =>
        text.Length <= longest ? text : text[..(char.IsLowSurrogate(text[longest]) ? longest - 1 : longest)] + "…";

    public static string Count(double count, string one, string? many = null) =>
        FormattableString.Invariant($"{count:N0} {(count == 1 ? one : many ?? one + "s")}");

    /// <summary>How many there are of each kind, such as <c>3 Optimal, 1 Unreachable</c>.</summary>
    public static string Tally<TKind>(IEnumerable<TKind> kinds) => string.Join(
        ", ",
        kinds.GroupBy(kind => kind).OrderBy(group => group.Key)
            .Select(group => FormattableString.Invariant($"{group.Count():N0} {group.Key}")));

    /// <summary>Vertices joined by arrows, with the middle of a long walk left out.</summary>
    public static string Route<TVertex>(IReadOnlyList<TVertex> vertices, string separator = " → ")
    {
        const int Ends = 6;
        IEnumerable<string> Names(int start, int count) =>
            Enumerable.Range(start, count).Select(i => Name(vertices[i]));

        return string.Join(separator, vertices.Count <= 2 * Ends + 1
            ? Names(0, vertices.Count)
            : [.. Names(0, Ends), "…", .. Names(vertices.Count - Ends, Ends)]);
    }
}
