namespace RatedPaths.IO;

/// <summary>
/// Reads Matrix Market: a banner, comments, a line of sizes, and then either an entry a line (coordinate) or every
/// cell, column by column (array). Of a symmetric matrix, only the lower triangle is written.
/// </summary>
internal sealed class MatrixMarketReader(TextSource text, EdgeCollector edges, ReadContext context)
{
    private const string Banner = "%%MatrixMarket";
    private const string Sizes = "the line of sizes";

    public static bool Recognizes(string sample) =>
        sample.AsSpan().TrimStart().TrimStart('%').StartsWith(Banner.AsSpan(2), StringComparison.OrdinalIgnoreCase) &&
        Comments.HasMark(sample);

    public void Read()
    {
        using var row = new SpacedRowReader(text, context);
        (bool isArray, bool isPattern, int mirror) = ReadBanner(row);
        if (!NextData(row) || row.Count != (isArray ? 2 : 3))
        {
            throw context.Error(
                row.Line, $"{Sizes} must give the numbers of rows and columns{(isArray ? "" : " and entries")}.");
        }

        int Size(int column, string unit) => DeclaredSize.Parse(row[column], Sizes, unit, row.Line, context);
        int order = Size(0, "rows");
        if (Size(1, "columns") != order)
        {
            throw context.Error(
                row.Line, "the matrix is not square, so its rows and columns are not one set of vertices.");
        }

        if ((isPattern || mirror < 0) && context.Options.MatrixOf == MatrixOf.Factors)
        {
            throw context.Error(1, "a pattern or a skew matrix cannot hold factors. Leave out --matrix-of.");
        }

        var size = new DeclaredSize(Sizes, row.Line, order, context);
        var cells = new MatrixEdges(edges, context, mirror);

        // A symmetric array lists its diagonal and a skew one does not, so they have n(n + 1)/2 and n(n − 1)/2 cells.
        long declared = !isArray ? Size(2, "entries")
            : mirror == 0 ? (long)order * order
            : order * (order + (long)mirror) / 2;
        edges.Values.ExplainAbsentCost = () => isPattern ? ValueReader.NoCosts : null;
        long found =
            isArray ? ReadArray(row, cells, order, mirror) : ReadEntries(row, cells, size, isPattern, mirror != 0);
        if (found != declared)
        {
            throw size.WrongCount(declared, found, "entry", "entries");
        }

        cells.Finish();
        size.AddVertices(edges.Vertices);
    }

    private static bool NextData(RowReader row)
    {
        while (row.MoveNext())
        {
            if (row.Count > 0 && !Comments.HasMark(row.Raw))
            {
                return true;
            }
        }

        return false;
    }

    private (bool IsArray, bool IsPattern, int Mirror) ReadBanner(RowReader row)
    {
        string[] words = [];
        while (words.Length == 0 && row.MoveNext())
        {
            words = Array.ConvertAll(row.ToArray(), word => word.ToUpperInvariant());
        }

        return words is
            [
                "%%MATRIXMARKET" or "%MATRIXMARKET",
                "MATRIX",
                ("COORDINATE" or "ARRAY") and var layout,
                ("REAL" or "DOUBLE" or "INTEGER" or "UNSIGNED-INTEGER" or "PATTERN") and var field,
                ("GENERAL" or "SYMMETRIC" or "SKEW-SYMMETRIC") and var symmetry,
            ]
            ? (layout == "ARRAY", field == "PATTERN", symmetry == "GENERAL" ? 0 : symmetry == "SYMMETRIC" ? 1 : -1)
            : throw context.Error(
                row.Line,
                $"the banner must be like \"{Banner} matrix coordinate real general\". It may have array for " +
                "coordinate, integer or pattern for real, and symmetric or skew-symmetric for general.");
    }

    private long ReadEntries(RowReader row, MatrixEdges cells, DeclaredSize size, bool isPattern, bool isSymmetric)
    {
        // Fortran pads an index with zeros.
        int Vertex(int column) => row[column].TrimStart('0') is { IsEmpty: false } index && size.Admits(index)
            ? edges.Vertices.Add(index, row.Line)
            : throw size.NotAVertex(row[column], row.Line);

        var repeats = new RepeatedEntries();
        cells.LeaveOut();
        long found = 0;
        for (; NextData(row); found++)
        {
            if (row.Count != (isPattern ? 2 : 3))
            {
                throw context.Error(
                    row.Line, $"an entry must give a row and a column{(isPattern ? "" : " and a value")}.");
            }

            (int from, int to) = (Vertex(0), Vertex(1));
            repeats.Add(isSymmetric ? Math.Max(from, to) : from, isSymmetric ? Math.Min(from, to) : to);
            if (isPattern)
            {
                cells.Add(from, to, edges.Values.Cost("", row.Line, Columns.None), row.Line);
            }
            else
            {
                cells.Add(from, to, row[2], row.Line, Columns.None);
            }
        }

        repeats.Tell(edges.Vertices, context);
        return found;
    }

    private long ReadArray(RowReader row, MatrixEdges cells, int order, int mirror)
    {
        int TopOf(int column) => mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
        (long found, int from, int to) = (0, TopOf(0), 0);
        while (NextData(row))
        {
            for (int place = 0; place < row.Count; place++, found++)
            {
                while (edges.Vertices.Count <= from && from < order)
                {
                    edges.Vertices.Add(edges.Vertices.Count + 1, row.Line);
                }

                if (from < order && to < order)
                {
                    cells.Add(from, to, row[place], row.Line, Columns.None);
                    (from, to) = from + 1 < order ? (from + 1, to) : (TopOf(to + 1), to + 1);
                }
            }
        }

        return found;
    }
}
