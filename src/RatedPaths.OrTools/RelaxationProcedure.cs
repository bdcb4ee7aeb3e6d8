namespace RatedPaths.OrTools;

/// <summary>
/// Lozovanu's procedure for exactly K transitions. If a walk attains φ(sink, K), each of its prefixes attains its own
/// φ, or else a cheaper prefix would lower the bound. So stepping back finds a walk just when the relaxation is tight.
/// </summary>
internal sealed class RelaxationProcedure<TVertex>(
    LinearProgram<TVertex> relaxation, SolverOptions? options, CancellationToken cancellationToken)
    where TVertex : notnull
{
    // What a few dozen roundings of a double can explain.
    private const double Rounding = 1.0 / (1L << 46);

    private readonly ProgramResults<TVertex> _results = new(relaxation, cancellationToken);
    private readonly double _lambda = relaxation.Lambda;
    private readonly double _worst =
        relaxation.Objective == Objective.Maximize ? double.NegativeInfinity : double.PositiveInfinity;

    private readonly List<Dictionary<TVertex, double>> _phi = [];

    private RatedGraph<TVertex> Graph => relaxation.Problem.Graph;

    private double LargestCost => field > 0 ? field : field = Graph.Max(edge => Math.Abs(edge.Cost));

    public RelaxationResult<TVertex> Run()
    {
        ProgramSolution<TVertex> relaxed = GlopSolver.Solve(relaxation, null, cancellationToken);
        double bound = BoundOf(relaxed);
        if (Propose(bound) is { } path && Verifier.FindViolation(path, cancellationToken) is null)
        {
            return new(bound, isTight: true, path, $"The relaxation is tight: {path}.");
        }

        var expanded = LinearProgram.SinglePair(relaxation.Problem, _results.Source, options, cancellationToken);
        ProgramSolution<TVertex> exact = GlopSolver.Solve(expanded, null, cancellationToken);
        string cause = relaxed.Status == ProgramStatus.Imprecise
            ? "The relaxation is beyond GLOP's precision"
            : $"The relaxation is not tight: no walk attains its bound of {Text.Number(bound)}";
        string answer = exact.Path is null ? exact.Message : $"{exact.Path}.";
        return new(bound, isTight: false, exact.Path, $"{cause}. From the exact program: {answer}");
    }

    private double BoundOf(ProgramSolution<TVertex> solution) => solution.Status switch
    {
        ProgramStatus.Optimal => solution.Objective,
        ProgramStatus.Infeasible => _worst,
        _ => -_worst,
    };

    private PathResult<TVertex>? Propose(double bound) =>
        bound == _worst ? _results.Unreachable()
        : double.IsFinite(bound) && StepBack() is { } walk ? _results.Optimal(walk)
        : null;

    /// <summary>
    /// Keeps every vertex that a step back can reach, since one that fits its φ may be reached by no walk that does.
    /// </summary>
    private int[]? StepBack()
    {
        // For each step, from the last to the first, the edge on from each such vertex.
        Stack<Dictionary<TVertex, RatedEdge<TVertex>>> layers = [];
        IEnumerable<TVertex> ends = [relaxation.Problem.Sinks[0].Vertex];
        for (int step = relaxation.Transitions.Least; step > 0; step--)
        {
            Dictionary<TVertex, RatedEdge<TVertex>> onward = new(Graph.Comparer);
            foreach (RatedEdge<TVertex> edge in ends.SelectMany(Graph.InEdges))
            {
                if (!onward.ContainsKey(edge.Source) && Fits(edge, step))
                {
                    onward[edge.Source] = edge;
                }
            }

            layers.Push(onward);
            ends = Graph.Vertices.Where(onward.ContainsKey);
        }

        if (!ends.Contains(_results.Source, Graph.Comparer))
        {
            return null;
        }

        List<RatedEdge<TVertex>> walk = [];
        foreach (Dictionary<TVertex, RatedEdge<TVertex>> onward in layers)
        {
            walk.Add(onward[walk.Count == 0 ? _results.Source : walk[^1].Target]);
        }

        return [.. walk.Select(edge => edge.Index)];
    }

    private bool Fits(RatedEdge<TVertex> edge, int step)
    {
        (double before, double cost) = (Phi(edge.Source, step - 1), Math.Pow(_lambda, step - 1) * edge.Cost);

        // Where costs cancel, what GLOP's rounding leaves of φ is in proportion to them and not to φ.
        double noise = LargestCost * Math.Max(1, Math.Pow(_lambda, step)) * Rounding;
        return double.IsFinite(before)
            && Math.Abs(before + cost - Phi(edge.Target, step))
                <= (GlopAnswer.Precision * (Math.Abs(before) + Math.Abs(cost))) + noise;
    }

    private double Phi(TVertex vertex, int step)
    {
        if (step == 0)
        {
            return Graph.Comparer.Equals(vertex, _results.Source) ? 0 : _worst;
        }

        while (_phi.Count <= step)
        {
            _phi.Add(new(Graph.Comparer));
        }

        if (!_phi[step].TryGetValue(vertex, out double phi))
        {
            TVertex source = _results.Source;
            var program = LinearProgram.Relaxation(Graph, source, vertex, _lambda, step, options, cancellationToken);
            _phi[step][vertex] = phi = BoundOf(GlopSolver.Solve(program, null, cancellationToken));
        }

        return phi;
    }
}
