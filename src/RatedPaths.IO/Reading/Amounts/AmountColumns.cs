namespace RatedPaths.IO;

/// <summary>The parts of a supply or a demand.</summary>
internal enum AmountPart
{
    Vertex,
    Time,
    Supply,
    Demand,
    Price,
    Minimum,
}

/// <summary>Which column of a table of amounts holds each part. Each other column is named in a notice.</summary>
internal sealed class AmountColumns
{
    // For each part its own name, and then those that count only if no column has that.
    private static readonly string[][] UsualNames =
    [
        ["vertex", "node", "place", "location", "site", "vertexid", "nodeid", "name", "id"],
        ["time", "t", "period", "year", "quarter", "month", "week", "day", "hour", "date"],
        ["supply", "supplies"],
        ["demand", "demands"],
        ["price", "prices", "unitprice", "cost", "unitcost"],
        ["minimum", "min"],
    ];

    private readonly int[] _places;

    public AmountColumns(SampleRow header, ReadContext context)
    {
        _places = [.. Enum.GetValues<AmountPart>().Select(part => PlaceOf(part, header, context))];
        List<int> unused =
            [.. Enumerable.Range(0, header.Width).Except(_places).Where(column => header[column].Length > 0)];
        if (this[AmountPart.Vertex] == Columns.None)
        {
            _places[(int)AmountPart.Vertex] = unused is [int only] ? only
                : unused is [] && header[0].Length == 0 ? 0
                : throw context.Error(
                    header.Line,
                    $"no column is clearly the vertex: the columns are {ReadContext.QuoteAll(header.Cells)}. " +
                    "Name one of them vertex.");
        }

        string[] guesses =
        [
            .. from part in Enum.GetValues<AmountPart>()
               where this[part] != Columns.None && ColumnRole.Simplify(header[this[part]]) != NameOf(part)
               select $"{ReadContext.Quote(header[this[part]])} for the {NameOf(part)}",
        ];
        if (guesses.Length > 0)
        {
            context.Notice(header.Line, $"took {string.Join(" and ", guesses)}.");
        }

        const string Advice = "The columns of amounts are vertex, time, supply, demand, price and minimum.";
        foreach (int column in Enumerable.Range(0, header.Width).Except(_places))
        {
            if (header[column] == "")
            {
                context.Ledger.WatchColumn(column);
            }
            else
            {
                context.Ledger.LeaveColumn(header.Line, column, header[column], Advice);
            }
        }
    }

    public int this[AmountPart part] => _places[(int)part];

    public static string NameOf(AmountPart part) => UsualNames[(int)part][0];

    public static bool Names(AmountPart part, string name) => UsualNames[(int)part].Contains(ColumnRole.Simplify(name));

    /// <summary>The row that names a column of supplies or of demands, and some other, if there is one.</summary>
    public static SampleRow? HeaderIn(TableSample sample) =>
        sample.Rows.Take(TableSample.MostTitleRows).FirstOrDefault(row => row.Width >= 2 && !row.HasNumber
            && row.Cells.Any(name => Names(AmountPart.Supply, name) || Names(AmountPart.Demand, name)));

    private static int PlaceOf(AmountPart part, SampleRow header, ReadContext context)
    {
        int[] named = [.. Enumerable.Range(0, header.Width).Where(column => Names(part, header[column]))];
        int[] plain = Array.FindAll(named, column => ColumnRole.Simplify(header[column]) == NameOf(part));
        return (plain.Length > 0 ? plain : named) switch
        {
            [] => Columns.None,
            [int only] => only,
            int[] several => throw context.Error(
                header.Line,
                $"the {NameOf(part)} could be any of {ReadContext.QuoteAll([.. several.Select(i => header[i])])}. " +
                $"Name just one of them {NameOf(part)}."),
        };
    }
}
