namespace RatedPaths;

/// <summary>
/// What a solution with free transitions says of each vertex, and the slack that this leaves on each edge.
/// </summary>
internal sealed class Claims
{
    private readonly Network _network;

    public Claims(Rules rules, Solution solution)
    {
        (Rules, Solution, _network) = (rules, solution, rules.Network);
        Outcomes = new PathOutcome[_network.VertexCount];
        Values = new Wide[_network.VertexCount];
        Edges = new int[_network.VertexCount];
        for (int vertex = 0; vertex < Values.Length; vertex++)
        {
            rules.Watch.Check(vertex);
            Outcomes[vertex] = solution.OutcomeOf(vertex);
            Values[vertex] = solution.ValueOf(vertex);
            Edges[vertex] = solution.FirstEdgeOf(vertex);
        }
    }

    public Rules Rules { get; }

    public Solution Solution { get; }

    public PathOutcome[] Outcomes { get; }

    public Wide[] Values { get; }

    /// <summary>The first edge of each vertex.</summary>
    public int[] Edges { get; }

    /// <summary>The shape of <see cref="Edges"/>. Ask only once each is known to leave its vertex.</summary>
    public FirstEdges Shape => field ??= new(_network, Edges, Rules.Watch);

    /// <summary>For each vertex with a finite value, the size of the sum along its first edges.</summary>
    public Wide[] Sizes => field ??= MeasureSizes();

    /// <summary>For each vertex with a path, the allowances of the path's edges, each at its weight.</summary>
    public Wide[] Drifts => field ??= SumAllowances();

    /// <summary>
    /// Gets values for every vertex from the solver. They are claims like any others, and earn no trust.
    /// </summary>
    public static Claims Solve(Rules rules)
    {
        Problem problem = rules.Problem;
        SolverOptions options = problem.Options with { Algorithm = SolverAlgorithm.Automatic };
        return new(rules, Solver.Solve(problem.With(options: options), rules.Watch));
    }

    /// <summary>Whether the dual program has a row for an edge: it joins finite values, and leaves no sink.</summary>
    public bool Constrains(int edge) => !Rules.IsSink[_network.Sources[edge]]
        && Values[_network.Sources[edge]].IsFinite && Values[_network.Targets[edge]].IsFinite;

    /// <summary>c + λ^d·β(v): what an edge offers its source.</summary>
    public Wide OfferOf(int edge) => Rules.Through(edge, Values[_network.Targets[edge]]);

    /// <summary>c + λ^d·β(v) − β(u), which is 0 on a tight edge and must be negative on none.</summary>
    public Wide SlackOf(int edge) => OfferOf(edge) - Values[_network.Sources[edge]];

    /// <summary>The size of the larger of the two sums that an edge's slack compares.</summary>
    public Wide SizeOf(int edge)
    {
        Wide through = Rules.SizeThrough(edge, Sizes[_network.Targets[edge]]);
        Wide own = Sizes[_network.Sources[edge]];
        return through > own ? through : own;
    }

    public Wide AllowanceOf(int edge) => Rules.Allowance(SizeOf(edge));

    /// <summary>Whether an edge is tight, with the benefit of the doubt.</summary>
    public bool MayBeTight(int edge) => Constrains(edge) && Wide.Abs(SlackOf(edge)) <= AllowanceOf(edge);

    /// <summary>Whether an edge is within the tolerance of tight, however the values were rounded.</summary>
    public bool MustBeTight(int edge) =>
        SlackOf(edge) + (SizeOf(edge) * Rules.Rounding)
        <= Rules.SizeThrough(edge, Wide.Abs(Values[_network.Targets[edge]])) * Rules.Tolerance;

    /// <summary>A fault that sets what an edge offers beside the value of its source.</summary>
    public Fault FaultAt(int edge, string reason) => new(
        _network.Sources[edge],
        $"{reason}: it leads to a cost of {Text.Number(OfferOf(edge))}, and the vertex has " +
        Text.Number(Values[_network.Sources[edge]]),
        edge);

    private Wide[] SumAllowances()
    {
        Wide[] sums = Array.ConvertAll(Values, _ => Wide.Zero);
        foreach (int edge in Enumerable.Reverse(Shape.Inward).Where(Constrains))
        {
            Rules.Watch.Check();
            sums[_network.Sources[edge]] = AllowanceOf(edge) + (Rules.FactorOf(edge) * sums[_network.Targets[edge]]);
        }

        return sums;
    }

    private Wide[] MeasureSizes()
    {
        Wide[] sizes = Array.ConvertAll(Values, Wide.Abs);
        void StepBack(ReadOnlySpan<int> edges)
        {
            for (int i = edges.Length - 1; i >= 0; i--)
            {
                Rules.Watch.Check(i);
                sizes[_network.Sources[edges[i]]] = Rules.SizeThrough(edges[i], sizes[_network.Targets[edges[i]]]);
            }
        }

        foreach (int[] cycle in Shape.Cycles)
        {
            (_, Wide size, Wide factor) = Rules.Measure(cycle);
            sizes[_network.Sources[cycle[0]]] = factor < 1 ? size / (1 - factor) : size;
            StepBack(cycle.AsSpan(1));
        }

        StepBack(Shape.Inward);
        return sizes;
    }
}
