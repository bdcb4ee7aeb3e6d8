using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Gives layers back, as reading a walk needs. It keeps all of them while that is small. After that it keeps one block,
/// and for each other the span that it follows from. Blocks grow with their number, so it holds O(n·√K) values.
/// </summary>
internal sealed class Checkpoints<T>
    where T : struct, IReal<T>
{
    // Layers may soon repeat, so at first they have room for only so many values.
    private const int FirstRoom = 1 << 17;

    private readonly Recurrence<T> _recurrence;
    private readonly Skips _skips;
    private readonly LayerBudget _budget;
    private List<T[]> _spans = [];
    private long _block;
    private long _last;

    // The indices of the layers that the ring holds.
    private (long First, long Last) _held;

    public Checkpoints(Recurrence<T> recurrence, Skips skips, LayerBudget budget)
    {
        (_recurrence, _skips, _budget) = (recurrence, skips, budget);
        _block = Math.Max(recurrence.Span, budget.PlentyOfLayers(recurrence.Top + 2));
        Ring = recurrence.NewRing(_block, atFirst: recurrence.Span + 1 + (FirstRoom / (recurrence.Width + 1)));
    }

    /// <summary>Where the layers are first worked out.</summary>
    public LayerRing<T> Ring { get; private set; }

    /// <summary>Is told of each layer of the <see cref="Ring"/>, from index 0 on.</summary>
    /// <exception cref="ArgumentException">They are past the memory limit.</exception>
    public void Note(long index)
    {
        (_last, _held) = (index, (Math.Max(0, index + 1 - Ring.Capacity), index));
        if ((index + 1) % _block == 0)
        {
            _budget.Require(index);
            _spans.Add(Ring.Save(index, _recurrence.Span));
            if (_spans.Count % 2 == 0 && (long)_spans.Count * _recurrence.Span > _block)
            {
                (_spans, _block) = ([.. _spans.Where((_, i) => i % 2 == 1)], 2 * _block);
            }
        }
    }

    /// <summary>A ring that holds a layer and those that it follows from, until the next is asked for.</summary>
    public LayerRing<T> Holding(long index, ProgressTracker progress)
    {
        int span = _recurrence.Span;
        if (index > _held.Last || Math.Max(0, index - span) < _held.First)
        {
            long first = index / _block * _block, last = Math.Min(first + _block - 1, _last);
            _held = (0, -1);
            Ring = Ring.Capacity > last - first + span ? Ring : _recurrence.NewRing(_block);
            if (first > 0)
            {
                Ring.Restore(first - 1, span, _spans[(int)(first / _block) - 1]);
            }

            for (long next = first; next <= last; next++)
            {
                _recurrence.Advance(Ring, next, _skips.StepOf(next), progress);
            }

            _held = (Math.Max(0, first - span), last);
        }

        return Ring;
    }
}
