using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>Writes an answer as one JSON object.</summary>
internal sealed partial class JsonResultWriter<TVertex>(JsonOutput output, Wording<TVertex> wording)
    where TVertex : notnull
{
    private Utf8JsonWriter Json => output.Json;

    public void Write(Listing<TVertex> listing)
    {
        Json.WriteStartObject();
        WriteNumber("lambda"u8, wording.TellsRate ? wording.Problem.Lambda : null);
        Json.WriteString("algorithm"u8, listing.Algorithm is { } algorithm ? Names.Of(algorithm) : null);
        WriteProblem();
        if (listing.ErrorBound is double bound)
        {
            Json.WriteNumber("errorBound"u8, bound);
        }

        output.WriteList(listing.Kind == ListingKind.Intervals ? "intervals" : "results", listing.Entries, entry =>
        {
            WriteEntry(entry, listing);
            if (listing.HasMoves)
            {
                WriteMoves(entry, listing);
            }
            else if (entry.Column is null)
            {
                WriteFirstEdge(entry.First);
            }

            if (listing.HasWalks)
            {
                WriteWalk(entry.Walk);
            }
        });
        output.EndObject();
    }

    public void Write(RatedCycle<TVertex>? cycle)
    {
        Json.WriteStartObject();
        WriteProblem();
        if (cycle is null)
        {
            Json.WriteNull("cycle"u8);
        }
        else
        {
            Json.WriteStartObject("cycle"u8);
            WriteNumber("mean"u8, cycle.Mean);
            WriteNumber("cost"u8, cycle.Cost);
            WriteNumber("duration"u8, cycle.Duration);
            WriteEdges("steps"u8, Unweighted(cycle.Edges));
            Json.WriteEndObject();
        }

        output.EndObject();
    }

    private void WriteProblem()
    {
        if (wording.Maximizes)
        {
            Json.WriteString("objective"u8, Names.Of(wording.Problem.Objective));
        }

        if (wording.Problem.Horizon is int horizon)
        {
            Json.WriteNumber("horizon"u8, horizon);
        }

        if (wording.Problem.IsPaidOnArrival)
        {
            Json.WriteBoolean("paidOnArrival"u8, true);
        }

        if (wording.HasClock)
        {
            Json.WriteNumber("startTime"u8, wording.Problem.StartTime);
        }
    }

    private void WriteEntry(Entry<TVertex> entry, Listing<TVertex> listing)
    {
        if (entry.Interval is var (min, max, lambda))
        {
            WriteNumber("lambdaMin"u8, min);
            WriteNumber("lambdaMax"u8, max);
            WriteNumber("lambda"u8, lambda);
        }

        Json.WriteString("vertex"u8, wording.NameOf(entry.Vertex));
        if (listing.SinkOf(entry) is string sink)
        {
            Json.WriteString("sink"u8, sink);
        }

        if (entry.Time is int time)
        {
            Json.WriteNumber("time"u8, time);
        }

        Json.WriteString("outcome"u8, Names.Of(entry.Outcome));
        WriteNumber("cost"u8, entry.Cost);
        if (entry.Log10Cost is double size)
        {
            Json.WriteNumber("log10Cost"u8, size);
            Json.WriteNumber("costSign"u8, double.CopySign(1, entry.Cost));
        }

        if (entry.Outcome == PathOutcome.Endless)
        {
            WriteNumber("annuity"u8, entry.Annuity);
        }

        if (entry.Proof is var (isProven, lowerBound))
        {
            Json.WriteBoolean("proven"u8, isProven);
            WriteNumber("lowerBound"u8, lowerBound);
        }
    }

    private void WriteFirstEdge(RatedEdge<TVertex>? first)
    {
        Json.WriteString("next"u8, first is { } step ? wording.NameOf(step.Target) : null);
        WriteNumber("edge"u8, first is { } edge ? wording.NumberOf(edge) : null);
        if (wording.HasLabels)
        {
            Json.WriteString("label"u8, first?.Label);
        }
    }

    // A move with no label is known by its first edge.
    private void WriteMoves(Entry<TVertex> entry, Listing<TVertex> listing)
    {
        void WriteName(RatedMove<TVertex>? move)
        {
            Json.WriteString("label"u8, move?.Label);
            WriteNumber("edge"u8, move is null ? null : wording.NumberOf(move.Edges[0]));
        }

        WriteName(entry.Move);
        if (listing.Kind == ListingKind.RankedMoves)
        {
            Json.WriteStartArray("moves"u8);
            foreach (RatedMove<TVertex> move in entry.Moves ?? [])
            {
                Json.WriteStartObject();
                WriteName(move);
                WriteNumber("cost"u8, move.Cost);
                Json.WriteEndObject();
            }

            Json.WriteEndArray();
        }
    }

    private void WriteWalk(Walk<TVertex> walk)
    {
        WriteEdges("steps"u8, Weighted(walk.Stem));
        WriteEdges("cycle"u8, Weighted(walk.Cycle));
        if (walk.Exit.Count > 0)
        {
            WriteEdges("exit"u8, Unweighted(walk.Exit));
        }

        if (walk.IsExitLeftOut)
        {
            Json.WriteBoolean("exitLeftOut"u8, true);
        }

        if (walk.TerminalCost != 0)
        {
            Json.WriteNumber("terminalCost"u8, walk.TerminalCost);
        }
    }

    private static IEnumerable<(RatedEdge<TVertex>, PathStep<TVertex>?)> Weighted(
        IEnumerable<PathStep<TVertex>> steps) => steps.Select(step => (step.Edge, (PathStep<TVertex>?)step));

    private static IEnumerable<(RatedEdge<TVertex>, PathStep<TVertex>?)> Unweighted(
        IEnumerable<RatedEdge<TVertex>> edges) => edges.Select(edge => (edge, (PathStep<TVertex>?)null));

    private void WriteEdges(ReadOnlySpan<byte> name, IEnumerable<(RatedEdge<TVertex>, PathStep<TVertex>?)> steps)
    {
        Json.WriteStartArray(name);
        foreach ((RatedEdge<TVertex> edge, PathStep<TVertex>? step) in steps)
        {
            Json.WriteStartObject();
            WriteEdgeName(edge);
            WriteNumber("cost"u8, step?.Cost ?? edge.Cost);
            if (edge.Duration != 1)
            {
                WriteNumber("duration"u8, edge.Duration);
            }

            if (edge.Factor != 1)
            {
                WriteNumber("factor"u8, edge.Factor);
            }

            if (step is { } taken)
            {
                WriteNumber("weight"u8, taken.Weight);
                if (wording.HasClock)
                {
                    WriteNumber("time"u8, taken.Time);
                }
            }

            Json.WriteEndObject();
            output.Drain();
        }

        Json.WriteEndArray();
    }

    private void WriteEdgeName(RatedEdge<TVertex> edge)
    {
        Json.WriteNumber("edge"u8, wording.NumberOf(edge));
        Json.WriteString("from"u8, wording.NameOf(edge.Source));
        Json.WriteString("to"u8, wording.NameOf(edge.Target));
        if (wording.HasLabels)
        {
            Json.WriteString("label"u8, edge.Label);
        }
    }

    /// <summary>Writes null for what is absent or not finite, and 0 for −0.</summary>
    private void WriteNumber(ReadOnlySpan<byte> name, double? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            Json.WriteNumber(name, number + 0.0);
        }
        else
        {
            Json.WriteNull(name);
        }
    }
}
