using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Gives the layers back in falling order, as reading a walk needs. It keeps all of them while that is small, and
/// after that about every √K-th, from which it works out the rest again. So it holds O(n·√K) values.
/// </summary>
internal sealed class Checkpoints<T>(Recurrence<T> recurrence, LayerBudget budget)
    where T : struct, IReal<T>
{
    private readonly List<(int Index, T[] Values)> _kept = [];
    private readonly Stack<(int Index, T[] Values)> _replayed = [];
    private readonly Stack<T[]> _spare = [];
    private readonly int _plenty = budget.PlentyOfLayers(recurrence.Last);
    private int _stride = 1;

    /// <summary>Takes the layers in rising order, from 0. How many there will be need not be known.</summary>
    /// <exception cref="ArgumentException">They are past the memory limit.</exception>
    public void Offer(int index, ReadOnlySpan<T> layer)
    {
        if (index % _stride != 0)
        {
            return;
        }

        budget.Require(index);
        T[] copy = Rent();
        layer.CopyTo(copy);
        _kept.Add((index, copy));
        if (_kept.Count > Math.Max(_plenty, _stride))
        {
            _stride *= 2;
            _kept.FindAll(IsOffStride).ForEach(dropped => _spare.Push(dropped.Values));
            _kept.RemoveAll(IsOffStride);
        }

        bool IsOffStride((int Index, T[]) kept) => kept.Index % _stride != 0;
    }

    /// <summary>A layer, which stays good until the next is asked for.</summary>
    public T[] LayerAt(int index, ProgressTracker progress)
    {
        (int Index, T[] Values) start = _kept[index / _stride];
        while (_replayed.Count > 0 && (_replayed.Peek().Index > index || _replayed.Peek().Index < start.Index))
        {
            _spare.Push(_replayed.Pop().Values);
        }

        (int at, T[] layer) = _replayed.Count > 0 ? _replayed.Peek() : start;

        // A run that is itself large gets checkpoints of its own.
        int stride = index - at <= _plenty ? 1 : (int)Math.Sqrt(index - at);
        for (bool isKept = true; at < index;)
        {
            T[] next = Rent();
            recurrence.Advance(layer, next, ++at, progress);
            if (!isKept)
            {
                _spare.Push(layer);
            }

            layer = next;
            isKept = (index - at) % stride == 0;
            if (isKept)
            {
                _replayed.Push((at, layer));
            }
        }

        return layer;
    }

    private T[] Rent() =>
        _spare.TryPop(out T[]? spare) ? spare : LargeArray.Unfilled<T>(recurrence.Problem.Network.VertexCount);
}
