using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>A part of an edge, with the option that names its column and the names that people usually give it.</summary>
internal sealed partial class ColumnRole
{
    private readonly string _name;
    private readonly Func<GraphReadOptions, string?> _option;
    private readonly string? _implied;

    // A name of a later rank counts only if there is none of an earlier: beside "from", "start" is likely a date.
    private readonly string[][] _ranks;

    private ColumnRole(string name, Func<GraphReadOptions, string?> option, string? implied, params string[][] ranks) =>
        (_name, _option, _implied, _ranks) = (name, option, implied, ranks);

    public static ColumnRole Source { get; } = new(
        "source",
        options => options.SourceColumn,
        "source",
        ["source", "from", "src"],
        ["origin"],
        ["start", "tail", "u", "node1", "vertex1"]);

    public static ColumnRole Target { get; } = new(
        "target",
        options => options.TargetColumn,
        "target",
        ["target", "to", "dst", "tgt"],
        ["destination", "dest"],
        ["end", "head", "v", "node2", "vertex2"]);

    public static ColumnRole Cost { get; } =
        new("cost", options => options.CostColumn, null, ["cost", "weight", "length", "distance", "dist"]);

    public static ColumnRole Duration { get; } =
        new("duration", options => options.DurationColumn, "none", ["duration"]);

    public string Option => $"--{_name}-column";

    /// <summary>A name without its case, punctuation, unit, type or "node id": ~From_Node_ID:int is "from".</summary>
    public static string Simplify(string name) => Decoration().Replace(name, "").ToLowerInvariant() switch
    {
        string bare when Suffix().Match(bare) is { Index: > 0 } suffix => bare[..suffix.Index],
        string bare => bare,
    };

    public string? Wanted(GraphReadOptions options) => _option(options);

    /// <summary>Whether the option's value makes sense with no column of that name, as "none" for durations.</summary>
    public bool IsImplied(string wanted) => wanted.Equals(_implied, StringComparison.OrdinalIgnoreCase);

    /// <summary>The places of the names that best match the option, or without it the usual names.</summary>
    public int[] Matches(IReadOnlyList<string> names, GraphReadOptions options)
    {
        IEnumerable<Func<string, bool>> tests = Wanted(options)?.Trim() is string wanted
            ?
            [
                name => name == wanted,
                name => name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase),
                name => Simplify(name) is not "" and string simple && simple == Simplify(wanted),
            ]
            : _ranks.Select(rank => (Func<string, bool>)(name => rank.Contains(Simplify(name))));
        return tests
            .Select(test => Enumerable.Range(0, names.Count).Where(index => test(names[index])).ToArray())
            .FirstOrDefault(found => found.Length > 0, []);
    }

    public string Ambiguity(IReadOnlyCollection<string> candidates) =>
        $"the {_name} could be any of {ReadContext.QuoteAll(candidates)}. Use {Option} to choose.";

    [GeneratedRegex(@"(?<=\w):[A-Za-z]+\z|\([^()]*\)|\[[^\[\]]*\]|[^\p{L}\p{N}]")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"(node|vertex)?(id|name)?\z")]
    private static partial Regex Suffix();
}
