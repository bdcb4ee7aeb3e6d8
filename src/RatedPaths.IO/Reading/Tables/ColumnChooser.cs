using System.Globalization;

namespace RatedPaths.IO;

/// <summary>
/// Decides which column of a table holds which part of an edge: by the options, then by the usual names, then by
/// position where that leaves one reading.
/// </summary>
internal sealed class ColumnChooser(TableShape table, ReadContext context)
{
    private const int None = Columns.None;

    private static readonly string[] WordsForTime =
        ["duration", "durations", "time", "delay", "years", "months", "weeks", "days", "hours", "minutes", "seconds"];

    private readonly string[] _names = table.Header?.Cells ?? [];

    public Columns Choose()
    {
        int source = Find(ColumnRole.Source);
        int target = Find(ColumnRole.Target);
        int cost = Find(ColumnRole.Cost);
        int duration = Find(ColumnRole.Duration);
        if (duration == cost && context.Options.DurationColumn is null)
        {
            duration = None;
        }

        List<int> free = [.. Enumerable.Range(0, table.Width).Except([source, target, cost, duration]).Where(IsData)];
        if (source == None || target == None)
        {
            RequireEndsByPosition(free, (source == None ? 1 : 0) + (target == None ? 1 : 0), cost);
            source = source == None ? TakeFirst(free) : source;
            target = target == None ? TakeFirst(free) : target;
            if (table.Header is not null && AreReversed(_names[source], _names[target]))
            {
                (source, target) = (target, source);
            }

            if (table.Header is not null)
            {
                context.Notice(
                    table.Line,
                    $"took this row for a header, {Label(source)} for the source and {Label(target)} for the target.");
            }
            else if (!table.Rows[0].HasNumber)
            {
                context.Notice(
                    table.Line,
                    "took this row for an edge. If it is a header, name its --source-column and --target-column.");
            }
        }

        RequireApart((ColumnRole.Source, source), (ColumnRole.Target, target));
        foreach ((ColumnRole, int) end in new[] { (ColumnRole.Source, source), (ColumnRole.Target, target) })
        {
            RequireApart(end, (ColumnRole.Cost, cost));
            RequireApart(end, (ColumnRole.Duration, duration));
        }

        cost = cost == None ? CostAmong(free) : cost;
        if (duration == None && context.Options.DurationColumn is null)
        {
            NoticeUnusedTimes(free.Except([cost]));
        }

        return new(source, target, cost, duration);
    }

    private static bool AreReversed(string first, string second) =>
        ColumnRole.Target.IsHintedBy(first) && !ColumnRole.Source.IsHintedBy(first) &&
        ColumnRole.Source.IsHintedBy(second) && !ColumnRole.Target.IsHintedBy(second);

    private static int TakeFirst(List<int> columns)
    {
        int first = columns[0];
        columns.RemoveAt(0);
        return first;
    }

    private int Find(ColumnRole role)
    {
        int[] matches = role.Matches(_names, context.Options);
        if (matches.Length > 0)
        {
            return matches is [int only]
                ? only
                : throw context.Error(table.Line, role.Ambiguity([.. matches.Select(column => _names[column])]));
        }

        if (role.Required(context.Options) is not string wanted)
        {
            return None;
        }

        return int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) && number > 0 && number <= table.Width
            ? number - 1
            : throw context.Error(table.Line, $"{role.Option} names {ReadContext.Quote(wanted)}, but {Inventory()}.");
    }

    private void RequireEndsByPosition(List<int> free, int needed, int cost)
    {
        // Without a header the ends come first, unless the first column may just number the rows.
        bool clear = table.Header is null
            ? cost is None or 2 || free.Count == needed || !(free.Contains(0) && CountsRows(0))
            : needed == 2 && (free.Count == 2 || (free.Count == 3 && cost == None && HoldsNumbers(free[2])));
        if (free.Count < needed || !clear)
        {
            throw context.Error(
                table.Line,
                $"the source and the target are not both clear: {Inventory()}. " +
                "Use --source-column and --target-column to choose.");
        }
    }

    // Whoever counts columns from 0 would otherwise get the numbers of vertices for costs.
    private void RequireApart((ColumnRole Role, int Column) one, (ColumnRole Role, int Column) other)
    {
        if (one.Column == other.Column)
        {
            throw context.Error(
                table.Line,
                $"{Label(one.Column)} cannot be both the {one.Role.Name} and the {other.Role.Name}. " +
                $"Use {one.Role.Option} and {other.Role.Option}, whose numbers start at 1.");
        }
    }

    // Such a column may as well hold time stamps, so it is not taken. But leaving it aside changes the answer.
    private void NoticeUnusedTimes(IEnumerable<int> unused)
    {
        string[] times =
        [
            .. unused.Where(column => table.Header is not null && HoldsNumbers(column))
                .Select(column => _names[column]).Where(name => ColumnRole.Words(name).Intersect(WordsForTime).Any()),
        ];
        if (times.Length > 0)
        {
            context.Notice(
                table.Line,
                $"left {ReadContext.QuoteAll(times)} aside, so every duration is 1. " +
                "Use --duration-column to name the column of durations, or \"none\".");
        }
    }

    private int CostAmong(List<int> free)
    {
        // Without a header the cost follows the ends. Otherwise "New York Boston 5" would go from New to York.
        int[] candidates = context.Options.CostColumn is not null ? []
            : [.. free.Where(column => HoldsNumbers(column) || (table.Header is null && column == free[0]))];
        if (candidates.Length > 1)
        {
            throw context.Error(table.Line, table.Header is null
                ? $"the cost could be any of several columns: {Inventory()}. Use --cost-column to choose."
                : ColumnRole.Cost.Ambiguity([.. candidates.Select(column => _names[column])]));
        }

        if (candidates is [int only])
        {
            if (table.Header is not null)
            {
                context.Notice(table.Line, $"took {Label(only)} for the cost. Use --cost-column to choose another.");
            }

            return only;
        }

        return context.Options.MissingCost.Cost is not null || table.Rows.Count == 0
            ? None
            : throw context.Error(
                table.Line,
                $"no column is known to hold costs: {Inventory()}. " +
                "Use --cost-column to name one, or --missing-cost to give every edge one cost.");
    }

    /// <summary>Whether the column is more than an index, such as pandas and R write with no name.</summary>
    private bool IsData(int column) => table.Header is null ||
        ColumnRole.Simplify(_names[column]) is not
            ("" or "id" or "no" or "row" or "edge" or "index" or "key" or "unnamed0" or "directed" or "undirected");

    private bool HoldsNumbers(int column) => table.Rows.Any(row => NumberReader.IsNumber(row[column]));

    private bool CountsRows(int column) =>
        table.Rows.Count > 1 &&
        VertexNames.NumberOf(table.Rows[0][column]) is (0 or 1) and int first &&
        table.Rows.Index().All(row => VertexNames.NumberOf(row.Item[column]) == first + row.Index);

    private string Label(int column) =>
        table.Header is null ? $"column {Text.Number(column + 1)}" : ReadContext.Quote(_names[column]);

    private string Inventory() => table.Header is null
        ? $"there is no header, and the row has {Text.Count(table.Width, "column")}"
        : $"the columns are {ReadContext.QuoteAll(_names)}";
}
