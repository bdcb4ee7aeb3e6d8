namespace RatedPaths.IO;

/// <summary>The text of the edge that is being read, by the role of each piece.</summary>
internal abstract class EdgeCells
{
    public abstract int Line { get; }

    public abstract Columns Columns { get; }

    /// <summary>A piece, which is empty if the edge or the file has none.</summary>
    public abstract ReadOnlySpan<char> this[ColumnRole role] { get; }

    /// <summary>The piece in a column, which is empty for <see cref="Columns.None"/>.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Whether the pieces stand in columns, so that an empty one was left empty and is not absent.</summary>
    public abstract bool IsRow { get; }

    /// <summary>The column for an error to point at, if there is one.</summary>
    public int PlaceOf(ColumnRole role) => IsRow ? Columns[role] : Columns.None;
}

/// <summary>The cells of whichever row a reader is at.</summary>
/// <param name="row">The reader.</param>
/// <param name="columns">The columns.</param>
/// <param name="skipped">The cells that come before the first column.</param>
internal sealed class RowCells(RowReader row, Columns columns, int skipped = 0) : EdgeCells
{
    public override int Line => row.Line;

    public override Columns Columns => columns;

    public override bool IsRow => true;

    public override ReadOnlySpan<char> this[ColumnRole role] => At(columns[role]);

    public override ReadOnlySpan<char> this[int column] => At(column);

    private ReadOnlySpan<char> At(int column) => column == Columns.None ? default : row[skipped + column];
}

/// <summary>The cells of a row that was kept.</summary>
internal sealed class SampleCells(SampleRow row, Columns columns) : EdgeCells
{
    public override int Line => row.Line;

    public override Columns Columns => columns;

    public override bool IsRow => true;

    public override ReadOnlySpan<char> this[ColumnRole role] => row[columns[role]];

    public override ReadOnlySpan<char> this[int column] => row[column];
}
