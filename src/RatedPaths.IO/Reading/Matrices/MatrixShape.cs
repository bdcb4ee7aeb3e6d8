namespace RatedPaths.IO;

/// <summary>How far the content bears out that a table is a matrix.</summary>
internal enum Evidence
{
    /// <summary>It can be read as one, if that is asked for.</summary>
    Possible,

    /// <summary>It looks like one, but could be a list of edges too.</summary>
    Likely,

    /// <summary>No list of edges looks like this.</summary>
    Sure,
}

/// <summary>How the labels down the side of a matrix go with those along its top.</summary>
internal enum Pairing
{
    /// <summary>A row has a column's vertex only if it has that label, spelled the same.</summary>
    AsWritten,

    /// <summary>They name the same things, whatever their letter case or the spelling of their numbers.</summary>
    ByKey,

    /// <summary>Each row has the vertex of the column in its place, and names it.</summary>
    InOrder,

    /// <summary>The same, but the rows are only numbered, so the columns name the vertices.</summary>
    InOrderByTop,
}

/// <summary>The layout of a matrix, whose rows are sources and whose columns are targets.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Rows">The first rows of costs.</param>
/// <param name="FirstColumn">The column at which a row's costs start.</param>
internal sealed record MatrixShape(char Delimiter, IReadOnlyList<SampleRow> Rows, int FirstColumn) : TableLayout
{
    public required Evidence Evidence { get; init; }

    /// <summary>The row that labels the columns, if there is one, with each label above its column.</summary>
    public SampleRow? Header { get; init; }

    /// <summary>The columns from the first on that stand for no vertex, such as notes and totals.</summary>
    public IReadOnlySet<int> OtherColumns { get; init; } = new HashSet<int>();

    /// <summary>The label of a column, and of any row, that holds totals under a name that does not say so.</summary>
    public string? Totals { get; init; }

    /// <summary>Whether each row has its label just before its costs.</summary>
    public bool HasRowLabels { get; init; }

    public Pairing Pairing { get; init; }

    /// <summary>The number of cells in the first row, from the first column on.</summary>
    public required int Length { get; init; }

    /// <summary>How many more costs each row has than the one before: 1 or −1 in a triangle with no padding.</summary>
    public int Growth { get; init; }

    /// <summary>The rows that are left out above the first, as in a lower triangle without its diagonal.</summary>
    public int RowsLeftOut { get; init; }

    /// <summary>The columns that are left out before the first, as in an upper triangle without its diagonal.</summary>
    public int ColumnsLeftOut { get; init; }

    /// <summary>A sentence on another place that the labels could have, if the content allows one.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether both rows and columns have labels, so that the matrix need not be square.</summary>
    public bool HasBothLabels => Header is not null && HasRowLabels;

    public int Line => (Header ?? Rows[0]).Line;

    public override bool IsCertain => Evidence == Evidence.Sure;

    /// <summary>The number of costs that a row has room for.</summary>
    public int LengthOf(int row) => Length + (Growth * row);

    /// <summary>The column of the matrix that a row's first cost stands in.</summary>
    public int StartOf(int row) => ColumnsLeftOut + (Growth < 0 ? row : 0);

    /// <summary>Names the option for this reading, where the table is read as a list of edges.</summary>
    public void TellOfRival(ReadContext context)
    {
        const string Remedy = "If the file is a matrix, use --input-format matrix.";
        context.AddHint(Remedy);
        if (Evidence == Evidence.Likely)
        {
            (context.MayBeMatrix, context.Doubt) = (true, Remedy);
            context.Notice(Line, $"took each row for an edge. {Remedy}");
        }
    }

    public override void Read(TableSource table, EdgeCollector edges, ReadContext context)
    {
        RefuseUnclearColumns(context);
        ChanceWatch.RefuseMatrix(this, context);
        using RowReader row = table.Open(Delimiter, Rows[0].Line);
        new MatrixReader(this, edges, context, table.IsUndirected).Read(row);
    }

    // Rows that shrink with no padding may have lost their empty cells, or the columns may be ages and no vertices.
    private void RefuseUnclearColumns(ReadContext context)
    {
        if (HasBothLabels && Growth == 0 && !context.Options.AsksForMatrix && MatrixCells.Growth(Rows) < 0 &&
            Rows.All(row => !row.Cells.Take(row.Width).Skip(FirstColumn).Contains("")))
        {
            throw context.Error(
                Rows[1].Line,
                "each row is shorter than the one before, so the columns of its costs are unclear. Start it with " +
                "empty cells, or use --input-format matrix if each cost does stand under its target.");
        }
    }
}
