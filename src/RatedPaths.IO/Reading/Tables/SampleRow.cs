namespace RatedPaths.IO;

/// <summary>A row of a <see cref="TableSample"/>. One that starts with a comment mark is marked.</summary>
internal sealed record SampleRow(int Line, string[] Cells, bool IsMarked)
{
    /// <summary>The number of cells, without the empty ones at the end.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>The number of cells that are not empty.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    public bool HasNumber => Cells.Any(cell => NumberReader.IsNumber(cell));

    /// <summary>Whether the row has enough for two ends and a cost.</summary>
    public bool LooksLikeEdge => Filled >= TableShape.UsualWidth && HasNumber;

    /// <summary>A cell, which is empty if the row has no such column.</summary>
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";

    /// <summary>The number of columns at the left that are empty in all these rows.</summary>
    public static int Margin(IEnumerable<SampleRow> rows) =>
        rows.Min(row => row.Cells.TakeWhile(cell => cell.Length == 0).Count());

    /// <summary>The cells of a column that are not empty.</summary>
    public static IEnumerable<string> FilledIn(IEnumerable<SampleRow> rows, int column) =>
        rows.Select(row => row[column]).Where(cell => cell != "");

    /// <summary>Whether two columns have a value in common, as those of sources and of targets mostly do.</summary>
    public static bool Meet(IReadOnlyList<SampleRow> rows, int one, int other) =>
        FilledIn(rows, one).Intersect(FilledIn(rows, other)).Any();
}
