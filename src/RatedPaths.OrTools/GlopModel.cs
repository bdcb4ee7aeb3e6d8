using Google.OrTools.LinearSolver;
using MpSolver = Google.OrTools.LinearSolver.Solver;

namespace RatedPaths.OrTools;

/// <summary>GLOP's numbers, and the cause of a failure if that lies in what the caller did to the model.</summary>
internal sealed record GlopAnswer(
    ProgramStatus Status, double Objective, double[] Values, double[] DualValues, string? Cause = null)
{
    /// <summary>The relative difference within which two of GLOP's numbers count as equal.</summary>
    public const double Precision = 1e-9;

    public const string OwnFailure = "GLOP could not solve it to within its own tolerances.";

    public GlopAnswer(ProgramStatus status, string? cause = null)
        : this(status, double.NaN, [], [], cause)
    {
    }
}

/// <summary>One run of GLOP on a linear program, which the caller may change first.</summary>
internal sealed class GlopModel<TVertex>(LinearProgram<TVertex> program, CancellationToken cancellationToken)
    : IDisposable
    where TVertex : notnull
{
    private const int MostPivotsEach = 50;

    private readonly MpSolver _solver = new("RatedPaths", MpSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);

    // Past its precision GLOP can pivot for ever.
    private readonly long _mostPivots = MostPivotsEach * (program.Variables.Count + program.Rows.Count + 100L);

    /// <summary>Whether the caller made it another program.</summary>
    public bool IsChanged { get; private set; }

    /// <summary>The answer, in the units of the program.</summary>
    public GlopAnswer Solve(Action<MpSolver>? configure)
    {
        LinearModel original = LinearModel.Of(program, cancellationToken), model = original;
        UseOwnParameters();
        if (configure is not null)
        {
            NativeModel.Write(original, _solver, cancellationToken);
            configure(_solver);
            model = NativeModel.Read(_solver, cancellationToken);
            IsChanged = !model.IsSameAs(original);
            if (IsChanged && ModelFaults.Find(model) is { } refusal)
            {
                return refusal;
            }
        }

        bool isFlow = program.Kind == LinearProgramKind.Flow;
        var units = new ModelUnits(model, original, areWeights: !program.IsDual && !isFlow);
        LinearModel scaled = units.Scale();
        GlopAnswer answer = Solve(scaled, mayHaveLimits: configure is not null);
        if (configure is not null && answer.Status == ProgramStatus.Imprecise && OwnParametersSucceed(scaled))
        {
            return new(
                ProgramStatus.Invalid,
                "GLOP fails with the solver-specific parameters that were set, and succeeds without them.");
        }

        string? flaw = !IsChanged && !isFlow ? null : answer.Status switch
        {
            ProgramStatus.Imprecise => GlopAnswer.OwnFailure,
            ProgramStatus.Optimal => OptimalityCheck.FindFlaw(scaled, answer),
            _ => null,
        };
        string name = IsChanged ? "changed model" : "program";
        return flaw is null ? units.Restore(answer) : ModelFaults.Imprecise(model, name, flaw);
    }

    public void Dispose() => _solver.Dispose();

    private static ProgramStatus StatusOfFailure(MpSolver.ResultStatus status) =>
        status == MpSolver.ResultStatus.NOT_SOLVED ? ProgramStatus.Stopped : ProgramStatus.Imprecise;

    // The caller's own parameters, if any, take the place of these.
    private void UseOwnParameters() => _solver.SetSolverSpecificParametersAsString(
        FormattableString.Invariant($"max_number_of_iterations: {_mostPivots}"));

    private bool OwnParametersSucceed(LinearModel model)
    {
        UseOwnParameters();
        _solver.Reset();
        return Solve(model, mayHaveLimits: false).Status != ProgramStatus.Imprecise;
    }

    private GlopAnswer Solve(LinearModel model, bool mayHaveLimits)
    {
        NativeModel.Write(model, _solver, cancellationToken);
        GlopAnswer answer = Run() switch
        {
            MpSolver.ResultStatus.OPTIMAL => Read(ProgramStatus.Optimal),
            MpSolver.ResultStatus.FEASIBLE => Read(ProgramStatus.Stopped),
            MpSolver.ResultStatus.INFEASIBLE or MpSolver.ResultStatus.UNBOUNDED =>
                // The presolver can round away the one solution of a program, as of a relaxation that one walk meets.
                Run(presolves: false) == MpSolver.ResultStatus.OPTIMAL
                    ? Read(ProgramStatus.Optimal)
                    : new(TellInfeasibleFromUnbounded()),
            MpSolver.ResultStatus other => new(StatusOfFailure(other)),
        };
        bool ranOutOfPivots = answer.Status == ProgramStatus.Stopped
            && (!mayHaveLimits || _solver.Iterations() >= _mostPivots);
        return ranOutOfPivots ? new(ProgramStatus.Imprecise) : answer;
    }

    private MpSolver.ResultStatus Run(bool presolves = true)
    {
        using var parameters = new MPSolverParameters();
        if (!presolves)
        {
            parameters.SetIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        }

        // GLOP clears its interrupt flag as it starts, so one request could be lost. It is repeated until GLOP returns.
        using var interrupter = new Timer(_ => _solver.InterruptSolve());
        MpSolver.ResultStatus status;
        using (cancellationToken.Register(() => interrupter.Change(0, 10)))
        {
            status = _solver.Solve(parameters);
        }

        // This waits for a request that is under way, which must not outlive the native solver.
        interrupter.DisposeAsync().AsTask().Wait(CancellationToken.None);
        cancellationToken.ThrowIfCancellationRequested();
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

    private GlopAnswer Read(ProgramStatus status) => new(
        status,
        _solver.Objective().Value(),
        [.. _solver.variables().Select(variable => variable.SolutionValue())],
        [.. _solver.constraints().Select(row => row.DualValue())]);
}
