using System.Globalization;

namespace RatedPaths.IO;

/// <summary>
/// Decides which column of a table holds which part of an edge: by the options, then by the usual names, then by
/// position where that leaves one reading.
/// </summary>
internal sealed class ColumnChooser(TableShape table, ReadContext context)
{
    private const int None = Columns.None;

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

        if (source == target)
        {
            throw context.Error(
                table.Line,
                $"{Label(source)} cannot be both the source and the target. Use --source-column and --target-column.");
        }

        return new(source, target, cost == None ? CostAmong(free) : cost, duration);
    }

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
            ("" or "id" or "edge" or "index" or "key" or "unnamed0" or "directed" or "undirected");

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
