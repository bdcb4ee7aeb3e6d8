using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Proves the commonest tree in doubles: each vertex is optimal or unreachable, and no number is extreme. It allows for
/// less rounding than <see cref="TreeCheck"/> does, and what it cannot prove it leaves to that to judge.
/// </summary>
internal sealed class PlainCheck(Claims claims, Definition definition)
{
    // No product of three such numbers overflows or underflows.
    private const double Smallest = 1e-100;
    private const double Largest = 1e100;

    private readonly Network _network = definition.Network;
    private readonly double[] _values = new double[claims.Edges.Length];
    private readonly int[] _edges = claims.Edges;

    public static bool Proves(Claims claims)
    {
        Problem problem = claims.Definition.Problem;
        return !problem.MayBeEndless
            && IsOrdinary(problem.Factors.Least) && IsOrdinary(problem.Factors.Greatest)
            && problem.CostRange is { SmallestMagnitude: >= Smallest, LargestMagnitude: <= Largest }
            && new PlainCheck(claims, claims.Definition).Run();
    }

    private bool Run() => ReadValues() && CheckEdges(out bool valuesFall) && (valuesFall || claims.Shape.Cycles is []);

    private static bool IsOrdinary(double magnitude) => magnitude is >= Smallest and <= Largest;

    // Whether a vertex has this very value, and not one that rounds to it.
    private bool Is(int vertex, double value) =>
        _values[vertex] == value && claims.Solution.ValueOf(vertex).CompareTo(value) == 0;

    private bool ReadValues()
    {
        for (int vertex = 0; vertex < _values.Length; vertex++)
        {
            definition.Progress.Check(vertex);
            double value = _values[vertex] = claims.Solution.CostOf(vertex);
            int edge = _edges[vertex];
            bool isSound = claims.Outcomes[vertex] switch
            {
                PathOutcome.Unreachable =>
                    !definition.IsSink[vertex] && edge == Solution.NoEdge && Is(vertex, double.PositiveInfinity),
                PathOutcome.Optimal when definition.IsSink[vertex] =>
                    edge == Solution.NoEdge && Is(vertex, definition.Problem.TerminalCostOf(vertex)),
                PathOutcome.Optimal => (uint)edge < (uint)_network.EdgeCount && _network.Sources[edge] == vertex
                    && (IsOrdinary(Math.Abs(value)) || Is(vertex, 0)),
                _ => false,
            };
            if (!isSound)
            {
                return false;
            }
        }

        return true;
    }

    // No edge may improve on its source, which also shows that no unreachable vertex leads to an optimal one. A first
    // edge must be tight. If each leads to a lower value, they form no cycle.
    private bool CheckEdges(out bool valuesFall)
    {
        (int[] sources, int[] targets, bool[] isSink) = (_network.Sources, _network.Targets, definition.IsSink);
        (bool areSame, double common) = (definition.Problem.Factors.AreSame, definition.FactorOf(0).ToDouble());
        bool isWhole = definition.Problem.Precision.IsWhole;
        double share = definition.Tolerance + (Definition.Rounding / 2);
        valuesFall = true;
        for (int edge = 0; edge < sources.Length; edge++)
        {
            definition.Progress.Check(edge);
            if (Prefetch.Pays(edge, sources.Length, _values.Length))
            {
                Prefetch.Item(_values, targets[edge + Prefetch.Distance]);
                Prefetch.Item(_values, sources[edge + Prefetch.Distance]);
                Prefetch.Item(_edges, sources[edge + Prefetch.Distance]);
            }

            int source = sources[edge];
            (double cost, double value, double rest) = (_network.Costs[edge], _values[source], _values[targets[edge]]);
            double later = (areSame ? common : definition.FactorOf(edge).ToDouble()) * rest;
            double magnitude = Math.Abs(cost) + Math.Abs(later);
            double allowance = isWhole && magnitude < 2 * Precision.FirstGap ? 0 : share * magnitude;

            // This is NaN between two unreachable vertices, which fails only the test of a first edge.
            double slack = cost + later - value;
            bool isFirst = _edges[source] == edge;
            if (((slack < -allowance) | (isFirst & !((slack <= allowance) & (rest <= Largest)))) && !isSink[source])
            {
                return false;
            }

            valuesFall &= !isFirst | (rest < value);
        }

        return true;
    }
}
