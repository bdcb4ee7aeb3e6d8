namespace RatedPaths.Support;

/// <summary>
/// Collects items for an array of a length that is not known yet. A list that doubles would copy them all, and leave
/// as much memory again behind it; this takes one more chunk.
/// </summary>
internal sealed class ChunkedList<T>(int capacity = 0)
{
    private const int ShortestChunk = 4;
    private const int LongestChunk = 1 << 18;

    private readonly List<T[]> _full = [];
    private T[] _last = LargeArray.Unfilled<T>(capacity);
    private int _inFull;
    private int _inLast;

    public int Count => _inFull + _inLast;

    public void Add(T item)
    {
        if (_inLast == _last.Length)
        {
            StartChunk();
        }

        _last[_inLast++] = item;
    }

    /// <summary>Adds an item at an index that is not taken yet, with a filler for each that is skipped.</summary>
    public void AddAt(int index, T item, T filler)
    {
        while (Count < index)
        {
            Add(filler);
        }

        Add(item);
    }

    /// <summary>The items, in an array that later ones do not change. The caller must not change it either.</summary>
    public T[] ToArray()
    {
        if (_inFull == 0 && _inLast == _last.Length)
        {
            return _last;
        }

        T[] all = LargeArray.Unfilled<T>(Count);
        int place = 0;
        foreach (T[] chunk in _full)
        {
            chunk.CopyTo(all, place);
            place += chunk.Length;
        }

        Array.Copy(_last, 0, all, place, _inLast);
        return all;
    }

    private void StartChunk()
    {
        _full.Add(_last);
        (_inFull, _inLast) = (checked(_inFull + _inLast), 0);
        _last = LargeArray.Unfilled<T>(Math.Min(Math.Max(_inFull, ShortestChunk), LongestChunk));
    }
}
