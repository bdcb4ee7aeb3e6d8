using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.LinearPrograms;

/// <summary>
/// The variables and the rows of a program of walks or of its dual, which are made when they are read.
/// </summary>
internal sealed class WalkProgram<TVertex>(Posed<TVertex> posed, BalanceProgram primal)
    where TVertex : notnull
{
    public ComputedList<ProgramVariable<TVertex>> Alphas =>
        new(primal.Edges.Length, i => new(EdgeName("alpha", i), EdgeAt(i), CostAt(i)) { LowerBound = 0 });

    public ComputedList<ProgramVariable<TVertex>> Betas =>
        new(primal.Vertices.Length, i => new(VertexName("beta", i), VertexAt(i), primal.Supplies[i]));

    public ComputedList<ProgramRow<TVertex>> Balances =>
        new(primal.Vertices.Length, i => new(VertexName("balance", i), VertexAt(i), primal.Row(i), primal.Supplies[i]));

    public ComputedList<ProgramRow<TVertex>> Limits =>
        new(primal.Edges.Length, i => new(EdgeName("limit", i), EdgeAt(i), primal.Column(i), CostAt(i)));

    private DerivedNetwork Copies => primal.Expansion.Copies;

    private double CostAt(int column) => posed.Problem.Shown(primal.Costs[column]);

    // The name of what belongs to a copy of a vertex says which copy it is.
    private string Name(string prefix, int index, int copy)
    {
        (int count, TimedStates? states) = (posed.Graph.VertexCount, primal.Expansion.States);
        bool hasStages = (states?.Width ?? primal.Network.VertexCount) > count;
        string stage = hasStages ? "_stage_" + Text.Number((states?.VertexOf(copy) ?? copy) / count) : "";
        return $"{prefix}_{Text.Number(index)}{stage}{(StepOf(copy) is int step ? "_step_" + Text.Number(step) : "")}";
    }

    private string VertexName(string prefix, int row) =>
        Name(prefix, Copies.OriginalVertex(primal.Vertices[row]), primal.Vertices[row]);

    private string EdgeName(string prefix, int column) =>
        Name(prefix, posed.NumberOf(Copies.OriginalEdge(primal.Edges[column])), SourceOf(column));

    private ProgramOrigin<TVertex> VertexAt(int row) =>
        new(posed.Graph.VertexAt(Copies.OriginalVertex(primal.Vertices[row])), null, StepOf(primal.Vertices[row]));

    private ProgramOrigin<TVertex> EdgeAt(int column)
    {
        RatedEdge<TVertex> edge = posed.EdgeAt(Copies.OriginalEdge(primal.Edges[column]));
        return new(edge.Source, edge, StepOf(SourceOf(column)));
    }

    private int SourceOf(int column) => primal.Network.Sources[primal.Edges[column]];

    private int? StepOf(int copy) => (int?)primal.Expansion.States?.ShownStepOf(copy);
}
