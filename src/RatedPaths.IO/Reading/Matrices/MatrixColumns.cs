namespace RatedPaths.IO;

/// <summary>The vertex that each column of a matrix stands for. Each column is entered in the ledger.</summary>
internal sealed class MatrixColumns
{
    public const int NoVertex = -1;

    // From the first column of costs on. Without labels there is none, and a column's vertex is its place.
    private readonly int[]? _targets;

    public MatrixColumns(MatrixShape shape, int supplyColumn, MatrixVertices vertices, ReadContext context)
    {
        int first = shape.FirstColumn;
        int width = shape.Growth == 0 ? first + shape.Length : Math.Max(shape.Header?.Width ?? 0, first);
        _targets = shape.Header is null ? null : [.. Enumerable.Repeat(NoVertex, width - first)];
        for (int column = 0; column < width; column++)
        {
            string label = shape.Header?[column] ?? "";
            if (column == supplyColumn || (shape.HasRowLabels && column == first - 1))
            {
                context.Ledger.Use(column, label, column == supplyColumn ? "supplies" : "labels");
            }
            else if (column >= first && !shape.OtherColumns.Contains(column))
            {
                context.Ledger.Use(column, label, context.Options.MatrixOf == MatrixOf.Factors ? "factors" : "costs");
                _targets?[column - first] = vertices.AddColumn(label, shape.Line);
            }
            else if (SampleRow.FilledIn(shape.Rows, column).Any() || (label != "" && column >= first))
            {
                // A corner that has more rows below it names rows of labels, and no columns.
                bool isNamed = column >= first || shape.Rows[0].Line == shape.Line + 1;
                context.Ledger.LeaveColumn(shape.Line, column, isNamed ? label : "", MatrixAmounts.AdviceOn(label));
            }
            else
            {
                context.Ledger.WatchColumn(column);
            }
        }

        VertexCount = vertices.Count;
    }

    /// <summary>The number of vertices that have a label above a column.</summary>
    public int VertexCount { get; }

    /// <summary>The number of places for costs that the labels leave.</summary>
    public int Places => _targets?.Length ?? int.MaxValue;

    /// <summary>The vertex at a place, which counts from the first column of costs.</summary>
    public int this[int place] => _targets is null ? place : place < _targets.Length ? _targets[place] : NoVertex;
}
