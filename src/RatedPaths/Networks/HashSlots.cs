using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// Finds the indices of things by their hashes. Unlike a dictionary, it can load what several lookups need at once,
/// where one lookup after another would wait for memory each time.
/// </summary>
internal sealed class HashSlots
{
    // Open addressing with linear probing. The length is a power of 2, and at most two thirds of it are in use.
    private Slot[] _slots = new Slot[16];
    private int _count;

    /// <summary>The start of every hash. Input cannot be made to collide without knowing it.</summary>
    public static ulong Seed { get; } = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 8);

    /// <summary>The next index that has this hash, or −1.</summary>
    /// <param name="hash">The hash.</param>
    /// <param name="place">Where the search goes on. At first it is the hash.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int hash, ref int place)
    {
        for (Slot[] slots = _slots; ;)
        {
            Slot slot = slots[place++ & (slots.Length - 1)];
            if (slot.Hash == hash || slot.Number == 0)
            {
                return slot.Number - 1;
            }
        }
    }

    /// <summary>Gives the next index, counting from 0, to a thing with this hash.</summary>
    public void Add(int hash)
    {
        Put(_slots, new(hash, ++_count));
        if (IsCrowdedBy(_count))
        {
            var slots = new Slot[2 * _slots.Length];
            foreach (Slot slot in _slots)
            {
                if (slot.Number != 0)
                {
                    Put(slots, slot);
                }
            }

            _slots = slots;
        }
    }

    /// <summary>The size of the array that the slots move to, if so many more things come.</summary>
    public double BytesToAdd(int count) =>
        IsCrowdedBy(_count + count) ? 2.0 * _slots.Length * Unsafe.SizeOf<Slot>() : 0;

    /// <summary>The indices that lookups of these hashes will try first. They overwrite the hashes.</summary>
    [MethodImpl(Runtime.TunedAtOnce)]
    public Span<int> Candidates(Span<int> hashes)
    {
        foreach (int hash in hashes)
        {
            Prefetch.Item(_slots, hash & (_slots.Length - 1));
        }

        int found = 0;
        foreach (int hash in hashes)
        {
            int place = hash;
            hashes[found] = Next(hash, ref place);
            found += hashes[found] >= 0 ? 1 : 0;
        }

        return hashes.Slice(0, found);
    }

    private bool IsCrowdedBy(int count) => 3L * count > 2L * _slots.Length;

    private static void Put(Slot[] slots, Slot slot)
    {
        int place = slot.Hash;
        while (slots[place & (slots.Length - 1)].Number != 0)
        {
            place++;
        }

        slots[place & (slots.Length - 1)] = slot;
    }

    /// <summary>A thing's hash and its index plus 1, or zeros.</summary>
    private readonly record struct Slot(int Hash, int Number);
}
