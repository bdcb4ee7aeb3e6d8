using System.Runtime.InteropServices;

namespace RatedPaths.IO;

/// <summary>
/// The edges of a file that says which are one-way. They are held to its end, since an edge that goes both ways
/// gets its reverse only if no later row gives that.
/// </summary>
internal sealed class Streets(ValueReader values, ReadContext context)
{
    private readonly List<(IndexedEdge Edge, Way Way)> _streets = [];
    private (int Line, string Label, bool NamesTwoWay)? _column;
    private bool _sawLetterB;

    private enum Way : byte
    {
        Forward,
        Backward,
        Both,

        // A two-way row whose reverse is another row.
        Paired,

        // True and false, or in Geofabrik's tables, which have B for both ways, backward and forward.
        LetterT,
        LetterF,
    }

    public void Add(IndexedEdge edge) => _streets.Add((edge, Way.Forward));

    public void Add(IndexedEdge edge, EdgeCells cells)
    {
        _column ??= (
            cells.Line,
            cells.Columns.Label(ColumnRole.OneWay),
            ColumnRole.OneWay.HasLaterRank(cells.Columns.NameOf(ColumnRole.OneWay)));
        string value = cells[ColumnRole.OneWay].ToString().ToUpperInvariant();
        _sawLetterB |= value is "B";
        _streets.Add((edge, value switch
        {
            "" when !cells.IsRow => Way.Forward,
            "YES" or "Y" or "TRUE" or "1" or "1.0" => Of(true),
            "NO" or "N" or "FALSE" or "0" or "0.0" or "" or "NA" or "NAN" or "NULL" or "UNKNOWN" => Of(false),
            "-1" or "-1.0" or "REVERSE" or "REVERSED" => Way.Backward,
            "B" or "BOTH" or "REVERSIBLE" or "ALTERNATING" => Way.Both,
            "T" => Way.LetterT,
            "F" => Way.LetterF,

            // OSMnx lists the values of the streets that it has merged, and gives each way that there is a row.
            ['[', .., ']'] => Way.Forward,
            _ => throw values.Refuse(cells, ColumnRole.OneWay, "yes, no, true, false, 1, 0 or -1"),
        }));
    }

    /// <summary>Gives the edges in the file's order, with each added reverse just after its edge.</summary>
    public void Finish(Action<IndexedEdge> store)
    {
        foreach (ref (IndexedEdge Edge, Way Way) street in CollectionsMarshal.AsSpan(_streets))
        {
            street.Way = street.Way switch
            {
                Way.LetterT => _sawLetterB ? Way.Backward : Of(true),
                Way.LetterF => _sawLetterB ? Way.Forward : Of(false),
                _ => street.Way,
            };
        }

        // Of parallel streets, the one with the same cost is the likeliest reverse.
        Pair(edge => (edge.From, edge.To, edge.Departure, edge.Cost));
        Pair(edge => (edge.From, edge.To, edge.Departure, 0));
        foreach ((IndexedEdge edge, Way way) in _streets)
        {
            store(way == Way.Backward ? edge.Reversed : edge);
            if (way == Way.Both)
            {
                store(edge.Reversed);
            }
        }

        Tell(Way.Both, rows => $"added the reverse of {rows} that it calls two-way");
        Tell(Way.Paired, rows => $"left {rows} that it calls two-way alone, since the file lists each reverse");
        Tell(Way.Backward, rows => $"turned round {rows} that it calls one-way from target to source");
    }

    private Way Of(bool isTrue) => isTrue == _column?.NamesTwoWay ? Way.Both : Way.Forward;

    private void Pair(Func<IndexedEdge, (int, int, int?, double)> keyOf)
    {
        Span<(IndexedEdge Edge, Way Way)> streets = CollectionsMarshal.AsSpan(_streets);

        // The rows that wait for a reverse form a stack for each key, linked through their indices plus 1.
        Dictionary<(int, int, int?, double), int> waiting = [];
        int[] below = new int[streets.Length];
        for (int index = 0; index < streets.Length; index++)
        {
            (IndexedEdge edge, Way way) = streets[index];
            if (way != Way.Both)
            {
                continue;
            }

            context.CancellationToken.ThrowIfCancellationRequested();
            if (edge.From == edge.To)
            {
                streets[index].Way = Way.Paired;
            }
            else if (waiting.GetValueOrDefault(keyOf(edge.Reversed)) - 1 is >= 0 and int reverse)
            {
                waiting[keyOf(edge.Reversed)] = below[reverse];
                streets[index].Way = streets[reverse].Way = Way.Paired;
            }
            else
            {
                below[index] = waiting.GetValueOrDefault(keyOf(edge));
                waiting[keyOf(edge)] = index + 1;
            }
        }
    }

    private void Tell(Way way, Func<string, string> describe)
    {
        if (_column is (int line, string label, _) && _streets.Count(street => street.Way == way) is > 0 and int count)
        {
            context.Notice(
                line,
                $"followed {label}, and {describe(Text.Count(count, "row"))}. " +
                "Use --oneway-column none to read each row as it stands.");
        }
    }
}
