using static RatedPaths.IO.MatrixCells;

namespace RatedPaths.IO;

/// <summary>
/// Tells whether the rows and the columns in a frame are the same vertices in order, however spelled.
/// </summary>
internal static class MatrixSquare
{
    /// <summary>The columns of the square, or null if there is none.</summary>
    public static int[]? Find(MatrixFrame frame, GraphReadOptions options)
    {
        SampleRow[] rows = [.. frame.Rows.Where(row => !frame.IsTotal(row[frame.Side]))];
        bool IsOfVertex(SampleRow row) =>
            row[frame.Side] != "" && frame.Candidates.Any(column => row[column] != "" && IsValue(row[column]));
        int lastRow = Array.FindLastIndex(rows, IsOfVertex);
        foreach (int[] columns in (int[][])[frame.Candidates, frame.Labelled])
        {
            int size = 1 + Math.Max(lastRow, Array.FindLastIndex(columns, column => frame.Header[column] != ""));
            bool fits = size <= columns.Length && (size <= rows.Length || !frame.IsWhole);
            if (fits && AreOneSet(frame, [.. rows.Take(size)], columns[..size], options))
            {
                return columns[..size];
            }
        }

        return null;
    }

    private static bool AreOneSet(MatrixFrame frame, SampleRow[] rows, int[] columns, GraphReadOptions options)
    {
        string[] side = [.. rows.Select(row => KeyOf(row[frame.Side]))];
        string[] top = [.. columns.Select(column => KeyOf(frame.Header[column]))];
        bool AreEnough(string[] keys) => 2 * keys.Count(key => key == "") <= keys.Length;
        if (!AreEnough(side) || !AreEnough(top) || side.Zip(top).Contains(("", "")) ||
            !AreDistinct(Array.FindAll(top, key => key != "")))
        {
            return false;
        }

        (string Side, string Top)[] unlike =
            [.. side.Zip(top).Where(pair => pair.First != pair.Second && pair is not (("", _) or (_, "")))];
        if (unlike is [])
        {
            return true;
        }

        string[] diagonal = [.. rows.Zip(columns, (row, column) => row[column])];
        bool hasZeros = diagonal.All(cell => IsNeutral(cell, options));
        if (unlike.Any(pair => frame.IsShared(pair.Side) || frame.IsShared(pair.Top)))
        {
            // One side may count from 0 and the other from 1. But so do the years of buying and of selling.
            bool HasNoLoop(SampleRow row, string key) =>
                Array.IndexOf(top, key) is var place && (place < 0 || IsVoid(row[columns[place]]));
            return hasZeros && Rise(frame.TopLabels, byOne: true) && Rise(frame.SideLabels, byOne: true) &&
                !rows.Zip(side, HasNoLoop).All(isVoid => isVoid);
        }

        return hasZeros || (columns.Length >= TableShape.UsualWidth && BarsLoops(diagonal, frame, rows, columns));
    }

    // Empty cells may fall on the diagonal by chance, but not if the square is symmetric, a triangle or else full. Nor
    // does one number of over twice each other, such as 9999, if the square is symmetric.
    private static bool BarsLoops(string[] diagonal, MatrixFrame frame, SampleRow[] rows, int[] columns)
    {
        (string Above, string Below)[] halves =
        [
            .. from one in Enumerable.Range(0, Math.Min(rows.Length, 50))
               from other in Enumerable.Range(0, one)
               select (rows[other][columns[one]], rows[one][columns[other]]),
        ];
        bool AreVoid(bool above, bool below) =>
            halves.All(pair => (IsVoid(pair.Above), IsVoid(pair.Below)) == (above, below));
        bool isSymmetric = halves.All(pair => pair.Above == pair.Below);
        return diagonal.All(IsVoid)
            ? isSymmetric || AreVoid(true, false) || AreVoid(false, true) ||
                (frame.Shared == 0 && AreVoid(false, false))
            : isSymmetric && halves is not [] && diagonal.All(cell => cell == diagonal[0]) &&
                halves.All(pair => IsVoid(pair.Above) || 2 * ValueOf(pair.Above) < ValueOf(diagonal[0]));
    }
}
