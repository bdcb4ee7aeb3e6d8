namespace RatedPaths.IO;

/// <summary>Enters columns in the ledger. One that is left aside gets the options that its name suggests.</summary>
internal sealed class Suggestions(Columns columns, ReadContext context)
{
    private static readonly string[] Times =
        ["duration", "durations", "time", "delay", "years", "months", "weeks", "days", "hours", "minutes", "seconds"];

    private static readonly string[] Dates =
        ["year", "quarter", "month", "week", "day", "hour", "date", "period", "departure", "departs", "leaves"];

    private static readonly string[] Prices = ["cost", "weight", "length", "distance", "price", "fare", "fee", "toll"];
    private static readonly string[] Factors = ["factor", "factors", "multiplier"];
    private static readonly string[] Chances = ["probability", "probabilities", "prob", "chance"];

    // Gymnasium's tables mark the outcomes that end an episode.
    private static readonly string[] Endings = ["done", "terminal", "terminated", "absorbing"];

    private readonly GraphReadOptions _options = context.Options;
    private readonly HashSet<ColumnRole> _suggested = [];

    /// <summary>
    /// Whether the name is that of a part other than the cost, so that its numbers are no likely costs.
    /// </summary>
    public static bool NamesOtherPart(string name) =>
        ColumnRole.HasWord(
            name, [.. Dates, .. Factors, .. Chances, "capacity", "id", "key", "timestamp", "since", "until"]);

    public static bool NamesPrice(string name) => ColumnRole.HasWord(name, [.. Prices, .. ColumnRole.Rewards]);

    /// <param name="line">The line of the header.</param>
    /// <param name="column">The column, from 0.</param>
    /// <param name="place">Its place in the file. An attribute has none.</param>
    /// <param name="hasNumbers">Whether it holds numbers.</param>
    public void Enter(int line, int column, int place, bool hasNumbers)
    {
        string name = columns.Names.ElementAtOrDefault(column) ?? "";
        if (columns.PartOf(column) is string part)
        {
            context.Ledger.Use(place, name, part);
            return;
        }

        (ColumnRole Role, string Text)[] suggested = [.. hasNumbers ? ForNumbers(name) : [], .. ForAny(name)];
        if (suggested is [var (role, _), ..] && role.IsSwitchedOff(_options))
        {
            // Whoever gave "none" for it needs no notice.
            context.Ledger.Entries.Add((place, name, null));
            return;
        }

        string[] advice =
            [.. suggested.Where(one => IsOpen(one.Role) && _suggested.Add(one.Role)).Select(one => one.Text)];
        context.Ledger.LeaveColumn(line, place, name, suggested is [] ? Otherwise(name, hasNumbers) : advice);
    }

    private static (ColumnRole, string) Use(ColumnRole role, string name, string purpose) =>
        (role, $"Use {role.Option} {ReadContext.Quote(name)} {purpose}.");

    private static IEnumerable<(ColumnRole, string)> ForAny(string name)
    {
        // Left aside, the rows for different times are all open at once, and the cheapest wins.
        string simple = ColumnRole.Simplify(name);
        if (simple is "t" or "time" or "starttime" ||
            (ColumnRole.HasWord(name, Dates) && !ColumnRole.HasWord(name, ["per"])))
        {
            yield return Use(ColumnRole.Time, name, "if it says when each edge starts, which is otherwise any time");
        }

        if (ColumnRole.Label.NamesInModels.Contains(simple))
        {
            yield return Use(ColumnRole.Label, name, "to name the edges by it");
        }
    }

    private bool IsOpen(ColumnRole role) => !role.IsChosen(_options) && (role == ColumnRole.Cost || !columns.Has(role));

    private IEnumerable<(ColumnRole, string)> ForNumbers(string name)
    {
        bool Has(string[] words) => ColumnRole.HasWord(name, words);
        bool isPrice = NamesPrice(name);
        bool tookLength = ColumnRole.Simplify(columns.NameOf(ColumnRole.Cost)) is "length" or "distance" or "dist";
        if (Has(Times))
        {
            yield return Use(ColumnRole.Duration, name, "if it gives the durations, which are otherwise 1");
        }

        if (isPrice && Has(["reverse", "back", "backward", "return"]))
        {
            yield return Use(ColumnRole.ReverseCost, name, "if it gives the costs of going back");
        }
        else if (isPrice || (Has(Times) && tookLength))
        {
            string taken = columns.Has(ColumnRole.Cost) ? $", in place of {columns.Label(ColumnRole.Cost)}" : "";
            yield return Use(ColumnRole.Cost, name, $"to take that for the cost{taken}");
        }

        if (Has(Factors))
        {
            yield return Use(ColumnRole.Factor, name, "if it gives the factors, which are otherwise 1");
        }

        if (Has(Chances) || name is "p" or "P")
        {
            yield return (
                ColumnRole.Probability,
                "Each row is a move that is chosen and is certain, so the answer is no expected value. A policy " +
                $"takes {ReadContext.Quote(name)}, with --probability-column.");
        }

        if (!_options.WantsFlow && ColumnRole.Capacity.NamesInFlows.Contains(ColumnRole.Simplify(name)))
        {
            yield return (ColumnRole.Capacity, "Only a flow heeds capacities.");
        }
    }

    private IEnumerable<string> Otherwise(string name, bool hasNumbers)
    {
        if (hasNumbers && columns.Has(ColumnRole.Factor) && !columns.Has(ColumnRole.Cost) && IsOpen(ColumnRole.Cost))
        {
            yield return "No column gives the costs. If one should, name it with --cost-column.";
        }

        // Capacities, minimums and gains go by many names, and a flow without them looks right all the same.
        ColumnRole[] ofFlows = [ColumnRole.Capacity, ColumnRole.Minimum, ColumnRole.Factor];
        if (_options.WantsFlow && hasNumbers && name != "" && ofFlows.Any(IsOpen))
        {
            string options = string.Join(" or ", ofFlows.Where(IsOpen).Select(role => role.Option));
            yield return $"If that bears on the flow, name it with {options}.";
        }

        if (columns.Has(ColumnRole.Probability) && ColumnRole.HasWord(name, Endings))
        {
            yield return "No row ends the model. Make a state a sink to end there.";
        }
    }
}
