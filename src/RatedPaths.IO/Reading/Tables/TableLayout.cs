namespace RatedPaths.IO;

/// <summary>How a table is laid out, as its opening shows: as a list of edges, or as a matrix.</summary>
internal abstract record TableLayout
{
    /// <summary>Whether only a table of edges would look like this, and not one of vertices, say.</summary>
    public abstract bool IsCertain { get; }

    public static TableLayout Detect(TableSource table, ReadContext context)
    {
        (TableLayout layout, TableSample sample) = Find(table, context);
        context.Ledger.Delimiter = table.Preamble is null ? null : sample.Delimiter;
        if (layout is MatrixShape matrix)
        {
            context.Ledger.Format = GraphFormat.Matrix;
            sample.LeaveAsideAbove(matrix.Rows[0].Line, matrix.Header, context);
        }
        else if (layout is TableShape { Header: var header })
        {
            context.Ledger.Format = context.Ledger.Delimiter switch
            {
                null => GraphFormat.Workbook,
                ' ' => GraphFormat.EdgeList,
                _ => GraphFormat.Csv,
            };
            sample.LeaveAsideAbove(header?.Line ?? 0, header, context);
        }

        return layout;
    }

    public abstract void Read(TableSource table, EdgeCollector edges, ReadContext context);

    private static (TableLayout, TableSample) Find(TableSource table, ReadContext context)
    {
        bool wantsMatrix = context.Options.AsksForMatrix;
        var headers = new HeaderFinder(context);
        List<TableSample> samples = [];
        Dictionary<TableSample, MatrixShape?> rivals = [];
        foreach (TableSample sample in table.Samples)
        {
            // A matrix comes first, since its vertices may be called "source" and "sink".
            bool splitsNames = sample.Delimiter == ' ' && samples is [{ IsTabbed: true }, ..];
            MatrixShape? matrix = rivals[sample] = splitsNames ? null : MatrixFinder.Find(sample, context.Options);
            if (matrix is not null && (matrix.IsCertain || wantsMatrix))
            {
                return (matrix, sample);
            }

            if (!wantsMatrix && headers.WithKnownNames(sample) is SampleRow header)
            {
                return (TableShape.Under(header, sample.Delimiter, sample.Rows) with { NamesEnds = true }, sample);
            }

            samples.Add(sample);
        }

        if (wantsMatrix)
        {
            throw MatrixFinder.NotFound(samples[0], context);
        }

        TableSample best = TableSample.Likeliest(samples);
        rivals[best]?.TellOfRival(context);
        GraphFormatException? fault = samples.Select(sample => sample.Fault).LastOrDefault(found => found is not null);
        return (TableShape.Guess(best, fault, table.Preamble, context), best);
    }
}
