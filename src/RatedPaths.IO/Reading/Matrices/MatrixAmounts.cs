namespace RatedPaths.IO;

/// <summary>The column of supplies and the row of demands at the edges of a transport table.</summary>
internal sealed class MatrixAmounts(MatrixShape shape, EdgeCollector edges, ReadContext context)
{
    // The vertices have no names until the end. A demand is null where its cell is empty.
    private readonly List<(int Vertex, double? Amount, bool IsSupply, int Line)> _amounts = [];

    public int SupplyColumn { get; } = Array.FindIndex(shape.Header?.Cells ?? [], shape.FirstColumn, IsSupply);

    public bool HasDemands { get; private set; }

    /// <summary>The amounts of a matrix that is read for a flow, if it has any.</summary>
    public static MatrixAmounts? Of(MatrixShape shape, EdgeCollector edges, ReadContext context)
    {
        if (!context.Options.WantsFlow || shape is not { Header: SampleRow header, HasRowLabels: true })
        {
            return null;
        }

        string[] labels = header.Cells[shape.FirstColumn..];
        return !labels.Concat(shape.Rows.Select(row => row[shape.FirstColumn - 1])).Any(IsAmount) ? null
            : labels.Any(IsDemand) ? throw Turned(shape.Line, context)
            : labels.Count(IsSupply) > 1 ? throw context.Error(shape.Line, "two columns hold supplies. Keep one.")
            : new(shape, edges, context);
    }

    /// <summary>
    /// Whether the labels are those of a transport table, even if it is turned or lacks one of its two.
    /// </summary>
    public static bool AreIn(MatrixFrame frame) => IsDemand(frame.Rows[^1][frame.Side]) || (
        (frame.Rows[^1][frame.Side] == "" || frame.Rows.Any(row => IsAmount(row[frame.Side]))) &&
        frame.Header.Cells.Skip(frame.Side + 1).Any(IsAmount));

    public static bool IsAmount(string label) => IsSupply(label) || IsDemand(label);

    /// <summary>What to say of a row or a column with this label, if it is left aside.</summary>
    public static string[] AdviceOn(string label) => IsAmount(label) ? ["Only a flow takes supplies and demands."] : [];

    /// <summary>Takes the supply from the row of a source.</summary>
    public void ReadSupply(RowReader row, int source)
    {
        if (edges.Values.Numbers.ReadAmount(row[SupplyColumn], "supply", row.Line, SupplyColumn) is double supply)
        {
            _amounts.Add((source, supply, true, row.Line));
        }
    }

    /// <summary>Takes the demands from a row whose label is that of amounts.</summary>
    public void ReadDemands(RowReader row, MatrixColumns targets)
    {
        HasDemands = IsSupply(row[shape.FirstColumn - 1].ToString()) ? throw Turned(row.Line, context) : true;
        foreach (int place in Enumerable.Range(0, targets.Places).Where(place => targets[place] >= 0))
        {
            int column = shape.FirstColumn + place;
            double? demand = edges.Values.Numbers.ReadAmount(row[column], "demand", row.Line, column);
            _amounts.Add(demand is double.PositiveInfinity
                ? throw context.Error(row.Line, column, "the demand must be met in full, so it must be finite.")
                : (targets[place], demand, false, row.Line));
        }
    }

    public void Finish()
    {
        foreach ((int vertex, double? given, bool isSupply, int line) in _amounts)
        {
            string name = edges.Vertices[vertex];
            if (given is double amount)
            {
                edges.Amounts.Add(isSupply ? FlowAmount.Supply(name, amount) : FlowAmount.Demand(name, amount));
            }
            else
            {
                context.Notice(line, $"took {ReadContext.Quote(name)} for a vertex with no demand.");
            }
        }
    }

    /// <summary>
    /// The error for a cost on the diagonal, which shows that plant 1 and market 1 are not one place.
    /// </summary>
    public GraphFormatException SameName(string vertex, int line, int column) => context.Error(
        line,
        column,
        $"a row and a column are both called {ReadContext.Quote(vertex)}, so they are one " +
        "vertex, but there is a cost between them. Rename one of them, or empty this cell.");

    private static bool IsSupply(string label) => AmountColumns.Names(AmountPart.Supply, label)
        || ColumnRole.Simplify(label) is "capacity" or "availability" or "available";

    private static bool IsDemand(string label) => AmountColumns.Names(AmountPart.Demand, label)
        || ColumnRole.Simplify(label) is "requirement" or "requirements" or "required";

    private static GraphFormatException Turned(int line, ReadContext context) => context.Error(
        line, "the rows of a matrix are its sources, so Supply must be a column and Demand a row. Transpose it.");
}
