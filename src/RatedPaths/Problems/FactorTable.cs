using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The <see cref="StepFactors"/> in the numbers that an algorithm runs in, with the sums made of them.
/// </summary>
internal readonly struct FactorTable<T>
    where T : struct, IReal<T>
{
    private readonly StepFactors _factors;
    private readonly double[]? _given;
    private readonly T[]? _table;

    /// <summary>Works each factor out when it is asked for, which suits a search that may stop early.</summary>
    public FactorTable(StepFactors factors)
    {
        (_factors, _given, AreSame) = (factors, factors.AsGiven, factors.AreSame);
        Common = AreSame ? factors.Of<T>(0) : Real<T>.One;
    }

    /// <summary>Works all factors out now, in O(m).</summary>
    public FactorTable(StepFactors factors, ProgressTracker progress)
        : this(factors)
    {
        _table = AreSame || _given is not null ? null : new T[factors.Network.EdgeCount];
        for (int edge = 0; edge < _table?.Length; edge++)
        {
            progress.Check(edge);
            _table[edge] = factors.Of<T>(edge);
        }
    }

    /// <summary>Whether every edge has the factor <see cref="Common"/>.</summary>
    public bool AreSame { get; }

    public T Common { get; }

    public T this[int edge]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AreSame ? Common
            : _table is not null ? _table[edge]
            : _given is not null ? Real<T>.Of(_given[edge])
            : _factors.Of<T>(edge);
    }

    /// <summary>The cost of taking an arc and then paying <paramref name="rest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Step(in Arc arc, T rest) => arc.Cost + (this[arc.Edge] * rest);

    /// <summary>The least <see cref="Step"/> over a vertex's outgoing arcs, or +∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T BestStep(ReadOnlySpan<Arc> row, ReadOnlySpan<T> values)
    {
        // The length of a row on a map cannot be predicted. These four cover any short row, some arcs twice.
        T best = Real<T>.Infinity;
        if (AreSame && (uint)row.Length - 1 < 4)
        {
            best = CommonStep(row[row.Length >> 2], values).IfUnder(CommonStep(row[0], values).IfUnder(best));
            return CommonStep(row[^1], values).IfUnder(CommonStep(row[row.Length >> 1], values).IfUnder(best));
        }

        foreach (ref readonly Arc arc in row)
        {
            best = Step(arc, values[arc.Vertex]).IfUnder(best);
        }

        return best;
    }

    /// <summary>The first place in a row at which <see cref="BestStep"/> is attained, found with no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BestSlot(ReadOnlySpan<Arc> row, ReadOnlySpan<T> values)
    {
        (T best, int place) = (Real<T>.Infinity, 0);
        for (int slot = 0; slot < row.Length; slot++)
        {
            T step = Step(row[slot], values[row[slot].Vertex]);
            place += (slot - place) & -(step < best ? 1 : 0);
            best = step.IfUnder(best);
        }

        return place;
    }

    /// <summary>
    /// The magnitude of what <see cref="Step"/> adds up, to which its rounding error is in proportion.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Magnitude(in Arc arc, T rest) => Math.Abs(arc.Cost) + (this[arc.Edge] * rest.Absolute());

    /// <summary>Whether a <see cref="Step"/> attains a value, to within a relative slack. No overflow does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTight(in Arc arc, T rest, T value, T slack) =>
        Step(arc, rest) is { IsFinite: true } step && step - value <= slack * Magnitude(arc, rest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T CommonStep(in Arc arc, ReadOnlySpan<T> values) => arc.Cost + (Common * values[arc.Vertex]);
}
