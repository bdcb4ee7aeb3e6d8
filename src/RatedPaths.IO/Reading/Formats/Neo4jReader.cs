namespace RatedPaths.IO;

/// <summary>
/// Reads the CSV that Neo4j's APOC exports: the rows of nodes, then those of relationships. The columns of nodes
/// come before <c>_start</c>, and those of relationships from there on.
/// </summary>
internal static class Neo4jReader
{
    public static bool Recognizes(SampleRow header)
    {
        (int id, int start, int end) = (Find(header, "_id"), Find(header, "_start"), Find(header, "_end"));
        return id >= 0 && id < start && end == start + 1;
    }

    public static void Read(SampleRow header, RowReader row, EdgeCollector collector, ReadContext context)
    {
        (int id, int start) = (Find(header, "_id"), Find(header, "_start"));
        int[] properties = [.. Enumerable.Range(start, header.Width - start)];
        string[] values = [.. header.Cells[start..header.Width].Where(name => name is not ['_', ..])];
        var edges = new AttributeEdges(collector, context) { UsualCost = values is [string only] ? only : null };
        (edges.Ends[header[start]], edges.Ends[header[start + 1]]) = (ColumnRole.Source, ColumnRole.Target);
        for (int column = 0; column < start; column++)
        {
            context.Ledger.Use(column, header[column], column == id ? "vertex" : "attribute of nodes");
        }

        collector.Nodes.AreExpected = true;
        while (row.MoveNext())
        {
            if (row.Line == header.Line || row.IsBlankFrom(0))
            {
                continue;
            }

            if (row[start].IsEmpty && row[start + 1].IsEmpty && !row[id].IsEmpty)
            {
                int vertex = collector.Nodes.Add(row[id].ToString(), row.Line);
                for (int column = 0; column < start; column++)
                {
                    collector.Nodes.Set(vertex, header[column], row[column].ToString(), row.Line);
                }
            }
            else
            {
                Array.ForEach(properties, column => edges.Set(header[column], row[column].ToString(), row.Line));
                edges.Add(row.Line, row[start].ToString(), row[start + 1].ToString(), undirected: false);
            }
        }

        edges.Finish();
    }

    private static int Find(SampleRow header, string name) =>
        Array.FindIndex(header.Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));
}
