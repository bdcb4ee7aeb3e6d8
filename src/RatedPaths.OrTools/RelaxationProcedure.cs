namespace RatedPaths.OrTools;

/// <summary>
/// Lozovanu's procedure for exactly K transitions. If a walk attains φ(sink, K), each of its prefixes attains its own
/// φ, or else a cheaper prefix would lower the bound. So stepping back finds a walk just when the relaxation is tight.
/// </summary>
internal sealed class RelaxationProcedure<TVertex>(
    LinearProgram<TVertex> relaxation, CancellationToken cancellationToken)
    where TVertex : notnull
{
    private readonly Query<TVertex> _query = relaxation.Query;
    private readonly Network _network = relaxation.Query.Graph.Network;
    private readonly double _lambda = relaxation.Lambda;
    private readonly int _source = relaxation.Primal.Source;
    private readonly int _sink = relaxation.Query.Problem.Sinks[0];
    private readonly Dictionary<(int Vertex, int Step), double> _phi = [];

    public RelaxationResult<TVertex> Run()
    {
        ProgramSolution<TVertex> relaxed = GlopSolver.Solve(relaxation, null, cancellationToken);
        double bound = BoundOf(relaxed);
        if (Propose(bound) is { } path && Verifier.FindViolation(path, cancellationToken) is null)
        {
            return new(bound, isTight: true, path, $"The relaxation is tight: {path}.");
        }

        BalanceProgram expanded = ProgramBuilder.SinglePair(_query.Problem, _source, new(null, cancellationToken));
        ProgramSolution<TVertex> exact = GlopSolver.Solve<TVertex>(new(_query, expanded), null, cancellationToken);
        string cause = relaxed.Status == ProgramStatus.Imprecise
            ? "The relaxation is beyond GLOP's precision"
            : $"The relaxation is not tight: no walk attains its bound of {Text.Number(bound)}";
        string answer = exact.Path is null ? exact.Message : $"{exact.Path}.";
        return new(bound, isTight: false, exact.Path, $"{cause}. From the exact program: {answer}");
    }

    private static double BoundOf(ProgramSolution<TVertex> solution) => solution.Status switch
    {
        ProgramStatus.Optimal => solution.Objective,
        ProgramStatus.Infeasible => double.PositiveInfinity,
        _ => double.NegativeInfinity,
    };

    private PathResult<TVertex>? Propose(double bound)
    {
        PathResult<TVertex> Result(PathOutcome outcome, Wide cost, int[] walk) =>
            PathResult<TVertex>.Of(
                _query, new(SolverAlgorithm.LinearProgramming, _source, outcome, cost, () => new(walk)));

        if (double.IsPositiveInfinity(bound))
        {
            return Result(PathOutcome.Unreachable, Wide.Infinity, []);
        }

        double terminalCost = _query.Problem.TerminalCostOf(_sink);
        return double.IsFinite(bound) && StepBack() is { } walk
            ? Result(PathOutcome.Optimal, Stretch.Of(_network, _lambda, walk).Then(terminalCost), walk)
            : null;
    }

    /// <summary>
    /// Keeps every vertex that a step back can reach, since one that fits its φ may be reached by no walk that does.
    /// </summary>
    private int[]? StepBack()
    {
        // For each step, from the last to the first, the edge on from each such vertex.
        Stack<Dictionary<int, int>> layers = [];
        IEnumerable<int> ends = [_sink];
        for (int step = relaxation.Transitions.Least; step > 0; step--)
        {
            Dictionary<int, int> onward = [];
            foreach (int end in ends)
            {
                foreach (Arc arc in _network.Incoming[end])
                {
                    if (!onward.ContainsKey(arc.Vertex) && Fits(arc, end, step))
                    {
                        onward[arc.Vertex] = arc.Edge;
                    }
                }
            }

            layers.Push(onward);
            ends = onward.Keys.Order();
        }

        if (!ends.Contains(_source))
        {
            return null;
        }

        List<int> walk = [];
        foreach (Dictionary<int, int> onward in layers)
        {
            walk.Add(onward[walk.Count == 0 ? _source : _network.Targets[walk[^1]]]);
        }

        return [.. walk];
    }

    private bool Fits(Arc arc, int end, int step)
    {
        (double before, double cost) = (Phi(arc.Vertex, step - 1), Math.Pow(_lambda, step - 1) * arc.Cost);

        // Where costs cancel, what GLOP's rounding leaves of φ is in proportion to them and not to φ.
        double noise = _network.CostRange.LargestSize * Math.Max(1, Math.Pow(_lambda, step)) * Rules.Rounding;
        return double.IsFinite(before)
            && Math.Abs(before + cost - Phi(end, step))
                <= (BasicSolution.Precision * (Math.Abs(before) + Math.Abs(cost))) + noise;
    }

    private double Phi(int vertex, int step)
    {
        if (step == 0)
        {
            return vertex == _source ? 0 : double.PositiveInfinity;
        }

        if (!_phi.TryGetValue((vertex, step), out double phi))
        {
            (TVertex source, TVertex end) = (_query.Graph.VertexAt(_source), _query.Graph.VertexAt(vertex));
            var program = LinearProgram.Relaxation(_query.Graph, source, end, _lambda, step, cancellationToken);
            _phi[(vertex, step)] = phi = BoundOf(GlopSolver.Solve(program, null, cancellationToken));
        }

        return phi;
    }
}
