namespace RatedPaths.IO;

/// <summary>The pairs of a matrix, row by row.</summary>
internal sealed record MatrixListing<TVertex>(CostMatrix<TVertex> Matrix)
    : Listing<TVertex>(ListingKind.Pairs, Wording<TVertex>.Of(Matrix.Problem), null, EntriesOf(Matrix))
    where TVertex : notnull
{
    /// <summary>The entries of each source.</summary>
    public IEnumerable<Entry<TVertex>[]> Rows => Entries.Chunk(Math.Max(1, Matrix.Sinks.Count));

    public override string? SinkOf(Entry<TVertex> entry) =>
        entry.Column is int column ? Wording.NameOf(Matrix.Sinks[column]) : null;

    private static IEnumerable<Entry<TVertex>> EntriesOf(CostMatrix<TVertex> matrix) =>
        matrix.Sources.SelectMany((source, row) => Enumerable.Range(0, matrix.Sinks.Count).Select(column =>
        {
            (PathOutcome outcome, double cost, double? size) = CellOf(matrix, row, column);
            return new Entry<TVertex>(source, outcome, cost, size, null, Walk<TVertex>.None) { Column = column };
        }));
}
