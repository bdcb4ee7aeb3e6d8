using static RatedPaths.IO.MatrixCells;

namespace RatedPaths.IO;

/// <summary>
/// Judges a frame whose labels would be numbers. The rival readings are a list of edges with no header, and a matrix
/// with fewer labels, whose first row and column of costs agree too if it is symmetric.
/// </summary>
/// <param name="frame">The frame.</param>
/// <param name="isSquare">Whether its rows and columns are the same vertices in order.</param>
/// <param name="options">The options.</param>
internal sealed class NumberLabels(MatrixFrame frame, bool isSquare, GraphReadOptions options)
{
    private readonly string[] _top = frame.TopLabels;

    private bool IsInOrder => frame.Agrees && isSquare;

    private bool Counts => Rise(_top, byOne: true);

    // Two numbers after a corner are as many as an edge has.
    private bool IsWide => options.AsksForMatrix || _top.Length >= TableShape.UsualWidth;

    public Evidence? Judge()
    {
        if (!StandAsLabelsDo() || AreAmidCosts())
        {
            return null;
        }

        if (frame.Corner is not string corner)
        {
            return IsWide && (IsInOrder || (Counts && (frame.Agrees || options.AsksForMatrix))) ? Evidence.Sure : null;
        }

        if (corner == "" ? IsOnEmptyDiagonal() : IsValue(corner))
        {
            return JudgeWithCostInCorner(corner);
        }

        bool areIds = (AreIds(_top) || Rise(_top, byOne: false)) && AreDistinct(frame.SideLabels);
        string loop = frame.Rows[0][frame.Side + 1];
        bool isSure = IsPlainCorner(corner) ? frame.Agrees || isSquare || (areIds && frame.Shared == 0)
            : frame.Agrees ? (isSquare && IsNoLoop(loop, options)) || (IsWide && (isSquare || Rise(_top, byOne: false)))
            : isSquare && IsNeutral(loop, options) && IsWide && (frame.IsWhole || Counts);

        // One word among numbered sources is more likely a corner than a vertex.
        bool hasLoneWord = areIds && frame.HasWordInCorner && frame.SideLabels.All(IsValue) &&
            !frame.Rows.Any(row => row.Cells.Contains(corner));
        return isSure ? Evidence.Sure
            : hasLoneWord ? Evidence.Likely
            : IsWide && (areIds || options.AsksForMatrix) ? Evidence.Possible
            : null;
    }

    /// <summary>Whether the rows make a square at most, from this column on, and it has such a diagonal.</summary>
    private static bool HasDiagonal(SampleRow[] rows, int first, Func<string, bool> test) =>
        rows.Length <= rows.Max(row => row.Width) - first + 1 &&
        rows.Index().All(row => test(row.Item[first + row.Index]) && IsValue(row.Item[first]));

    // The diagonal may be the frame's own, or that of all the table, with or without a row of labels above it.
    private bool IsOnEmptyDiagonal() => HasDiagonal([frame.Header, .. frame.Rows], frame.Side, cell => cell == "") ||
        HasDiagonal(frame.Table, 0, cell => cell == "") ||
        (frame.Top > 0 && HasDiagonal(frame.Table[1..], 0, cell => cell == ""));

    // The whole is a bare matrix as well, so only the numbers themselves can speak for labels.
    private Evidence? JudgeWithCostInCorner(string corner)
    {
        // A vertex that no edge leaves has nothing but its label in its row, and counts all the same.
        IEnumerable<string> side =
            SampleRow.FilledIn(frame.Rows, frame.Side).Where(label => NumberReader.IsNumber(label));
        bool countBothWays = corner == "" && Counts && frame.Agrees && Rise(side, byOne: true);
        if (countBothWays || (IsInOrder && IsVoid(corner) && AreNoDistances()))
        {
            return Evidence.Sure;
        }

        bool isOblong = corner == "" && !frame.Agrees && frame.Rows.Length != _top.Length;
        return isOblong && options.AsksForMatrix ? Evidence.Possible : null;
    }

    /// <summary>Whether they differ, with no gap among them, and each row has a cell under each.</summary>
    private bool StandAsLabelsDo()
    {
        bool hasGaps =
            frame.Labelled[^1] - frame.Labelled[0] >= _top.Length || frame.SideLabels.SkipLast(1).Contains("");
        bool isRagged =
            frame.IsSpaced && Growth(frame.Rows) == 0 && frame.Rows.Any(row => row.Width != frame.Header.Width);
        return AreDistinct(_top) && !_top.Any(label => MatrixEdges.MarksNoEdge(label)) && frame.Rows.Length >= 2 &&
            (isSquare || !hasGaps) && !isRagged;
    }

    /// <summary>Whether what lies above and before the frame shows that it is inside some other table.</summary>
    private bool AreAmidCosts()
    {
        SampleRow[] table = frame.Table;
        if (table.All(row => IsWord(row[frame.Margin])) && HasDiagonal(table, frame.Margin + 1, IsVoid))
        {
            return true;
        }

        string[] beyond = [.. table.Take(frame.Top + 1).SelectMany(row => row.Cells.Take(frame.Side + 1)).SkipLast(1)];
        bool isUnderHeader = !frame.Agrees || (frame.Corner == "" && frame.Side == frame.Margin);
        return beyond.Any(cell => NumberReader.IsNumber(cell) || (cell != "" && isUnderHeader)) ||
            (beyond.Length > 0 && frame.Corner is not (null or "") && !frame.HasWordInCorner);
    }

    /// <summary>
    /// Whether they are ids that count or that dwarf the costs, and as distances from one more vertex would make a
    /// triangle that cannot be drawn.
    /// </summary>
    private bool AreNoDistances()
    {
        double[] labels = [.. _top.Take(50).Select(ValueOf)];
        (double One, double Other, double Cost)[] triangles =
        [
            .. from row in frame.Rows.Take(labels.Length).Index()
               from place in Enumerable.Range(0, labels.Length)
               let cost = ValueOf(row.Item[frame.Labelled[place]])
               where place != row.Index && cost > 0
               select (labels[row.Index], labels[place], cost),
        ];
        return Math.Min(labels.Length, triangles.Length) >= TableShape.UsualWidth && AreIds(_top) &&
            triangles.Any(sides => sides.Cost > sides.One + sides.Other || sides.Cost < sides.One - sides.Other) &&
            (Counts || triangles.All(sides => 5 * sides.Cost < labels.Min()));
    }
}
