namespace RatedPaths.IO;

/// <summary>The pairs of a matrix, row by row.</summary>
internal sealed record MatrixListing<TVertex>(CostMatrix<TVertex> Matrix) : Listing<TVertex>(
    ListingKind.Pairs, new(Matrix.Problem, IsPlan: Matrix.Problem.Horizon is not null), null, EntriesOf(Matrix))
    where TVertex : notnull
{
    /// <summary>The entries of each source.</summary>
    public IEnumerable<Entry<TVertex>[]> Rows => Entries.Chunk(Math.Max(1, Matrix.Sinks.Count));

    public override string? SinkOf(Entry<TVertex> entry) =>
        entry.Column is int column ? Wording.NameOf(Matrix.Sinks[column]) : null;

    private static IEnumerable<Entry<TVertex>> EntriesOf(CostMatrix<TVertex> matrix) =>
        matrix.Sources.SelectMany(source => matrix.Sinks.Select((sink, column) => new Entry<TVertex>(
            source,
            matrix.OutcomeOf(source, sink),
            matrix.CostOf(source, sink),
            SizeOf(matrix, source, sink),
            First: null,
            Walk<TVertex>.None)
        {
            Column = column,
        }));
}
