using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// The newest layers, end to end in one array, by the index of the order in which they were worked out. A new one
/// takes the place of the oldest. Every negative index stands for one more layer, which lies beyond the last step.
/// </summary>
internal sealed class LayerRing<T>
    where T : struct, IReal<T>
{
    private readonly int _width;
    private readonly int _start;
    private int _room;

    /// <param name="width">The number of values in a layer.</param>
    /// <param name="room">The layers that it holds at first.</param>
    /// <param name="capacity">The layers that it holds in the end, if they come from index 0 on.</param>
    /// <param name="hasBeyond">Whether an edge can lead past the last step.</param>
    public LayerRing(int width, int room, int capacity, bool hasBeyond)
    {
        (_width, _start, _room, Capacity) = (width, hasBeyond ? width : 0, room, capacity);
        Values = LargeArray.Unfilled<T>(_start + (room * width));
    }

    public T[] Values { get; private set; }

    public int Capacity { get; }

    public Span<T> this[long index] => Values.AsSpan(PlaceOf(index), _width);

    /// <summary>The place among the <see cref="Values"/> at which a layer starts.</summary>
    public int PlaceOf(long index) =>
        index < 0 ? 0 : _start + ((int)(index <= uint.MaxValue ? (uint)index % (uint)_room : index % _room) * _width);

    public void MakeRoomFor(long index)
    {
        if (index == _room && _room < Capacity)
        {
            _room = Capacity;
            T[] longer = LargeArray.Unfilled<T>(_start + (_room * _width));
            Values.CopyTo(longer, 0);
            Values = longer;
        }
    }

    /// <summary>Copies of some layers up to an index, the oldest first.</summary>
    public T[] Save(long newest, int count)
    {
        T[] saved = LargeArray.Unfilled<T>(count * _width);
        for (int i = 0; i < count; i++)
        {
            this[newest - count + 1 + i].CopyTo(saved.AsSpan(i * _width));
        }

        return saved;
    }

    /// <summary>Puts back what <see cref="Save"/> gave.</summary>
    public void Restore(long newest, int count, T[] saved)
    {
        for (int i = 0; i < count; i++)
        {
            saved.AsSpan(i * _width, _width).CopyTo(this[newest - count + 1 + i]);
        }
    }
}
