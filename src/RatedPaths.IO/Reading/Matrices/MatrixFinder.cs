using static RatedPaths.IO.MatrixCells;

namespace RatedPaths.IO;

/// <summary>
/// Finds the reading of a table as a matrix that its content bears out best: with labels on both sides, along the top,
/// down the side, or nowhere. Three bare columns are never more than likely, since a list of edges has as many.
/// </summary>
internal sealed class MatrixFinder(TableSample sample, GraphReadOptions options)
{
    private const int FewestLikely = 4;

    // So many columns of numbers are no edge list, whatever is on their diagonal.
    private const int FewestCertain = 6;

    public static MatrixShape? Find(TableSample sample, GraphReadOptions options)
    {
        bool isOpen = options.Format is GraphFormat.Auto or GraphFormat.Workbook &&
            ColumnRole.All.All(role => role.Required(options) is null);
        if (!(isOpen || options.AsksForMatrix) || sample.Rows.All(row => row.Width < 2) || IsLongList(sample, options))
        {
            return null;
        }

        var finder = new MatrixFinder(sample, options);
        SampleRow[] rows = [.. sample.Rows.Where(row => !IsComment(row.IsMarked, row[0], row.Width, sample.Delimiter))];
        MatrixShape? best = null;
        for (int titles = 0; titles < Math.Min(rows.Length - 1, TableSample.MostTitleRows); titles++)
        {
            MatrixShape? found = Best(finder.Readings(rows[titles..]));
            bool hasNames = options.AsksForMatrix && found?.Header?.HasNumber == false;
            if (found is not null && (found.IsCertain || hasNames || options.MatrixLabels != MatrixLabels.Auto))
            {
                return found;
            }

            // The last rows of a list of pairs make a square too.
            best ??= 2 * titles < rows.Length ? found : null;
            if (!finder.MayBeTitle(rows[titles], rows[titles + 1]))
            {
                break;
            }
        }

        return best;
    }

    public static GraphFormatException NotFound(TableSample sample, ReadContext context) => context.Error(
        sample.Rows is [SampleRow first, ..] ? first.Line : 1,
        "this is not a matrix of numbers. One needs a label for each row and column, or else as many rows as " +
        "columns, with - in a row that would be empty.");

    // Most long lists of edges are told at little cost: they name both ends, or have three columns and repeat a source
    // or name their targets.
    private static bool IsLongList(TableSample sample, GraphReadOptions options)
    {
        SampleRow[] some = [.. sample.Rows.Skip(TableSample.MostTitleRows).Take(TableSample.MostTitleRows)];
        if (options.AsksForMatrix || some.Length < TableSample.MostTitleRows ||
            sample.Rows.Count < 4 * sample.Rows.Max(row => row.Width))
        {
            return false;
        }

        bool Names(ColumnRole end) => end.Matches(sample.Rows[0].Cells, options).Length > 0;
        bool repeats = some.DistinctBy(row => row[0]).Count() < some.Length / 2;
        return (Names(ColumnRole.Source) && Names(ColumnRole.Target)) ||
            some.All(row => row.Cells.Length <= TableShape.UsualWidth && (repeats || IsWord(row[1])));
    }

    private static MatrixShape? Best(IEnumerable<MatrixShape?> readings)
    {
        MatrixShape? best = null;
        foreach (MatrixShape? reading in readings)
        {
            best = best is null || reading?.Evidence > best.Evidence ? reading : best;
            if (best is { IsCertain: true })
            {
                break;
            }
        }

        return best;
    }

    private static MatrixShape? IfCertain(MatrixShape? matrix) => matrix?.IsCertain == true ? matrix : null;

    private static IEnumerable<string> CellsOf(SampleRow[] rows, int first) =>
        rows.SelectMany(row => row.Cells.Skip(first));

    private static bool AreMostlyIds(string[] cells) =>
        cells.Count(cell => cell == "") <= 1 && AreIds(Array.FindAll(cells, cell => cell != ""));

    private static bool CouldBeEnds(SampleRow[] rows, int first) =>
        rows.All(row => VertexNames.NumberOf(row[first]) >= 0 && VertexNames.NumberOf(row[first + 1]) >= 0) &&
        rows.Count(row => row[first] == row[first + 1]) < 2;

    /// <summary>Says how a square that seems to have no labels could have some, if it could.</summary>
    private static string? DoubtOfBare(SampleRow[] rows, int first, bool hasLoops)
    {
        // A row with no edge is blank, and is passed over. Then numbers above the columns make up the square.
        string[] top = [.. rows[0].Cells.Take(rows[0].Width).Skip(first)];
        bool mayLackRow = top.Length == rows.Length && AreIds(top) && (hasLoops || Rise(top, byOne: true)) &&
            rows.Index().Skip(1).All(row => row.Item[first + row.Index - 1] == "" || row.Item[first + row.Index] == "");
        return mayLackRow
            ? "If its first row is labels, write - in the row that is empty, and use --matrix-labels top."
            : AreMostlyIds([.. rows.Skip(1).Select(row => row[first])]) && AreMostlyIds([.. top.Skip(1)])
                ? "Use --matrix-labels both if its first row and column are labels."
                : null;
    }

    private IEnumerable<MatrixShape?> Readings(SampleRow[] rows)
    {
        bool Allows(MatrixLabels labels) => options.MatrixLabels == MatrixLabels.Auto || options.MatrixLabels == labels;

        int headings = rows.Zip(rows.Skip(1), MayBeFurtherLabels).Take(2).TakeWhile(mayBe => mayBe).Count();
        yield return Allows(MatrixLabels.Both) ? new LabelFinder(rows, sample, options).Find(headings) : null;
        yield return Allows(MatrixLabels.Top) ? WithColumnLabels(rows[0], rows[1..]) : null;
        yield return Allows(MatrixLabels.Side) ? Square(rows, labels: 1) : null;
        yield return Allows(MatrixLabels.None) ? Square(rows, labels: 0) : null;

        // Two rows of labels with no side, or two columns with no top.
        if (rows.Length > TableShape.UsualWidth && !NameRoles(rows[0].Cells))
        {
            bool mayBeLabels = Allows(MatrixLabels.Top) && AreDistinct(rows[0].Cells);
            yield return mayBeLabels ? IfCertain(WithColumnLabels(rows[1], rows[2..])) : null;
            yield return Allows(MatrixLabels.Side) ? IfCertain(Square(rows, labels: 2)) : null;
        }
    }

    // Such a row is no title, and does not start as a row of costs or a list's header does.
    private bool MayBeFurtherLabels(SampleRow row, SampleRow next) =>
        (row[0] == "" || !row.HasNumber || IsWord(next[0])) && !MayBeTitle(row, next) && !NameRoles(row.Cells);

    // Spaces part a title into words, and the counts of rows and columns are two cells.
    private bool MayBeTitle(SampleRow row, SampleRow next)
    {
        bool isSentence = sample.Delimiter == ' ' && 2 * row.Cells.Count(IsWord) > row.Filled;
        return row.Filled <= 2 || (isSentence && !(row.Filled == next.Width && NameRoles(row.Cells)));
    }

    /// <summary>A matrix with labels above its columns only, as pandas writes one without its index.</summary>
    private MatrixShape? WithColumnLabels(SampleRow top, SampleRow[] rows)
    {
        int margin = SampleRow.Margin([top, .. rows]);
        string[] labels = top.Cells[margin..top.Width];
        bool areWords = labels.All(IsWord), isGiven = options.MatrixLabels == MatrixLabels.Top;
        bool areLabels = areWords
            ? options.AsksForMatrix || !NameRoles(labels)
            : isGiven || MayBeIds(labels, [top, .. rows], margin);
        if (!areLabels || !HasRows(rows, labels.Length) || rows.Any(row => row.Width > top.Width) ||
            !AreCosts(CellsOf(rows, margin)))
        {
            return null;
        }

        bool isVoid = CountVoid(rows, row => margin + row) == rows.Length;
        if (!isVoid && !areWords && !isGiven && !sample.IsWhole && !Rise(labels, byOne: true))
        {
            return null;
        }

        return new(sample.Delimiter, rows, margin)
        {
            Evidence = !isVoid || labels.Length < TableShape.UsualWidth ? Evidence.Possible
                : areWords || labels.Length >= FewestLikely ? Evidence.Sure
                : Evidence.Likely,
            Header = top,
            Length = labels.Length,
        };
    }

    /// <summary>
    /// A square or a triangle with no labels above its columns, and this many columns of them before it.
    /// </summary>
    private MatrixShape? Square(SampleRow[] rows, int labels)
    {
        bool labelled = labels > 0;
        int margin = !labelled && rows.All(row => row.Cells.Length == rows.Length) ? 0 : SampleRow.Margin(rows);
        int first = margin + labels;
        int size = rows[0].Cells.Length - first == rows.Length ? rows.Length : rows.Max(row => row.Width) - first;
        (int growth, int length) = (Growth(rows), rows[0].Width - first);
        bool isLower = growth > 0 && (length == 1 || (length == 0 && labelled));
        if (!(isLower || HasRows(rows, size)) || rows[0].Cells.Skip(first).Any(IsWord) ||
            !AreCosts(CellsOf(rows, first)))
        {
            return null;
        }

        bool slides = growth < 0 && rows.All(row => row[first] != "" || row.Width == first);
        int voids = CountVoid(rows, row => slides ? first : first + row);
        string[] side = [.. rows.Select(row => row[labelled ? first - 1 : first])];
        bool sideFits = !labelled ? side.Count(IsWord) <= 1
            : options.MatrixLabels == MatrixLabels.Side || side.All(IsWord) ||
                (voids == rows.Length && length > 0 && MayBeIds(side, rows, margin));
        if (!sideFits)
        {
            return null;
        }

        // A triangle with a cost at each place on its diagonal is one that was written without the diagonal.
        int leftOut = !labelled && voids == 0 ? 1 : 0;
        IEnumerable<string> lowerHalf = rows.SelectMany((row, place) => row.Cells.Skip(first).Take(place));
        bool isUpper =
            leftOut == 1 && size >= TableShape.UsualWidth && lowerHalf.All(cell => MatrixEdges.MarksNoEdge(cell));
        bool isSure = labelled ? voids == rows.Length && (isLower || size >= TableShape.UsualWidth)
            : isLower || slides || isUpper || size >= FewestCertain ||
                (size >= FewestLikely && (2 * voids > rows.Length || !CouldBeEnds(rows, first)));
        bool mayHaveLabels = !labelled && options.MatrixLabels == MatrixLabels.Auto && !isLower && !slides;
        return new(sample.Delimiter, rows, first)
        {
            Evidence = isSure ? Evidence.Sure : voids == rows.Length ? Evidence.Likely : Evidence.Possible,
            HasRowLabels = labelled,
            Length = isLower || slides ? length : size,
            Growth = isLower || slides ? growth : 0,
            RowsLeftOut = isLower ? leftOut : 0,
            ColumnsLeftOut = !isLower && (slides || isUpper) ? leftOut : 0,
            Doubt = mayHaveLabels ? DoubtOfBare(rows, first, hasLoops: voids < rows.Length) : null,
        };
    }

    // The opening of a large bare triangle has zeros beside its diagonal too, and cannot be told by its shape.
    private bool MayBeIds(string[] labels, SampleRow[] rows, int margin) =>
        AreIds(labels) &&
        (sample.IsWhole || Rise(labels, byOne: true) || CountVoid(rows, row => margin + row) < rows.Length);

    private int CountVoid(SampleRow[] rows, Func<int, int> columnOf) =>
        rows.Select((row, place) => row[columnOf(place)]).Count(cell => IsNoLoop(cell, options));

    /// <summary>Whether the table has this many rows, or may have.</summary>
    private bool HasRows(SampleRow[] rows, int count) => sample.IsWhole ? rows.Length == count : rows.Length <= count;
}
