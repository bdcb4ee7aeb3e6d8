namespace RatedPaths.IO;

/// <summary>Makes a row that may go both ways into two edges, each with its own cost, duration and existence.</summary>
internal sealed class TwoWayRows(EdgeCollector edges, ReadContext context)
{
    private readonly Tally _noReverse = new(context, rows => $"gave no way back to {rows} with no reverse cost.");
    private OneWayCells? _oneWay;
    private bool _toldOfSigns;

    public void Add(int from, int to, EdgeCells cells, WayColumns ways, bool undirected)
    {
        Columns columns = cells.Columns;
        bool hasOwnCosts = columns.Has(ColumnRole.ReverseCost);
        bool hasSigns = hasOwnCosts || (ways.Signs is not null && !undirected);
        OneWayCells? oneWay =
            columns.Has(ColumnRole.OneWay) && !undirected ? _oneWay ??= new(columns, edges.Values, context) : null;
        Way way = oneWay?.Read(cells, ways) ?? Way.Both;

        // A way that does not exist has no cost. Its other values are not read, since they may well be negative.
        double? cost = edges.Values.Cost(cells, ColumnRole.Cost), costBack = hasOwnCosts ? ReverseCost(cells) : cost;
        (bool goes, bool returns) = !hasSigns ? (true, true)
            : ways.Signs is (int there, int again) ? (IsOpen(cells, there) ?? true, IsOpen(cells, again) ?? false)
            : (cost >= 0, costBack >= 0);
        (cost, costBack) = (goes && way != Way.Backward ? cost : null, returns && way != Way.Forward ? costBack : null);
        if (hasSigns && !_toldOfSigns)
        {
            TellOfSigns(cells, ways);
        }

        if ((cost ?? costBack) is not double first)
        {
            return;
        }

        EdgeCells cellsBack = ways.BackOf(cells);
        IndexedEdge edge = edges.Values.Edge(cost is null ? cellsBack : cells, first, goesBothWays: true);
        edge = edge with { From = from, To = to };
        IndexedEdge back = cost is not null && costBack is not null && cellsBack != cells
            ? edges.Values.Edge(cellsBack, first, goesBothWays: true)
            : edge;
        back = back with { From = to, To = from, Cost = costBack ?? first };
        if (oneWay is not null && !hasSigns)
        {
            edges.StreetsFor(cells, oneWay).Add(edge, back, way, NumberReader.ParseEitherWay(cells[ways.Length]));
            return;
        }

        if (cost is not null)
        {
            edges.Keep(edge, bothWays: undirected && hasOwnCosts);
        }

        if (costBack is not null)
        {
            edges.Keep(back, bothWays: undirected && hasOwnCosts);
        }
    }

    private double? ReverseCost(EdgeCells cells)
    {
        if (!cells[ColumnRole.ReverseCost].IsEmpty)
        {
            return edges.Values.Cost(cells, ColumnRole.ReverseCost);
        }

        _noReverse.Add(cells.Line);
        return null;
    }

    private bool? IsOpen(EdgeCells cells, int column) =>
        NumberReader.IsAbsent(cells[column]) ? null
        : NumberReader.ParseEitherWay(cells[column]) is double sign ? sign >= 0
        : throw context.Error(
            cells.Line,
            $"{ReadContext.Quote(cells[column])} under {ReadContext.Quote(cells.Columns.Names[column])} is not a " +
            "number, so it does not say whether that way is open. Correct it, or use --reverse-cost-column none.");

    private void TellOfSigns(EdgeCells cells, WayColumns ways)
    {
        _toldOfSigns = true;
        Columns columns = cells.Columns;
        string taken = ways.Signs is (int forth, int back)
            ? $"{ReadContext.Quote(columns.Names[forth])} and {ReadContext.Quote(columns.Names[back])} for the ways " +
                "that each row goes"
            : $"{columns.Label(ColumnRole.Cost)} for the cost one way and {columns.Label(ColumnRole.ReverseCost)} " +
                "for the cost back";
        context.Notice(
            cells.Line,
            $"took {taken}. A negative one means no edge. " +
            "Use --reverse-cost-column none to read each row as one edge.");
    }
}
