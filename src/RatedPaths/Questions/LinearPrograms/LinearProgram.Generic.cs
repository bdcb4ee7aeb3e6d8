using RatedPaths.Graphs;
using RatedPaths.Questions.LinearPrograms;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A linear program as sparse data, made by <see cref="LinearProgram"/>. A primal minimises over variables that are at
/// least 0, or in a flow within their bounds, and its rows are equations. A dual maximises over free variables, and its
/// rows are upper limits.
/// For rewards it is the other way round: the primal maximises, and the dual minimises over lower limits.
/// It is immutable, and any number of threads may share it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class LinearProgram<TVertex>
    where TVertex : notnull
{
    private readonly BalanceProgram? _primal;

    internal LinearProgram(Posed<TVertex> posed, BalanceProgram primal, bool isDual = false)
    {
        var parts = new WalkProgram<TVertex>(posed, primal);
        (Posed, _primal, IsDual) = (posed, primal, isDual);
        (Variables, Rows) = isDual ? (parts.Betas, parts.Limits) : (parts.Alphas, parts.Balances);
    }

    /// <summary>The program of a flow.</summary>
    internal LinearProgram(
        Posed<TVertex> posed,
        IReadOnlyList<ProgramVariable<TVertex>> variables,
        IReadOnlyList<ProgramRow<TVertex>> rows) =>
        (Posed, Variables, Rows) = (posed, variables, rows);

    /// <summary>The problem of which this is a program, with any objective of the options.</summary>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem => Posed.Stated;

    /// <summary>Which primal program this is, or is the dual of.</summary>
    public LinearProgramKind Kind => _primal?.Kind ?? LinearProgramKind.Flow;

    /// <summary>Whether this is a dual, whose variables are the values β of the vertices.</summary>
    public bool IsDual { get; }

    /// <summary>
    /// Whether this program's objective is minimised or maximised. The rows of a dual are upper limits if it is
    /// maximised, and lower limits if it is minimised.
    /// </summary>
    public Objective Objective => Posed.Problem.Maximizes == IsDual ? Objective.Minimize : Objective.Maximize;

    /// <summary>The rate.</summary>
    public double Lambda => Posed.Problem.Factors.Lambda;

    /// <summary>The limit on the number of edges in a walk, or on its time.</summary>
    public Transitions Transitions => Posed.Problem.Transitions;

    /// <summary>The variables. In a program of walks, what no walk from a source to a sink can use has none.</summary>
    public IReadOnlyList<ProgramVariable<TVertex>> Variables { get; }

    /// <summary>The constraints. Row i of a primal matches variable i of its dual, and the other way round.</summary>
    public IReadOnlyList<ProgramRow<TVertex>> Rows { get; }

    /// <summary>What is added to the objective: a terminal cost that every walk pays, or else 0.</summary>
    public double ObjectiveConstant => Posed.Problem.Shown(_primal?.Constant ?? 0);

    internal Posed<TVertex> Posed { get; }

    internal BalanceProgram Primal => _primal ?? throw new NotSupportedException(
        "The program of a flow has no dual here. A solver gives its prices as the dual values of its rows.");

    /// <summary>
    /// The dual of this program, in O(1). That of the tree maximises Σ β subject to β(u) − λ^d·β(v) ≤ c, and that of a
    /// single pair maximises β at the source. A sink's β is its terminal cost, and is no variable.
    /// </summary>
    /// <exception cref="NotSupportedException">It is the program of a flow.</exception>
    public LinearProgram<TVertex> Dual() => new(Posed, Primal, !IsDual);

    /// <summary>A line such as <c>The tree program at λ = 0.5, free transitions: 4 variables, 3 rows</c>.</summary>
    public override string ToString()
    {
        string kind = Kind switch
        {
            LinearProgramKind.SinglePair => "single-pair program",
            LinearProgramKind.Tree => "tree program",
            LinearProgramKind.Flow => "flow program",
            _ => "relaxation",
        };
        string others = Problem.TextOf(
            Term.Via, Term.NotThrough, Term.CostsOverTime, Term.StartTime, Term.Horizon, Term.PaidOnArrival);
        string limits = Kind == LinearProgramKind.Flow ? "" : $", {Transitions}";
        return $"The {(IsDual ? "dual of the " : "")}{kind} at {Problem.RateText}{limits}{others}: " +
            $"{Text.Count(Variables.Count, "variable")}, {Text.Count(Rows.Count, "row")}";
    }
}
