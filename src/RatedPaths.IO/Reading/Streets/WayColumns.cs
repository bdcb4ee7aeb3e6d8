namespace RatedPaths.IO;

/// <summary>The columns that say which ways a row goes, and what differs on the way back.</summary>
internal sealed class WayColumns
{
    private static readonly ColumnRole[] MayDiffer = [ColumnRole.Duration, ColumnRole.Factor, ColumnRole.Capacity];

    private readonly Dictionary<ColumnRole, int> _back = [];

    /// <summary>
    /// Where the cost is another column, such as a length: pgRouting's two costs, of which a negative one closes its
    /// way.
    /// </summary>
    public (int Forth, int Back)? Signs { get; private init; }

    /// <summary>OpenStreetMap's tags that make a street one-way unless it says otherwise.</summary>
    public int Junction { get; private set; } = Columns.None;

    public int Highway { get; private set; } = Columns.None;

    /// <summary>In a file of OSMnx, the length, which is the same both ways even where the cost is not.</summary>
    public int Length { get; private set; } = Columns.None;

    /// <summary>Whether the way back has a value of its own, apart from its cost.</summary>
    public bool HasOwnValues => _back.Count > 0;

    /// <summary>The columns, or null if a row is at most one edge and its plain reverse.</summary>
    public static WayColumns? Find(Columns columns, GraphReadOptions options)
    {
        var ways = new WayColumns { Signs = SignsIn(columns, options) };
        bool choosesWays =
            ways.Signs is not null || columns.Has(ColumnRole.ReverseCost) || columns.Has(ColumnRole.OneWay);
        if (!choosesWays && !options.Undirected)
        {
            return null;
        }

        foreach (ColumnRole role in MayDiffer)
        {
            if (columns.ReversesOf(columns[role]) is [int back, ..])
            {
                ways._back[role] = columns.Take(back, $"{role.Name} back");
            }
        }

        if (columns.Has(ColumnRole.OneWay))
        {
            ways.Junction = columns.Take(columns.Named("junction"), "implied oneway");
            ways.Highway = columns.Take(columns.Named("highway"), "implied oneway");
            bool isOfOSMnx = columns.Names.Any(name => name.ToUpperInvariant() is "OSMID" or "KEY");
            ways.Length = isOfOSMnx ? columns.Named("length") : Columns.None;
        }

        return choosesWays || ways.HasOwnValues ? ways : null;
    }

    /// <summary>The cells of the way back. One that is empty, or has no column, is that of the way there.</summary>
    public EdgeCells BackOf(EdgeCells cells) => HasOwnValues ? new BackCells(cells, _back) : cells;

    private static (int, int)? SignsIn(Columns columns, GraphReadOptions options)
    {
        if (columns.Has(ColumnRole.ReverseCost) || ColumnRole.ReverseCost.IsChosen(options) || options.Undirected)
        {
            return null;
        }

        int forth = columns.Named("cost") is not Columns.None and int cost ? cost : columns.Named("costs");
        return columns.ReversesOf(forth) is [int back, ..] && back != columns[ColumnRole.Cost]
            ? (columns.Take(forth, "direction"), columns.Take(back, "direction"))
            : null;
    }

    private sealed class BackCells(EdgeCells row, Dictionary<ColumnRole, int> back) : EdgeCells
    {
        public override int Line => row.Line;

        public override Columns Columns => row.Columns;

        public override bool IsRow => row.IsRow;

        public override ReadOnlySpan<char> this[ColumnRole role] =>
            row[back.GetValueOrDefault(role, Columns.None)] is { IsEmpty: false } own ? own : row[role];

        public override ReadOnlySpan<char> this[int column] => row[column];
    }
}
