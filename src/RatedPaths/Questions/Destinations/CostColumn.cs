using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Destinations;

/// <summary>The costs from some sources to one sink, with their outcomes unless all are optimal.</summary>
internal sealed class CostColumn(Problem problem, Solution solution, int[] sources)
{
    public const int BytesForAPair = sizeof(double) + sizeof(byte);

    private readonly byte[]? _outcomes = sources.All(source => solution.OutcomeOf(source) == PathOutcome.Optimal)
        ? null
        : Array.ConvertAll(sources, source => (byte)solution.OutcomeOf(source));

    public double[] Costs { get; } =
        Array.ConvertAll(sources, source => problem.Shown(solution.ValueOf(source)).ToDouble());

    public PathOutcome OutcomeAt(int row) => (PathOutcome?)_outcomes?[row] ?? PathOutcome.Optimal;
}
