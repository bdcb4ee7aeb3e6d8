using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// The values of a timed problem, one layer for each unit of time, from the last back to 0, in O(T·m). Every edge must
/// take time, so that a layer depends only on later ones. They stand end to end in one array, which either holds them
/// all or slides back in time.
/// </summary>
/// <remarks>
/// With one λ a layer is valued at its own time. Under a schedule every layer is valued at time 0, so that the weight
/// of the time falls on the costs, and the factors stay the same from layer to layer.
/// </remarks>
internal sealed class TimeLayers<T>
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly Timeline _timeline;
    private readonly Solution? _tail;
    private readonly LayerKernel<T> _kernel;
    private readonly T _slack;
    private readonly int _count;
    private readonly int _last;

    // The most layers that an edge spans.
    private readonly int _span;
    private readonly T[] _values;

    // Whether a walk that ends attains each value. It is null where the tail has no other kind of finite value.
    private readonly bool[]? _isAttained;

    // The time of the layer at the start of the array.
    private int _origin;

    public TimeLayers(Problem problem, Solution? tail, bool keepsAll, ProgressTracker progress)
    {
        (_problem, _timeline, _tail, _count) = (problem, new(problem), tail, problem.Network.VertexCount);
        (_last, _span) = ((int)_timeline.Last, RequireRoom(problem));
        _slack = Real<T>.Of(problem.Precision.PathSlack);
        _kernel = LayerKernel<T>.Fastest(
            problem.Schedule is null ? problem : problem with { Factors = problem.Factors.WithoutTime },
            progress,
            _span == 1 ? null : edge => ((int)Math.Min(_timeline.LengthOf(edge), _span) - 1) * _count);
        int layers = keepsAll ? _last + _span + 1 : Math.Min(_last + _span + 1, (2 * _span) + 4);
        (_values, _origin) = (LargeArray.Unfilled<T>(layers * _count), _last + _span + 1 - layers);
        HoldsAll = _origin == 0;
        bool circles = tail is not null
            && Enumerable.Range(0, _count).Any(vertex => tail.OutcomeOf(vertex) == problem.Circling);
        _isAttained = circles ? new bool[_values.Length] : null;
    }

    /// <summary>Whether every layer is still there once the first is worked out.</summary>
    public bool HoldsAll { get; }

    /// <summary>The most layers that an edge spans.</summary>
    /// <exception cref="ArgumentException">The layers that a walk needs would be past the memory limit.</exception>
    public static int RequireRoom(Problem problem)
    {
        var timeline = new Timeline(problem);
        double longest = Math.Max(1, problem.Network.Durations.Range.Greatest);
        double span = timeline.HasTail ? longest : Math.Min(longest, timeline.Last + 1);
        double size = (timeline.Last + span + 1) * problem.Network.VertexCount;
        string Name() => $"A layer for each of {Text.Count(timeline.Last + span, "unit")} of time, over " +
            $"{Text.Count(problem.Network.VertexCount, "vertex", "vertices")},";
        MemoryCheck.Require(problem, size * Unsafe.SizeOf<T>(), Name, new Remedy("count time in a larger unit"));
        MemoryCheck.RequireArray(size, Name);
        return (int)span;
    }

    /// <summary>Works out the layers, and says whether every value stayed within the range of these numbers.</summary>
    public bool Run(ProgressTracker progress)
    {
        PlainRange range = _problem.Range;
        bool isSafe = _problem.Schedule is null && range.HoldsWalksOf(_last);
        for (int time = _last + _span; time >= 0; time--)
        {
            progress.Report(1 - ((double)time / (_last + _span)));
            progress.AddWork(_count);
            SlideTo(time);
            Wide weight = _problem.Schedule?.WeightOver(0, time) ?? 1;
            Span<T> layer = _values.AsSpan(PlaceOf(0, time), _count);
            if (!range.HoldsCostsTimes<T>(weight) || !Fill(time, Real<T>.Of(weight), layer)
                || !(isSafe || range.Holds<T>(layer)))
            {
                return false;
            }
        }

        return true;
    }

    public T ValueAt(int vertex, int time) => _values[PlaceOf(vertex, time)];

    public PathOutcome OutcomeAt(int vertex, int time) => ValueAt(vertex, time) switch
    {
        { IsFinite: true } => _isAttained?[PlaceOf(vertex, time)] == false ? _problem.Circling : PathOutcome.Optimal,
        T infinity => infinity < Real<T>.Zero ? PathOutcome.Unbounded : PathOutcome.Unreachable,
    };

    /// <summary>Whether a vertex's value is as good one unit of time later, to within rounding.</summary>
    public bool CanWait(int vertex, int time)
    {
        T later = time < _last ? ValueAt(vertex, time + 1) : Real<T>.Infinity;
        return later.IsFinite && later - ValueAt(vertex, time) <= _slack * later.Absolute();
    }

    /// <summary>The first of the edges that attain a vertex's value and keep its outcome.</summary>
    public int BestEdge(int vertex, int time)
    {
        (T weight, int next) = (Real<T>.Of(_problem.Schedule?.WeightOver(0, time) ?? 1), PlaceOf(0, time + 1));
        (T value, bool mustEnd) = (ValueAt(vertex, time), _isAttained?[PlaceOf(vertex, time)] == true);
        foreach (ref readonly Arc arc in _kernel.Outgoing[vertex])
        {
            (T step, T magnitude) = _kernel.Step(arc, _values.AsSpan(next), weight);
            if ((step <= value || (step.IsFinite && step - value <= _slack * magnitude))
                && (!mustEnd || _isAttained?[next + _kernel.PlaceOf(arc)] == true))
            {
                return arc.Edge;
            }
        }

        throw new InvalidOperationException("Some edge attains every value.");
    }

    private int PlaceOf(int vertex, int time) => ((time - _origin) * _count) + vertex;

    private void SlideTo(int time)
    {
        if (time < _origin)
        {
            int origin = Math.Max(0, time + _span + 1 - (_values.Length / _count));
            Array.Copy(_values, 0, _values, (_origin - origin) * _count, _span * _count);
            _isAttained?.AsSpan(0, _span * _count).CopyTo(_isAttained.AsSpan((_origin - origin) * _count));
            _origin = origin;
        }
    }

    // False if a value of the tail is beyond these numbers.
    private bool Fill(int time, T weight, Span<T> layer)
    {
        int start = PlaceOf(0, time);
        if (time >= _last && _tail is not null)
        {
            bool isPlain = typeof(T) == typeof(Plain);
            for (int vertex = 0; vertex < _count; vertex++)
            {
                T value = isPlain ? Real<T>.Of(_tail.CostOf(vertex)) : Real<T>.Of(_tail.ValueOf(vertex));
                layer[vertex] = weight * value;
                _isAttained?[start + vertex] = _tail.OutcomeOf(vertex) == PathOutcome.Optimal;
                if (isPlain && !double.IsNormal(layer[vertex].ToDouble())
                    && double.IsFinite(_tail.ValueOf(vertex).Log10))
                {
                    return false;
                }
            }

            return true;
        }

        if (time >= _last)
        {
            layer.Fill(Real<T>.Infinity);
        }
        else
        {
            _kernel.Advance(_values.AsMemory(start + _count), _values.AsMemory(start, _count), _count, weight);
            MarkAttained(start, weight);
        }

        foreach (int vertex in time <= _last ? _timeline.EndsAt(time) : [])
        {
            layer[vertex] = _problem.TerminalCostOf(vertex) * weight;
            _isAttained?[start + vertex] = true;
        }

        if (time < _last && _problem.HasOnlyADeadline)
        {
            _kernel.DropGainsOfRounding(_values.AsSpan(start + _count), layer, weight);
        }

        return true;
    }

    // A walk that ends wins a tie with one that circles, and the value then becomes its own.
    private void MarkAttained(int start, T weight)
    {
        double tolerance = Math.Max(_problem.Options.Tolerance, Real<T>.Roundoff);
        for (int vertex = 0; _isAttained is not null && vertex < _count; vertex++)
        {
            T best = Real<T>.Infinity;
            foreach (ref readonly Arc arc in _kernel.Outgoing[vertex])
            {
                if (_isAttained[start + _count + _kernel.PlaceOf(arc)])
                {
                    (T step, T magnitude) = _kernel.Step(arc, _values.AsSpan(start + _count), weight);
                    best = step - _values[start + vertex] <= tolerance * magnitude ? step.IfUnder(best) : best;
                }
            }

            if (_isAttained[start + vertex] = best.IsFinite)
            {
                _values[start + vertex] = best;
            }
        }
    }
}
