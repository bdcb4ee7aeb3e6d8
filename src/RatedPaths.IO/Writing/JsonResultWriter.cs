using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>Writes one JSON object, with each item of its arrays on a line of its own.</summary>
internal sealed partial class JsonResultWriter(Stream stream, CancellationToken cancellationToken)
{
    private const int BlockSize = 1 << 16;

    // The output is a document of its own and no part of a page, so "Zürich" and "A&B" can stay readable.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> _block = new(2 * BlockSize);

    public void Write<TVertex>(Listing<TVertex> listing)
        where TVertex : notnull
    {
        Wording<TVertex> wording = listing.Wording;
        using var json = new Utf8JsonWriter(_block, Options);
        json.WriteStartObject();
        WriteNumber(json, "lambda"u8, wording.TellsRate ? wording.Problem.Lambda : null);
        json.WriteString("algorithm"u8, listing.Algorithm is { } algorithm ? Names.Of(algorithm) : null);
        WriteProblem(json, wording);
        if (listing.ErrorBound is double bound)
        {
            json.WriteNumber("errorBound"u8, bound);
        }

        WriteLines(json, listing.Kind == ListingKind.Intervals ? "intervals" : "results", listing.Entries, entry =>
        {
            WriteEntry(json, entry);
            if (listing.HasMoves)
            {
                WriteMoves(json, entry, listing);
            }
            else if (entry.Sink is null)
            {
                WriteFirstEdge(json, entry.First, wording);
            }

            if (listing.HasWalks)
            {
                WriteWalk(json, entry.Walk, wording);
            }
        });
        Finish("}\n"u8);
    }

    public void Write<TVertex>(Wording<TVertex> wording, RatedCycle<TVertex>? cycle)
        where TVertex : notnull
    {
        using var json = new Utf8JsonWriter(_block, Options);
        json.WriteStartObject();
        WriteProblem(json, wording);
        if (cycle is null)
        {
            json.WriteNull("cycle"u8);
        }
        else
        {
            json.WriteStartObject("cycle"u8);
            WriteNumber(json, "mean"u8, cycle.Mean);
            WriteNumber(json, "cost"u8, cycle.Cost);
            WriteNumber(json, "duration"u8, cycle.Duration);
            WriteEdges(json, "steps"u8, Unweighted(cycle.Edges), wording);
            json.WriteEndObject();
        }

        json.Flush();
        Finish("}\n"u8);
    }

    /// <summary>Adds an array of objects to the one that has been started, each on a line of its own.</summary>
    private void WriteLines<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.Flush();
        _block.Write(Encoding.UTF8.GetBytes($",\"{name}\":["));
        ReadOnlySpan<byte> separator = "\n"u8;
        foreach (T item in items)
        {
            _block.Write(separator);
            separator = ",\n"u8;
            json.Reset();
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            Drain(json);
        }

        _block.Write("\n]"u8);
    }

    private void Finish(ReadOnlySpan<byte> end)
    {
        _block.Write(end);
        stream.Write(_block.WrittenSpan);
        stream.Flush();
    }

    private void Drain(Utf8JsonWriter json)
    {
        cancellationToken.ThrowIfCancellationRequested();
        json.Flush();
        if (_block.WrittenCount >= BlockSize)
        {
            stream.Write(_block.WrittenSpan);
            _block.ResetWrittenCount();
        }
    }

    private static void WriteProblem<TVertex>(Utf8JsonWriter json, Wording<TVertex> wording)
        where TVertex : notnull
    {
        if (wording.Maximizes)
        {
            json.WriteString("objective"u8, Names.Of(wording.Problem.Objective));
        }

        if (wording.Problem.Horizon is int horizon)
        {
            json.WriteNumber("horizon"u8, horizon);
        }

        if (wording.Problem.IsPaidOnArrival)
        {
            json.WriteBoolean("paidOnArrival"u8, true);
        }

        if (wording.HasClock)
        {
            json.WriteNumber("startTime"u8, wording.Problem.StartTime);
        }
    }

    private static void WriteEntry<TVertex>(Utf8JsonWriter json, Entry<TVertex> entry)
        where TVertex : notnull
    {
        if (entry.Interval is var (min, max, lambda))
        {
            WriteNumber(json, "lambdaMin"u8, min);
            WriteNumber(json, "lambdaMax"u8, max);
            WriteNumber(json, "lambda"u8, lambda);
        }

        json.WriteString("vertex"u8, Text.Name(entry.Vertex));
        if (entry.Sink is not null)
        {
            json.WriteString("sink"u8, entry.Sink);
        }

        if (entry.Time is int time)
        {
            json.WriteNumber("time"u8, time);
        }

        json.WriteString("outcome"u8, Names.Of(entry.Outcome));
        WriteNumber(json, "cost"u8, entry.Cost);
        if (entry.Log10Cost is double size)
        {
            json.WriteNumber("log10Cost"u8, size);
            json.WriteNumber("costSign"u8, double.CopySign(1, entry.Cost));
        }

        if (entry.Outcome == PathOutcome.Endless)
        {
            WriteNumber(json, "annuity"u8, entry.Annuity);
        }

        if (entry.Proof is var (isProven, lowerBound))
        {
            json.WriteBoolean("proven"u8, isProven);
            WriteNumber(json, "lowerBound"u8, lowerBound);
        }
    }

    private static void WriteFirstEdge<TVertex>(
        Utf8JsonWriter json, RatedEdge<TVertex>? first, Wording<TVertex> wording)
        where TVertex : notnull
    {
        json.WriteString("next"u8, first is { } step ? Text.Name(step.Target) : null);
        WriteNumber(json, "edge"u8, first is { } edge ? wording.NumberOf(edge) : null);
        if (wording.HasLabels)
        {
            json.WriteString("label"u8, first?.Label);
        }
    }

    // A move with no label is known by its first edge.
    private static void WriteMoves<TVertex>(Utf8JsonWriter json, Entry<TVertex> entry, Listing<TVertex> listing)
        where TVertex : notnull
    {
        void WriteName(RatedMove<TVertex>? move)
        {
            json.WriteString("label"u8, move?.Label);
            WriteNumber(json, "edge"u8, move is null ? null : listing.Wording.NumberOf(move.Edges[0]));
        }

        WriteName(entry.Move);
        if (listing.Kind == ListingKind.RankedMoves)
        {
            json.WriteStartArray("moves"u8);
            foreach (RatedMove<TVertex> move in entry.Moves ?? [])
            {
                json.WriteStartObject();
                WriteName(move);
                WriteNumber(json, "cost"u8, move.Cost);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }
    }

    private void WriteWalk<TVertex>(Utf8JsonWriter json, Walk<TVertex> walk, Wording<TVertex> wording)
        where TVertex : notnull
    {
        WriteEdges(json, "steps"u8, Weighted(walk.Stem), wording);
        WriteEdges(json, "cycle"u8, Weighted(walk.Cycle), wording);
        if (walk.Exit.Count > 0)
        {
            WriteEdges(json, "exit"u8, Unweighted(walk.Exit), wording);
        }

        if (walk.IsExitLeftOut)
        {
            json.WriteBoolean("exitLeftOut"u8, true);
        }

        if (walk.TerminalCost != 0)
        {
            json.WriteNumber("terminalCost"u8, walk.TerminalCost);
        }
    }

    private static IEnumerable<(RatedEdge<TVertex>, PathStep<TVertex>?)> Weighted<TVertex>(
        IEnumerable<PathStep<TVertex>> steps)
        where TVertex : notnull => steps.Select(step => (step.Edge, (PathStep<TVertex>?)step));

    private static IEnumerable<(RatedEdge<TVertex>, PathStep<TVertex>?)> Unweighted<TVertex>(
        IEnumerable<RatedEdge<TVertex>> edges)
        where TVertex : notnull => edges.Select(edge => (edge, (PathStep<TVertex>?)null));

    private void WriteEdges<TVertex>(
        Utf8JsonWriter json,
        ReadOnlySpan<byte> name,
        IEnumerable<(RatedEdge<TVertex>, PathStep<TVertex>?)> steps,
        Wording<TVertex> wording)
        where TVertex : notnull
    {
        json.WriteStartArray(name);
        foreach ((RatedEdge<TVertex> edge, PathStep<TVertex>? step) in steps)
        {
            json.WriteStartObject();
            WriteEdgeName(json, edge, wording);
            WriteNumber(json, "cost"u8, step?.Cost ?? edge.Cost);
            if (edge.Duration != 1)
            {
                WriteNumber(json, "duration"u8, edge.Duration);
            }

            if (edge.Factor != 1)
            {
                WriteNumber(json, "factor"u8, edge.Factor);
            }

            if (step is { } taken)
            {
                WriteNumber(json, "weight"u8, taken.Weight);
                if (wording.HasClock)
                {
                    WriteNumber(json, "time"u8, taken.Time);
                }
            }

            json.WriteEndObject();
            Drain(json);
        }

        json.WriteEndArray();
    }

    private static void WriteEdgeName<TVertex>(Utf8JsonWriter json, RatedEdge<TVertex> edge, Wording<TVertex> wording)
        where TVertex : notnull
    {
        json.WriteNumber("edge"u8, wording.NumberOf(edge));
        json.WriteString("from"u8, Text.Name(edge.Source));
        json.WriteString("to"u8, Text.Name(edge.Target));
        if (wording.HasLabels)
        {
            json.WriteString("label"u8, edge.Label);
        }
    }

    /// <summary>Writes null for what is absent or not finite, and 0 for −0.</summary>
    private static void WriteNumber(Utf8JsonWriter json, ReadOnlySpan<byte> name, double? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            json.WriteNumber(name, number + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
