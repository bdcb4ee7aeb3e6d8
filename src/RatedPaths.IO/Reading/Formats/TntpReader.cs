using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>
/// Reads a network of the Transportation Networks collection: lines such as &lt;NUMBER OF LINKS&gt; 76, comments that
/// start with ~, of which the last is the header, and then a link a line, which may end with a semicolon.
/// </summary>
internal sealed partial class TntpReader(TextSource text, EdgeCollector edges, ReadContext context)
{
    private const int FreeFlowTime = 4;

    private static readonly string[] UsualNames =
        ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

    private DeclaredSize? _nodes;
    private (DeclaredSize Size, int Count)? _links;
    private (int First, int Line) _through;
    private string _comment = "";

    public static bool Recognizes(string sample) => Opening().IsMatch(sample);

    public void Read()
    {
        using var row = new SpacedRowReader(text, context) { Ending = "; \t" };
        (RowCells Cells, int Width)? table = null;
        long links = 0;
        while (row.MoveNext())
        {
            switch (row[0])
            {
                case []:
                    break;
                case ['~', ..]:
                    _comment = row.Raw.Trim().Trim("~; \t").ToString();
                    break;
                case ['<', ..] when table is null:
                    ReadMetadata(row);
                    break;
                case var _ when Comments.HasMark(row.Raw):
                    break;
                default:
                    (RowCells cells, int width) = table ??= ChooseColumns(row);
                    EdgeCells link = row.Count == width ? cells : new SampleCells(WithGaps(row, width), cells.Columns);
                    edges.Add(link, undirected: false);
                    links++;
                    break;
            }
        }

        if (_links is (DeclaredSize size, int declared) && declared != links)
        {
            throw size.WrongCount(declared, links, "link");
        }

        // Some networks number their nodes with gaps, and then the count does not say which have no links.
        if (_nodes is not null && edges.Vertices.All(name => _nodes.Admits(name)))
        {
            _nodes.AddVertices(edges.Vertices);
        }

        FindZones();
    }

    [GeneratedRegex(
        @"\A(?>\s*(~[^\r\n]*\s*)*)<(NUMBER OF \w+|FIRST THRU NODE|END OF METADATA)>",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Opening();

    [GeneratedRegex(@"\A\s*<([^<>]*)>\s*(\S*)")]
    private static partial Regex Metadata();

    private void ReadMetadata(RowReader row)
    {
        GroupCollection parts = Metadata().Match(row.Raw.ToString()).Groups;
        const string What = "this line";
        int Number(string unit) => DeclaredSize.Parse(parts[2].Value, What, unit, row.Line, context);
        switch (parts[1].Value.Trim().ToUpperInvariant())
        {
            case "NUMBER OF NODES":
                _nodes = new(What, row.Line, Number("nodes"), context);
                break;
            case "NUMBER OF LINKS":
                _links = (new(What, row.Line, 0, context), Number("links"));
                break;
            case "FIRST THRU NODE" when VertexNames.NumberOf(parts[2].Value) is > 1 and int first:
                _through = (first, row.Line);
                break;
            case "TOTAL OD FLOW":
                throw context.Error(row.Line, "this is a table of trips. Give the network, whose name ends in _net.");
        }
    }

    private void FindZones()
    {
        VertexNames names = edges.Vertices;
        for (int vertex = 0; _through.First > 1 && vertex < names.Count; vertex++)
        {
            if (VertexNames.NumberOf(names[vertex]) is >= 0 and int number && number < _through.First)
            {
                edges.Zones.Add(names[vertex]);
            }
        }

        if (edges.Zones.Count > 0)
        {
            context.Notice(
                _through.Line,
                $"a walk may start or end at the zones, which are the vertices under {Text.Number(_through.First)}, " +
                "but not pass them." +
                (context.Options.OnZones is null
                    ? " To enforce that, get them with OnZones and give them to NotThrough."
                    : ""));
        }
    }

    /// <summary>The cells of a link that lacks some values, if its tabs part it into just this many.</summary>
    private static string[]? BetweenTabs(RowReader row, int width)
    {
        string[] cells = row.Raw.TrimStart().ToString().Split(';')[0].Split('\t', StringSplitOptions.TrimEntries);
        return row.Count < width && (cells.Length == width || (cells.Length == width + 1 && cells[^1] == ""))
            ? cells[..width]
            : null;
    }

    private SampleRow WithGaps(RowReader row, int width) => BetweenTabs(row, width) is string[] cells
        ? new(row.Line, cells, IsMarked: false)
        : throw context.Error(
            row.Line, $"the link has {Text.Count(row.Count, "value")}, but the first has {Text.Number(width)}.");

    private (RowCells, int) ChooseColumns(RowReader row)
    {
        // A name may hold spaces if tabs part the names.
        bool Fits(string[] names) => names.Length == row.Count || BetweenTabs(row, names.Length) is not null;
        string[] names = ((string[][])[NamesInComment('\t'), NamesInComment(' '), UsualNames]).FirstOrDefault(Fits) ??
            [.. Enumerable.Range(0, row.Count).Select(i => UsualNames.ElementAtOrDefault(i) ?? Text.Number(i + 1))];
        int time = Array.FindIndex(names, NamesFreeFlowTime);
        int cost = time >= 0 ? time : names.Length > FreeFlowTime ? FreeFlowTime : Columns.None;
        SampleRow first = names.Length == row.Count ? new(row.Line, row.ToArray(), false) : WithGaps(row, names.Length);
        var chooser = new ColumnChooser(new(' ', row.Line, new(row.Line, names, false), [first]), context)
        {
            Defaults = { [ColumnRole.Source] = 0, [ColumnRole.Target] = 1, [ColumnRole.Cost] = cost },
        };
        Columns columns = chooser.Choose();
        if (cost != Columns.None && !ColumnRole.Cost.IsChosen(context.Options))
        {
            context.Notice(row.Line, ColumnRole.TookForCost(columns));
        }

        chooser.Account(columns);
        return (new(row, columns), names.Length);
    }

    /// <summary>The names in the last comment, or none if this delimiter does not make a header of it.</summary>
    private string[] NamesInComment(char delimiter)
    {
        const StringSplitOptions Trimmed = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[] names = _comment.Split(delimiter, Trimmed);
        string first = names.FirstOrDefault("").Replace("init", "from", StringComparison.OrdinalIgnoreCase);
        return ColumnRole.Source.IsHintedBy(first) ? names : [];
    }

    private static bool NamesFreeFlowTime(string name) =>
        name.StartsWith("free", StringComparison.OrdinalIgnoreCase) &&
        !name.Contains("speed", StringComparison.OrdinalIgnoreCase);
}
