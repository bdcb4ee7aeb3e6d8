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

    public TableReader(TableShape table, ReadContext context)
    {
        _context = context;
        _table = table;
        var chooser = new ColumnChooser(table, context);
        try
        {
            _columns = chooser.Choose();
        }
        catch (GraphFormatException) when (ChanceWatch.RefusalOfModel(table, context) is { } refusal)
        {
            throw refusal;
        }

        _undirectedSigns = [.. (table.Header?.Cells ?? []).SelectMany(UndirectedSigns)];
        foreach ((int column, _) in _undirectedSigns.Where(
            sign => table.Rows.Any(row => SaysDirection(row[sign.Column]))))
        {
            _columns.Take(column, "direction");
        }

        chooser.Account(_columns);
        _markedEdges = new(
            context,
            rows => $"kept {rows} with a comment mark at the start. Put a space after the mark to make a comment.");
        _commentedEdges = new(
            context, rows => $"passed over {rows} as commented out. Put the first cell in quotes to make an edge.");
    }

    public void Read(RowReader row, EdgeCollector edges, bool undirected)
    {
        edges.Values.Numbers.Delimiter = _table.Delimiter;
        foreach (SampleRow sample in _table.Rows.Where(sample => !sample.IsMarked))
        {
            foreach (ColumnRole role in ColumnRole.All.Where(role => role.HoldsNumbers))
            {
                edges.Values.Numbers.Study(sample[_columns[role]]);
            }
        }

        var cells = new RowCells(row, _columns);
        var chances = new ChanceWatch(_table, _columns, _context);
        (int headerLine, long count) = (_table.Header?.Line ?? 0, 0);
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

            edges.Add(cells, undirected || SaysUndirected(row));
            chances.Add(row);
            _context.Ledger.Watch(row);
            count++;
        }

        chances.Finish();
        _table.Counts?.Settle(count, _columns, edges, undirected);
    }

    private static IEnumerable<(int Column, string Value)> UndirectedSigns(string name, int column) =>
        UndirectedValues(name).Select(value => (column, value));

    // Gephi has a column "Type", whose values are Directed and Undirected.
    private static string[] UndirectedValues(string column) => ColumnRole.Simplify(column) switch
    {
        "type" or "edgetype" or "direction" => ["undirected"],
        "directed" => ["false", "no", "0"],
        "undirected" => ["true", "yes", "1"],
        _ => [],
    };

    private static bool SaysDirection(string cell) =>
        cell.ToUpperInvariant() is "DIRECTED" or "UNDIRECTED" or "TRUE" or "FALSE" or "YES" or "NO" or "0" or "1";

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
        bool isEdge = row.IsBlankFrom(_table.Width) &&
            !row[_columns[ColumnRole.Source]].IsEmpty && !row[_columns[ColumnRole.Target]].IsEmpty;
        bool hasCost = NumberReader.IsNumber(row[_columns[ColumnRole.Cost]]);
        if (Comments.IsPlain(row.Raw))
        {
            if (isEdge && hasCost)
            {
                _commentedEdges.Add(row.Line);
            }

            return true;
        }

        // Between spaces, any three words have the shape of an edge.
        if (isEdge && (hasCost || _table.Delimiter != ' ' || !_columns.Has(ColumnRole.Cost)))
        {
            _markedEdges.Add(row.Line);
            return false;
        }

        return true;
    }

    private GraphFormatException TooWide(RowReader row)
    {
        string delimiter = _table.Delimiter == '\t' ? "(a tab)" : $"\"{_table.Delimiter}\"";
        string remedy = _context.Sheet is null
            ? $"Put quotes around a cell that holds the delimiter {delimiter}, or use --delimiter to give another."
            : "Give the columns a header.";
        return _context.Error(
            row.Line,
            $"the row has {Text.Count(row.Width, "cell")}, " +
            $"but {_context.LineName(_table.Line)} has {Text.Number(_table.Width)}. {remedy}");
    }
}
