using static RatedPaths.IO.MatrixCells;

namespace RatedPaths.IO;

/// <summary>
/// Tells a matrix from a list of edges. Where the options ask for a matrix, only its shape has to be found. Otherwise
/// it must also look like no list of edges, and three bare columns always look like one.
/// </summary>
internal sealed class MatrixFinder(TableSample sample, bool isAsked, bool wantsFlow)
{
    private const int MostTitleRows = 30;
    private const int FewestLikely = 4;

    // So many columns of numbers are no edge list, whatever is on their diagonal.
    private const int FewestCertain = 6;

    private bool IsSpaced => sample.Delimiter == ' ';

    public static MatrixShape? Find(TableSample sample, ReadContext context)
    {
        if (!IsAllowed(context.Options) || sample.Rows.All(row => row.Width < 2))
        {
            return null;
        }

        var finder = new MatrixFinder(sample, context.Options.Format == GraphFormat.Matrix, context.Options.WantsFlow);
        SampleRow[] rows = [.. sample.Rows.Where(row => !IsComment(row.IsMarked, row[0], row.Width, sample.Delimiter))];
        for (int titles = 0; titles < Math.Min(rows.Length - 1, MostTitleRows); titles++)
        {
            (SampleRow top, SampleRow[] below) = (rows[titles], rows[(titles + 1)..]);
            MatrixShape? matrix = finder.WithLabels(top, below) ??
                finder.WithColumnLabels(top, below) ??
                finder.Square(rows[titles..], labelled: true) ??
                finder.Square(rows[titles..], labelled: false);
            if (matrix is not null)
            {
                if (titles > 0)
                {
                    context.Notice(top.Line, $"passed over {Text.Count(titles, "row")} above this matrix.");
                }

                return matrix;
            }

            if (!finder.MayBeTitle(top, below[0]))
            {
                break;
            }
        }

        return null;
    }

    public static GraphFormatException NotFound(List<TableSample> samples, ReadContext context) => context.Error(
        samples[0].Rows is [SampleRow first, ..] ? first.Line : 1,
        "this is not a matrix of numbers. One needs a label for each row and column, or else as many rows as " +
        "columns, with - in a row that would be empty.");

    /// <summary>Names the option for a table that is read as a list of edges, but may be a matrix.</summary>
    public static void TellOfLikeness(SampleRow[] rows, ReadContext context)
    {
        const string Remedy = "If the file is a matrix, use --input-format matrix.";
        int width = rows.Max(row => row.Width);
        bool isSquare = rows.Length == width && rows.All(row => row.Width >= width - 1);
        bool isOblong = width >= FewestLikely && rows.Length <= FewestLikely * width;
        if (!IsAllowed(context.Options) || !(isSquare || isOblong) || !AreCosts(rows.Skip(1), 1))
        {
            return;
        }

        context.AddHint(Remedy);
        int start = IsWord(rows[0][1]) ? 1 : 0;
        if (isSquare && Enumerable.Range(start, width - start).All(place => IsVoid(rows[place][place])))
        {
            context.Notice(rows[0].Line, $"took each row for an edge. {Remedy}");
        }
    }

    private static bool IsAllowed(GraphReadOptions options) => options.Format switch
    {
        GraphFormat.Matrix => true,
        GraphFormat.Auto or GraphFormat.Workbook => ColumnRole.All.All(role => role.Required(options) is null),
        _ => false,
    };

    // Spaces part a title into words, and the counts of rows and columns are two cells.
    private bool MayBeTitle(SampleRow row, SampleRow next)
    {
        bool isSentence = IsSpaced && 2 * row.Cells.Count(IsWord) > row.Filled;
        return row.Filled <= 2 || (isSentence && !(row.Filled == next.Width && NameRoles(row.Cells)));
    }

    /// <summary>A matrix with a label above each column and before each row.</summary>
    private MatrixShape? WithLabels(SampleRow top, SampleRow[] rows)
    {
        int margin = SampleRow.Margin(rows);
        int longest = rows.Max(row => row.Width) - margin - 1;
        var names = rows.Select(row => NameKey.Of(row[margin])).ToHashSet(StringComparer.OrdinalIgnoreCase);

        // R writes no corner, and between spaces an empty one is lost, while one of several words is several cells.
        bool lacksCorner =
            top[margin] != "" && top.Width - margin == longest && top.Cells.Length < rows.Max(row => row.Cells.Length);
        int first = IsSpaced
            ? top.Cells.TakeWhile(cell => !names.Contains(NameKey.Of(cell))).Take(top.Width - longest).Count()
            : margin + (lacksCorner ? 0 : 1);
        string[] labels = [.. top.Cells.Take(top.Width).Skip(first)];
        if (labels.Length < 2 || labels.Contains("") || longest < 1 || !AreCosts(rows, margin + 1))
        {
            return null;
        }

        int growth = IsSpaced ? Growth(rows) : 0;
        int length = growth == 0 ? labels.Length : rows[0].Width - margin - 1;
        if (IsSpaced && longest < labels.Length - (growth == 0 ? 0 : 1) && sample.IsWhole)
        {
            return null;
        }

        var matrix = new MatrixShape(sample.Delimiter, rows, margin + 1)
        {
            Header = new(top.Line, labels, IsMarked: false),
            HasRowLabels = true,
            Length = length,
            Growth = growth,
            ColumnsLeftOut = growth < 0 ? Math.Max(labels.Length - length, 0) : 0,
        };
        string? corner = first > margin ? string.Join(' ', top.Cells[margin..first]) : null;
        if (wantsFlow && MatrixAmounts.AreIn(labels, rows.Select(row => row[margin])) && !NameRoles(labels))
        {
            return matrix;
        }

        labels = [.. labels.Where(label => !IsTotal(label))];
        int shared = labels.Distinct().Count(label => names.Contains(NameKey.Of(label)));
        bool agree = shared >= 2 && 2 * shared > rows.Count(row => row.Width > margin + 1 && !IsTotal(row[margin]));
        bool isMatrix = labels.All(label => !NumberReader.IsNumber(label) && !MatrixEdges.MarksNoEdge(label))
            ? agree || (isAsked && corner is not null) || JoinsTwoSets(matrix, labels, corner)
            : (agree || isAsked) && NumbersAreLabels(matrix, labels, corner);
        return isMatrix ? matrix : null;
    }

    // The first row and column of a symmetric matrix agree too, as labels do.
    private bool NumbersAreLabels(MatrixShape matrix, string[] labels, string? corner)
    {
        IReadOnlyList<SampleRow> rows = matrix.Rows;
        IEnumerable<int> places = Enumerable.Range(0, rows.Count);
        bool inOrder = rows.Select(row => row[matrix.FirstColumn - 1]).Take(labels.Length)
            .SequenceEqual(labels.Take(rows.Count));
        bool isWide = isAsked || labels.Length >= TableShape.UsualWidth;
        if (IsSpaced && places.Any(row => rows[row].Width - matrix.FirstColumn != matrix.LengthOf(row)))
        {
            return false;
        }

        return corner switch
        {
            null => isWide && Rise(labels, byOne: true),
            _ when NumberReader.IsNumber(corner) => false,
            _ when inOrder && places.All(row => rows[row][matrix.FirstColumn + row] == corner) =>
                Rise(labels, byOne: true),
            "" => inOrder || Rise(labels, byOne: false) || (isAsked && rows.Count != labels.Length),
            _ => isWide && IsWord(corner) && (inOrder || isAsked || Rise(labels, byOne: false)),
        };
    }

    // Plants and markets, say. The rival reading is a list of edges between numbered vertices, after an index.
    private static bool JoinsTwoSets(MatrixShape matrix, string[] labels, string? corner)
    {
        int first = matrix.FirstColumn;
        bool isCorner = corner switch
        {
            null => false,
            "" => true,
            _ => corner.AsSpan().ContainsAny('/', '\\') ||
                (ColumnRole.Source.IsHintedBy(corner) && ColumnRole.Target.IsHintedBy(corner)),
        };
        bool EndsRecur() => matrix.Rows.Count > 2 * labels.Length &&
            matrix.Rows.Select(row => row[first]).Intersect(matrix.Rows.Select(row => row[first + 1])).Any();

        return isCorner && matrix.Rows.All(row => IsWord(row[first - 1])) && !NameRoles(labels) && !EndsRecur();
    }

    /// <summary>A matrix with labels above its columns only, as pandas writes one without its index.</summary>
    private MatrixShape? WithColumnLabels(SampleRow top, SampleRow[] rows)
    {
        int margin = SampleRow.Margin([top, .. rows]);
        string[] labels = top.Cells[margin..top.Width];
        bool areLabels = labels.All(IsWord)
            ? isAsked || (labels.Length >= TableShape.UsualWidth && !NameRoles(labels))
            : labels is ["0" or "1", _, _, _, ..] && Rise(labels, byOne: true);
        bool isSquare = areLabels && HasRows(rows, labels.Length) && rows.All(row => row.Width <= top.Width);
        return isSquare && AreCosts(rows, margin) && (isAsked || CountVoid(rows, row => margin + row) == rows.Length)
            ? new(sample.Delimiter, rows, margin) { Header = new(top.Line, labels, false), Length = labels.Length }
            : null;
    }

    /// <summary>A square or a triangle with no labels above its columns.</summary>
    private MatrixShape? Square(SampleRow[] rows, bool labelled)
    {
        int margin = !labelled && rows.All(row => row.Cells.Length == rows.Length) ? 0 : SampleRow.Margin(rows);
        int first = margin + (labelled ? 1 : 0);
        int longest = rows.Max(row => row.Width) - first;
        int size = rows[0].Cells.Length - first == rows.Length ? rows.Length : longest;
        int growth = Growth(rows);
        int length = rows[0].Width - first;
        bool isLower = growth > 0 && (length == 1 || (length == 0 && labelled));
        bool HoldsCosts() => !rows[0].Cells.Skip(first).Any(IsWord) && AreCosts(rows, first);
        bool FirstColumnFits() =>
            labelled ? rows.All(row => IsWord(row[margin])) : rows.Count(row => IsWord(row[margin])) <= 1;

        if (!(isLower || HasRows(rows, size)) || !HoldsCosts() || !FirstColumnFits())
        {
            return null;
        }

        var matrix = new MatrixShape(sample.Delimiter, rows, first) { HasRowLabels = labelled, Length = size };
        bool slides = growth < 0 && rows.All(row => row[first] != "" || row.Width == first);
        int voids = CountVoid(rows, row => slides ? first : first + row);

        // A triangle with a cost at each place on its diagonal is one that was written without the diagonal.
        int leftOut = !labelled && voids == 0 ? 1 : 0;
        if (isLower || slides)
        {
            return labelled && !isAsked && voids < rows.Length ? null : matrix with
            {
                Length = length,
                Growth = growth,
                RowsLeftOut = isLower ? leftOut : 0,
                ColumnsLeftOut = isLower ? 0 : leftOut,
            };
        }

        IEnumerable<string> lowerHalf = rows.SelectMany((row, place) => row.Cells.Skip(first).Take(place));
        if (leftOut == 1 && size >= TableShape.UsualWidth && lowerHalf.All(cell => MatrixEdges.MarksNoEdge(cell)))
        {
            return matrix with { ColumnsLeftOut = 1 };
        }

        bool isLikely = labelled
            ? size >= TableShape.UsualWidth && voids == rows.Length
            : size >= FewestCertain || (size >= FewestLikely && (2 * voids > rows.Length || !CouldBeEnds(rows, first)));
        return isAsked || isLikely ? matrix : null;
    }

    private static bool CouldBeEnds(SampleRow[] rows, int first) =>
        rows.All(row => VertexNames.NumberOf(row[first]) >= 0 && VertexNames.NumberOf(row[first + 1]) >= 0) &&
        rows.Count(row => row[first] == row[first + 1]) < 2;

    private static int CountVoid(SampleRow[] rows, Func<int, int> columnOf) =>
        Enumerable.Range(0, rows.Length).Count(row => IsVoid(rows[row][columnOf(row)]));

    /// <summary>Whether the table has this many rows, or may have.</summary>
    private bool HasRows(SampleRow[] rows, int count) => sample.IsWhole ? rows.Length == count : rows.Length <= count;
}
