namespace RatedPaths.IO;

/// <summary>Which ways a row goes.</summary>
internal enum Way : byte
{
    Forward,
    Backward,
    Both,

    /// <summary>A two-way row whose reverse is another row.</summary>
    Paired,

    /// <summary>True, or backward in Geofabrik's tables, which have B for both ways.</summary>
    LetterT,

    /// <summary>False, or forward in Geofabrik's tables.</summary>
    LetterF,
}

/// <summary>Reads the column that says which rows are one-way, by OpenStreetMap's rules for the tag oneway.</summary>
internal sealed class OneWayCells(Columns columns, ValueReader values, ReadContext context)
{
    private readonly bool _namesTwoWay = ColumnRole.OneWay.HasLaterRank(columns.NameOf(ColumnRole.OneWay));

    private readonly Tally _implied = new(
        context, rows => $"took {rows} with no oneway for one-way, as OpenStreetMap does roundabouts and motorways.");

    private bool _sawLetterB;

    public Way Read(EdgeCells cells, WayColumns ways)
    {
        string value = cells[ColumnRole.OneWay].ToString().ToUpperInvariant();
        _sawLetterB |= value is "B";
        return value switch
        {
            "" when !cells.IsRow => Way.Forward,
            "" or "NA" or "NAN" or "NULL" or "UNKNOWN" => IsImplied(cells, ways) ? Way.Forward : Of(false),
            "YES" or "Y" or "TRUE" or "1" or "1.0" => Of(true),
            "NO" or "N" or "FALSE" or "0" or "0.0" => Of(false),
            "-1" or "-1.0" or "REVERSE" or "REVERSED" => Way.Backward,
            "B" or "BOTH" or "REVERSIBLE" or "ALTERNATING" => Way.Both,
            "T" => Way.LetterT,
            "F" => Way.LetterF,

            // OSMnx lists the values of the streets that it has merged, and gives each way that there is a row.
            ['[', .., ']'] => Way.Forward,
            _ => throw values.Refuse(cells, ColumnRole.OneWay, "yes, no, true, false, 1, 0 or -1"),
        };
    }

    /// <summary>The way with its letter made out, which only the whole file allows.</summary>
    public Way Settle(Way way) => way switch
    {
        Way.LetterT => _sawLetterB ? Way.Backward : Of(true),
        Way.LetterF => _sawLetterB ? Way.Forward : Of(false),
        _ => way,
    };

    private Way Of(bool isTrue) => isTrue == _namesTwoWay ? Way.Both : Way.Forward;

    private bool IsImplied(EdgeCells cells, WayColumns ways)
    {
        bool Is(int column, string tag) => cells[column].Equals(tag, StringComparison.OrdinalIgnoreCase);
        bool isImplied =
            Is(ways.Junction, "roundabout") || Is(ways.Junction, "circular") || Is(ways.Highway, "motorway");
        (isImplied ? _implied : null)?.Add(cells.Line);
        return isImplied;
    }
}
