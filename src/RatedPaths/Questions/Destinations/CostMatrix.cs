using RatedPaths.Questions.Destinations;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// The cost and outcome from each of some sources to each of some sinks, with a row for each source and a column for
/// each sink. It holds no walks. It is immutable, and any number of threads may share it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class CostMatrix<TVertex> : IRatedResult<TVertex>
    where TVertex : notnull
{
    private readonly Dictionary<int, int> _rowOf;
    private readonly Dictionary<int, int> _columnOf;
    private readonly CostColumn[] _columns;

    internal CostMatrix(RatedProblem<TVertex> problem, int[] sources, int[] sinks, CostColumn[] columns)
    {
        (Problem, RatedGraph<TVertex> graph) = (problem, problem.Graph);
        Sources = new ComputedList<TVertex>(sources.Length, row => graph.VertexAt(sources[row]));
        Sinks = new ComputedList<TVertex>(sinks.Length, column => graph.VertexAt(sinks[column]));
        (_rowOf, _columnOf, _columns) = (PlacesOf(sources), PlacesOf(sinks), columns);
    }

    /// <inheritdoc/>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem { get; }

    /// <summary>The vertex of each row, in the order given.</summary>
    public IReadOnlyList<TVertex> Sources { get; }

    /// <summary>The vertex of each column, in the order given.</summary>
    public IReadOnlyList<TVertex> Sinks { get; }

    /// <summary>The pair's <see cref="PathResult{TVertex}.Cost"/>, which is an infimum unless it is optimal.</summary>
    /// <exception cref="ArgumentException">The matrix has no such source, or no such sink.</exception>
    public double CostOf(TVertex source, TVertex sink) =>
        _columns[Find(_columnOf, sink, nameof(sink))].Costs[Find(_rowOf, source, nameof(source))];

    /// <summary>The pair's <see cref="PathResult{TVertex}.Outcome"/>.</summary>
    /// <exception cref="ArgumentException">The matrix has no such source, or no such sink.</exception>
    public PathOutcome OutcomeOf(TVertex source, TVertex sink) =>
        _columns[Find(_columnOf, sink, nameof(sink))].OutcomeAt(Find(_rowOf, source, nameof(source)));

    /// <summary>A new array of the costs, indexed by row and then column.</summary>
    public double[,] ToArray()
    {
        double[,] costs = new double[Sources.Count, Sinks.Count];
        for (int row = 0; row < Sources.Count; row++)
        {
            for (int column = 0; column < _columns.Length; column++)
            {
                costs[row, column] = _columns[column].Costs[row];
            }
        }

        return costs;
    }

    /// <summary>The size as text, such as <c>3 sources × 2 sinks</c>.</summary>
    public override string ToString() => $"{Text.Count(Sources.Count, "source")} × {Text.Count(Sinks.Count, "sink")}";

    internal (PathOutcome Outcome, double Cost, double? Size) CellAt(int row, int column) =>
        (_columns[column].OutcomeAt(row), _columns[column].Costs[row], _columns[column].SizeAt(row));

    private static Dictionary<int, int> PlacesOf(int[] vertices)
    {
        Dictionary<int, int> places = [];
        for (int place = 0; place < vertices.Length; place++)
        {
            places.TryAdd(vertices[place], place);
        }

        return places;
    }

    private int Find(Dictionary<int, int> places, TVertex vertex, string role) =>
        Problem.Graph.TryGetIndex(vertex, out int index, role) && places.TryGetValue(index, out int place)
            ? place
            : throw new ArgumentException($"The matrix has no {role} {Text.Quote(vertex)}.", role);
}
