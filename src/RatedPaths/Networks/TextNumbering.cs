using System.Runtime.InteropServices;

namespace RatedPaths.Networks;

/// <summary>Numbers the names in a file. It finds a name by its characters, without making a string of them.</summary>
/// <param name="keepsStrings">See <see cref="PackedNames"/>.</param>
internal sealed class TextNumbering(bool keepsStrings) : Numbering<string>
{
    private readonly PackedNames _names = new(keepsStrings);

    public override int Count => _names.Count;

    public override string this[int index] => _names[index];

    public static int Hash(ReadOnlySpan<char> text)
    {
        const int Word = sizeof(ulong) / sizeof(char);
        static ulong Mix(ulong bits)
        {
            bits = (bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15;
            return (bits ^ (bits >> 29)) * 0xBF58476D1CE4E5B9;
        }

        ulong hash = HashSlots.Seed + (ulong)text.Length;
        for (; text.Length >= Word; text = text.Slice(Word))
        {
            hash = Mix(hash ^ MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text)));
        }

        ulong rest = 0;
        foreach (char character in text)
        {
            rest = (rest << 16) | character;
        }

        return (int)(Mix(hash ^ rest) >> 32);
    }

    public override int Add(string item) => Add(item.AsSpan());

    public int Add(ReadOnlySpan<char> text)
    {
        int hash = Hash(text);
        int index = Find(text, hash);
        if (index >= 0)
        {
            return index;
        }

        _names.Add(text);
        Slots.Add(hash);
        return Count - 1;
    }

    public bool TryGetIndex(ReadOnlySpan<char> text, out int index) => (index = Find(text, Hash(text))) >= 0;

    /// <summary>Starts to load what the lookups of these hashes will read. It overwrites them.</summary>
    public void Expect(Span<int> hashes) => _names.Expect(Slots.Candidates(hashes));

    protected override int Find(string item) => Find(item.AsSpan(), Hash(item.AsSpan()));

    private int Find(ReadOnlySpan<char> text, int hash)
    {
        for (int place = hash; ;)
        {
            int index = Slots.Next(hash, ref place);
            if (index < 0 || _names.Matches(index, text))
            {
                return index;
            }
        }
    }
}
