using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// Lists the paths that repeat no vertex by Yen's method (1971), in Lawler's form: the paths not yet listed are shared
/// out among deviations, and listing one's best path splits it in turn. A deviation waits under a lower bound from the
/// first path's relaxation, and is searched only if that is the least of all and the relaxed walk repeats a vertex.
/// </summary>
internal sealed class YenEnumeration
{
    // A deviation with its best path, but for that path's edges, and its places in the two heaps.
    private const int BytesForADeviation = 400;

    private readonly Problem _problem;
    private readonly Precision _precision;
    private readonly Relaxation _relaxation;
    private readonly ProgressTracker _progress;
    private readonly bool[] _inRoot;
    private readonly ListMemory _memory;

    // Among equal bounds the later deviation is first: for λ < 1 it is the one that changes the cost least.
    private readonly MinHeap<Deviation, (Wide Bound, int Earliness)> _byBound = new();
    private readonly MinHeap<Deviation, Wide> _byCost = new();

    // Whether any search so far has been NP-hard.
    private bool _isHard;

    private YenEnumeration(Problem problem, Relaxation relaxation, ProgressTracker progress)
    {
        (_problem, _precision, _relaxation, _progress) = (problem, problem.Precision, relaxation, progress);
        (_inRoot, _memory) = (new bool[problem.Network.VertexCount], new(problem));
    }

    // The order is exact wherever that is cheap.
    private double ShareOfATie => _isHard ? 1 : 0;

    /// <summary>
    /// The paths, each with a bound on itself and all that follow it. Each has a budget of its own. If that runs out
    /// before the next is found or ruled out, the last has no edges.
    /// </summary>
    public static IEnumerable<BoundedPath> List(
        Problem problem, Solution solution, int source, long budget, ProgressTracker progress)
    {
        problem = Reduction.WithCostsAtStart(problem, progress);
        SourceSolution answer = solution.ForSource(source);
        BoundedPath? first = SimplePathSearch.Solve(
            problem, answer, Segment.Empty, Wide.Infinity, new(budget, progress), out Relaxation? relaxation);
        bool isHard = relaxation is not null;
        relaxation ??= problem.IsFree
            ? new(DerivedProblem.InPlace(problem), solution, source, progress)
            : Relaxation.Weakest(problem, source, progress);
        var yen = new YenEnumeration(problem, relaxation, progress) { _isHard = isHard };
        var all = new Deviation([], 0, source, relaxation.Start, Segment.Empty, []);
        all.Record(first);
        yen.Queue(all);

        Wide bound = -Wide.Infinity;
        Wide lastProven = -Wide.Infinity;
        while (yen.Cheapest() is { Best: BoundedPath path } deviation)
        {
            // No path is under one that was proven before it, though rounding could make it seem so.
            Wide cost = problem.Precision.Shown(path.Cost, Wide.Max(path.Cost, lastProven));
            bound = Wide.Min(cost, Wide.Max(bound, yen.LeastBound()?.LowerBound ?? cost));
            var next = new BoundedPath(path.Edges, cost, bound);
            lastProven = next.IsProven(problem.Precision) ? cost : lastProven;
            yield return next;

            yen.Split(deviation, path.Edges);
            yen.Settle(new(budget, progress));
        }

        if (yen.LeastBound() is { } undecided)
        {
            yield return new([], Wide.Infinity, undecided.LowerBound);
        }
    }

    private Deviation? Cheapest() => FirstOf(_byCost);

    private Deviation? LeastBound() => FirstOf(_byBound);

    private static Deviation? FirstOf<TPriority>(MinHeap<Deviation, TPriority> queue)
        where TPriority : IComparable<TPriority>
    {
        Deviation? first;
        while (queue.TryPeek(out first, out _) && first.IsSplit)
        {
            queue.TryDequeue(out _, out _);
        }

        return first;
    }

    private void Queue(Deviation deviation)
    {
        if (deviation.LowerBound < Wide.Infinity)
        {
            _memory.Take(BytesForADeviation + (sizeof(int) * (deviation.Best?.Edges.Length ?? 0L)));
            _byBound.Enqueue(deviation, (deviation.LowerBound, -deviation.Shared));
        }

        if (deviation.Best is not null)
        {
            _byCost.Enqueue(deviation, deviation.Best.Cost);
        }
    }

    /// <summary>Searches deviations until none can beat the cheapest path found, or the budget is spent.</summary>
    private void Settle(Budget budget)
    {
        List<Deviation> searched = [];
        while (LeastBound() is Deviation deviation)
        {
            _progress.Check();
            Wide cutoff = Cheapest()?.Best is BoundedPath path
                ? BoundedPath.ProofOf(path.Cost, _precision, ShareOfATie)
                : Wide.Infinity;
            if (deviation.LowerBound >= cutoff || (_isHard && budget.IsSpent && cutoff.IsFinite))
            {
                break;
            }

            _byBound.TryDequeue(out _, out _);
            searched.Add(deviation);
            if (!FollowRelaxation(deviation) && deviation.Search(_problem, cutoff, budget.Part((budget.Left + 1) / 2)))
            {
                _isHard = true;
            }

            if (deviation.Best is not null)
            {
                _byCost.Enqueue(deviation, deviation.Best.Cost);
            }
        }

        searched.ForEach(Queue);
    }

    /// <summary>Shares out what is left of a deviation by the place at which each path leaves its best.</summary>
    private void Split(Deviation deviation, int[] path)
    {
        deviation.IsSplit = true;
        Mark(deviation.RootEdges, true);
        (Segment root, int state) = (deviation.Root, deviation.State);
        for (int place = deviation.Shared; place < path.Length; place++)
        {
            _progress.Check(place);
            int spur = _problem.Network.Sources[path[place]];
            _inRoot[spur] = true;
            int[] banned = [.. place == deviation.Shared ? deviation.Banned : [], path[place]];
            var part = new Deviation(path, place, spur, state, root, banned);

            // Bounds that all but tie are made equal, so that the latest of them, the easiest to prove, is first.
            Wide bound = root.Then(BestFirstStep(part).Cost);
            bool rises = bound.IsFinite
                ? BoundedPath.ProofOf(bound, _precision, ShareOfATie / 2) > deviation.LowerBound
                : bound > 0;
            part.LowerBound = rises ? bound : deviation.LowerBound;
            Queue(part);
            int copy = _relaxation.States.CopyOf(path[place], state, _progress);
            root = root.Then(_relaxation.Problem.Factors.SegmentOf(copy));
            state = _relaxation.Problem.Network.Targets[copy];
        }

        Mark(path, false);
    }

    /// <summary>Records the relaxation's best walk from the spur if it repeats no vertex: it is then best.</summary>
    private bool FollowRelaxation(Deviation deviation)
    {
        Mark(deviation.RootEdges, true);
        _inRoot[deviation.Spur] = true;
        (Arc step, Wide cost) = BestFirstStep(deviation);
        bool isPath = _relaxation.Solution.OutcomeOf(step.Vertex) == PathOutcome.Optimal;
        int[] walk = isPath ? [step.Edge, .. _relaxation.Solution.WitnessOf(step.Vertex, _progress).Stem] : [];
        int[] edges = _relaxation.States.OriginalEdges(walk);
        HashSet<int> met = [];
        isPath &= edges.Select(edge => _problem.Network.Targets[edge]).All(to => !_inRoot[to] && met.Add(to));
        if (isPath)
        {
            cost = deviation.Root.Then(cost);
            deviation.Record(new(edges, cost, cost));
        }

        _inRoot[deviation.Spur] = false;
        Mark(deviation.RootEdges, false);
        return isPath;
    }

    private (Arc Step, Wide Cost) BestFirstStep(Deviation deviation)
    {
        (DerivedNetwork states, Solution solution) = (_relaxation.States, _relaxation.Solution);
        (Arc Step, Wide Cost) best = (default, Wide.Infinity);
        foreach (Arc arc in _relaxation.Outgoing[deviation.State])
        {
            int edge = states.OriginalEdge(arc.Edge);
            if (!_inRoot[states.OriginalVertex(arc.Vertex)] && !deviation.Banned.Contains(edge))
            {
                Wide cost = _relaxation.Problem.Factors.SegmentOf(arc.Edge).Then(solution.ValueOf(arc.Vertex));
                best = cost < best.Cost ? (arc, cost) : best;
            }
        }

        return best;
    }

    private void Mark(ReadOnlySpan<int> edges, bool inRoot)
    {
        foreach (int edge in edges)
        {
            _inRoot[_problem.Network.Sources[edge]] = inRoot;
        }
    }
}
