using System.Collections;

namespace RatedPaths.IO;

/// <summary>As much of .NET 9's ordered dictionary as this package uses. Keys stay in the order added.</summary>
internal sealed class OrderedDictionary<TKey, TValue>(IEqualityComparer<TKey>? comparer = null)
    : IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> _places = new(comparer);
    private readonly List<KeyValuePair<TKey, TValue>> _pairs = [];

    public int Count => _pairs.Count;

    public IEnumerable<TKey> Keys => _pairs.Select(pair => pair.Key);

    public IEnumerable<TValue> Values => _pairs.Select(pair => pair.Value);

    public TValue this[TKey key]
    {
        get => _pairs[_places[key]].Value;
        set
        {
            if (!TryAdd(key, value))
            {
                int place = _places[key];
                _pairs[place] = new(_pairs[place].Key, value);
            }
        }
    }

    public bool ContainsKey(TKey key) => _places.ContainsKey(key);

    public int IndexOf(TKey key) => _places.GetValueOrDefault(key, -1);

    public bool TryAdd(TKey key, TValue value)
    {
        bool isNew = _places.TryAdd(key, _pairs.Count);
        if (isNew)
        {
            _pairs.Add(new(key, value));
        }

        return isNew;
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => _pairs.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
