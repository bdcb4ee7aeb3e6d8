using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>What the problem's definition says of an edge, and how far a right answer may stray from it.</summary>
internal sealed class Definition
{
    /// <summary>The relative error that a few dozen roundings of a double can explain.</summary>
    public const double Rounding = 1.0 / (1L << 46);

    private readonly Wide[] _factors;
    private readonly Precision _precision;

    public Definition(Problem problem, CancellationToken cancellationToken)
    {
        Problem = problem;
        Network = problem.Network;
        Progress = new(null, cancellationToken);
        IsSink = problem.MarkSinks();
        _factors = new Wide[problem.Factors.AreSame ? 1 : Network.EdgeCount];
        for (int edge = 0; edge < _factors.Length; edge++)
        {
            Progress.Check(edge);
            _factors[edge] = problem.Factors.Of<Wide>(edge);
        }

        _precision = problem.Precision;
    }

    public Problem Problem { get; }

    public Network Network { get; }

    public ProgressTracker Progress { get; }

    public bool[] IsSink { get; }

    public double Tolerance => Problem.Options.Tolerance;

    /// <summary>A number as the caller sees it, for a message.</summary>
    public Wide Shown(Wide value) => Problem.Shown(value);

    public Wide FactorOf(int edge) => _factors[_factors.Length == 1 ? 0 : edge];

    /// <summary>The cost of taking an edge and then paying <paramref name="rest"/>.</summary>
    public Wide Through(int edge, Wide rest) => Network.Costs[edge] + (FactorOf(edge) * rest);

    /// <summary>The magnitude of <see cref="Through"/>, given the magnitude of the rest.</summary>
    public Wide MagnitudeThrough(int edge, Wide magnitude) =>
        Math.Abs(Network.Costs[edge]) + (FactorOf(edge) * magnitude);

    /// <summary>
    /// How far a sum of this magnitude may be out. An exact one not at all, unless the tolerance was raised.
    /// </summary>
    public Wide Allowance(Wide magnitude) =>
        _precision.IsExact(magnitude) && Tolerance <= Precision.DefaultTolerance
            ? 0
            : magnitude * (Tolerance + Rounding);

    /// <summary>The cost, the magnitude and the factor of a run of edges.</summary>
    public (Wide Cost, Wide Magnitude, Wide Factor) Measure(ReadOnlySpan<int> edges)
    {
        (Wide cost, Wide magnitude, Wide factor) = (0, 0, 1);
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            Progress.Check(i);
            (cost, magnitude, factor) =
                (Through(edges[i], cost), MagnitudeThrough(edges[i], magnitude), FactorOf(edges[i]) * factor);
        }

        return (cost, magnitude, factor);
    }

    /// <summary>The cost of a walk from a vertex to a sink, with the terminal cost.</summary>
    public Wide CostOfWalk(int start, int[] walk)
    {
        (Wide cost, _, Wide factor) = Measure(walk);
        return cost + (factor * Problem.TerminalCostOf(Network.EndOf(start, walk)));
    }

    /// <summary>The magnitude of <see cref="CostOfWalk"/>.</summary>
    public Wide MagnitudeOfWalk(int start, int[] walk)
    {
        (_, Wide magnitude, Wide factor) = Measure(walk);
        return magnitude + (factor * Math.Abs(Problem.TerminalCostOf(Network.EndOf(start, walk))));
    }

    /// <summary>Where the last lap starts in a run of edges that ends with a lap of a cycle, or −1.</summary>
    public int StartOfLastLap(int[] edges) =>
        Array.FindLastIndex(edges, edge => Network.Sources[edge] == Network.Targets[edges[^1]]);

    /// <summary>The cost of an exit: a walk to a sink or, in a plan, a way to a cycle and a lap that repeats.</summary>
    public Wide CostOfExit(int start, int[] exit)
    {
        if (exit.Length == 0 || IsSink[Network.EndOf(start, exit)])
        {
            return CostOfWalk(start, exit);
        }

        int lap = StartOfLastLap(exit);
        (Wide stemCost, _, Wide weight) = Measure(exit.AsSpan(0, lap));
        (Wide lapCost, _, Wide factor) = Measure(exit.AsSpan(lap));
        return stemCost + (weight * lapCost / (1 - factor));
    }

    /// <summary>
    /// Whether laps of a cycle before an exit of this cost fall without limit. Each lap gains the factor times what the
    /// one before it did, so the first must gain, and by more than writing decimal costs in binary can.
    /// </summary>
    public bool FallsWithoutLimit(int[] cycle, Wide exit)
    {
        (Wide cost, Wide magnitude, Wide factor) = Measure(cycle);
        Wide growth = factor - 1 > Problem.Factors.FlatSlack ? (factor - 1) * exit : 0;
        return !Problem.Factors.Fades(factor)
            && cost + growth < -magnitude * Math.Min(Tolerance, 1 / Precision.FirstGap);
    }
}
