namespace RatedPaths.IO;

/// <summary>Reads the values of the edges of one file, and deals with those that are absent or no numbers.</summary>
internal sealed class ValueReader(ReadContext context)
{
    public const string NoCosts = "the edges have no costs. Use --missing-cost to give them one.";

    private readonly Tally _absentCosts = MissingCostTally(context, "no cost");
    private readonly Tally _unreadableCosts = MissingCostTally(context, "a cost that is not a number");
    private readonly Tally _absentDurations = new(context, rows => $"gave duration 1 to {rows} with no duration.");
    private readonly Tally _absentFactors = new(context, rows => $"gave factor 1 to {rows} with no factor.");
    private readonly string?[] _recentLabels = new string?[4096];
    private bool _toldOfBothWays;

    public NumberReader Numbers { get; } = new(context);

    /// <summary>Words the error for an absent cost, where the reader knows more than that it is absent.</summary>
    public Func<string?>? ExplainAbsentCost { get; set; }

    /// <summary>The cost, or null if the edge is to be left out.</summary>
    public double? Cost(EdgeCells cells, ColumnRole role)
    {
        ReadOnlySpan<char> text = cells[role];
        if (Numbers.Read(text, role.Name, cells.Line) is double cost)
        {
            return cost;
        }

        int column = SpreadsheetErrors.Include(text) ? cells.PlaceOf(role) : Columns.None;
        return Replace(text, role.Name, cells.Line, column);
    }

    /// <summary>The cost in a cell of a matrix, or null if the edge is to be left out.</summary>
    public double? Cost(ReadOnlySpan<char> text, int line, int column) =>
        Numbers.Read(text, "cost", line) ?? Replace(text, "cost", line, column);

    /// <summary>The edge with all its values, and no ends yet.</summary>
    public IndexedEdge Edge(EdgeCells cells, double cost, bool goesBothWays, double chance = 1) =>
        cells.Columns.HasOtherValues ? WithOtherValues(cells, cost, goesBothWays, chance) : new(0, 0, cost);

    /// <summary>The one time at which the edge can be started, or null for any.</summary>
    public int? Time(EdgeCells cells)
    {
        if (!cells.Columns.Has(ColumnRole.Time) || NumberReader.IsAbsent(cells[ColumnRole.Time]))
        {
            return null;
        }

        ReadOnlySpan<char> text = cells[ColumnRole.Time];
        return Numbers.Read(text, ColumnRole.Time.Name, cells.Line) is double time and >= 0 and <= int.MaxValue
            && double.IsInteger(time)
                ? (int)time
                : throw Refuse(
                    cells,
                    ColumnRole.Time,
                    $"a whole number from 0 to {Text.Number(int.MaxValue)}, in the edge from " +
                    $"{ReadContext.Quote(cells[ColumnRole.Source])} to {ReadContext.Quote(cells[ColumnRole.Target])}");
    }

    public static IndexedEdge.Bounds? BoundsOf(double minimum, double? capacity) =>
        minimum == 0 && capacity is null ? null : new(minimum + 0.0, capacity + 0.0 ?? double.PositiveInfinity);

    public string? Label(EdgeCells cells)
    {
        if (!cells.Columns.Has(ColumnRole.Label) || cells[ColumnRole.Label] is not { IsEmpty: false } text)
        {
            return null;
        }

        // A model has a few actions on many edges, which can share their strings.
        ref string? kept = ref _recentLabels[(uint)string.GetHashCode(text) % _recentLabels.Length];
        return text.SequenceEqual(kept) ? kept : kept = text.ToString();
    }

    /// <summary>The error for a piece of an edge that the edge could do without.</summary>
    public GraphFormatException Refuse(EdgeCells cells, ColumnRole role, string expected)
    {
        ReadOnlySpan<char> text = cells[role];
        string remedy = $"Correct it, or use {role.Option} to name another column or \"none\".";
        return SpreadsheetErrors.Include(text)
            ? context.Error(cells.Line, cells.PlaceOf(role), $"{SpreadsheetErrors.Describe(role.Name, text)}.")
            : context.Error(cells.Line, $"{role.Name} {ReadContext.Quote(text)} is not {expected}. {remedy}");
    }

    private static Tally MissingCostTally(ReadContext context, string fault) => new(
        context,
        rows => context.Options.MissingCost.Skips
            ? $"skipped {rows} with {fault}."
            : $"gave cost {context.Options.MissingCost} to {rows} with {fault}.");

    private IndexedEdge WithOtherValues(EdgeCells cells, double cost, bool goesBothWays, double chance) =>
        new(0, 0, cost, Duration(cells), Factor(cells), Label(cells), Time(cells), chance)
        {
            Limits = cells.Columns.Has(ColumnRole.Capacity) || cells.Columns.Has(ColumnRole.Minimum)
                ? CheckWays(ReadBounds(cells), cells, goesBothWays)
                : null,
        };

    private double Duration(EdgeCells cells) => OneOrNumber(cells, ColumnRole.Duration, _absentDurations) switch
    {
        >= 0 and double duration => duration,
        _ => throw Refuse(cells, ColumnRole.Duration, "a number of at least 0"),
    };

    private double Factor(EdgeCells cells) => OneOrNumber(cells, ColumnRole.Factor, _absentFactors) switch
    {
        > 0 and double factor => factor,
        _ => throw Refuse(cells, ColumnRole.Factor, "a number above 0, such as 1.02 for 2% more"),
    };

    private IndexedEdge.Bounds? CheckWays(IndexedEdge.Bounds? bounds, EdgeCells cells, bool goesBothWays)
    {
        if (goesBothWays && bounds is { Minimum: not 0 })
        {
            throw context.Error(
                cells.Line, "the edge has a minimum, and its row may go both ways. Give each way a row of its own.");
        }

        if (goesBothWays && bounds is not null && !_toldOfBothWays)
        {
            _toldOfBothWays = true;
            context.Notice(cells.Line, "gave each way of an edge that goes both ways the whole of its capacity.");
        }

        return bounds;
    }

    private IndexedEdge.Bounds? ReadBounds(EdgeCells cells)
    {
        double? Number(ColumnRole role) => NumberReader.IsAbsent(cells[role])
            ? null
            : Numbers.Read(cells[role], role.Name, cells.Line) ?? throw Refuse(cells, role, "a number, or empty");

        double minimum = Number(ColumnRole.Minimum) ?? 0;
        double? capacity = NumberReader.IsInfinity(cells[ColumnRole.Capacity]) ? null : Number(ColumnRole.Capacity);
        return !(capacity < minimum) ? BoundsOf(minimum, capacity) : throw Refuse(
            cells,
            ColumnRole.Capacity,
            minimum == 0 ? "at least 0, or empty for none" : $"at least the minimum, {Display.Number(minimum)}");
    }

    /// <summary>The number of a role whose default is 1, or null if its text is no number.</summary>
    private double? OneOrNumber(EdgeCells cells, ColumnRole role, Tally absent)
    {
        if (!cells.Columns.Has(role))
        {
            return 1;
        }

        ReadOnlySpan<char> text = cells[role];
        if (text.IsEmpty)
        {
            absent.Add(cells.Line);
            return 1;
        }

        return Numbers.Read(text, role.Name, cells.Line);
    }

    private double? Replace(ReadOnlySpan<char> text, string what, int line, int column)
    {
        MissingCost choice = context.Options.MissingCost;
        if (choice != MissingCost.Refuse)
        {
            (text.IsEmpty ? _absentCosts : _unreadableCosts).Add(line);
            return choice.Cost;
        }

        // A word may be a label, or the sign of another layout. To skip it or give it a cost would hide that.
        string remedy = context.MayBeMatrix ? "" : " Use --missing-cost to skip such rows or give them a cost.";
        string notANumber = $"{what} {ReadContext.Quote(text)} is not a number.";
        string problem = text.IsEmpty ? ExplainAbsentCost?.Invoke() ?? $"the cost is missing.{remedy}"
            : SpreadsheetErrors.Include(text) ? $"{SpreadsheetErrors.Describe(what, text)}."
            : NumberReader.StandsForNone(text) ? notANumber + remedy
            : NumberReader.HasUnit(text) ? $"{notANumber} Save costs with no unit or currency sign."
            : $"{notANumber} Correct it, or empty the cell if it stands for no cost.";
        throw context.Error(line, column, problem);
    }
}
