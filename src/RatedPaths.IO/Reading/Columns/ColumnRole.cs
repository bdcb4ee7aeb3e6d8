using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>A part of an edge, with the option that names its column and the names that it usually has.</summary>
internal sealed partial class ColumnRole
{
    /// <summary>A longer name is a note, and its words suggest no part.</summary>
    public const int LongestUsualName = 100;

    private static readonly List<ColumnRole> Roles = [];

    private readonly Func<GraphReadOptions, string?> _option;
    private readonly string _implied;

    // A name of a later rank counts only if there is none of an earlier: beside "from", "start" is likely a date.
    private readonly string[][] _ranks;

    private ColumnRole(string name, Func<GraphReadOptions, string?> option, string implied, params string[][] ranks)
    {
        (Name, _option, _implied, _ranks, Index) = (name, option, implied, ranks, Roles.Count);
        Roles.Add(this);
    }

    /// <summary>The roles below, in their order. Tables and attributes are searched for each of them.</summary>
    public static IReadOnlyList<ColumnRole> All => Roles;

    public static ColumnRole Source { get; } = new(
        "source",
        options => options.SourceColumn,
        "source",
        ["source", "from", "src"],
        ["origin"],
        ["start", "tail", "u", "node1", "vertex1"])
    {
        NamesInModels = ["state", "currentstate", "fromstate", "statefrom", "idstatefrom"],
    };

    public static ColumnRole Target { get; } = new(
        "target",
        options => options.TargetColumn,
        "target",
        ["target", "to", "dst", "tgt"],
        ["destination", "dest"],
        ["end", "sink", "head", "v", "node2", "vertex2"])
    {
        NamesInModels = ["next", "nextstate", "tostate", "stateto", "idstateto"],
    };

    public static ColumnRole Cost { get; } =
        new("cost", options => options.CostColumn, "none", ["cost", "weight", "length", "distance", "dist"]);

    public static ColumnRole Duration { get; } =
        new("duration", options => options.DurationColumn, "none", ["duration"]);

    public static ColumnRole ReverseCost { get; } =
        new("reverse cost", options => options.ReverseCostColumn, "none", ["reversecost", "costreverse"]);

    /// <summary>Says whether an edge is one-way or, under a name of the later rank, whether it is not.</summary>
    public static ColumnRole OneWay { get; } = new(
        "oneway",
        options => options.OneWayColumn,
        "none",
        ["oneway", "isoneway"],
        ["twoway", "istwoway", "bothways", "bidirectional", "isbidirectional"]);

    /// <summary>It has no usual name, since files that have such a column are read without it.</summary>
    public static ColumnRole Factor { get; } = new("factor", options => options.FactorColumn, "none", [[]]);

    /// <summary>When an edge can start. It has no usual name either, since "time" often means a duration.</summary>
    public static ColumnRole Time { get; } = new("time", options => options.TimeColumn, "none", [[]]);

    public static ColumnRole Probability { get; } =
        new("probability", options => options.ProbabilityColumn, "none", [[]])
        {
            NamesInModels = ["probability", "probabilities", "prob", "p", "chance"],
        };

    public static ColumnRole Capacity { get; } = new("capacity", options => options.CapacityColumn, "none", [[]])
    {
        NamesInFlows = ["capacity", "capacities", "cap", "upperbound"],
    };

    public static ColumnRole Minimum { get; } = new("minimum", options => options.MinimumColumn, "none", [[]])
    {
        NamesInFlows = ["minimum", "lowerbound"],
    };

    /// <summary>By its usual names it gets only a column that no other role needs.</summary>
    public static ColumnRole Label { get; } =
        new("label", options => options.LabelColumn, "none", ["action"], ["label"])
        {
            NamesInModels = ["decision", "move", "choice", "idaction"],
        };

    /// <summary>What a column of rewards is called.</summary>
    public static string[] Rewards { get; } =
        ["reward", "rewards", "profit", "profits", "revenue", "revenues", "payoff", "income", "benefit", "utility"];

    public string Name { get; }

    /// <summary>The names of a last rank, which counts only where probabilities are read.</summary>
    public string[] NamesInModels { get; private init; } = [];

    /// <summary>The names of a last rank, which counts only where the graph is read for a flow.</summary>
    public string[] NamesInFlows { get; private init; } = [];

    /// <summary>The role's place in <see cref="All"/>.</summary>
    public int Index { get; }

    public bool IsEnd => this == Source || this == Target;

    public bool IsOtherValue => !IsEnd && this != Cost && this != ReverseCost && this != OneWay;

    /// <summary>Whether the role's cells are numbers, and so may show the file's decimal mark.</summary>
    public bool HoldsNumbers => !IsEnd && this != OneWay && this != Label;

    public string Option => $"--{Name.Replace(' ', '-')}-column";

    public static string TookForCost(Columns columns) =>
        $"took {columns.Label(Cost)} for the cost. Use --cost-column to choose another" +
        (columns.Has(Factor) ? ", or --cost-column none --missing-cost 0 if the edges have only factors." : ".");

    /// <summary>A name without its case, punctuation, unit, type or "node id": ~From_Node_ID:int is "from".</summary>
    public static string Simplify(string name)
    {
        if (name.Length > LongestUsualName)
        {
            return name;
        }

        // Every cell of the first rows comes here many times, and few have anything for the patterns to find.
        string bare = (name.All(char.IsAsciiLetterOrDigit) ? name : Decoration().Replace(name, "")).ToLowerInvariant();
        bool mayHaveSuffix = bare is [.., 'i', 'd'] or [.., 'd' or 'm', 'e'] or [.., 'e', 'x'];
        return mayHaveSuffix && Suffix().Match(bare) is { Index: > 0 } suffix ? bare[..suffix.Index] : bare;
    }

    /// <summary>Whether the name has one of these words: "ToCity" and "to_city" both have "to" and "city".</summary>
    public static bool HasWord(string name, IEnumerable<string> words) =>
        name.Length <= LongestUsualName &&
        Word().Matches(name).Select(word => word.Value.ToLowerInvariant()).Intersect(words).Any();

    /// <summary>Whether a word of the name is usual for this part, as in "From city" or "end_station".</summary>
    public bool IsHintedBy(string name) => HasWord(name, _ranks.SelectMany(rank => rank));

    public bool HasLaterRank(string name) => _ranks.Skip(1).Any(rank => rank.Contains(Simplify(name)));

    /// <summary>Whether the option was given, even if as "none".</summary>
    public bool IsChosen(GraphReadOptions options) => _option(options) is not null;

    public bool IsSwitchedOff(GraphReadOptions options) => IsChosen(options) && Required(options) is null;

    /// <summary>The option's value if it needs a column, as "none" and the source's "source" do not.</summary>
    public string? Required(GraphReadOptions options) =>
        _implied.Equals(Wanted(options), StringComparison.OrdinalIgnoreCase) ? null : Wanted(options);

    /// <summary>Whether the name is the option's, or one of the first rank.</summary>
    public bool IsPlainName(string name, GraphReadOptions options) =>
        _ranks[0].Contains(Simplify(name)) || (Wanted(options) is not null && Matches([name], options).Length > 0);

    /// <summary>The places of the names that best match the option, or without it the usual names.</summary>
    public int[] Matches(IReadOnlyList<string> names, GraphReadOptions options)
    {
        IEnumerable<Func<string, bool>> tests = Wanted(options) is string wanted ? TestsFor(wanted) : Usual(options);
        return tests.FirstOrDefault(names.Any) is { } test
            ? [.. Enumerable.Range(0, names.Count).Where(index => test(names[index]))]
            : [];
    }

    public string Ambiguity(IReadOnlyCollection<string> candidates) =>
        $"the {Name} could be any of {ReadContext.QuoteAll(candidates)}. Use {Option} to choose.";

    private static Func<string, bool>[] TestsFor(string wanted) =>
    [
        name => name == wanted,
        name => name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase),
        name => Simplify(name) is not "" and string simple && simple == Simplify(wanted),
    ];

    private IEnumerable<Func<string, bool>> Usual(GraphReadOptions options)
    {
        bool takesRewards = this == Cost && options.Objective == Objective.Maximize;
        bool isModel = options.WantsChance == true || Probability.Required(options) is not null;
        string[] last = isModel ? NamesInModels : options.WantsFlow ? NamesInFlows : [];
        foreach (string[] rank in (string[][])[.. _ranks, takesRewards ? Rewards : [], last])
        {
            yield return name => rank.Length > 0 && rank.Contains(Simplify(name));
        }
    }

    private string? Wanted(GraphReadOptions options) => _option(options)?.Trim();

    [GeneratedRegex(@"(?<=\w):[A-Za-z]+\z|\([^()]*\)|\[[^\[\]]*\]|[^\p{L}\p{N}]")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"(node|vertex)?(id|(?<=..)[ug]?uid|name)?\z")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();
}
