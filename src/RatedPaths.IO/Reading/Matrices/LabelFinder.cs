using static RatedPaths.IO.MatrixCells;

namespace RatedPaths.IO;

/// <summary>
/// Finds a matrix with labels along its top and down its side. They are the innermost row and column that name the
/// same things. Failing such, they are those of a square with a zero diagonal, or of two sets of vertices.
/// </summary>
/// <param name="rows">The rows, from one that is no title.</param>
/// <param name="sample">The table that they are of.</param>
/// <param name="options">The options.</param>
internal sealed class LabelFinder(SampleRow[] rows, TableSample sample, GraphReadOptions options)
{
    private const int MostLabelRows = 3;
    private const int MostLabelColumns = 4;

    // A longer list of edges in which no source comes twice is rare.
    private const int MostChainedRows = 8;

    /// <param name="headings">How many of the first rows could be passed over on the way to the labels.</param>
    public MatrixShape? Find(int headings)
    {
        // Between spaces an empty corner cannot be seen, so there is only one row and one column to try.
        bool isSpaced = sample.Delimiter == ' ';
        (int Top, int Side)[] places =
        [
            .. from top in Enumerable.Range(0, Math.Min(isSpaced ? 1 : MostLabelRows, rows.Length - 1))
               from side in Enumerable.Range(SampleRow.Margin(rows[(top + 1)..]), isSpaced ? 1 : MostLabelColumns)
               where rows[top].Width >= side + 2
               select (top, side),
        ];
        MatrixFrame FrameAt((int Top, int Side) place) => new(rows, place.Top, place.Side, sample);
        List<MatrixFrame> tried = [];
        foreach (MatrixFrame outer in places.Where(place => place.Top <= headings).Select(FrameAt))
        {
            if (outer.Agrees && Judge(outer) is { IsCertain: true } matrix)
            {
                return places.Where(outer.HasInItsCorner).Select(FrameAt).Where(inner => inner.Agrees).Select(Judge)
                    .LastOrDefault(inner => inner?.IsCertain == true, matrix);
            }

            tried.Add(outer);
        }

        return tried.Where(MayHaveSide)
            .GroupBy(frame => frame.Top, (_, sides) => Judge(sides.OrderBy(RankOfSide).Last()))
            .MaxBy(matrix => matrix?.Evidence);
    }

    private static bool MayHaveSide(MatrixFrame frame) => frame.Rows[0][frame.Side] != "" &&
        (frame.Side == frame.Margin || frame.Corner == "" || frame.SideLabels.All(IsWord));

    // With no labels in common, the side is the last column under the empty corner that tells the rows apart, or else
    // the first that does.
    private static (bool IsDistinct, int Depth) RankOfSide(MatrixFrame frame) => (
        AreDistinct(frame.SideLabels),
        frame.Header.Cells.Take(frame.Side + 1).Skip(frame.Margin + 1).All(IsPlainCorner) ? frame.Side : -frame.Side);

    private static Pairing PairingOf(MatrixFrame frame, int[]? square)
    {
        if (square is null)
        {
            return frame.Agrees ? Pairing.ByKey : Pairing.AsWritten;
        }

        if (square.Length == frame.Labelled.Length && frame.Shared >= Math.Min(square.Length, frame.Rows.Length))
        {
            return Pairing.ByKey;
        }

        // Where rows have no names, pandas numbers them from 0 and R from 1. R calls such columns V1, V2 and so on.
        bool countsRows = frame.SideLabels is ["0" or "1", ..] && Rise(frame.SideLabels, byOne: true);
        bool namesColumns = frame.Shared == 0 && frame.TopLabels is not ["V1" or "0" or "1", ..];
        return countsRows && namesColumns ? Pairing.InOrderByTop : Pairing.InOrder;
    }

    // Above labels that are numbers there may be a 0, as on the diagonal, but no other number.
    private bool IsAmongCosts(MatrixFrame frame) => options.MatrixLabels == MatrixLabels.Auto &&
        ValueOf(frame.Corner ?? "") is > 0 or < 0 && NumberReader.IsNumber(frame.Header[frame.Side + 1]);

    private MatrixShape? Judge(MatrixFrame frame)
    {
        IEnumerable<string> CostsOf(SampleRow row) => frame.Labelled.Select(column => row[column]);
        if (IsAmongCosts(frame) || !AreCosts(frame.Rows.SelectMany(CostsOf)) ||
            (!frame.Agrees && AreNotes(CostsOf(frame.Rows[0]))))
        {
            return null;
        }

        bool hasAmounts = MatrixAmounts.AreIn(frame), hasWidth = frame.Labelled.Length >= 2;
        if ((hasAmounts && options.WantsFlow && !frame.NamesRoles) ||
            (hasWidth && options.MatrixLabels == MatrixLabels.Both))
        {
            return frame.Shape(frame.Labelled, Pairing.AsWritten, Evidence.Sure);
        }

        int[]? square = hasAmounts || !hasWidth ? null : MatrixSquare.Find(frame, options);
        Evidence? evidence = !hasWidth ? null
            : frame.TopLabels.All(IsWord) ? OfWords(frame, isSquare: square is not null)
            : new NumberLabels(frame, isSquare: square is not null, options).Judge();

        // Rows and columns are left aside only for a reading that is sure, or that is asked for.
        bool mayBeWeak = frame.IsOutermost || (frame.Top == 0 && options.AsksForMatrix);
        if (evidence is not Evidence found || (found != Evidence.Sure && !mayBeWeak))
        {
            return null;
        }

        bool isInDoubt = frame.IsOutermost && frame.TopLabels.All(IsValue) && !(frame.Agrees && frame.HasWordInCorner);
        string? doubt = isInDoubt ? "Use --matrix-labels if the numbers that it took for labels are costs." : null;
        return frame.Shape(square ?? frame.Labelled, PairingOf(frame, square), found, doubt);
    }

    // The rival reading is a list of edges under a header, with or without an index before them.
    private Evidence? OfWords(MatrixFrame frame, bool isSquare)
    {
        if (frame.Agrees)
        {
            return frame.IsOutermost || !frame.NamesRoles ? Evidence.Sure : null;
        }

        bool Meet(int one, int other) => SampleRow.Meet(frame.Rows, one, other);

        (int first, string[] side) = (frame.Labelled[0], frame.SideLabels);
        int namedNotes = frame.Header.Cells[(frame.Side + 1)..first].Count(cell => cell != "");
        bool isWide = frame.Labelled.Length >= TableShape.UsualWidth;
        bool hasWords = side.All(label => label == "" || IsWord(label));
        bool endsRecur = (frame.Rows.Length > 2 * frame.Labelled.Length && Meet(first, first + 1)) ||
            (frame.Side > 0 && Meet(frame.Side - 1, frame.Side));
        bool isOneSet = isSquare && (hasWords || isWide || frame.Corner == "");

        // Plants and markets, say.
        bool areTwoSets = IsPlainCorner(frame.Corner) && hasWords && !endsRecur && namedNotes < 2;
        if ((isOneSet || areTwoSets) && !frame.NamesRoles)
        {
            return Evidence.Sure;
        }

        if (options.AsksForMatrix)
        {
            return Evidence.Possible;
        }

        if (frame.Corner is null || frame.NamesRoles || namedNotes > 0 || side.Distinct().Count() < 0.9 * side.Length)
        {
            return null;
        }

        return isWide || side.Length > MostChainedRows || !Meet(frame.Side, first)
            ? Evidence.Likely
            : Evidence.Possible;
    }
}
