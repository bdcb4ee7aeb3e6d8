namespace RatedPaths.IO;

/// <summary>The bytes of a file, unpacked if gzipped. Their opening can be studied before they are read.</summary>
internal sealed class ByteSource : IDisposable
{
    private const int OpeningLength = 8;

    private readonly ReadContext _context;
    private readonly GzipSource? _gzip;

    public ByteSource(Stream stream, ReadContext context)
    {
        _context = context;
        (Opening, Stream) = Peek(stream);
        if (Opening is [0x1F, 0x8B, ..])
        {
            _gzip = new(Stream, context);
            (Opening, Stream) = Peek(new ReadingStream(_gzip.Read));
        }

        string? packer = Opening switch
        {
            [0x1F, 0x8B, ..] => "gzip twice",
            [0x42, 0x5A, 0x68, _, 0x31, 0x41, 0x59, ..] => "bzip2",
            [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..] => "xz",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
            [0x37, 0x7A, 0xBC, 0xAF, ..] => "7-Zip",
            _ => null,
        };
        if (packer is not null)
        {
            throw context.ErrorOfFile($"the file is packed with {packer}. Unpack it first.");
        }
    }

    public byte[] Opening { get; }

    /// <summary>All the bytes, with those of the opening.</summary>
    public Stream Stream { get; }

    public bool IsZip => Opening is [0x50, 0x4B, 3, 4, ..];

    public bool IsWorkbook => IsZip || Opening is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Refuses a small file that unpacks to a huge one.</summary>
    public static void CheckUnpacked(long packed, double unpacked, ReadContext context)
    {
        if (unpacked > Math.Max(Limits.FreelyUnpacked, Limits.UnpackedRatio * packed))
        {
            throw context.ErrorOfFile(
                $"the file unpacks to more than the limit, which is {Text.Count(Limits.FreelyUnpacked, "byte")} " +
                $"or {Text.Count(Limits.UnpackedRatio, "time")} its size, whichever is more. " +
                "If it is sound, unpack it or save it as CSV first.");
        }
    }

    /// <summary>Refuses a file that is too large for a format that is held in memory.</summary>
    public static void CheckWhole(long size, ReadContext context)
    {
        if (size > Limits.WholeFile)
        {
            throw context.ErrorOfFile(
                $"the file is larger than its format's limit of {Text.Count(Limits.WholeFile, "byte")}. " +
                "Save the edges as CSV.");
        }
    }

    public MemoryStream ReadAll()
    {
        var all = new MemoryStream();
        byte[] block = new byte[TextDecoder.BlockSize];
        while (Stream.Read(block) is > 0 and int count)
        {
            _context.CancellationToken.ThrowIfCancellationRequested();
            CheckWhole(all.Length + count, _context);
            all.Write(block, 0, count);
        }

        all.Position = 0;
        return all;
    }

    public void Dispose() => _gzip?.Dispose();

    private static (byte[] Opening, Stream Whole) Peek(Stream stream)
    {
        byte[] opening = new byte[OpeningLength];
        opening = opening[..stream.ReadAtLeast(opening, OpeningLength, throwOnEndOfStream: false)];
        var again = new MemoryStream(opening);
        bool ended = opening.Length < OpeningLength;
        int ReadWhole(Span<byte> buffer) => (ended || again.Position < again.Length ? again : stream).Read(buffer);
        return (opening, new ReadingStream(ReadWhole));
    }
}
