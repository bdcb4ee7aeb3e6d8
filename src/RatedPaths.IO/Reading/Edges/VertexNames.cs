using System.Globalization;
using System.Text;

namespace RatedPaths.IO;

/// <summary>
/// Numbers the vertices that a file names. Names that look the same are one vertex, which keeps the spelling that
/// came first.
/// </summary>
internal sealed class VertexNames(ReadContext context)
{
    private const int FreeSlots = 1 << 20;

    // The vertices whose names are not their own keys.
    private readonly Dictionary<string, int> _byKey = [];
    private Tally? _respelled;
    private bool _sawUpper;
    private bool _sawLower;

    // Most large files number their vertices. An array finds those with one cache miss, where hashing takes three.
    // It holds the index plus 1, and grows no faster than the file is read.
    private int[] _byNumber = [];
    private long _lookups;

    /// <summary>The graph that these are the vertices of.</summary>
    public GraphParts Graph { get; } = new(keepsStrings: !context.Options.StreamsNames);

    public int Count => Graph.VertexCount;

    /// <summary>Whether the names have both capital and small letters among them.</summary>
    public bool HaveBothCases => _sawUpper && _sawLower;

    /// <summary>Whether <see cref="NearTwins.Unpadded"/> would change some name.</summary>
    public bool HavePadding { get; private set; }

    public string this[int index] => Graph.VertexAt(index);

    /// <summary>The value of a name that is a number in its usual spelling, or else −1: "007" is not 7.</summary>
    public static int NumberOf(ReadOnlySpan<char> name)
    {
        if (name.Length is 0 or > 9 || (name[0] == '0' && name.Length > 1))
        {
            return -1;
        }

        int number = 0;
        foreach (char digit in name)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return -1;
            }

            number = (10 * number) + (digit - '0');
        }

        return number;
    }

    /// <summary>The index of the vertex, which is added if it is new.</summary>
    public int Add(ReadOnlySpan<char> name, int line)
    {
        _lookups++;
        int number = NumberOf(name);
        if (number < 0 || (number >= _byNumber.Length && !TryGrow(number)))
        {
            return AddByName(name, line);
        }

        // Digits have no case and no padding.
        ref int slot = ref _byNumber[number];
        if (slot == 0)
        {
            slot = (_byKey.Count == 0 ? Graph.AddVertex(name) : AddByName(name, line)) + 1;
        }

        return slot - 1;
    }

    /// <summary>The index of the vertex that is named by this number, which is added if it is new.</summary>
    public int Add(int number, int line) => Add(number.ToString(CultureInfo.InvariantCulture), line);

    /// <summary>The index of a numbered vertex that is found without hashing, or else −1.</summary>
    public int FindByNumber(ReadOnlySpan<char> name)
    {
        _lookups++;
        return NumberOf(name) is >= 0 and int number && number < _byNumber.Length ? _byNumber[number] - 1 : -1;
    }

    public bool All(Func<string, bool> test) => Enumerable.Range(0, Count).All(vertex => test(this[vertex]));

    private int AddByName(ReadOnlySpan<char> name, int line)
    {
        if (Graph.TryGetVertex(name, out int index))
        {
            return index;
        }

        HavePadding |= !NearTwins.Unpadded(name).SequenceEqual(name);
        foreach (char letter in name)
        {
            _sawUpper |= char.IsUpper(letter);
            _sawLower |= char.IsLower(letter);
        }

        return _byKey.Count == 0 && Ascii.IsValid(name) ? Graph.AddVertex(name) : AddByKey(name.ToString(), line);
    }

    private int AddByKey(string name, int line)
    {
        if (context.IsGarbled && !Ascii.IsValid(name))
        {
            throw context.Error(line, $"the name {ReadContext.Quote(name)} looks garbled.");
        }

        string key = NameKey.Of(name);
        if (TryGetByKey(key, out int index))
        {
            Respell(index, line);
            return index;
        }

        index = Graph.AddVertex(name);
        if (key != name)
        {
            _byKey.Add(key, index);
        }

        return index;
    }

    private bool TryGetByKey(string key, out int index) =>
        _byKey.TryGetValue(key, out index) || Graph.TryGetVertex(key, out index);

    private void Respell(int vertex, int line)
    {
        string Describe(string names) =>
            $"took {names} for a vertex that looks the same, such as {ReadContext.Quote(this[vertex])}. " +
            "The spellings differ only in Unicode form or in the kind of space.";

        _respelled ??= new(context, Describe, "name");
        _respelled.Add(line);
    }

    private bool TryGrow(int number)
    {
        if (number > FreeSlots + (2 * _lookups))
        {
            return false;
        }

        Array.Resize(ref _byNumber, Math.Max(number + 1, 2 * _byNumber.Length));
        return true;
    }
}
