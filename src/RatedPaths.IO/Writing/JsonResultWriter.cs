using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>Writes one JSON object, with each item of its array on a line of its own.</summary>
internal sealed class JsonResultWriter(Stream stream, CancellationToken cancellationToken)
{
    private const int BlockSize = 1 << 16;

    // The output is a document of its own and no part of a page, so "Zürich" and "A&B" can stay readable.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> _block = new(2 * BlockSize);

    public void Write<TVertex>(Listing<TVertex> listing)
        where TVertex : notnull => WriteDocument(
        json =>
        {
            json.WriteNumber("lambda", listing.Lambda);
            json.WriteString("algorithm", Names.Of(listing.Algorithm));
        },
        "results",
        listing.Entries,
        WriteEntry);

    private void WriteDocument<TItem>(
        Action<Utf8JsonWriter> writeHead, string array, IEnumerable<TItem> items, Action<Utf8JsonWriter, TItem> writeItem)
    {
        using var json = new Utf8JsonWriter(_block, Options);
        json.WriteStartObject();
        writeHead(json);
        json.WriteStartArray(array);
        json.Flush();

        ReadOnlySpan<byte> separator = "\n"u8;
        foreach (TItem item in items)
        {
            _block.Write(separator);
            separator = ",\n"u8;
            json.Reset();
            json.WriteStartObject();
            writeItem(json, item);
            json.WriteEndObject();
            Drain(json);
        }

        _block.Write("\n]}\n"u8);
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

    private void WriteEntry<TVertex>(Utf8JsonWriter json, Entry<TVertex> entry)
        where TVertex : notnull
    {
        json.WriteString("vertex"u8, Text.Name(entry.Vertex));
        json.WriteString("outcome"u8, Names.Of(entry.Outcome));
        WriteNumber(json, "cost"u8, entry.Cost);
        if (entry.Log10Cost is double size)
        {
            json.WriteNumber("log10Cost"u8, size);
            json.WriteNumber("costSign"u8, double.CopySign(1, entry.Cost));
        }

        json.WriteString("next"u8, entry.First is { } first ? Text.Name(first.Target) : null);
        WriteNumber(json, "edge"u8, entry.First?.Index ?? double.NaN);
        if (entry.Walk is { } walk)
        {
            WriteWalk(json, walk);
        }
    }

    private void WriteWalk<TVertex>(Utf8JsonWriter json, Walk<TVertex> walk)
        where TVertex : notnull
    {
        WriteEdges(json, "steps"u8, walk.Stem.Select(step => (step.Edge, (double?)step.Weight)));
        WriteEdges(json, "cycle"u8, walk.Cycle.Select(step => (step.Edge, (double?)step.Weight)));
        if (walk.Exit.Count > 0)
        {
            WriteEdges(json, "exit"u8, walk.Exit.Select(edge => (edge, (double?)null)));
        }

        if (walk.TerminalCost != 0)
        {
            json.WriteNumber("terminalCost"u8, walk.TerminalCost);
        }
    }

    private void WriteEdges<TVertex>(
        Utf8JsonWriter json, ReadOnlySpan<byte> name, IEnumerable<(RatedEdge<TVertex> Edge, double? Weight)> steps)
        where TVertex : notnull
    {
        json.WriteStartArray(name);
        foreach ((RatedEdge<TVertex> edge, double? weight) in steps)
        {
            json.WriteStartObject();
            json.WriteNumber("edge"u8, edge.Index);
            json.WriteString("from"u8, Text.Name(edge.Source));
            json.WriteString("to"u8, Text.Name(edge.Target));
            WriteNumber(json, "cost"u8, edge.Cost);
            if (edge.Duration != 1)
            {
                WriteNumber(json, "duration"u8, edge.Duration);
            }

            if (weight is not null)
            {
                WriteNumber(json, "weight"u8, weight.Value);
            }

            json.WriteEndObject();
            Drain(json);
        }

        json.WriteEndArray();
    }

    /// <summary>Writes null for what is not finite, and 0 for −0.</summary>
    private static void WriteNumber(Utf8JsonWriter json, ReadOnlySpan<byte> name, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(name, value + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
