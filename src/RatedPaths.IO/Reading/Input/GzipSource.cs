using System.IO.Compression;

namespace RatedPaths.IO;

/// <summary>
/// Unpacks gzip, and refuses a file that ends too soon or goes on after its end. GZipStream would take either for
/// whole, and lose edges without a word. So it is watched by what it asks for: it stops at the first stray byte after
/// the end.
/// </summary>
internal sealed class GzipSource : IDisposable
{
    private readonly Stream _packed;
    private readonly ReadContext _context;
    private readonly GZipStream _gzip;
    private readonly byte[] _block = new byte[TextDecoder.BlockSize];
    private Memory<byte> _pending;
    private long _packedCount;
    private long _unpackedCount;
    private bool _packedEnded;

    public GzipSource(Stream packed, ReadContext context) =>
        (_packed, _context, _gzip) = (packed, context, new(new ReadingStream(Feed), CompressionMode.Decompress));

    private static ReadOnlySpan<byte> Padding => "\0\r\n "u8;

    public int Read(Span<byte> buffer)
    {
        try
        {
            int count = _gzip.Read(buffer);
            ByteSource.CheckUnpacked(_packedCount, _unpackedCount += count, _context);
            while (count == 0 && Fill())
            {
                _pending = !_pending.Span.ContainsAnyExcept(Padding) ? default : throw _context.ErrorOfFile(
                    "the gzipped file goes on after its end, as if text had been added to it. Unpack it, add the " +
                    "text, and pack it again.");
            }

            return count;
        }
        catch (InvalidDataException fault)
        {
            throw _context.ErrorOfFile("the gzipped file is damaged or cut short. Copy or download it again.", fault);
        }
    }

    public void Dispose() => _gzip.Dispose();

    private bool Fill()
    {
        _context.CancellationToken.ThrowIfCancellationRequested();
        _pending = _pending.IsEmpty && !_packedEnded ? _block.AsMemory(0, _packed.Read(_block)) : _pending;
        return !_pending.IsEmpty;
    }

    private int Feed(Span<byte> buffer)
    {
        if (!Fill())
        {
            // It is given one stray byte. If it asks for more, the file was not whole.
            buffer[0] = _packedEnded
                ? throw _context.ErrorOfFile("the gzipped file is cut short. Copy or download it again.")
                : (byte)0;
            _packedEnded = true;
            return 1;
        }

        // The last byte that is no padding is held back. If it is never asked for, it came after the end.
        int count = Math.Min(
            buffer.Length, _pending.Span.LastIndexOfAnyExcept(Padding) is > 0 and int last ? last : _pending.Length);
        _pending.Span[..count].CopyTo(buffer);
        _pending = _pending[count..];
        _packedCount += count;
        return count;
    }
}
