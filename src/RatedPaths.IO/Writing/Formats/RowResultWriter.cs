namespace RatedPaths.IO;

/// <summary>Writes a row for each result or, where there are walks, for each step, after its result's cells.</summary>
internal sealed class RowResultWriter<TVertex>(RowWriter rows, Wording<TVertex> wording)
    where TVertex : notnull
{
    private static readonly string[] Answer = ["outcome", "cost", "log10Cost"];
    private static readonly string[] Edge = ["edge", "from", "to", "stepCost"];
    private static readonly string[] Step = ["step", "part", .. Edge, "weight", "total"];
    private static readonly string[] Policy = ["vertex", "outcome", "cost", "errorBound", "edge"];

    // The columns that only some questions have. They come last, so that the others keep their places.
    private readonly List<Action<Row>> _extras = [];

    public void Write(Listing<TVertex> listing)
    {
        WriteHeader(listing, listing.Kind switch
        {
            ListingKind.FirstEdges => ["vertex", .. Answer, "next", "edge"],
            ListingKind.Walks => ["result", "vertex", .. Answer, .. Step],
            ListingKind.SimplePaths => ["result", "vertex", .. Answer, "proven", "lowerBound", .. Step],
            ListingKind.Intervals => ["result", "lambdaMin", "lambdaMax", "lambda", "vertex", .. Answer, .. Step],
            ListingKind.Moves => [.. Policy],
            ListingKind.RankedMoves => [.. Policy, "rank", "moveCost"],
            _ => ["vertex", "sink", .. Answer],
        });

        long number = 0;
        foreach (Entry<TVertex> entry in listing.Entries)
        {
            number++;
            if (listing.HasWalks)
            {
                WriteWalk(entry, number, listing);
            }
            else if (listing.HasMoves)
            {
                WriteMoves(entry, listing);
            }
            else
            {
                WriteEntry(entry, listing);
                EndRow(new(entry, entry.First, entry.Time));
            }
        }

        rows.Finish();
    }

    public void Write(RatedCycle<TVertex>? cycle)
    {
        WriteHeader(null, ["mean", "cost", "duration", "step", .. Edge, "stepDuration"]);
        for (int index = 0; index < cycle?.Edges.Count; index++)
        {
            RatedEdge<TVertex> edge = cycle.Edges[index];
            rows.Number(cycle.Mean).Number(cycle.Cost).Number(cycle.Duration).Number(index + 1);
            WriteEdge(edge, edge.Cost).Number(edge.Duration);
            EndRow(new(null, edge));
        }

        rows.Finish();
    }

    private void WriteHeader(Listing<TVertex>? listing, List<string> names)
    {
        void Add(bool isWanted, string name, Action<Row> write)
        {
            if (isWanted)
            {
                names.Add(name);
                _extras.Add(write);
            }
        }

        bool hasAnnuities = listing is { HasMoves: false } && wording is { IsPlan: true, Problem.Horizon: null };
        bool hasTimes = listing is not null && (listing.IsByTime || (listing.HasWalks && wording.HasClock));
        bool hasLabels = listing?.HasMoves == true || (wording.HasLabels && listing?.Kind != ListingKind.Pairs);
        Add(hasLabels, "label", row => rows.Text(row.Edge?.Label));
        Add(wording.HasFactors && listing?.HasWalks == true, "factor", row => rows.Number(row.Edge?.Factor));
        Add(hasAnnuities, "annuity", row => rows.Number(row.Entry?.Annuity));
        Add(wording.Maximizes, "objective", _ => rows.Text(Names.Of(wording.Problem.Objective)));
        Add(hasTimes, "time", row => rows.Number(row.Time));
        rows.Header([.. names]);
    }

    private void EndRow(Row row)
    {
        foreach (var write in _extras)
        {
            write(row);
        }

        rows.EndRow();
    }

    private RowWriter WriteEntry(Entry<TVertex> entry, Listing<TVertex> listing)
    {
        if (entry.Interval is var (min, max, lambda))
        {
            rows.Number(min).Number(max).Number(lambda);
        }

        rows.Text(wording.NameOf(entry.Vertex));
        if (listing.SinkOf(entry) is string sink)
        {
            rows.Text(sink);
        }

        rows.Text(Names.Of(entry.Outcome)).Number(entry.Cost).Number(entry.Log10Cost);
        return (listing.Kind, entry.First) switch
        {
            (ListingKind.FirstEdges, { } first) =>
                rows.Text(wording.NameOf(first.Target)).Number(wording.NumberOf(first)),
            (ListingKind.FirstEdges, null) => rows.Blanks(2),
            (ListingKind.SimplePaths, _) when entry.Proof is var (isProven, bound) =>
                rows.Text(isProven ? "true" : "false").Number(bound),
            (ListingKind.SimplePaths, _) => rows.Blanks(2),
            _ => rows,
        };
    }

    private RowWriter WriteEdge(RatedEdge<TVertex> edge, double cost) =>
        rows.Number(wording.NumberOf(edge))
            .Text(wording.NameOf(edge.Source)).Text(wording.NameOf(edge.Target)).Number(cost);

    private void WriteMoves(Entry<TVertex> entry, Listing<TVertex> listing)
    {
        foreach ((int rank, RatedMove<TVertex>? move) in entry.RowMoves.Index())
        {
            rows.Text(wording.NameOf(entry.Vertex)).Text(Names.Of(entry.Outcome)).Number(entry.Cost)
                .Number(listing.ErrorBound).Number(move is null ? null : wording.NumberOf(move.Edges[0]));
            if (listing.Kind == ListingKind.RankedMoves)
            {
                rows.Number(move is null ? null : rank + 1).Number(move?.Cost);
            }

            EndRow(new(entry, move?.Edges[0], entry.Time));
        }
    }

    private void WriteWalk(Entry<TVertex> entry, long result, Listing<TVertex> listing)
    {
        Walk<TVertex> walk = entry.Walk;
        int number = 0;

        RowWriter StartRow()
        {
            rows.Number(result);
            return WriteEntry(entry, listing);
        }

        void WriteStep(string part, RatedEdge<TVertex> edge, PathStep<TVertex>? step)
        {
            StartRow().Number(++number).Text(part);
            WriteEdge(edge, step?.Cost ?? edge.Cost).Number(step?.Weight).Number(step?.Total);
            EndRow(new(entry, edge, step?.Time));
        }

        foreach (PathStep<TVertex> step in walk.Steps)
        {
            WriteStep(walk.PartAt(number), step.Edge, step);
        }

        foreach (RatedEdge<TVertex> edge in walk.Exit)
        {
            WriteStep("exit", edge, null);
        }

        if (walk.TerminalCost != 0)
        {
            StartRow().Blanks(1).Text("terminal").Blanks(3)
                .Number(walk.TerminalCost).Number(walk.WeightAtEnd).Number(entry.Cost);
            EndRow(new(entry, null, walk.TimeAtEnd ?? wording.Problem.StartTime));
        }
        else if (number == 0)
        {
            StartRow().Blanks(Step.Length);
            EndRow(new(entry, null));
        }
    }

    /// <summary>What the extra columns of a row are made from.</summary>
    private readonly record struct Row(Entry<TVertex>? Entry, RatedEdge<TVertex>? Edge, double? Time = null);
}
