namespace RatedPaths;

/// <summary>
/// What the problem's definition says of an edge, and how far a right answer may stray from it. A sum's <i>size</i> is
/// the same sum over absolute values. Its rounding error is in proportion to that, however much of it cancels.
/// </summary>
internal sealed class Rules
{
    /// <summary>The relative error that a few dozen roundings of a double can explain.</summary>
    public const double Rounding = 1.0 / (1L << 46);

    private const double FirstInexactWhole = 1L << 53;

    private readonly Wide[] _factors;
    private readonly bool _sumsAreWhole;

    public Rules(Problem problem, CancellationToken cancellationToken)
    {
        Problem = problem;
        Network = problem.Network;
        Watch = new(null, cancellationToken);
        IsSink = problem.MarkSinks();
        _factors = new Wide[Network.HasOneDuration ? 1 : Network.EdgeCount];
        for (int edge = 0; edge < _factors.Length; edge++)
        {
            Watch.Check(edge);
            _factors[edge] = Wide.Power(problem.Lambda, Network.DurationOf(edge));
        }

        _sumsAreWhole = problem.Lambda == 1 && problem.CostRange.AreWhole
            && Tolerance <= SolverOptions.Default.Tolerance;
    }

    public Problem Problem { get; }

    public Network Network { get; }

    public Watch Watch { get; }

    public bool[] IsSink { get; }

    public double Tolerance => Problem.Options.Tolerance;

    public Wide FactorOf(int edge) => _factors[_factors.Length == 1 ? 0 : edge];

    /// <summary>The cost of taking an edge and then paying <paramref name="rest"/>.</summary>
    public Wide Through(int edge, Wide rest) => Network.Costs[edge] + (FactorOf(edge) * rest);

    /// <summary>The size of <see cref="Through"/>, given the size of the rest.</summary>
    public Wide SizeThrough(int edge, Wide size) => Math.Abs(Network.Costs[edge]) + (FactorOf(edge) * size);

    /// <summary>How far a sum of this size may be out. Whole numbers that a double holds must be exact.</summary>
    public Wide Allowance(Wide size) => _sumsAreWhole && size < FirstInexactWhole ? 0 : size * (Tolerance + Rounding);

    /// <summary>The cost, the size and the factor of a run of edges.</summary>
    public (Wide Cost, Wide Size, Wide Factor) Measure(ReadOnlySpan<int> edges)
    {
        (Wide cost, Wide size, Wide factor) = (0, 0, 1);
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            Watch.Check(i);
            (cost, size, factor) = (Through(edges[i], cost), SizeThrough(edges[i], size), FactorOf(edges[i]) * factor);
        }

        return (cost, size, factor);
    }

    /// <summary>The cost of a walk from a vertex to a sink, with the terminal cost.</summary>
    public Wide CostOfWalk(int start, int[] walk)
    {
        (Wide cost, _, Wide factor) = Measure(walk);
        return cost + (factor * Problem.TerminalCostOf(EndOf(start, walk)));
    }

    public int EndOf(int start, int[] walk) => walk.Length == 0 ? start : Network.Targets[walk[^1]];

    /// <summary>
    /// Whether laps of a cycle before an exit of this cost fall without limit. Each lap gains the factor times what the
    /// one before it did, so the first must gain, and by more than writing decimal costs in binary can.
    /// </summary>
    public bool FallsWithoutLimit(int[] cycle, Wide exit)
    {
        (Wide cost, Wide size, Wide factor) = Measure(cycle);
        return factor >= 1 && cost + ((factor - 1) * exit) < -size * Math.Min(Tolerance, 1 / FirstInexactWhole);
    }
}
