namespace RatedPaths.IO;

/// <summary>The column of supplies and the row of demands at the edges of a transport table.</summary>
internal sealed class MatrixAmounts(MatrixShape shape, EdgeCollector edges, ReadContext context)
{
    private readonly int _supplyPlace = Array.FindIndex(shape.Header?.Cells ?? [], IsSupply);

    /// <summary>Whether the labels are those of a transport table, however it is turned.</summary>
    public static bool AreIn(IEnumerable<string> columnLabels, IEnumerable<string> rowLabels) =>
        columnLabels.Any(IsAmount) && rowLabels.Any(IsAmount);

    public static bool IsAmount(string label) => IsSupply(label) || IsDemand(label);

    /// <summary>Takes the supply from the row of a source.</summary>
    public void ReadSupply(RowReader row, int source)
    {
        int column = shape.FirstColumn + _supplyPlace;
        if (_supplyPlace >= 0
            && edges.Values.Numbers.ReadAmount(row[column], "supply", row.Line, column) is double supply)
        {
            edges.Amounts.Add(FlowAmount.Supply(edges.Vertices[source], supply));
        }
    }

    /// <summary>Takes the demands from a row whose label is that of amounts.</summary>
    /// <param name="row">The row.</param>
    /// <param name="targets">The vertex of each column, or a negative number.</param>
    public void ReadDemands(RowReader row, int[] targets)
    {
        RefuseTurned(IsSupply(row[shape.FirstColumn - 1].ToString()), row.Line);
        foreach ((int place, int target) in targets.Index().Where(pair => pair.Item >= 0))
        {
            int column = shape.FirstColumn + place;
            if (edges.Values.Numbers.ReadAmount(row[column], "demand", row.Line, column) is double demand)
            {
                edges.Amounts.Add(double.IsFinite(demand)
                    ? FlowAmount.Demand(edges.Vertices[target], demand)
                    : throw context.Error(row.Line, column, "the demand must be met in full, so it must be finite."));
            }
            else
            {
                context.Notice(
                    row.Line, $"took {ReadContext.Quote(edges.Vertices[target])} for a vertex with no demand.");
            }
        }
    }

    /// <summary>Refuses a header that does not have at most one column of amounts, which is that of supplies.</summary>
    public void Check(SampleRow header)
    {
        RefuseTurned(header.Cells.Any(IsDemand), header.Line);
        if (header.Cells.Count(IsSupply) > 1)
        {
            throw context.Error(header.Line, "two columns hold supplies. Keep one.");
        }
    }

    /// <summary>
    /// The error for a cost on the diagonal, which shows that plant 1 and market 1 are not one place.
    /// </summary>
    public GraphFormatException SameName(int vertex, int line, int column) => context.Error(
        line,
        column,
        $"a row and a column are both called {ReadContext.Quote(edges.Vertices[vertex])}, so they are one " +
        "vertex, but there is a cost between them. Rename one of them, or empty this cell.");

    private static bool IsSupply(string label) => AmountColumns.Names(AmountPart.Supply, label)
        || ColumnRole.Simplify(label) is "capacity" or "availability" or "available";

    private static bool IsDemand(string label) => AmountColumns.Names(AmountPart.Demand, label)
        || ColumnRole.Simplify(label) is "requirement" or "requirements" or "required";

    private void RefuseTurned(bool isTurned, int line)
    {
        if (isTurned)
        {
            throw context.Error(
                line,
                "the rows of a matrix are its sources, so Supply must be a column and Demand a row. Transpose it.");
        }
    }
}
