namespace RatedPaths.IO;

/// <summary>Writes a row for each result or, where there are walks, a row for each step after its result's cells.</summary>
internal static class CsvResultWriter
{
    private static readonly string[] EntryColumns = ["vertex", "outcome", "cost", "log10Cost"];
    private static readonly string[] StepColumns = ["step", "part", "edge", "from", "to", "stepCost", "weight", "total"];

    public static void Write<TVertex>(Stream stream, Listing<TVertex> listing, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        using var rows = new CsvRows(stream, cancellationToken);
        rows.Header(listing.HasWalks ? ["result", .. EntryColumns, .. StepColumns] : [.. EntryColumns, "next", "edge"]);
        foreach ((int index, Entry<TVertex> entry) in listing.Entries.Index())
        {
            if (entry.Walk is { } walk)
            {
                WriteWalk(walk, entry.Cost, listing.Lambda, () => WriteEntry(rows.Number(index + 1), entry));
            }
            else
            {
                WriteEntry(rows, entry)
                    .Text(entry.First is { } first ? Text.Name(first.Target) : null).Number(entry.First?.Index).EndRow();
            }
        }
    }

    private static CsvRows WriteEntry<TVertex>(CsvRows rows, Entry<TVertex> entry)
        where TVertex : notnull =>
        rows.Text(Text.Name(entry.Vertex)).Text(Names.Of(entry.Outcome)).Number(entry.Cost).Number(entry.Log10Cost);

    private static void WriteWalk<TVertex>(Walk<TVertex> walk, double cost, double lambda, Func<CsvRows> startRow)
        where TVertex : notnull
    {
        int number = 0;
        CsvRows WriteEdge(string part, RatedEdge<TVertex> edge) => startRow().Number(++number).Text(part)
            .Number(edge.Index).Text(Text.Name(edge.Source)).Text(Text.Name(edge.Target)).Number(edge.Cost);
        CsvRows WriteNoEdge(string? part) => startRow().Number(null).Text(part).Number(null).Text(null).Text(null);

        foreach (PathStep<TVertex> step in walk.Steps)
        {
            WriteEdge(walk.PartAt(number), step.Edge).Number(step.Weight).Number(step.Total).EndRow();
        }

        foreach (RatedEdge<TVertex> edge in walk.Exit)
        {
            WriteEdge("exit", edge).Number(null).Number(null).EndRow();
        }

        if (walk.TerminalCost != 0)
        {
            WriteNoEdge("terminal").Number(walk.TerminalCost).Number(walk.WeightAtEnd(lambda)).Number(cost).EndRow();
        }
        else if (number == 0)
        {
            WriteNoEdge(null).Number(null).Number(null).Number(null).EndRow();
        }
    }
}
