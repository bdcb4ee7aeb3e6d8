namespace RatedPaths.IO;

/// <summary>The layout of a table with one edge a row.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="FirstLine">The line from which rows are read.</param>
/// <param name="Header">The row that names the columns, if there is one.</param>
/// <param name="Rows">The first rows of edges. Without a header there is at least one.</param>
internal sealed record TableShape(char Delimiter, int FirstLine, SampleRow? Header, IReadOnlyList<SampleRow> Rows)
    : TableLayout
{
    /// <summary>The columns of a source, a target and a cost.</summary>
    public const int UsualWidth = 3;

    /// <summary>The line that sets the number of columns.</summary>
    public int Line => (Header ?? Rows[0]).Line;

    /// <summary>The number of columns. The first edge may lack its cost.</summary>
    public int Width { get; init; } =
        Header?.Cells.Length ?? Math.Max(Rows[0].Width, Math.Min(UsualWidth, Rows.Max(row => row.Width)));

    /// <summary>Whether the header has known names for the source and the target.</summary>
    public bool NamesEnds { get; init; }

    /// <summary>The lines at the top that may be counts and no edge.</summary>
    public CountLines? Counts { get; init; }

    public override bool IsCertain => NamesEnds;

    public static TableShape Under(SampleRow header, char delimiter, IEnumerable<SampleRow> rows) =>
        new(delimiter, header.Line, header, [.. rows.Where(row => row.Line > header.Line)]);

    /// <summary>The layout of a table in which no row has known names for the source and the target.</summary>
    /// <param name="best">The rows, as the likeliest delimiter parts them.</param>
    /// <param name="fault">What went wrong with any delimiter, which may be why there are no edges.</param>
    /// <param name="preamble">The comments above the rows.</param>
    /// <param name="context">The reading.</param>
    public static TableShape Guess(
        TableSample best, GraphFormatException? fault, Preamble? preamble, ReadContext context)
    {
        SampleRow[] rows = [.. best.Rows.Where(row => !row.IsMarked || row.LooksLikeEdge)];
        if (rows.Length == 0 || best.PairRows == 0)
        {
            string remedy = context.Sheet is null ? " Use --delimiter to say what parts them." : "";
            string problem = rows.Length > 0 ? $"a row needs a source and a target.{remedy}"
                : best.IsWhole ? EdgeCollector.NoEdges
                : $"the file starts with over {Text.Count(Limits.Comments, "character")} of comments. Remove some.";
            throw fault ?? context.Error(rows.FirstOrDefault()?.Line ?? 1, problem);
        }

        var headers = new HeaderFinder(context);
        if (headers.WithOtherNames(rows) is SampleRow other)
        {
            return Under(other, best.Delimiter, rows);
        }

        var shape = new TableShape(best.Delimiter, (preamble?.Lines ?? 0) + 1, headers.InComment(preamble, best), rows);
        return CountLines.Find(shape, context) ?? shape;
    }

    public override void Read(TableSource table, EdgeCollector edges, ReadContext context)
    {
        using RowReader row = table.Open(Delimiter, FirstLine);
        if (Header is not null && Neo4jReader.Recognizes(Header))
        {
            Neo4jReader.Read(Header, row, edges, context);
        }
        else
        {
            new TableReader(this, context).Read(row, edges, table.IsUndirected);
        }
    }
}
