using System.Runtime.CompilerServices;

namespace RatedPaths;

/// <summary>Each edge's factor λ^duration, by which it weights all that follows it.</summary>
internal readonly struct Factors<T>
    where T : struct, IReal<T>
{
    private readonly Network _network;
    private readonly double _lambda;
    private readonly T[]? _table;

    /// <param name="network">The edges.</param>
    /// <param name="lambda">The rate.</param>
    /// <param name="tabulate">Whether to work all out now, in O(m). A search that may stop early does not.</param>
    public Factors(Network network, double lambda, bool tabulate = true)
    {
        _network = network;
        _lambda = lambda;
        AreSame = network.HasOneDuration || lambda == 1;
        Common = T.Power(lambda, network.DurationRange.Least);
        if (tabulate && !AreSame)
        {
            _table = new T[network.EdgeCount];
            for (int edge = 0; edge < _table.Length; edge++)
            {
                _table[edge] = Compute(edge);
            }
        }
    }

    /// <summary>Whether every edge has the factor <see cref="Common"/>.</summary>
    public bool AreSame { get; }

    public T Common { get; }

    public T this[int edge]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AreSame ? Common : _table is null ? Compute(edge) : _table[edge];
    }

    /// <summary>The cost of taking an arc and then paying <paramref name="rest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Step(in Arc arc, T rest) => (T)arc.Cost + (this[arc.Edge] * rest);

    /// <summary>The least <see cref="Step"/> over a vertex's outgoing arcs, or +∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T BestStep(ReadOnlySpan<Arc> row, T[] values)
    {
        T best = T.Infinity;
        foreach (ref readonly Arc arc in row)
        {
            best = T.Min(Step(arc, values[arc.Vertex]), best);
        }

        return best;
    }

    /// <summary>The first arc that attains a finite <see cref="BestStep"/>, to within a relative slack.</summary>
    public Arc BestArc(ReadOnlySpan<Arc> row, T[] values, T slack)
    {
        T best = BestStep(row, values);
        int i = 0;
        while (!IsTight(row[i], values[row[i].Vertex], best, slack))
        {
            i++;
        }

        return row[i];
    }

    /// <summary>The size of what <see cref="Step"/> adds up, to which its rounding error is in proportion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Size(in Arc arc, T rest) => (T)Math.Abs(arc.Cost) + (this[arc.Edge] * T.Abs(rest));

    /// <summary>Whether a <see cref="Step"/> attains a value, to within a relative slack. No overflow does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTight(in Arc arc, T rest, T value, T slack) =>
        Step(arc, rest) is { IsFinite: true } step && step - value <= slack * Size(arc, rest);

    private T Compute(int edge) => T.Power(_lambda, _network.DurationOf(edge));
}
