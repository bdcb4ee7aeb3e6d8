using System.Runtime.CompilerServices;
using System.Text;

namespace RatedPaths.IO;

/// <summary>Settles what a file leaves open. Most files need none of this.</summary>
/// <remarks>
/// A column is given by its name, in any letter case, or by its number from 1. In GraphML, GEXF, JSON and
/// NetworkX's dictionaries, it is given by the name of an edge attribute.
/// </remarks>
public sealed record GraphReadOptions
{
    /// <summary>The column of the vertex that an edge leaves, or null to look for a name such as <c>from</c>.</summary>
    public string? SourceColumn { get; init; }

    /// <summary>The column of the vertex that an edge enters, or null to look for a name such as <c>to</c>.</summary>
    public string? TargetColumn { get; init; }

    /// <summary>
    /// The column of costs, or null to look for a name such as <c>cost</c> or <c>weight</c>. With <c>"none"</c>, every
    /// cost is missing.
    /// </summary>
    public string? CostColumn { get; init; }

    /// <summary>
    /// The column of durations, or null to look for the name <c>duration</c>. With no such column, or with
    /// <c>"none"</c> here, every duration is 1.
    /// </summary>
    public string? DurationColumn { get; init; }

    /// <summary>Whether every edge goes both ways. Edges that the file calls undirected do so anyway.</summary>
    public bool Undirected { get; init; }

    /// <summary>What becomes of an edge whose cost is absent or is not a finite number.</summary>
    public MissingCost MissingCost { get; init; }

    /// <summary>The kind of file. It is detected by default.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the formats.</exception>
    public GraphFormat Format { get; init => field = Defined(value); }

    /// <summary>What parts the cells of a table, or null to detect it. A space means any run of blanks.</summary>
    /// <exception cref="ArgumentException">It is " or #, or is not a tab, a space or ASCII punctuation.</exception>
    public char? Delimiter
    {
        get;
        init => field = value is not char delimiter || RowReader.CanSplitAt(delimiter)
            ? value
            : throw new ArgumentException(
                "A delimiter must be a tab, a space, or ASCII punctuation other than \" and #.", nameof(Delimiter));
    }

    /// <summary>The decimal mark, <c>'.'</c> or <c>','</c>, or null to learn it from the file's numbers.</summary>
    /// <exception cref="ArgumentException">It is neither a point nor a comma.</exception>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ','
            ? value
            : throw new ArgumentException("A decimal mark must be a point or a comma.", nameof(DecimalMark));
    }

    /// <summary>What messages call the input. The default is the file's path, or <c>input</c> for a stream.</summary>
    public string? Name { get; init; }

    /// <summary>Is told of each thing that was skipped, filled in or inferred, once the graph is read.</summary>
    public Action<string>? Notice { get; init; }

    /// <summary>
    /// The column of the costs of going back, or null to look for a name such as <c>reverse_cost</c>. With such a
    /// column, a row is an edge each way, and a negative cost means that there is none that way. With <c>"none"</c>,
    /// a row is one edge.
    /// </summary>
    public string? ReverseCostColumn { get; init; }

    /// <summary>
    /// The column that says which edges are one-way, or null to look for the name <c>oneway</c>. The others go both
    /// ways, unless the file lists their reverses. With <c>"none"</c>, a row is one edge.
    /// </summary>
    public string? OneWayColumn { get; init; }

    /// <summary>
    /// The column of <see cref="RatedEdge{TVertex}.Factor"/>. With null or <c>"none"</c> every factor is 1, since no
    /// column is taken for factors by its name alone.
    /// </summary>
    public string? FactorColumn { get; init; }

    /// <summary>
    /// The column of <see cref="RatedEdge{TVertex}.Label"/>, or null to look for the name <c>action</c> or
    /// <c>label</c>. With <c>"none"</c>, edges have no labels.
    /// </summary>
    public string? LabelColumn { get; init; }

    /// <summary>The sheet of a workbook, by name or by number from 1, or null for the one that holds edges.</summary>
    public string? Sheet { get; init; }

    /// <summary>What a 0 off the diagonal of a matrix means.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the choices.</exception>
    public MatrixZero MatrixZero { get; init => field = Defined(value); }

    /// <summary>The encoding of text that has no byte-order mark, or null to detect it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The attribute of nodes, such as <c>label</c>, that names the vertices, or null for their ids.</summary>
    public string? VertexNames { get; init; }

    /// <summary>
    /// Is told, once the file is read, of each vertex whose node has a <c>label</c> or a <c>name</c>: first the
    /// vertex, then that text.
    /// </summary>
    public Action<string, string>? OnVertexLabel { get; init; }

    /// <summary>
    /// The column of <see cref="RatedEdge{TVertex}.Departure"/>, in which an empty cell means any time. With null or
    /// <c>"none"</c> no edge has one: no column is taken by its name alone, since "time" often means a duration.
    /// </summary>
    public string? TimeColumn { get; init; }

    /// <summary>
    /// The column of <see cref="RatedEdge{TVertex}.Probability"/>, whose cells may be <c>0.1</c>, <c>10%</c> or
    /// <c>1/10</c>. A move's cost may then stand in its first row alone, and a move that does not add up to 1 is
    /// refused. With null or <c>"none"</c> every edge is certain.
    /// </summary>
    public string? ProbabilityColumn { get; init; }

    /// <summary>
    /// The column of <see cref="RatedEdge{TVertex}.Capacity"/>, in which an empty cell or <c>inf</c> means none. With
    /// null, <see cref="FlowReader"/> looks for the name <c>capacity</c>, and <see cref="GraphReader"/> reads none.
    /// </summary>
    public string? CapacityColumn { get; init; }

    /// <summary>The column of <see cref="RatedEdge{TVertex}.Minimum"/>, likewise. An empty cell means 0.</summary>
    public string? MinimumColumn { get; init; }

    /// <summary>Whether a 0 on the diagonal of a matrix is an edge: a move that stays put and costs nothing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the choices.</exception>
    public MatrixDiagonal MatrixDiagonal { get; init => field = Defined(value); }

    /// <summary>What the cells of a matrix hold. With factors, a table is read as a matrix or refused.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the choices.</exception>
    public MatrixOf MatrixOf { get; init => field = Defined(value); }

    /// <summary>
    /// Where a matrix has its labels. Unless this is left open, a table is read as a matrix or refused.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the choices.</exception>
    public MatrixLabels MatrixLabels { get; init => field = Defined(value); }

    /// <summary>
    /// Is told, once the file is read, of the vertices at which walks may start or end but which they may not pass, if
    /// the file has any: the zones of a TNTP network. Give them to
    /// <see cref="RatedProblem{TVertex}.NotThrough(IEnumerable{TVertex})"/>.
    /// </summary>
    public Action<IReadOnlyList<string>>? OnZones { get; init; }

    internal bool AsksForMatrix =>
        Format == GraphFormat.Matrix || MatrixOf != MatrixOf.Costs || MatrixLabels != MatrixLabels.Auto;

    /// <summary>
    /// Whether the graph is read for a flow, so that bounds and amounts are found by their usual names.
    /// </summary>
    internal bool WantsFlow { get; init; }

    /// <summary>
    /// Whether the graph is read for a policy, so that probabilities are found by their usual names, or for walks.
    /// Either way a table is refused if its probabilities would be left aside. It is null if the purpose is not known.
    /// </summary>
    internal bool? WantsChance { get; init; }

    /// <summary>What the graph is read for, if known. A column named like a reward suits only one objective.</summary>
    internal Objective? Objective { get; init; }

    /// <summary>Whether the graph is read for a plan or a cycle, in which staying put is a move.</summary>
    internal bool WantsLoops { get; init; }

    /// <summary>Whether the caller holds on to few names, so that the graph need keep no string for each.</summary>
    internal bool StreamsNames { get; init; }

    private static T Defined<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(name, "There is no such choice.");
}
