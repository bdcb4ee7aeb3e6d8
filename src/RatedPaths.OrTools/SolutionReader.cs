namespace RatedPaths.OrTools;

/// <summary>Turns GLOP's numbers into a result, and lets none through that is not proved.</summary>
internal sealed class SolutionReader<TVertex>(
    LinearProgram<TVertex> program, GlopAnswer answer, CancellationToken cancellationToken)
    where TVertex : notnull
{
    private ProgramResults<TVertex> Results => field ??= new(program, cancellationToken);

    private BasicSolution<TVertex> Basis => field ??= new(program, Results, answer);

    private IReadOnlyList<ProgramVariable<TVertex>> Alphas => (program.IsDual ? program.Dual() : program).Variables;

    private IReadOnlyList<ProgramVariable<TVertex>> Betas => (program.IsDual ? program : program.Dual()).Variables;

    private IEnumerable<TVertex> Starts =>
        Betas.Where(beta => beta.ObjectiveCoefficient > 0).Select(beta => beta.Origin.Vertex);

    private string OptimumText => $"The optimum is {Text.Number(answer.Objective)}.";

    /// <param name="isChanged">Whether the caller changed the model, so that the verifier cannot judge it.</param>
    public ProgramSolution<TVertex> Read(bool isChanged) => answer.Status switch
    {
        _ when answer.Cause is { } cause => AsReported(cause),
        ProgramStatus.Stopped => AsReported("GLOP reached a limit before it had an optimal solution."),
        ProgramStatus.Imprecise => Imprecise(GlopAnswer.OwnFailure),
        _ when program.Kind == LinearProgramKind.Relaxation && !ArrivalIsWithinPrecision() =>
            Imprecise($"The weight of arrival after {program.Transitions} is too far from 1."),
        _ when isChanged || program.Kind is LinearProgramKind.Relaxation or LinearProgramKind.Flow => Unproved(),
        ProgramStatus.Optimal => ReadOptimum(),
        _ => (answer.Status == ProgramStatus.Infeasible) != program.IsDual ? ReadUnreachable() : ReadUnbounded(),
    };

    private bool ArrivalIsWithinPrecision() => program.Lambda == 0
        || Math.Abs(program.Transitions.Least * Math.Log(program.Lambda)) < -Math.Log(GlopAnswer.Precision);

    private ProgramSolution<TVertex> AsReported(string message) => new(answer, answer.Status, message);

    private ProgramSolution<TVertex> Imprecise(string cause) => new(
        answer,
        ProgramStatus.Imprecise,
        $"The weights λ^t or the costs span more than GLOP's precision, so no path is given. {cause} " +
        "RatedPathSolver has no such limit.");

    private ProgramSolution<TVertex> Unproved() => answer.Status switch
    {
        ProgramStatus.Optimal => new(answer, answer.Status, OptimumText) { Walk = ReadWalk() },
        ProgramStatus.Infeasible => AsReported("No values satisfy every row."),
        _ => AsReported("The objective has no limit."),
    };

    private ProgramSolution<TVertex> ReadOptimum()
    {
        (PathTree<TVertex> tree, Func<int?> findSlackEdge) = Results.Along(Basis.Choices, addsExits: false);
        if (Starts.Any(start => tree.OutcomeOf(start) != PathOutcome.Optimal))
        {
            // The basis may hold a cycle that only ties with a path, and then the path is the answer.
            (tree, findSlackEdge) = Results.Along(Basis.ChoicesAndTies, addsExits: true);
        }

        if (program.Kind == LinearProgramKind.Tree)
        {
            string? CheckSlack() => Results.IsOverCopies && program.Lambda > 0 && findSlackEdge() is int edge
                ? $"A walk takes edge {Text.Number(edge)} where it is not tight."
                : null;

            string? flaw = Verifier.FindViolation(tree, cancellationToken)?.Message
                ?? CheckSlack()
                ?? CheckObjective(tree);
            return flaw is null ? new(answer, answer.Status, OptimumText) { Tree = tree } : Imprecise(flaw);
        }

        PathResult<TVertex> path = tree[Results.Source];
        string? cause = Verifier.FindViolation(path, cancellationToken)?.Message ?? CheckObjective(tree);
        return cause is null
            ? new(answer, answer.Status, OptimumText) { Path = path, Walk = ReadWalk() }
            : Imprecise(cause);
    }

    /// <summary>GLOP can choose the right edges and still have wrong numbers.</summary>
    private string? CheckObjective(PathTree<TVertex> tree)
    {
        const double Agreement = 1e-6;
        double optimum = program.ObjectiveConstant + Starts.Sum(tree.CostOf);
        double smallestCost = Alphas.Select(alpha => Math.Abs(alpha.ObjectiveCoefficient))
            .Where(cost => cost > 0).DefaultIfEmpty(1).Min();
        bool agrees = Math.Abs(optimum - answer.Objective) <= Agreement * (Basis.Magnitude + smallestCost);
        return agrees && double.IsFinite(answer.Objective)
            ? null
            : $"Its objective is {Text.Number(answer.Objective)}, and the edges it chose cost {Text.Number(optimum)}.";
    }

    private RatedWalk<TVertex>? ReadWalk() =>
        program is { Kind: LinearProgramKind.SinglePair, IsDual: false }
        && answer.Values.Length >= Alphas.Count
        && Basis.SoleWalk() is { } walk
            ? Results.Walk(walk)
            : null;

    private ProgramSolution<TVertex> ReadUnreachable()
    {
        // The builder leaves a row with no columns at all when the source reaches no sink, and only then.
        if (Alphas.Count > 0 || Betas.Count == 0)
        {
            return Imprecise($"It finds the program {answer.Status}, although a sink can be reached.");
        }

        PathResult<TVertex> path = Results.Unreachable();
        return new(answer, answer.Status, $"{path}.") { Path = path };
    }

    // OR-Tools gives no ray, so GLOP's word is set against the direct solver's.
    private ProgramSolution<TVertex> ReadUnbounded()
    {
        PathTree<TVertex> direct = Results.Along(Enumerable.Range(0, Alphas.Count), addsExits: false).Tree;
        return Starts.Any(start => direct.OutcomeOf(start) == PathOutcome.Unbounded)
            ? AsReported("Laps of a cycle improve the objective without limit. RatedPathSolver gives the cycle.")
            : Imprecise($"It finds the program {answer.Status}, although every cost is finite.");
    }
}
