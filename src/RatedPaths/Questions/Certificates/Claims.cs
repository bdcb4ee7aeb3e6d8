using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// What a solution with free transitions says of each vertex, and the slack that this leaves on each edge.
/// </summary>
internal sealed class Claims
{
    private readonly Network _network;

    public Claims(Definition definition, Solution solution)
    {
        (Definition, Solution, _network) = (definition, solution, definition.Network);
        Outcomes = new PathOutcome[_network.VertexCount];
        Edges = new int[_network.VertexCount];
        for (int vertex = 0; vertex < Edges.Length; vertex++)
        {
            definition.Progress.Check(vertex);
            Outcomes[vertex] = solution.OutcomeOf(vertex);
            Edges[vertex] = solution.FirstEdgeOf(vertex, definition.Progress);
        }
    }

    public Definition Definition { get; }

    public Solution Solution { get; }

    public PathOutcome[] Outcomes { get; }

    public Wide[] Values => field ??= [.. Enumerable.Range(0, Edges.Length).Select(Solution.ValueOf)];

    /// <summary>The first edge of each vertex.</summary>
    public int[] Edges { get; }

    /// <summary>The shape of <see cref="Edges"/>. Ask only once each is known to leave its vertex.</summary>
    public FirstEdges Shape => field ??= new(_network, Edges, Definition.Progress);

    /// <summary>For each vertex with a finite value, the magnitude of the sum along its first edges.</summary>
    public Wide[] Magnitudes => field ??= MeasureMagnitudes();

    /// <summary>For each vertex with a path, the allowances of the path's edges, each at its weight.</summary>
    public Wide[] Drifts => field ??= SumAllowances();

    /// <summary>
    /// Gets values for every vertex from the solver. They are claims like any others, and earn no trust.
    /// </summary>
    public static Claims Solve(Definition definition) =>
        new(definition, Solver.Solve(definition.Problem.Inner, definition.Progress));

    /// <summary>Whether the dual program has a row for an edge: it joins finite values, and leaves no sink.</summary>
    public bool Constrains(int edge) => !Definition.IsSink[_network.Sources[edge]]
        && Values[_network.Sources[edge]].IsFinite && Values[_network.Targets[edge]].IsFinite;

    /// <summary>c + f·β(v): what an edge offers its source.</summary>
    public Wide OfferOf(int edge) => Definition.Through(edge, Values[_network.Targets[edge]]);

    /// <summary>c + f·β(v) − β(u), which is 0 on a tight edge and must be negative on none.</summary>
    public Wide SlackOf(int edge) => OfferOf(edge) - Values[_network.Sources[edge]];

    /// <summary>The magnitude of the larger of the two sums that an edge's slack compares.</summary>
    public Wide MagnitudeOf(int edge) => Wide.Max(
        Definition.MagnitudeThrough(edge, Magnitudes[_network.Targets[edge]]), Magnitudes[_network.Sources[edge]]);

    public Wide AllowanceOf(int edge) => Definition.Allowance(MagnitudeOf(edge));

    /// <summary>
    /// Whether the cost of a walk from a vertex is that vertex's value, as nearly as rounding and ties allow. The walk
    /// may tie with that of the first edges and have larger costs that cancel, so it is asked for if it matters.
    /// </summary>
    public bool Confirms(int vertex, Wide cost, Func<int[]?> walk)
    {
        if (!cost.IsFinite)
        {
            return cost.CompareTo(Values[vertex]) == 0;
        }

        Wide gap = Wide.Abs(cost - Values[vertex]);
        return gap <= Definition.Allowance(Magnitudes[vertex]) + Drifts[vertex]
            || (walk() is int[] edges && gap <= Definition.Allowance(Definition.MagnitudeOfWalk(vertex, edges)));
    }

    /// <summary>Whether an edge is tight, with the benefit of the doubt.</summary>
    public bool MayBeTight(int edge) => Constrains(edge) && Wide.Abs(SlackOf(edge)) <= AllowanceOf(edge);

    /// <summary>Whether an edge is within the tolerance of tight, however the values were rounded.</summary>
    public bool MustBeTight(int edge) =>
        SlackOf(edge) + (MagnitudeOf(edge) * Definition.Rounding)
        <= Definition.MagnitudeThrough(edge, Wide.Abs(Values[_network.Targets[edge]])) * Definition.Tolerance;

    /// <summary>A fault that sets what an edge offers beside the value of its source.</summary>
    public Fault FaultAt(int edge, string reason) => new(
        _network.Sources[edge],
        $"{reason}: it leads to a cost of {Definition.Shown(OfferOf(edge))}, and the vertex has " +
        Definition.Shown(Values[_network.Sources[edge]]),
        edge);

    private Wide[] SumAllowances()
    {
        Wide[] sums = Array.ConvertAll(Values, _ => Wide.Zero);
        foreach (int edge in Enumerable.Reverse(Shape.Inward).Where(Constrains))
        {
            Definition.Progress.Check();
            sums[_network.Sources[edge]] =
                AllowanceOf(edge) + (Definition.FactorOf(edge) * sums[_network.Targets[edge]]);
        }

        return sums;
    }

    private Wide[] MeasureMagnitudes()
    {
        Wide[] magnitudes = Array.ConvertAll(Values, Wide.Abs);
        void StepBack(ReadOnlySpan<int> edges)
        {
            for (int i = edges.Length - 1; i >= 0; i--)
            {
                Definition.Progress.Check(i);
                magnitudes[_network.Sources[edges[i]]] =
                    Definition.MagnitudeThrough(edges[i], magnitudes[_network.Targets[edges[i]]]);
            }
        }

        foreach (int[] cycle in Shape.Cycles)
        {
            (_, Wide magnitude, Wide factor) = Definition.Measure(cycle);
            magnitudes[_network.Sources[cycle[0]]] =
                Definition.Problem.Factors.Fades(factor) ? magnitude / (1 - factor) : magnitude;
            StepBack(cycle.AsSpan(1));
        }

        StepBack(Shape.Inward);
        return magnitudes;
    }
}
