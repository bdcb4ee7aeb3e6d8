using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.LinearPrograms;

/// <summary>
/// A primal program over indices: minimise Σ cost·α subject to B(vertex) = supply. The matrix is the network itself,
/// so rows and columns are made when they are read.
/// </summary>
internal sealed class BalanceProgram
{
    public const int Absent = -1;

    private readonly FactorTable<Wide> _factors;
    private readonly int[] _columns;

    /// <param name="kind">Which program it is.</param>
    /// <param name="expansion">The problem that it is written over: the caller's own, or its time expansion.</param>
    /// <param name="vertices">The vertex of each row, in rising order.</param>
    /// <param name="edges">The edge of each column, in rising order. A target with no row is a sink.</param>
    /// <param name="progress">Cancels it.</param>
    public BalanceProgram(
        LinearProgramKind kind, DerivedProblem expansion, int[] vertices, int[] edges, ProgressTracker progress)
    {
        (Kind, Expansion, Vertices, Edges) = (kind, expansion, vertices, edges);
        _factors = new(expansion.Problem.Factors, progress);
        _columns = Invert(edges, Network.EdgeCount);
        RowOf = Invert(vertices, Network.VertexCount);
        Supplies = new double[vertices.Length];
        Costs = Array.ConvertAll(
            edges, edge => RowOf[Network.Targets[edge]] == Absent ? CostToSink(edge) : Network.Costs[edge]);
    }

    public LinearProgramKind Kind { get; }

    public DerivedProblem Expansion { get; }

    public Network Network => Expansion.Problem.Network;

    public int[] Vertices { get; }

    public int[] Edges { get; }

    /// <summary>The row of each vertex, or <see cref="Absent"/>.</summary>
    public int[] RowOf { get; }

    /// <summary>The right-hand side of each row. The builder fills it in.</summary>
    public double[] Supplies { get; }

    public double[] Costs { get; }

    public double Constant { get; init; }

    /// <summary>The source in the caller's graph, unless this is a tree.</summary>
    public int Source { get; init; } = Absent;

    public double FactorOf(int column) => _factors[Edges[column]].ToDouble();

    /// <summary>An edge's entries: 1 in its source's row, and minus its step factor in its target's.</summary>
    public ProgramTerm[] Column(int column)
    {
        int edge = Edges[column];
        int[] ends = [Network.Sources[edge], Network.Targets[edge]];
        return Terms(ends, vertex => new(RowOf[vertex], Entry(vertex, edge)));
    }

    public ProgramTerm[] Row(int row)
    {
        int vertex = Vertices[row];
        ProgressTracker none = ProgressTracker.None;
        Arc[] arcs = [.. Network.Outgoing(none)[vertex], .. Network.Incoming(none)[vertex]];
        return Terms(arcs.Select(arc => arc.Edge), edge => new(_columns[edge], Entry(vertex, edge)));
    }

    // If the terminal cost cancels the edge's, what rounding leaves would look like a cost of another scale.
    private double CostToSink(int edge)
    {
        double cost = Expansion.Problem.CostOf(Network.Sources[edge], [edge]).ToDouble();
        return Math.Abs(cost) <= Plain.Roundoff * Math.Abs(Network.Costs[edge]) ? 0 : cost;
    }

    // A loop is met at both of its ends, and has one term.
    private static ProgramTerm[] Terms(IEnumerable<int> indices, Func<int, ProgramTerm> termOf) =>
        [.. indices.Distinct().Order().Select(termOf).Where(term => term.Variable != Absent && term.Coefficient != 0)];

    private static int[] Invert(int[] chosen, int count)
    {
        int[] places = LargeArray.Filled(count, Absent);
        for (int place = 0; place < chosen.Length; place++)
        {
            places[chosen[place]] = place;
        }

        return places;
    }

    private double Entry(int vertex, int edge) =>
        ((Network.Sources[edge] == vertex ? 1 : 0) - (Network.Targets[edge] == vertex ? _factors[edge] : 0)).ToDouble();
}
