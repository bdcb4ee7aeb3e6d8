using RatedPaths.Graphs;
using RatedPaths.Problems;
using RatedPaths.Questions.Destinations;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

public sealed partial class RatedProblem<TVertex>
{
    /// <summary>Finds the best walk from one source to every vertex, each taken as the only sink.</summary>
    /// <param name="source">The vertex at which the walks start.</param>
    /// <param name="options">How to solve it, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>
    /// For each destination, the outcome and cost that <see cref="FindPath"/> gives. The last digits of a cost may
    /// differ, and so may the choice among walks that tie.
    /// </returns>
    /// <remarks>
    /// It is one forward pass with free transitions if every step factor is 1, or if none is under 1 and nothing is
    /// negative; and under a limit on their number if all step factors are the same. Other input takes one path for
    /// each vertex, in parallel, and so does each destination that lies on the way round a negative cycle. Where
    /// durations differ, the pass may meet exponentially many ways to arrive. Past n·m of them, or the memory limit, it
    /// too gives way to one path for each vertex.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The problem has sinks of its own, or <see cref="FindPath"/> refuses the input for some destination.
    /// </exception>
    /// <example><code>double cost = RatedProblem.On(roads).FindPathsFrom("farm")["depot"].Cost;</code></example>
    public DestinationPaths<TVertex> FindPathsFrom(
        TVertex source, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.PathsFrom, options, cancellationToken);
        int start = Graph.IndexOf(source);
        Func<int, SourceSolution> answers = ForwardSolver.Solve(posed.Problem, start, posed.Progress);
        return posed.Progress.Finish(new DestinationPaths<TVertex>(posed, Graph.VertexAt(start), answers));
    }

    /// <summary>Finds the cost from each of some sources to each of some sinks, each taken as the only sink.</summary>
    /// <param name="sources">The vertices of the rows.</param>
    /// <param name="sinks">The vertices of the columns.</param>
    /// <param name="options">How to solve it, or null for the defaults. The memory limit is for each thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>For each pair, the cost and outcome that <see cref="FindPath"/> gives.</returns>
    /// <remarks>Each sink takes as long as a tree, however many sources there are. Sinks run in parallel.</remarks>
    /// <exception cref="ArgumentException">
    /// The problem has sinks of its own, <see cref="FindTree"/> refuses the input for some sink, or the process has no
    /// memory for the matrix.
    /// </exception>
    /// <example><code>var costs = RatedProblem.On(roads).At(1.05).FindCostMatrix(farms, depots);</code></example>
    public CostMatrix<TVertex> FindCostMatrix(
        IEnumerable<TVertex> sources,
        IEnumerable<TVertex> sinks,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Posed<TVertex> posed = Pose(Question.Matrix, options, cancellationToken);
        (int[] rows, int[] ends) = (Graph.IndicesOf(sources), Graph.IndicesOf(sinks));
        MemoryCheck.RequireRoom(
            (double)rows.Length * ends.Length * CostColumn.BytesForAPair,
            () => $"A matrix of {Text.Count(rows.Length, "source")} by {Text.Count(ends.Length, "sink")}",
            new("ask for fewer sinks at a time"));
        Problem problem = Reduction.WithCostsAtStart(posed.Problem, posed.Progress);
        var columns = new CostColumn[ends.Length];
        Batch.Run(ends.Length, problem, posed.Progress, (column, alone, silent) => columns[column] = Solver.Read(
            alone.To(ends[column]), solution => new CostColumn(problem, solution, rows), silent));
        return posed.Progress.Finish(new CostMatrix<TVertex>(posed.Stated, rows, ends, columns));
    }
}
