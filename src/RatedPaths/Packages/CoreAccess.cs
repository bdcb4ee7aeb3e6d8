using RatedPaths.Chance;
using RatedPaths.Flows;
using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Questions.LinearPrograms;
using RatedPaths.Rules;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Packages;

/// <summary>
/// All that the project's other packages may use beyond the public API and <c>Rules</c>: what a user could not do, or
/// not as quickly. They are released with the core under one version, so this may change in any release.
/// </summary>
internal static class CoreAccess
{
    /// <summary>Whether walks need not reach a sink: the question is one of plans, or there is a horizon.</summary>
    public static bool IsPlan<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull => result.Posed.IsPlan;

    public static bool IsPlan<TVertex>(PathTree<TVertex> tree)
        where TVertex : notnull => tree.Posed.IsPlan;

    /// <summary>The algorithm that found the best walk of the same question.</summary>
    public static SolverAlgorithm AlgorithmOf<TVertex>(RatedWalk<TVertex> walk)
        where TVertex : notnull => walk.Algorithm;

    /// <summary>The cost that a walk only comes near, if it is from <c>WalkWithin</c>.</summary>
    public static double? InfimumOf<TVertex>(RatedWalk<TVertex> walk)
        where TVertex : notnull => walk.Infimum;

    /// <summary>The options with which a result was found, for solving its problem again in silence.</summary>
    public static SolverOptions OptionsOf<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull => result.Posed.Problem.Options with { Progress = null, Notice = null };

    /// <summary>A cell by its place, with the logarithm of its cost if a double cannot hold that cost.</summary>
    public static (PathOutcome Outcome, double Cost, double? Size) CellOf<TVertex>(
        CostMatrix<TVertex> matrix, int row, int column)
        where TVertex : notnull => matrix.CellAt(row, column);

    /// <summary>The place of a vertex in the graph's list of them, in O(1).</summary>
    public static int IndexOf<TVertex>(RatedGraph<TVertex> graph, TVertex vertex)
        where TVertex : notnull => graph.IndexOf(vertex);

    /// <summary>Whether some step factor is under 1 and none is above it, in O(1).</summary>
    public static bool IsDiscounted<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull => result.Posed.Problem.Factors is { NoneAboveOne: true, AreAllOne: false };

    /// <summary>Whether some open edge is a negative cost or, when maximizing, a positive reward, in O(1).</summary>
    public static bool HasGains<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull => result.Posed.Problem.Network.CostRange.Least < 0;

    /// <summary>Whether the problem was told to avoid any edges, in O(1).</summary>
    public static bool AvoidsAny<TVertex>(RatedProblem<TVertex> problem)
        where TVertex : notnull => problem.Has(Rules.Term.Avoiding);

    /// <summary>The weight of what follows a result's steps, such as its terminal cost.</summary>
    public static double WeightAtEnd<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull => result.Posed.Problem.SegmentOf(result.Witness.Stem).Factor.ToDouble();

    public static double WeightAtEnd<TVertex>(RatedWalk<TVertex> walk)
        where TVertex : notnull => walk.Posed.Problem.SegmentOf([.. walk.Indices]).Factor.ToDouble();

    /// <summary>The first edge of a result's witness. Where it can, it does not make the witness.</summary>
    public static RatedEdge<TVertex>? FirstEdgeOf<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull =>
        result.Posed.EdgeOrNull(
            result.SourceSolution.FindFirstEdge?.Invoke(result.Posed.Progress.Later) ?? result.Witness.FirstEdge);

    /// <summary>The same tree, with another token to stop the making of its walks.</summary>
    public static PathTree<TVertex> WithCancellation<TVertex>(PathTree<TVertex> tree, CancellationToken token)
        where TVertex : notnull =>
        token.CanBeCanceled ? new(tree.Posed with { Progress = new(null, token) }, tree.Solution) : tree;

    /// <summary>The tree of the walks that start at a later time, in the money of that time.</summary>
    public static PathTree<TVertex> From<TVertex>(PathTree<TVertex> tree, int time, CancellationToken token)
        where TVertex : notnull => tree.From(time, token);

    /// <summary>The same result, with another token to stop the making of its walk.</summary>
    public static PathResult<TVertex> WithCancellation<TVertex>(PathResult<TVertex> result, CancellationToken token)
        where TVertex : notnull
    {
        _ = result.MakeWitness(new(null, token));
        return result;
    }

    /// <summary>The number that an edge had before any were left out of its graph.</summary>
    public static int NumberOf<TVertex>(RatedGraph<TVertex> graph, RatedEdge<TVertex> edge)
        where TVertex : notnull => graph.NumberOf(edge.Index);

    public static bool HasLabels<TVertex>(RatedGraph<TVertex> graph)
        where TVertex : notnull => graph.HasLabels;

    public static bool HasFactors<TVertex>(RatedGraph<TVertex> graph)
        where TVertex : notnull => graph.Network.HasFactors;

    /// <summary>Whether a problem has a term.</summary>
    public static bool Has<TVertex>(RatedProblem<TVertex> problem, Term term)
        where TVertex : notnull => problem.Has(term);

    /// <summary>Whether any edge has a departure.</summary>
    public static bool HasDepartures<TVertex>(RatedGraph<TVertex> graph)
        where TVertex : notnull => graph.Network.Departures is not null;

    /// <summary>The departures of those edges that have one.</summary>
    public static IEnumerable<int> DeparturesOf<TVertex>(RatedGraph<TVertex> graph)
        where TVertex : notnull => graph.Network.Departures?.Where(time => time != Network.AnyTime) ?? [];

    /// <summary>Whether a move with this sum of probabilities is taken.</summary>
    public static bool AddsUp(double sum) => MoveTable.AddsUp(sum);

    /// <summary>A clause that says how the totals of supply and demand cannot match, if they alone cannot.</summary>
    public static string? MismatchOfTotals<TVertex>(RatedFlow<TVertex> flow, Func<double, string> number)
        where TVertex : notnull => Shortage.OfTotals(flow.Posed.Network)?.InWords(number);

    /// <summary>Options that tell of work that is far slower than a user may expect, before it starts.</summary>
    public static SolverOptions WithNotice(SolverOptions options, Action<string> notice) =>
        options with { Notice = notice };

    /// <summary>Words and numbers as the core's own messages have them.</summary>
    internal static class Text
    {
        public static string Number(double value) => Support.Text.Number(value);

        public static string Name<TVertex>(TVertex vertex) => Support.Text.Name(vertex);

        public static string Cut(string text, int longest) => Support.Text.Cut(text, longest);

        public static string Count(long count, string one, string? many = null) => Support.Text.Count(count, one, many);
    }

    /// <summary>Builds a graph from a reader's characters, with no string or lookup for each edge.</summary>
    /// <param name="keepsStrings">See <see cref="PackedNames"/>.</param>
    internal sealed class GraphParts(bool keepsStrings)
    {
        private readonly TextNumbering _vertices = new(keepsStrings);
        private readonly NetworkBuilder _edges = new();
        private readonly EdgeNotes.Builder _notes = new();

        public int VertexCount => _vertices.Count;

        public string VertexAt(int index) => _vertices[index];

        public static int Hash(ReadOnlySpan<char> name) => TextNumbering.Hash(name);

        /// <summary>See <see cref="TextNumbering.Expect"/>.</summary>
        public void Expect(Span<int> hashes) => _vertices.Expect(hashes);

        public bool TryGetVertex(ReadOnlySpan<char> name, out int index) => _vertices.TryGetIndex(name, out index);

        /// <summary>The index of the vertex, which is added if it is new.</summary>
        public int AddVertex(ReadOnlySpan<char> name) => _vertices.Add(name);

        /// <summary>Adds an edge whose numbers the reader has checked.</summary>
        public void AddEdge(
            int source,
            int target,
            double cost,
            double duration,
            double factor = 1,
            string? label = null,
            int? departure = null,
            double probability = 1)
        {
            _notes.Add(_edges.Count, label, probability);
            _edges.Add(source, target, cost, duration, factor, departure);
        }

        /// <summary>Gives the last edge a minimum and a capacity, which the reader has checked.</summary>
        public void Bound(double minimum, double capacity) => _notes.Bound(_edges.Count - 1, new(minimum, capacity));

        /// <summary>Makes the graph, with the vertices' names from these parts or from others with as many.</summary>
        public RatedGraph<string> Build(GraphParts names) =>
            new(names._vertices, _edges.Build(VertexCount), _notes.Build(_edges.Count));
    }

    /// <summary>Makes results of a linear program from what its solver chose. None of them is verified.</summary>
    internal sealed class ProgramResults<TVertex>(LinearProgram<TVertex> program, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        private const SolverAlgorithm Credited = SolverAlgorithm.LinearProgramming;

        private readonly Posed<TVertex> _posed = program.Posed;
        private readonly BalanceProgram _primal = program.Primal;
        private readonly ProgressTracker _progress = new(null, cancellationToken);

        /// <summary>The source, unless the program is a tree.</summary>
        public TVertex Source => _posed.Graph.VertexAt(_primal.Source);

        /// <summary>The row of the source, or a negative number if a walk ends there at once.</summary>
        public int FirstRow => _primal.RowOf[_primal.Source];

        /// <summary>Whether the rows are copies of the vertices, for each step or leg.</summary>
        public bool IsOverCopies => !_primal.Expansion.Copies.KeepsIndices;

        /// <summary>The rows that a column leaves and enters, with its step factor. A sink's row is negative.</summary>
        public (int From, int To, double Factor) EndsOf(int column) => (
            _primal.RowOf[_primal.Network.Sources[_primal.Edges[column]]],
            _primal.RowOf[_primal.Network.Targets[_primal.Edges[column]]],
            _primal.FactorOf(column));

        public PathResult<TVertex> Unreachable() =>
            PathResult<TVertex>.Of(_posed, SourceSolution.Unreachable(Credited, _primal.Source));

        /// <summary>A walk from the source to a sink, by the numbers of its edges, as the optimal one.</summary>
        public PathResult<TVertex> Optimal(int[] walk) =>
            PathResult<TVertex>.Of(_posed, SourceSolution.Optimal(Credited, _primal.Source, CostOf(walk), walk));

        /// <summary>The walk from the source that takes the edges of some columns.</summary>
        public RatedWalk<TVertex> Walk(int[] columns)
        {
            int[] walk = _primal.Expansion.Copies.OriginalEdges(Array.ConvertAll(columns, i => _primal.Edges[i]));
            return new(_posed, Credited, Source, walk, CostOf(walk));
        }

        /// <summary>See <see cref="ProgramWalks"/>. A slack edge is given by the number that the user knows.</summary>
        public (PathTree<TVertex> Tree, Func<int?> FindSlackEdge) Along(IEnumerable<int> columns, bool addsExits)
        {
            Solution walks = ProgramWalks.Along(_primal, columns, addsExits, _progress);
            int? FindSlackEdge() =>
                ProgramWalks.FindSlackEdge(_primal, walks, _progress) is int edge ? _posed.NumberOf(edge) : null;
            return (new(_posed, walks.InOriginal(_primal.Expansion.Copies, Credited)), FindSlackEdge);
        }

        private Wide CostOf(int[] walk) => _posed.Problem.CostOf(_primal.Source, walk);
    }
}
