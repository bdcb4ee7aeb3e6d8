namespace RatedPaths.IO;

/// <summary>What every part of one reading shares: the options, and the way to word errors and notices.</summary>
internal sealed class ReadContext(GraphReadOptions options, CancellationToken cancellationToken)
{
    private const int LongestQuote = 60;
    private const int LongestList = 20;

    // Worded at the end, when the counts are known. A reading that fails gives its error alone.
    private readonly List<Func<string>> _notices = [];

    public GraphReadOptions Options => options;

    public CancellationToken CancellationToken => cancellationToken;

    public string Name => options.Name ?? "input";

    /// <summary>A piece of the file in quotes, cut short and safe to print at a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        int length = text.Length <= LongestQuote ? text.Length
            : char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1
            : LongestQuote;
        return Text.Quote(Display.Visible(text[..length].ToString()) + (length < text.Length ? "…" : ""));
    }

    public static string QuoteAll(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(LongestList).Select(name => Quote(name))) +
        (names.Count > LongestList ? ", …" : "");

    public GraphFormatException Error(int line, string problem, Exception? cause = null) =>
        new(Name, Math.Max(line, 1), problem, cause);

    public void Notice(int line, string what) => Notice(() => $"line {line}: {what}");

    public void Notice(Func<string> placeAndWhat) => _notices.Add(placeAndWhat);

    public void SendNotices() => _notices.ForEach(notice => options.Notice?.Invoke($"{Name}, {notice()}"));
}
