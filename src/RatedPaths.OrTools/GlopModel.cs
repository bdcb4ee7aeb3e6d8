using Google.OrTools.LinearSolver;
using MpSolver = Google.OrTools.LinearSolver.Solver;

namespace RatedPaths.OrTools;

/// <summary>GLOP's numbers, in the units of the program.</summary>
internal sealed record GlopAnswer(ProgramStatus Status, double Objective, double[] Values, double[] DualValues)
{
    public GlopAnswer(ProgramStatus status)
        : this(status, double.NaN, [], [])
    {
    }
}

/// <summary>A linear program in OR-Tools' native memory. All that this package knows of OR-Tools is here.</summary>
internal sealed class GlopModel<TVertex> : IDisposable
    where TVertex : notnull
{
    private const int MostBits = 60;
    private const int MostPivotsEach = 50;

    private readonly MpSolver _solver = new("RatedPaths", MpSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private readonly LinearProgram<TVertex> _program;
    private readonly CancellationToken _cancellationToken;
    private readonly List<Variable> _variables = [];
    private readonly List<Constraint> _rows = [];

    // The cost that the model counts as 1. It is a power of two, so dividing by it loses nothing.
    private double _unit = 1;

    public GlopModel(LinearProgram<TVertex> program, CancellationToken cancellationToken) =>
        (_program, _cancellationToken) = (program, cancellationToken);

    /// <summary>Whether the caller made it another program.</summary>
    public bool IsChanged { get; private set; }

    public GlopAnswer Solve(Action<MpSolver>? configure)
    {
        Load();

        // Past its precision GLOP can pivot for ever. The caller's own parameters, if any, take the place of these.
        long pivots = MostPivotsEach * (_variables.Count + _rows.Count + 100L);
        _solver.SetSolverSpecificParametersAsString(FormattableString.Invariant($"max_number_of_iterations: {pivots}"));
        if (configure is not null)
        {
            string before = _solver.ExportModelAsMpsFormat(fixed_format: false, obfuscated: true);
            configure(_solver);
            string after = _solver.ExportModelAsMpsFormat(fixed_format: false, obfuscated: true);
            IsChanged = before != after;

            // GLOP would call this ABNORMAL, as it does a loss of precision. The text has none of the caller's names.
            if (after.Contains("nan", StringComparison.Ordinal))
            {
                return new(ProgramStatus.Invalid);
            }
        }

        if (!IsChanged)
        {
            ScaleCosts();
        }

        GlopAnswer answer = Run() switch
        {
            MpSolver.ResultStatus.OPTIMAL => Read(ProgramStatus.Optimal),
            MpSolver.ResultStatus.FEASIBLE => Read(ProgramStatus.Stopped),
            MpSolver.ResultStatus.INFEASIBLE or MpSolver.ResultStatus.UNBOUNDED => new(TellInfeasibleFromUnbounded()),
            MpSolver.ResultStatus other => new(StatusOfFailure(other)),
        };
        bool ranOutOfPivots = answer.Status == ProgramStatus.Stopped
            && (configure is null || _solver.Iterations() >= pivots);
        return ranOutOfPivots ? new(ProgramStatus.Imprecise) : answer;
    }

    public void Dispose() => _solver.Dispose();

    private static ProgramStatus StatusOfFailure(MpSolver.ResultStatus status) => status switch
    {
        MpSolver.ResultStatus.NOT_SOLVED => ProgramStatus.Stopped,
        MpSolver.ResultStatus.MODEL_INVALID => ProgramStatus.Invalid,
        _ => ProgramStatus.Imprecise,
    };

    private void Load()
    {
        Objective objective = _solver.Objective();
        objective.SetOptimizationDirection(maximize: _program.IsDual);
        objective.SetOffset(_program.ObjectiveConstant);
        foreach (ProgramVariable<TVertex> variable in _program.Variables)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            _variables.Add(_solver.MakeNumVar(
                _program.IsDual ? double.NegativeInfinity : 0, double.PositiveInfinity, variable.Name));
            objective.SetCoefficient(_variables[^1], variable.ObjectiveCoefficient);
        }

        foreach (ProgramRow<TVertex> row in _program.Rows)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            _rows.Add(_solver.MakeConstraint(
                _program.IsDual ? double.NegativeInfinity : row.RightHandSide, row.RightHandSide, row.Name));
            foreach (ProgramTerm term in row.Terms)
            {
                _rows[^1].SetCoefficient(_variables[term.Variable], term.Coefficient);
            }
        }
    }

    // GLOP's tolerances are absolute, so costs of 1e-30 would all look like 0 to it. The median cost becomes about 1,
    // since a few prohibitive costs are common, but no cost may become so large that GLOP refuses it.
    private void ScaleCosts()
    {
        double[] costs = _program.Primal.Costs;
        int[] bits = [.. costs.Where(cost => cost != 0).Select(Math.ILogB).Order()];
        _unit = bits.Length == 0 ? 1 : Math.ScaleB(1, Math.Max(bits[(bits.Length - 1) / 2], bits[^1] - MostBits));
        Objective objective = _solver.Objective();
        objective.SetOffset(0);
        for (int i = 0; i < costs.Length; i++)
        {
            if (_program.IsDual)
            {
                _rows[i].SetUb(costs[i] / _unit);
            }
            else
            {
                objective.SetCoefficient(_variables[i], costs[i] / _unit);
            }
        }
    }

    private MpSolver.ResultStatus Run()
    {
        // GLOP clears its interrupt flag as it starts, so one request could be lost. It is repeated until GLOP returns.
        using var interrupter = new Timer(_ => _solver.InterruptSolve());
        MpSolver.ResultStatus status;
        using (_cancellationToken.Register(() => interrupter.Change(0, 10)))
        {
            status = _solver.Solve();
        }

        // This waits for a request that is under way, which must not outlive the native solver.
        interrupter.DisposeAsync().AsTask().Wait(CancellationToken.None);
        _cancellationToken.ThrowIfCancellationRequested();
        return status;
    }

    /// <summary>
    /// OR-Tools reports "infeasible or unbounded" as INFEASIBLE, and "the dual is infeasible" as UNBOUNDED, so neither
    /// says which it is. With no objective nothing is unbounded, and a second run decides.
    /// </summary>
    private ProgramStatus TellInfeasibleFromUnbounded()
    {
        _solver.Objective().Clear();
        return Run() switch
        {
            MpSolver.ResultStatus.OPTIMAL or MpSolver.ResultStatus.FEASIBLE => ProgramStatus.Unbounded,
            MpSolver.ResultStatus.INFEASIBLE => ProgramStatus.Infeasible,
            MpSolver.ResultStatus other => StatusOfFailure(other),
        };
    }

    private GlopAnswer Read(ProgramStatus status)
    {
        (double valueUnit, double dualUnit) = _program.IsDual ? (_unit, 1.0) : (1.0, _unit);
        return new(
            status,
            (_solver.Objective().Value() * _unit) + (IsChanged ? 0 : _program.ObjectiveConstant),
            [.. _solver.variables().Select(variable => variable.SolutionValue() * valueUnit)],
            [.. _solver.constraints().Select(row => row.DualValue() * dualUnit)]);
    }
}
