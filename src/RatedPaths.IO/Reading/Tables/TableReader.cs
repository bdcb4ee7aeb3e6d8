namespace RatedPaths.IO;

/// <summary>Reads a table or an edge list: one edge a row, with or without a header.</summary>
internal sealed class TableReader
{
    private readonly ReadContext _context;
    private readonly TableShape _table;
    private readonly Columns _columns;
    private readonly (int Column, string Value)[] _undirectedSigns;
    private readonly Tally _markedEdges;
    private readonly Tally _commentedEdges;

    private TableReader(TableShape table, ReadContext context)
    {
        _context = context;
        _table = table;
        _columns = new ColumnChooser(table, context).Choose();
        _undirectedSigns =
        [
            .. (table.Header?.Cells ?? []).SelectMany(
                (name, column) => UndirectedValues(name).Select(value => (column, value))),
        ];
        _markedEdges = new(context, rows =>
            $"kept {rows} with a comment mark at the start. Put a space after the mark to make a comment.");
        _commentedEdges = new(context, rows =>
            $"passed over {rows} as commented out. Put the first cell in quotes to make an edge.");
    }

    public static void Read(TextSource text, EdgeCollector edges, ReadContext context)
    {
        var preamble = new Preamble(text.Sample, context);
        new TableReader(TableShape.Detect(text.Sample, preamble, context), context)
            .ReadRows(text, edges, preamble.Undirected);
    }

    // Gephi has a column "Type", whose values are Directed and Undirected.
    private static string[] UndirectedValues(string column) => ColumnRole.Simplify(column) switch
    {
        "type" or "edgetype" or "direction" => ["undirected"],
        "directed" => ["false", "no", "0"],
        "undirected" => ["true", "yes", "1"],
        _ => [],
    };

    private void ReadRows(TextSource text, EdgeCollector edges, bool undirected)
    {
        edges.ExpectsDurations = _columns.Duration != Columns.None;
        edges.Numbers.Delimiter = _table.Delimiter;
        foreach (SampleRow sample in _table.Rows.Where(sample => !sample.IsMarked))
        {
            edges.Numbers.Study(sample[_columns.Cost]);
            edges.Numbers.Study(sample[_columns.Duration]);
        }

        text.SkipLines(_table.LinesBefore);
        using RowReader row = RowReader.Open(text, _table.Delimiter, _context, _table.LinesBefore);
        int headerLine = _table.Header?.Line ?? 0;
        while (row.MoveNext())
        {
            if (row.Line == headerLine || row.IsBlankFrom(0) || (Comments.HasMark(row.Raw) && IsComment(row)))
            {
                continue;
            }

            if (!row.IsBlankFrom(_table.Width))
            {
                throw TooWide(row);
            }

            edges.Add(row, _columns, undirected || SaysUndirected(row));
        }
    }

    private bool SaysUndirected(RowReader row)
    {
        foreach ((int column, string value) in _undirectedSigns)
        {
            if (row[column].Equals(value, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsComment(RowReader row)
    {
        bool isEdge = row.IsBlankFrom(_table.Width) && !row[_columns.Source].IsEmpty && !row[_columns.Target].IsEmpty;
        bool hasCost = NumberReader.IsNumber(row[_columns.Cost]);
        if (Comments.IsPlain(row.Raw))
        {
            if (isEdge && hasCost)
            {
                _commentedEdges.Add(row.Line);
            }

            return true;
        }

        // Between spaces, any three words have the shape of an edge.
        if (isEdge && (hasCost || _table.Delimiter != ' ' || _columns.Cost == Columns.None))
        {
            _markedEdges.Add(row.Line);
            return false;
        }

        return true;
    }

    private GraphFormatException TooWide(RowReader row) => _context.Error(
        row.Line,
        $"the row has {Text.Count(row.Count, "cell")}, but line {Text.Number(_table.Line)} has " +
        $"{Text.Number(_table.Width)}. Put quotes around a cell that holds the delimiter " +
        $"{(_table.Delimiter == '\t' ? "(a tab)" : Text.Quote(_table.Delimiter))}, " +
        "or use --delimiter to give another.");
}
