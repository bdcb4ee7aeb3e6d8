using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// Dijkstra's order, back from the sinks, in O(m log n). With no step factor under 1 and nothing negative, a step never
/// lowers a value, <c>c + f·V ≥ V</c>, so the least value not yet scanned is final.
/// </summary>
internal static class Dijkstra
{
    // The whole tight tree takes about as long as the search did, and a part of it takes this many times as long for
    // each edge. So the search's work over this is the budget for parts.
    private const int WorkForAPart = 16;

    /// <summary>Solves for every vertex, or at least for those within the cutoff.</summary>
    public static Solution Solve(Problem problem, ProgressTracker progress) => problem.Range.Run<Solution>(
        () => problem.HasCutoff ? SolveWithinCutoff(problem, progress) : SolveAll(problem, progress),
        () => SolveInHeap(problem, null, progress));

    /// <summary>Solves for one source, at the cost of the vertices that are no dearer than it.</summary>
    public static SourceSolution Solve(Problem problem, int source, ProgressTracker progress)
    {
        return problem.IsSink(source)
            ? SourceSolution.Optimal(SolverAlgorithm.Dijkstra, source, problem.TerminalCostOf(source), [])
            : Read(problem, source, AnswerIn, progress);

        SourceSolution AnswerIn(Solution found)
        {
            SourceSolution answer = Cutoff.Apply(problem, found.ForSource(source)).Detached(progress);
            if (problem.Closed is null || !ClosedEdgesMayBreakATie(problem, found, answer, progress))
            {
                return answer;
            }

            (Problem open, DerivedNetwork copies) = problem.WithoutClosed(progress);
            return Solve(open, source, progress).InOriginal(copies);
        }
    }

    /// <summary>
    /// Solves for one source or for all, in scratch space that the next call uses again. So only what is read from the
    /// solution may be kept.
    /// </summary>
    public static TResult Read<TResult>(
        Problem problem, int? source, Func<Solution, TResult> read, ProgressTracker progress)
        where TResult : class
    {
        return problem.Range.Run(InScratch, () => read(SolveInHeap(problem, source, progress)));

        TResult? InScratch()
        {
            var scratch = SearchScratch.Rent(problem.Network, isTracking: source is not null || problem.HasCutoff);
            if (!scratch.IsTracking)
            {
                scratch.LoseTrack();
            }

            if (Search(problem, source, scratch.Values, scratch, progress) is not { } searched)
            {
                return null;
            }

            TResult result = read(TreeOf(problem, searched, scratch));
            scratch.Return(problem.Network.Incoming(progress));
            return result;
        }
    }

    private static TreeSolution<Plain>? SolveAll(Problem problem, ProgressTracker progress)
    {
        var scratch = SearchScratch.Rent(problem.Network, isTracking: false);
        if (Search(problem, null, problem.StartingValues<Plain>(), scratch, progress) is not { } searched)
        {
            return null;
        }

        scratch.Return(problem.Network.Incoming(progress));
        return TreeOf(problem, searched, null);
    }

    // A tree that got far takes the scratch space's values with it, and one that did not is copied out of them.
    private static Solution? SolveWithinCutoff(Problem problem, ProgressTracker progress)
    {
        var scratch = SearchScratch.Rent(problem.Network, isTracking: true);
        if (Search(problem, null, scratch.Values, scratch, progress) is not { } searched)
        {
            return null;
        }

        Solution solution = scratch.GiveUpValuesIfLost()
            ? TreeOf(problem, searched, null)
            : new SparseSolution(TreeOf(problem, searched, scratch), problem.Network, scratch.Scanned, progress);
        scratch.Return(problem.Network.Incoming(progress));
        return solution;
    }

    // Null if a value grew too large for a double.
    private static Searched<Plain>? Search(
        Problem problem, int? source, Plain[] values, SearchScratch scratch, ProgressTracker progress)
    {
        var factors = new FactorTable<Plain>(problem.Factors);
        CloseSinks(problem, values);
        var search = new BucketSearch(problem, factors, source, values, scratch, progress);
        return search.Run() ? new(factors, values, search.Work) : null;
    }

    private static TreeSolution<Wide> SolveInHeap(Problem problem, int? source, ProgressTracker progress)
    {
        var factors = new FactorTable<Wide>(problem.Factors, progress);
        Wide[] values = problem.StartingValues<Wide>();
        var search = new HeapSearch<Wide>(problem, factors, values, progress);
        CloseSinks(problem, values);
        Array.ForEach(problem.Sinks, sink => search.Scan(sink, problem.TerminalCostOf(sink)));
        search.Run(source);
        return TreeOf<Wide>(problem, new(factors, values, problem.Network.EdgeCount), null);
    }

    // Walks end at a sink, so none may improve. Holding them at −∞ spares the inner loop a test.
    private static void CloseSinks<T>(Problem problem, T[] values)
        where T : struct, IReal<T>
    {
        Debug.Assert(problem.IsMonotone, "Only then is the least value final.");
        foreach (int sink in problem.Sinks)
        {
            values[sink] = -Real<T>.Infinity;
        }
    }

    private static TreeSolution<T> TreeOf<T>(Problem problem, Searched<T> searched, SearchScratch? scratch)
        where T : struct, IReal<T>
    {
        (FactorTable<T> factors, T[] values, long work) = searched;
        problem.SetSinks(values);
        var tight = new TightEdges<T>(problem, factors, values);
        Once<Func<int, ProgressTracker, int>> reader = new(progress => TightEdgesAreAcyclic(problem, progress)
            ? tight.CheapestEdge
            : new TightTree<T>(problem, tight, work / WorkForAPart, GrowWhole).FirstEdgeOf);
        return new(SolverAlgorithm.Dijkstra, problem.Network, values, FirstEdgeOf);

        int FirstEdgeOf(int vertex, ProgressTracker progress) => reader.Get(progress)(vertex, progress);

        int[] GrowWhole(ProgressTracker progress)
        {
            int[] firstEdges = scratch?.FirstEdges ?? Upstream.AllUnmet(values.Length);
            List<int> tree = tight.GrowTree(firstEdges, progress);
            scratch?.Tree = tree;
            return firstEdges;
        }
    }

    private static bool TightEdgesAreAcyclic(Problem problem, ProgressTracker progress) =>
        EachStepRaisesAValue(problem) || problem.Network.ReverseTopologicalOrder(progress) is not null;

    // It must do so by more than rounding.
    private static bool EachStepRaisesAValue(Problem problem)
    {
        Network network = problem.Network;
        double margin = problem.Factors.AreAllOne
            ? network.CostRange.Least / problem.CostRange.Greatest / network.VertexCount
            : problem.Factors.Least - 1;
        return network.CostRange.Least > 0 && margin > Precision.SureRise;
    }

    // What ties, and which tie wins, follows from all of a network's edges. So a closed edge may count, if it alone is
    // not whole or costs nothing. That cannot show in a walk on which nothing comes near to a tie.
    private static bool ClosedEdgesMayBreakATie(
        Problem problem, Solution found, SourceSolution answer, ProgressTracker progress)
    {
        bool slackHidesNoWholeGap = !problem.Factors.SomeMayBeWhole || problem.Precision.PathSlack * answer.Cost < 0.5;
        Network network = problem.Network;
        return !(slackHidesNoWholeGap && EachStepRaisesAValue(problem))
            && Array.Exists(answer.MakeWitness(progress).Stem, HasRival);

        bool HasRival(int edge)
        {
            Wide most = found.ValueOf(network.Sources[edge]) * (1 + Precision.SureRise);
            return network.Leaving(progress).Of(network.Sources[edge]).Any(other => other != edge
                && problem.Factors.SegmentOf(other).Then(found.ValueOf(network.Targets[other])) <= most
                && !problem.IsClosed(other));
        }
    }

    /// <summary>What a search leaves: its values, and the arcs and vertices that it scanned to get them.</summary>
    private readonly record struct Searched<T>(FactorTable<T> Factors, T[] Values, long Work)
        where T : struct, IReal<T>;
}
