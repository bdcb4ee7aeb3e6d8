namespace RatedPaths.IO;

/// <summary>What every part of one reading shares: the options, and the way to word errors and notices.</summary>
internal sealed class ReadContext(GraphReadOptions options, CancellationToken cancellationToken)
{
    private const int LongestQuote = 60;
    private const int LongestList = 20;

    // Worded at the end, when the counts are known. A reading that fails gives its error alone.
    private readonly List<Func<string>> _notices = [];
    private string _hints = "";

    public GraphReadOptions Options => options;

    public CancellationToken CancellationToken => cancellationToken;

    public string Name => options.Name ?? "input";

    public Ledger Ledger => field ??= new(this);

    /// <summary>Whether rows that are read as edges look like a matrix, so that a gap is no missing cost.</summary>
    public bool MayBeMatrix { get; set; }

    /// <summary>A sentence on another reading of the edges that fits, and would give other vertices.</summary>
    public string? Doubt { get; set; }

    /// <summary>The sheet of a workbook that is being read. Its rows take the place of lines.</summary>
    public string? Sheet { get; set; }

    /// <summary>Narrows the place of an error where one line may hold the whole file, as in "link 17".</summary>
    public Func<string>? Item { get; set; }

    /// <summary>Whether the text was read as Windows-1252 but looks unlike it.</summary>
    public bool IsGarbled { get; set; }

    /// <summary>A piece of the file in quotes, cut short and safe to print at a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"\"{Display.Visible(Text.Cut(text[..Math.Min(text.Length, LongestQuote + 1)].ToString(), LongestQuote))}\"";

    public static string QuoteAll(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(LongestList).Select(name => Quote(name))) +
        (names.Count > LongestList ? ", …" : "");

    /// <summary>Phrases as a sentence lists them: "a, b and c".</summary>
    public static string List(string[] phrases) =>
        phrases is [.. var first, var last] and [_, _, ..] ? $"{string.Join(", ", first)} and {last}" : phrases[0];

    /// <summary>What a library said of a fault, cut short and safe to print at a terminal.</summary>
    public static string Relay(string message) => Display.Visible(message[..Math.Min(message.Length, 200)]);

    /// <summary>
    /// A reading of the same input whose notices are never sent, with these options or the same ones.
    /// </summary>
    public ReadContext Trial(GraphReadOptions? other = null) =>
        new(other ?? options, cancellationToken) { Sheet = Sheet };

    public GraphFormatException Error(int line, string problem, Exception? cause = null) =>
        Error(line, Columns.None, problem, cause);

    /// <summary>The error of one cell, whose column counts from 0 or is <see cref="Columns.None"/>.</summary>
    public GraphFormatException Error(int line, int column, string problem, Exception? cause = null)
    {
        line = Math.Max(line, 1);
        string detail = Item is not null ? $", {Item()}"
            : column == Columns.None ? ""
            : Sheet is null ? $", column {Text.Number(column + 1)}"
            : $" (cell {Letters(column)}{Text.Number(line)})";
        string hints = IsGarbled ? $" The text is not UTF-8, and {Encodings.Unlike1252}" : _hints;
        return new(Name, line, Place(line) + detail, problem + hints, cause);
    }

    /// <summary>The error of a file that has no lines, such as a workbook or an archive.</summary>
    public GraphFormatException ErrorOfFile(string problem, Exception? cause = null) =>
        new(Name, 1, place: null, problem, cause);

    /// <summary>Adds a sentence to the end of any later error, to name a deeper cause that it may have.</summary>
    public void AddHint(string sentence) => _hints += $" {sentence}";

    public void Notice(int line, string what) => Notice(() => $"{Place(line)}: {what}");

    public void Notice(Func<string> placeAndWhat) => _notices.Add(() => $"{Name}, {placeAndWhat()}");

    public void NoticeOfFile(string what) => _notices.Add(() => $"{Name}: {what}");

    public string Place(int line, bool onwards = false) =>
        (Sheet is null ? "" : $"sheet {Quote(Sheet)}, ") + (onwards ? "from " : "") + LineName(line);

    public string LineName(int line) => $"{(Sheet is null ? "line" : "row")} {Text.Number(line)}";

    public string ColumnName(int column) => $"column {(Sheet is null ? Text.Number(column + 1) : Letters(column))}";

    public void SendNotices() => _notices.ForEach(notice => options.Notice?.Invoke(notice()));

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
