namespace RatedPaths;

/// <summary>
/// Dijkstra's order, back from the sinks, in O(m log n). With λ ≥ 1 and nothing negative a step never lowers a value,
/// <c>c + λ^d·V ≥ V</c>, so the least value not yet scanned is final.
/// </summary>
internal static class Dijkstra
{
    // Far above the slack of a tight edge, and far below any growth or cost that people use.
    private const double SureRise = 1e-12;

    public static Solution Solve(Problem problem, Watch watch)
    {
        var factors = new Factors<Plain>(problem.Network, problem.Lambda);
        Plain[] values = problem.StartingValues<Plain>();
        var scratch = SearchScratch.Rent(problem.Network);
        bool solved = TrySearch(problem, factors, values, scratch, null, watch);
        scratch.Return();
        return solved ? TreeOf(problem, factors, values) : SolveWide(problem, null, watch);
    }

    /// <summary>Solves for one source, at the cost of the vertices that are no dearer than it.</summary>
    public static Answer Solve(Problem problem, int source, Watch watch)
    {
        if (problem.IsSink(source))
        {
            return new(
                SolverAlgorithm.Dijkstra, source, PathOutcome.Optimal, problem.TerminalCostOf(source), () => new([]));
        }

        var factors = new Factors<Plain>(problem.Network, problem.Lambda, tabulate: false);
        var scratch = SearchScratch.Rent(problem.Network);
        if (!TrySearch(problem, factors, scratch.Values, scratch, source, watch))
        {
            return SolveWide(problem, source, watch).AnswerFor(source).Detached();
        }

        var tight = new TightEdges<Plain>(problem, factors, scratch.Values);
        bool isLocal = TightEdgesAreAcyclic(problem);
        List<int> tree = isLocal ? [] : tight.GrowTree(scratch.FirstEdges, watch);
        Func<int, int> firstEdgeOf = isLocal ? tight.FirstFrom : vertex => scratch.FirstEdges[vertex];
        Answer answer = new TreeSolution<Plain>(SolverAlgorithm.Dijkstra, problem.Network, scratch.Values, firstEdgeOf)
            .AnswerFor(source)
            .Detached();
        tree.ForEach(vertex => scratch.FirstEdges[vertex] = Upstream.Unmet);
        scratch.Return();
        return answer;
    }

    /// <summary>Gives the costs of some sources, in scratch space that the next call uses again.</summary>
    public static void CostsOf(Problem problem, ReadOnlySpan<int> sources, Span<double> costs, Watch watch)
    {
        var scratch = SearchScratch.Rent(problem.Network);
        scratch.LoseTrack();
        Solution? wide = TrySearch(problem, new(problem.Network, problem.Lambda), scratch.Values, scratch, null, watch)
            ? null
            : SolveWide(problem, null, watch);
        for (int i = 0; i < sources.Length; i++)
        {
            costs[i] = wide?.CostOf(sources[i]) ?? scratch.Values[sources[i]].ToDouble();
        }

        scratch.Return();
    }

    private static bool TrySearch(
        Problem problem, Factors<Plain> factors, Plain[] values, SearchScratch scratch, int? source, Watch watch)
    {
        CloseSinks(problem, values);
        bool solved = new PlainRange(problem).HoldsCosts
            && new BucketSearch(problem, factors, values, scratch).Run(source, watch);
        problem.SetSinks(values);
        return solved;
    }

    private static TreeSolution<Wide> SolveWide(Problem problem, int? source, Watch watch)
    {
        var factors = new Factors<Wide>(problem.Network, problem.Lambda);
        Wide[] values = problem.StartingValues<Wide>();
        var search = new HeapSearch<Wide>(problem, factors, values);
        CloseSinks(problem, values);
        Array.ForEach(problem.Sinks, sink => search.Scan(sink, problem.TerminalCostOf(sink)));
        search.Run(source, Wide.Infinity, watch);
        problem.SetSinks(values);
        return TreeOf(problem, factors, values);
    }

    // Walks end at a sink, so none may improve. Holding them at −∞ spares the inner loop a test.
    private static void CloseSinks<T>(Problem problem, T[] values)
        where T : struct, IReal<T> => Array.ForEach(problem.Sinks, sink => values[sink] = -T.Infinity);

    private static TreeSolution<T> TreeOf<T>(Problem problem, Factors<T> factors, T[] values)
        where T : struct, IReal<T>
    {
        var tight = new TightEdges<T>(problem, factors, values);
        Lazy<int[]> tree = new(() =>
        {
            int[] firstEdges = Upstream.AllUnmet(values.Length);
            tight.GrowTree(firstEdges, Watch.None);
            return firstEdges;
        });
        return new(
            SolverAlgorithm.Dijkstra,
            problem.Network,
            values,
            TightEdgesAreAcyclic(problem) ? tight.RememberedFirstEdges() : vertex => tree.Value[vertex]);
    }

    /// <summary>True if each step raises a value by more than rounding, or if no edges at all form a cycle.</summary>
    private static bool TightEdgesAreAcyclic(Problem problem)
    {
        Network network = problem.Network;
        double margin = problem.Lambda == 1
            ? network.CostRange.Least / problem.CostRange.Greatest / network.VertexCount
            : Math.Pow(problem.Lambda, network.DurationRange.Least) - 1;
        return (network.CostRange.Least > 0 && margin > SureRise) || network.ReverseTopologicalOrder is not null;
    }
}
