using System.Globalization;
using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Questions.LinearPrograms;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A linear program as sparse data, made by <see cref="LinearProgram"/>. A primal minimises over variables that are at
/// least 0, and its rows are equations. A dual maximises over free variables, and its rows are upper limits.
/// For rewards it is the other way round: the primal maximises, and the dual minimises over lower limits.
/// It is immutable, and any number of threads may share it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class LinearProgram<TVertex>
    where TVertex : notnull
{
    internal LinearProgram(Posed<TVertex> posed, BalanceProgram primal, bool isDual = false)
    {
        (Posed, Primal, IsDual) = (posed, primal, isDual);
        (int edges, int vertices) = (primal.Edges.Length, primal.Vertices.Length);
        double CostAt(int column) => posed.Problem.Shown(primal.Costs[column]);
        ProgramVariable<TVertex> Alpha(int i) => new(EdgeName("alpha", i), EdgeAt(i), CostAt(i));
        ProgramVariable<TVertex> Beta(int i) => new(VertexName("beta", i), VertexAt(i), primal.Supplies[i]);
        ProgramRow<TVertex> Limit(int i) => new(EdgeName("limit", i), EdgeAt(i), primal.Column(i), CostAt(i));
        ProgramRow<TVertex> Balance(int i) =>
            new(VertexName("balance", i), VertexAt(i), primal.Row(i), primal.Supplies[i]);

        Variables = isDual ? new ComputedList<ProgramVariable<TVertex>>(vertices, Beta) : new(edges, Alpha);
        Rows = isDual ? new ComputedList<ProgramRow<TVertex>>(edges, Limit) : new(vertices, Balance);
    }

    /// <summary>The problem of which this is a program, with any objective of the options.</summary>
    public RatedProblem<TVertex> Problem => Posed.Stated;

    /// <summary>Which primal program this is, or is the dual of.</summary>
    public LinearProgramKind Kind => Primal.Kind;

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

    /// <summary>The variables. Edges and vertices that no walk from a source to a sink can use have none.</summary>
    public IReadOnlyList<ProgramVariable<TVertex>> Variables { get; }

    /// <summary>The constraints. Row i of a primal matches variable i of its dual, and the other way round.</summary>
    public IReadOnlyList<ProgramRow<TVertex>> Rows { get; }

    /// <summary>What is added to the objective: a terminal cost that every walk pays, or else 0.</summary>
    public double ObjectiveConstant => Posed.Problem.Shown(Primal.Constant);

    internal Posed<TVertex> Posed { get; }

    internal BalanceProgram Primal { get; }

    private DerivedNetwork Copies => Primal.Expansion.Copies;

    /// <summary>
    /// The dual of this program, in O(1). That of the tree maximises Σ β subject to β(u) − λ^d·β(v) ≤ c, and that of a
    /// single pair maximises β at the source. A sink's β is its terminal cost, and is no variable.
    /// </summary>
    public LinearProgram<TVertex> Dual() => new(Posed, Primal, !IsDual);

    /// <summary>A line such as <c>The tree program at λ = 0.5, free transitions: 4 variables, 3 rows</c>.</summary>
    public override string ToString()
    {
        string kind = Kind switch
        {
            LinearProgramKind.SinglePair => "single-pair program",
            LinearProgramKind.Tree => "tree program",
            _ => "relaxation",
        };
        string others = Problem.TextOf(
            Term.Via, Term.NotThrough, Term.CostsOverTime, Term.StartTime, Term.Horizon, Term.PaidOnArrival);
        return $"The {(IsDual ? "dual of the " : "")}{kind} at {Problem.RateText}, {Transitions}{others}: " +
            $"{Text.Count(Variables.Count, "variable")}, {Text.Count(Rows.Count, "row")}";
    }

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    // The name of what belongs to a copy of a vertex says which copy it is.
    private string Name(string prefix, int index, int copy)
    {
        (int count, TimedStates? states) = (Posed.Graph.VertexCount, Primal.Expansion.States);
        bool hasStages = (states?.Width ?? Primal.Network.VertexCount) > count;
        string stage = hasStages ? "_stage_" + Digits((states?.VertexOf(copy) ?? copy) / count) : "";
        return $"{prefix}_{Digits(index)}{stage}{(StepOf(copy) is int step ? "_step_" + Digits(step) : "")}";
    }

    private string VertexName(string prefix, int row) =>
        Name(prefix, Copies.OriginalVertex(Primal.Vertices[row]), Primal.Vertices[row]);

    private string EdgeName(string prefix, int column) =>
        Name(prefix, Posed.NumberOf(Copies.OriginalEdge(Primal.Edges[column])), SourceOf(column));

    private ProgramOrigin<TVertex> VertexAt(int row) =>
        new(Posed.Graph.VertexAt(Copies.OriginalVertex(Primal.Vertices[row])), null, StepOf(Primal.Vertices[row]));

    private ProgramOrigin<TVertex> EdgeAt(int column)
    {
        RatedEdge<TVertex> edge = Posed.EdgeAt(Copies.OriginalEdge(Primal.Edges[column]));
        return new(edge.Source, edge, StepOf(SourceOf(column)));
    }

    private int SourceOf(int column) => Primal.Network.Sources[Primal.Edges[column]];

    private int? StepOf(int copy) => (int?)Primal.Expansion.States?.ShownStepOf(copy);
}
