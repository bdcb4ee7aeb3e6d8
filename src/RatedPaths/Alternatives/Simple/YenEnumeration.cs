namespace RatedPaths;

/// <summary>
/// Lists the paths that repeat no vertex by Yen's method (1971), in Lawler's form: the paths not yet listed are shared
/// out among deviations, and listing one's best path splits it in turn. A deviation waits under a lower bound from the
/// solved values, and is searched only if that is the least of all and the solved walk runs into its root.
/// </summary>
internal sealed class YenEnumeration
{
    private readonly Problem _problem;
    private readonly Solution _solution;
    private readonly Watch _watch;
    private readonly bool[] _inRoot;

    // Among equal bounds the later deviation is first: for λ < 1 it is the one that changes the cost least.
    private readonly PriorityQueue<Deviation, (Wide Bound, int Earliness)> _byBound = new();
    private readonly PriorityQueue<Deviation, Wide> _byCost = new();

    // Zero until a search is NP-hard, so that the order is exact wherever that is cheap.
    private double _tolerance;
    private bool _isHard;

    private YenEnumeration(Problem problem, Solution solution, Watch watch) =>
        (_problem, _solution, _watch, _inRoot) = (problem, solution, watch, new bool[problem.Network.VertexCount]);

    /// <summary>The paths, each with a bound on itself and all that follow it. Each has a budget of its own.</summary>
    public static IEnumerable<BoundedPath> List(Problem problem, Solution solution, int source, long budget, Watch watch)
    {
        var yen = new YenEnumeration(problem, solution, watch);
        var all = new Deviation([], 0, source, Stretch.Empty, []);
        all.Record(
            SimplePathSearch.Solve(problem, solution.AnswerFor(source), all.Root, Wide.Infinity, new(budget, watch)));
        yen.Queue(all);

        Wide bound = -Wide.Infinity;
        Wide lastProven = -Wide.Infinity;
        while (yen.Cheapest() is { Best: BoundedPath path } deviation)
        {
            // No path is under one that was proven before it, though rounding could make it seem so.
            Wide cost = Walks.Max(path.Cost, lastProven);
            bound = Walks.Min(cost, Walks.Max(bound, yen.LeastBound()?.LowerBound ?? cost));
            var next = new BoundedPath(path.Edges, cost, bound);
            lastProven = next.IsProven(problem.TieTolerance()) ? cost : lastProven;
            yield return next;

            yen.Split(deviation, path.Edges);
            yen.Settle(new(budget, watch));
        }
    }

    private Deviation? Cheapest() => FirstOf(_byCost);

    private Deviation? LeastBound() => FirstOf(_byBound);

    private static Deviation? FirstOf<TPriority>(PriorityQueue<Deviation, TPriority> queue)
    {
        while (queue.TryPeek(out Deviation? first, out _) && first.IsSplit)
        {
            queue.Dequeue();
        }

        return queue.Count > 0 ? queue.Peek() : null;
    }

    private void Queue(Deviation deviation)
    {
        if (deviation.LowerBound < Wide.Infinity)
        {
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
            _watch.Check();
            Wide cutoff = Cheapest()?.Best is BoundedPath path ? BoundedPath.ProofOf(path.Cost, _tolerance) : Wide.Infinity;
            if (deviation.LowerBound >= cutoff || (_isHard && budget.IsSpent && cutoff.IsFinite))
            {
                break;
            }

            searched.Add(_byBound.Dequeue());
            if (!FollowSolvedWalk(deviation) && deviation.Search(_problem, cutoff, budget.Part((budget.Left + 1) / 2)))
            {
                (_isHard, _tolerance) = (true, _problem.TieTolerance());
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
        Stretch root = deviation.Root;
        for (int place = deviation.Shared; place < path.Length; place++)
        {
            _watch.Check(place);
            int spur = _problem.Network.Sources[path[place]];
            _inRoot[spur] = true;
            var part = new Deviation(
                path, place, spur, root, [.. place == deviation.Shared ? deviation.Banned : [], path[place]]);
            part.LowerBound = Walks.Max(deviation.LowerBound, root.Then(BestFirstStep(part).Cost));
            Queue(part);
            root = root.Then(Stretch.Of(_problem.Network, _problem.Lambda, path[place]));
        }

        Mark(path, false);
    }

    /// <summary>Records the solved walk after the best first step if it avoids the root, since it is then best.</summary>
    private bool FollowSolvedWalk(Deviation deviation)
    {
        Mark(deviation.RootEdges, true);
        _inRoot[deviation.Spur] = true;
        (Arc step, Wide cost) = BestFirstStep(deviation);
        int[]? rest = _solution.OutcomeOf(step.Vertex) == PathOutcome.Optimal ? _solution.WitnessOf(step.Vertex).Stem : null;
        bool avoidsRoot = rest is not null && !rest.Any(edge => _inRoot[_problem.Network.Targets[edge]]);
        if (rest is not null && avoidsRoot)
        {
            cost = deviation.Root.Then(cost);
            deviation.Record(new([step.Edge, .. rest], cost, cost));
        }

        _inRoot[deviation.Spur] = false;
        Mark(deviation.RootEdges, false);
        return avoidsRoot;
    }

    private (Arc Step, Wide Cost) BestFirstStep(Deviation deviation)
    {
        (Arc Step, Wide Cost) best = (default, Wide.Infinity);
        foreach (Arc arc in _problem.Network.Outgoing[deviation.Spur])
        {
            if (!_inRoot[arc.Vertex] && !deviation.Banned.Contains(arc.Edge))
            {
                Wide cost = Stretch.Of(_problem.Network, _problem.Lambda, arc.Edge).Then(_solution.ValueOf(arc.Vertex));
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
