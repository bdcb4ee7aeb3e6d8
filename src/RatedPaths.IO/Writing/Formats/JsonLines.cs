using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>JSON that is sent to a stream as it is made, with each item of its lists on a line of its own.</summary>
internal sealed class JsonLines(Stream stream, ArrayBufferWriter<byte> block, CancellationToken cancellationToken)
    : JsonOutput(new(block, Options))
{
    private const int BlockSize = 1 << 16;

    // The output is a document of its own and no part of a page, so "Zürich" and "A&B" can stay readable.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public JsonLines(Stream stream, CancellationToken cancellationToken)
        : this(stream, new(2 * BlockSize), cancellationToken)
    {
    }

    public override void WriteList<T>(string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        Json.Flush();
        block.Write(Encoding.UTF8.GetBytes($",\"{name}\":["));
        ReadOnlySpan<byte> separator = "\n"u8;
        foreach (T item in items)
        {
            block.Write(separator);
            separator = ",\n"u8;
            Json.Reset();
            Json.WriteStartObject();
            writeMembers(item);
            Json.WriteEndObject();
            Drain();
        }

        block.Write("\n]"u8);
    }

    public override void Drain()
    {
        cancellationToken.ThrowIfCancellationRequested();
        Json.Flush();
        if (block.WrittenCount >= BlockSize)
        {
            stream.Write(block.WrittenSpan);
            block.ResetWrittenCount();
        }
    }

    public override void EndObject()
    {
        Json.Flush();
        block.Write("}\n"u8);
        stream.Write(block.WrittenSpan);
        stream.Flush();
    }
}
