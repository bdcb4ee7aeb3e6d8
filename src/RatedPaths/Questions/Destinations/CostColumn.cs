using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Destinations;

/// <summary>The costs from some sources to one sink, with their outcomes unless all are optimal.</summary>
internal sealed class CostColumn
{
    public const int BytesForAPair = sizeof(double) + sizeof(byte);

    private readonly byte[]? _outcomes;

    // The logarithms of the costs that are beyond a double's range, and 0 for the others.
    private readonly double[]? _sizes;

    public CostColumn(Problem problem, Solution solution, int[] sources)
    {
        Costs = new double[sources.Length];
        for (int row = 0; row < sources.Length; row++)
        {
            Wide cost = problem.Shown(solution.ValueOf(sources[row]));
            Costs[row] = cost.ToDouble();
            if ((Costs[row] == 0 || double.IsInfinity(Costs[row])) && double.IsFinite(cost.Log10))
            {
                (_sizes ??= new double[sources.Length])[row] = cost.Log10;
            }

            if (solution.OutcomeOf(sources[row]) is var outcome and not PathOutcome.Optimal)
            {
                (_outcomes ??= new byte[sources.Length])[row] = (byte)outcome;
            }
        }
    }

    public double[] Costs { get; }

    public PathOutcome OutcomeAt(int row) => (PathOutcome?)_outcomes?[row] ?? PathOutcome.Optimal;

    public double? SizeAt(int row) => _sizes is null || _sizes[row] == 0 ? null : _sizes[row];
}
