using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// A queue by rough value, in which one that is below the current bucket joins it. The bits of positive doubles sort as
/// the numbers do, so the exponent and the first bits of the mantissa serve as a bucket's key, at any scale.
/// Near keys have flat arrays in a ring, and far ones wait in a heap.
/// </summary>
internal sealed class BitBuckets
{
    private const int RingSize = 4096;
    private const int MantissaBits = 52;
    private const int FirstCapacity = 16;

    private readonly Bucket[] _ring = new Bucket[RingSize];
    private readonly ulong[] _occupied = new ulong[RingSize / 64];
    private readonly MinHeap<Entry, double> _far = new();

    // A drained bucket passes its array on, so memory follows the frontier and stays in the cache.
    private readonly Stack<Entry[]> _spare = new();
    private int _shift;
    private long _key;
    private long _capacity;
    private int _inUse;
    private bool _hasStarted;

    /// <summary>The current bucket in order of arrival. It grows while it is scanned.</summary>
    public ReadOnlySpan<Entry> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Bucket bucket = ref _ring[_key & (RingSize - 1)];
            return new(bucket.Entries, 0, bucket.Count);
        }
    }

    /// <summary>The number at which the current bucket starts in the order. It ends before twice that.</summary>
    public double Floor => BitConverter.Int64BitsToDouble(_key << _shift);

    /// <summary>Finer buckets mean less rescanning, and coarser ones mean longer runs to prefetch along.</summary>
    public static int BitsFor(int vertexCount) => Runtime.Exponent(vertexCount + 0.5) / 2;

    /// <summary>Prepares for scanning the rows of the entries a little after this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PrefetchAhead<T>(ReadOnlySpan<Entry> entries, int at, Rows rows, T[] values, double[]? slots)
    {
        const int Far = Prefetch.Distance;
        if (Prefetch.Pays(at, entries.Length, values.Length))
        {
            (int far, int middle) = (entries[at + Far].Vertex, entries[at + (Far / 2)].Vertex);
            if (slots is not null)
            {
                Prefetch.Item(slots, rows.Starts[middle]);
            }

            rows.PrefetchRows(values, edges: null, far, middle, near: entries[at + (Far / 4)].Vertex);
        }
    }

    /// <summary>
    /// Starts an empty queue for values from a floor up, whose buckets each span a factor of at most 1 + 2^−bits.
    /// </summary>
    public void Start(int bits, double floor)
    {
        _shift = MantissaBits - bits;
        _key = KeyOf(floor);
        _hasStarted = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int vertex, double value) => Add(new Entry(value, vertex), value);

    /// <summary>Adds an entry in the order of another number than its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Entry entry, double order)
    {
        long key = Math.Max(KeyOf(order), _key);
        if (key - _key >= RingSize)
        {
            _far.Enqueue(entry, order);
            return;
        }

        int slot = (int)key & (RingSize - 1);
        ref Bucket bucket = ref _ring[slot];
        Entry[]? entries = bucket.Entries;
        if (entries is null || bucket.Count == entries.Length)
        {
            entries = MakeRoom(slot);
        }

        entries[bucket.Count++] = entry;
    }

    /// <summary>
    /// Moves to the floor's bucket, or drops the current one and moves to the next that holds anything.
    /// </summary>
    public bool MoveNext()
    {
        if (!_hasStarted)
        {
            return _hasStarted = true;
        }

        Release((int)_key & (RingSize - 1));
        long key = NextKeyInRing();
        if (_far.TryPeek(out _, out double nearest))
        {
            key = Math.Min(key, KeyOf(nearest));
        }

        if (key == long.MaxValue)
        {
            return false;
        }

        _key = key;
        while (_far.TryPeek(out Entry entry, out double order) && KeyOf(order) - key < RingSize)
        {
            _far.TryDequeue(out _, out _);
            Add(entry, order);
        }

        return true;
    }

    /// <summary>Empties the queue, the current bucket included, and hands each entry to any taker.</summary>
    public void Drain(Action<int, double>? take)
    {
        _hasStarted = true;
        do
        {
            foreach (Entry entry in take is null ? [] : Current)
            {
                take?.Invoke(entry.Vertex, entry.Value);
            }
        }
        while (MoveNext());
    }

    /// <summary>Lets go of spare arrays until they have room for at most so many entries.</summary>
    public void Trim(int entries)
    {
        while (_capacity > entries && _spare.TryPop(out Entry[]? spare))
        {
            _capacity -= spare.Length;
        }
    }

    private long KeyOf(double value) => BitConverter.DoubleToInt64Bits(value) >> _shift;

    private long NextKeyInRing()
    {
        for (long key = _key + 1; _inUse > 0 && key < _key + RingSize; key = (key | 63) + 1)
        {
            ulong ahead = _occupied[(key & (RingSize - 1)) >> 6] >> (int)(key & 63);
            if (ahead != 0)
            {
                return key + Runtime.TrailingZeroCount(ahead);
            }
        }

        return long.MaxValue;
    }

    private Entry[] MakeRoom(int slot)
    {
        ref Bucket bucket = ref _ring[slot];
        if (bucket.Entries is null)
        {
            _occupied[slot >> 6] |= 1UL << slot;
            _inUse++;
            _capacity += _spare.Count == 0 ? FirstCapacity : 0;
            return bucket.Entries = _spare.TryPop(out Entry[]? spare) ? spare : new Entry[FirstCapacity];
        }

        _capacity += bucket.Count;
        Array.Resize(ref bucket.Entries, 2 * bucket.Count);
        return bucket.Entries;
    }

    private void Release(int slot)
    {
        if (_ring[slot].Entries is Entry[] entries)
        {
            _spare.Push(entries);
            _ring[slot] = default;
            _occupied[slot >> 6] &= ~(1UL << slot);
            _inUse--;
        }
    }

    /// <summary>
    /// A vertex with the value that it had when it was added. It is stale if the vertex has improved since.
    /// </summary>
    internal readonly record struct Entry(double Value, int Vertex);

    private struct Bucket
    {
        public Entry[]? Entries;
        public int Count;
    }
}
