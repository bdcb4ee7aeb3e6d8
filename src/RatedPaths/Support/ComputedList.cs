using System.Collections;

namespace RatedPaths.Support;

/// <summary>A read-only list whose items are made when they are read.</summary>
internal sealed class ComputedList<T>(int count, Func<int, T> itemAt) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => (uint)index < (uint)count
        ? itemAt(index)
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {Text.Count(count, "item")}.");

    public IEnumerator<T> GetEnumerator() => new Enumerator(this);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // An iterator would store each item before giving it out, which is slow for one as large as an edge.
    private sealed class Enumerator(ComputedList<T> list) : IEnumerator<T>
    {
        private int _index = -1;

        public T Current => list[_index];

        object? IEnumerator.Current => Current;

        public bool MoveNext() => (_index = Math.Min(_index + 1, list.Count)) < list.Count;

        public void Reset() => _index = -1;

        public void Dispose()
        {
        }
    }
}
