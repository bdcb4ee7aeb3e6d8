namespace RatedPaths.OrTools;

/// <summary>
/// A basic solution puts weight on at most one edge out of each vertex. This reads those choices, and values them in
/// the library's own arithmetic, so that a result has none of GLOP's rounding.
/// </summary>
internal sealed class BasicSolution(BalanceProgram program, double[] alpha, double[] beta, Watch watch)
{
    /// <summary>The relative difference within which two of GLOP's numbers count as equal.</summary>
    public const double Precision = 1e-9;

    private readonly Problem _problem = program.Ground.Problem;
    private readonly Network _network = program.Network;
    private readonly Factors<Wide> _factors = new(program.Network, program.Ground.Problem.Lambda);

    /// <summary>
    /// The solution over the program's own network, or null if the choices make a cycle that has no value.
    /// </summary>
    public Solution? Read()
    {
        int[] exits = Upstream.OfSinks(_problem, watch);
        var policy = new Policy<Wide>(_problem, _factors, _problem.StartingValues<Wide>(), exits);
        Array.Fill(policy.Choices, Solution.NoEdge);
        int[] heaviest = HeaviestEdges();

        // Where no weight arrives, β still shows the way if the vertex has a path that ties with a cycle.
        Wide[] betas = _problem.StartingValues<Wide>();
        Array.ForEach(program.Vertices, vertex => betas[vertex] = beta[program.RowOf[vertex]]);
        Wide noise = NumberRange.Of(beta).LargestSize * Plain.Roundoff;
        int[] byBeta = GrowTree(betas, (arc, target) => (Precision * _factors.Size(arc, betas[target])) + noise);
        foreach (int vertex in program.Vertices)
        {
            policy.Choices[vertex] = heaviest[vertex] >= 0 ? program.Edges[heaviest[vertex]]
                : byBeta[vertex] >= 0 ? byBeta[vertex]
                : exits[vertex];
        }

        if (policy.Evaluate().Count > 0)
        {
            return null;
        }

        // The basis may hold a cycle that only ties with a path, and then the path is the answer.
        int[] firstEdges = GrowTree(policy.Values, (arc, target) =>
            (_problem.Options.Tolerance * _factors.Size(arc, policy.Values[target]))
            + (Plain.Roundoff * (policy.Sizes[arc.Vertex] + _factors.Size(arc, policy.Sizes[target]))));
        bool[] circling = new bool[firstEdges.Length];
        foreach (int vertex in program.Vertices.Where(vertex => firstEdges[vertex] == Upstream.Unmet))
        {
            (circling[vertex], firstEdges[vertex]) = (true, policy.Choices[vertex]);
        }

        Network network = _network;
        return new TreeSolution<Wide>(
            SolverAlgorithm.LinearProgramming, network, policy.Values, vertex => firstEdges[vertex])
        {
            Circling = circling,
            ExitFrom = start => network.Follow(start, vertex => exits[vertex]),
        };
    }

    /// <summary>The edges of the one walk from a vertex to a sink that carries all the weight, or null.</summary>
    public int[]? SoleWalk(int start)
    {
        int[] heaviest = HeaviestEdges();
        List<int> walk = [];
        (double weight, double lightest) = (1, 1);
        double[] unexplained = alpha[..program.Edges.Length];
        for (int vertex = start; !_problem.IsSink(vertex); vertex = _network.Targets[walk[^1]])
        {
            // The weight on an edge is used up as it is taken, so a cycle stops here on its second lap.
            int column = heaviest[vertex];
            if (column < 0 || Math.Abs(unexplained[column] - weight) > Precision * weight)
            {
                return null;
            }

            walk.Add(program.Edges[column]);
            unexplained[column] = 0;
            (weight, lightest) = (weight * program.FactorOf(column), Math.Min(lightest, weight));
            if (weight == 0 && !_problem.IsSink(_network.Targets[walk[^1]]))
            {
                return null;
            }
        }

        return unexplained.All(rest => rest <= Precision * lightest) ? [.. walk] : null;
    }

    /// <summary>
    /// For each vertex, the column with the most weight out of it, or a negative number if none has any.
    /// </summary>
    private int[] HeaviestEdges()
    {
        int[] heaviest = Upstream.AllUnmet(_network.VertexCount);
        for (int column = 0; column < program.Edges.Length; column++)
        {
            ref int best = ref heaviest[_network.Sources[program.Edges[column]]];
            best = alpha[column] > (best < 0 ? 0 : alpha[best]) ? column : best;
        }

        return heaviest;
    }

    /// <summary>
    /// Joins what it can to the sinks by tight edges, and gives those vertices the costs of their paths.
    /// </summary>
    private int[] GrowTree(Wide[] values, Func<Arc, int, Wide> allowance)
    {
        int[] firstEdges = Upstream.AllUnmet(values.Length);
        var tight = new TightEdges<Wide>(_problem, _factors, values);
        List<int> tree = tight.GrowTree(firstEdges, watch, (arc, target) =>
            _factors.Step(arc, values[target]) - values[arc.Vertex] <= allowance(arc, target));
        tight.Revalue(tree, firstEdges);
        return firstEdges;
    }
}
