using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>Numbers things, such as vertices, from 0 in the order in which they are first named.</summary>
internal class Numbering<T>(IEqualityComparer<T>? comparer = null)
    where T : notnull
{
    public const int BatchSize = 256;

    private static readonly bool s_isInteger =
        (typeof(T).IsPrimitive && typeof(T) != typeof(double)) || typeof(T).IsEnum;

    // Null for the type's own equality, whose calls the JIT can then inline.
    private readonly IEqualityComparer<T>? _comparer = comparer == EqualityComparer<T>.Default ? null : comparer;
    private T[] _items = [];
    private int[] _hashes = [];
    private int _count;
    private bool _isHashed;

    public virtual int Count => _count;

    public IEqualityComparer<T> Comparer => _comparer ?? EqualityComparer<T>.Default;

    /// <summary>Whether the items are integers in a row, such as 1, 2, 3, which a subtraction finds.</summary>
    public bool IsRun => AreIntegers && !_isHashed;

    protected HashSlots Slots { get; } = new();

    private bool AreIntegers => typeof(T) == typeof(int) && _comparer is null;

    public virtual T this[int index] => _items[index];

    /// <summary>The index of the item, which is added if it is new.</summary>
    public virtual int Add(T item)
    {
        if (IsRun && PlaceInRun(item) is uint place && place <= _count)
        {
            return place < _count ? (int)place : Append(item);
        }

        return AddByHash(item);
    }

    /// <summary>Does <see cref="Add(T)"/> for each item, while there are none yet. It may keep the array.</summary>
    /// <exception cref="ArgumentNullException">One is null.</exception>
    public void AddAll(T[] items)
    {
        Debug.Assert(_count == 0, "The array may become the items.");
        if (IsRun && AreRun(Unsafe.As<int[]>(items)))
        {
            (_items, _count) = (items, items.Length);
            return;
        }

        LargeArray.Reserve(ref _items, items.Length);
        int[] indices = new int[BatchSize];
        for (int first = 0; first < items.Length; first += BatchSize)
        {
            ReadOnlySpan<T> batch = new(items, first, Math.Min(BatchSize, items.Length - first));
            foreach (T vertex in batch)
            {
                Require.Vertex(vertex);
            }

            AddRange(batch, indices);
        }
    }

    /// <summary>Does <see cref="Add(T)"/> for up to a batch of items, and waits for their memory all at once.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | Runtime.TunedAtOnce)]
    public void AddRange(ReadOnlySpan<T> items, Span<int> indices)
    {
        int done = 0;
        for (; IsRun && done < items.Length; done++)
        {
            uint place = PlaceInRun(items[done]);
            indices[done] = place < _count ? (int)place : Add(items[done]);
        }

        if (done < items.Length)
        {
            AddHashed(items[done..], indices[done..items.Length]);
        }
    }

    public bool TryGetIndex(T item, out int index, [CallerArgumentExpression(nameof(item))] string? parameter = null)
    {
        Require.Vertex(item, parameter);
        return (index = Find(item)) >= 0;
    }

    /// <summary>The size of the arrays that the items and their slots move to, if so many more come.</summary>
    public double BytesToAdd(int count) =>
        (_count + count > _items.Length ? 2.0 * _items.Length * Unsafe.SizeOf<T>() : 0) + Slots.BytesToAdd(count);

    public Numbering<T> Copy()
    {
        var copy = new Numbering<T>(Comparer);
        for (int index = 0; index < Count; index++)
        {
            copy.Add(this[index]);
        }

        return copy;
    }

    /// <summary>
    /// Each step can be undone, so two integers never share a hash, and a lookup of one need not read the items.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash(T item)
    {
        int own = _comparer?.GetHashCode(item) ?? OwnHash(item);
        uint bits = (uint)own + (uint)HashSlots.Seed;
        bits = (bits ^ (bits >> 16)) * 0x9E3779B1;
        bits = (bits ^ (bits >> 15)) * 0x85EBCA6B;
        return (int)(bits ^ (bits >> 16));
    }

    /// <summary>The index of the item, or −1.</summary>
    protected virtual int Find(T item)
    {
        if (!IsRun)
        {
            return Find(item, Hash(item));
        }

        uint place = PlaceInRun(item);
        return place < _count ? (int)place : -1;
    }

    private static bool AreRun(int[] numbers)
    {
        int count = 0;
        while (count < numbers.Length && numbers[count] - count == numbers[0])
        {
            count++;
        }

        return count == numbers.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint PlaceInRun(T item) =>
        _count == 0 ? 0 : (uint)(Unsafe.As<T, int>(ref item) - Unsafe.As<T, int>(ref _items[0]));

    // An integer of 64 bits hashes as the exclusive or of its halves, which leaves x << 32 | y few hashes. The upper
    // half of a product depends on them all.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OwnHash(T item) => typeof(T).IsValueType && Unsafe.SizeOf<T>() == sizeof(long) && s_isInteger
        ? (int)((Unsafe.As<T, ulong>(ref item) * (HashSlots.Seed | 1)) >> 32)
        : EqualityComparer<T>.Default.GetHashCode(item);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(T item, int hash)
    {
        for (int place = hash; ;)
        {
            int index = Slots.Next(hash, ref place);
            if (index < 0
                || AreIntegers
                || (_comparer?.Equals(_items[index], item) ?? EqualityComparer<T>.Default.Equals(_items[index], item)))
            {
                return index;
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddByHash(T item)
    {
        for (int index = 0; IsRun && index < _count; index++)
        {
            Slots.Add(Hash(_items[index]));
        }

        _isHashed = true;
        return Add(item, Hash(item));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(T item, int hash)
    {
        int index = Find(item, hash);
        if (index >= 0)
        {
            return index;
        }

        Slots.Add(hash);
        return Append(item);
    }

    [MethodImpl(MethodImplOptions.NoInlining | Runtime.TunedAtOnce)]
    private void AddHashed(ReadOnlySpan<T> items, Span<int> indices)
    {
        foreach (T item in items)
        {
            Prefetch.Referent(item);
        }

        LargeArray.Reserve(ref _hashes, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            // The ends of edges come in turns, and most edges have the source of the one before.
            bool isRepeated = !typeof(T).IsValueType && i >= 2 && ReferenceEquals(items[i], items[i - 2]);
            indices[i] = _hashes[i] = isRepeated ? _hashes[i - 2] : Hash(items[i]);
        }

        // Asking for the candidates loads their slots, which is all that the lookup of an integer reads.
        ReadOnlySpan<int> candidates = Slots.Candidates(indices);
        foreach (int index in AreIntegers ? [] : candidates)
        {
            Prefetch.Item(_items, index);
        }

        for (int i = 0; i < items.Length; i++)
        {
            indices[i] = Add(items[i], _hashes[i]);
        }
    }

    private int Append(T item)
    {
        LargeArray.Reserve(ref _items, _count + 1);
        _items[_count] = item;
        return _count++;
    }
}
