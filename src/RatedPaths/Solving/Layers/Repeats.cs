using System.Runtime.InteropServices;
using RatedPaths.Numerics;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Watches layers for a repeat. While edges and ends stay the same, a layer follows from the span before it. So once a
/// whole span comes again, so must all that came after it.
/// </summary>
/// <remarks>
/// Equal layers in a row are seen at once. A longer period is found by Brent's method: a span is saved after ever
/// longer waits, and each later layer is held against it.
/// </remarks>
internal sealed class Repeats<T>(int span)
    where T : struct, IReal<T>
{
    private const int ShortestWait = 64;

    private int _equalInARow;
    private T[]? _saved;
    private long _savedAt;
    private long _wait;
    private int _matched;

    /// <summary>Starts afresh, since the layers after an index follow another rule than those before it.</summary>
    public void Restart(long index) => (_saved, _savedAt, _wait) = (null, index, Math.Max(ShortestWait, 2L * span));

    /// <summary>Sees the newest layer, and gives the period with which the layers go on, or 0.</summary>
    /// <param name="ring">The layers.</param>
    /// <param name="index">The index of the newest.</param>
    /// <param name="count">How many of its values matter.</param>
    /// <param name="left">How many more layers follow the same rule.</param>
    public long PeriodAt(LayerRing<T> ring, long index, int count, long left)
    {
        Span<T> layer = ring[index][..count];
        _equalInARow = index > 0 && left > 0 && StartsWith(ring[index - 1], layer) ? _equalInARow + 1 : 0;
        if (_equalInARow >= span)
        {
            return 1;
        }

        if (_saved is not null)
        {
            _matched = StartsWith(_saved.AsSpan(_saved.Length / span * _matched), layer) ? _matched + 1 : 0;
            if (_matched == span)
            {
                return index - _savedAt;
            }
        }

        if (index - _savedAt >= _wait && left > _wait)
        {
            (_saved, _savedAt, _wait, _matched) = (ring.Save(index, span), index, 2 * _wait, 0);
        }

        return 0;
    }

    private static bool StartsWith(Span<T> values, Span<T> start) =>
        MemoryMarshal.Cast<T, long>(values).StartsWith(MemoryMarshal.Cast<T, long>(start));
}
