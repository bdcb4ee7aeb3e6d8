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
        bool isStreet = columns.Has(ColumnRole.OneWay) && !undirected;
        Way way = isStreet ? (_oneWay ??= new(columns, edges.Values, context)).Read(cells, ways) : Way.Both;

        double? cost = edges.Values.Cost(cells, ColumnRole.Cost);
        double? costBack = hasOwnCosts ? ReverseCost(cells) : cost;
        (bool goes, bool returns) = !hasSigns ? (true, true)
            : ways.Signs is (int there, int again) ? (IsOpen(cells, there) ?? true, IsOpen(cells, again) ?? false)
            : (cost >= 0, costBack >= 0);

        // The values of a way that does not exist are not read, since they may well be negative too.
        IndexedEdge? forth = goes && way != Way.Backward && cost is double price
            ? edges.Values.Edge(cells, price, goesBothWays: true) with { From = from, To = to }
            : null;
        IndexedEdge? back = returns && way != Way.Forward && costBack is double priceBack
            ? (forth is IndexedEdge same &&
                !ways.HasOwnValues ? same : edges.Values.Edge(ways.BackOf(cells), priceBack, true))
                with { From = to, To = from, Cost = priceBack }
            : null;

        if (isStreet && !hasSigns && _oneWay is not null)
        {
            edges.StreetsFor(cells, _oneWay).Add(forth, back, way, NumberReader.ParseEitherWay(cells[ways.Length]));
            return;
        }

        TellOfSigns(cells, ways, hasSigns);
        foreach (IndexedEdge? one in (ReadOnlySpan<IndexedEdge?>)[forth, back])
        {
            if (one is IndexedEdge edge)
            {
                edges.Keep(edge, bothWays: undirected && hasOwnCosts);
            }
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

    private void TellOfSigns(EdgeCells cells, WayColumns ways, bool hasSigns)
    {
        if (_toldOfSigns || !hasSigns)
        {
            return;
        }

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
