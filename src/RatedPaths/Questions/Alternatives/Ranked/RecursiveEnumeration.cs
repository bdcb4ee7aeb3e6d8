using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Ranked;

/// <summary>
/// Lists the walks from a vertex, cheapest first, by recursive enumeration (Jiménez and Marzal, 1999) turned to run
/// from the sinks. A vertex's next walk is an edge and then a walk already ranked at that edge's target, so each new
/// walk asks for at most one more at each vertex of the walk before it: O(length · log degree).
/// </summary>
/// <remarks>
/// A vertex with no optimal path offers its infimum in place of a walk. Once that is the cheapest offer, walks remain
/// but none of them is next, and the list ends with it.
/// </remarks>
internal sealed class RecursiveEnumeration(Problem problem, Solution solution, ProgressTracker progress)
{
    // A vertex's ranking with its place in the table, and an offer in a heap that may be half empty.
    private const int BytesForARanking = 200;
    private const int BytesForAnOffer = 150;

    private readonly Network _network = problem.Network;
    private readonly ListMemory _memory = new(problem);
    private readonly Dictionary<int, Ranking> _rankings = [];
    private readonly Stack<Ranking> _waiting = new();
    private long _offers;

    /// <summary>The walks as answers that are optimal among those left, and perhaps a last one that is not.</summary>
    public IEnumerable<SourceSolution> From(int source)
    {
        for (int rank = 0; rank == 0 || Extend(source); rank++)
        {
            Link first = LinkAt(source, rank);
            Witness witness = Follow(source, rank);
            yield return new(
                solution.Algorithm,
                source,
                first.IsInfimum ? PathOutcome.NoOptimalPath : PathOutcome.Optimal,
                first.Cost,
                _ => witness);
        }
    }

    private Witness Follow(int vertex, int rank)
    {
        List<int> edges = [];
        while (rank > 0)
        {
            Link link = LinkAt(vertex, rank);
            edges.Add(link.Edge);
            (vertex, rank) = (_network.Targets[link.Edge], link.Rank);
        }

        Witness rest = solution.WitnessOf(vertex, progress);
        return rest with { Stem = [.. edges, .. rest.Stem] };
    }

    /// <summary>Ranks one more walk at the source, if there is one.</summary>
    private bool Extend(int source)
    {
        // Each vertex waits for the successor of a shorter suffix, so this ends even where a walk repeats vertices.
        Ranking ranking = RankingOf(source);
        for (Ranking next = ranking; !next.IsComplete;)
        {
            progress.Check();
            _waiting.Push(next);
            Link last = next.Links[^1];
            next = RankingOf(_network.Targets[last.Edge]);
            if (last.Rank + 1 < next.Links.Count)
            {
                break;
            }
        }

        int count = ranking.Links.Count;
        while (_waiting.TryPop(out Ranking? waiting))
        {
            TakeCheapestOffer(waiting);
        }

        return ranking.Links.Count > count;
    }

    private void TakeCheapestOffer(Ranking ranking)
    {
        Link last = ranking.Links[^1];
        if (last.Rank + 1 < RankingOf(_network.Targets[last.Edge]).Links.Count)
        {
            Offer(ranking, last.Edge, last.Rank + 1);
        }

        if (ranking.Offers.TryDequeue(out Link next, out _))
        {
            // A full list moves to an array that is twice as long.
            bool isFull = ranking.Links.Count == ranking.Links.Capacity;
            _memory.Take(isFull ? 2L * ranking.Links.Count * Unsafe.SizeOf<Link>() : 0);

            // Rounding must not put a walk under the one before it.
            ranking.Links.Add(next with { Cost = Wide.Max(next.Cost, last.Cost) });
            ranking.IsComplete = next.IsInfimum;
        }
        else
        {
            ranking.IsComplete = true;
        }
    }

    private void Offer(Ranking ranking, int edge, int rank)
    {
        Link rest = LinkAt(_network.Targets[edge], rank);
        Segment step = problem.Factors.SegmentOf(edge);
        Wide cost = step.Then(rest.Cost);

        // A walk that ties with an infimum comes before it, even if both are 0 and so allow no handicap. Other ties go
        // to the older offer, so that a cycle of no cost keeps no other walk waiting for ever.
        Wide handicap = rest.IsInfimum
            ? problem.Precision.TieAllowance(Wide.Abs(step.Cost) + (step.Factor * Wide.Abs(rest.Cost)))
            : 0;
        long age = _offers++ + (rest.IsInfimum ? long.MaxValue / 2 : 0);
        ranking.Offers.Enqueue(new(edge, rank, cost, rest.IsInfimum), (cost + handicap, age));
    }

    private Link LinkAt(int vertex, int rank) => rank > 0
        ? _rankings[vertex].Links[rank]
        : new(
            solution.FirstEdgeOf(vertex, progress),
            0,
            solution.ValueOf(vertex),
            solution.OutcomeOf(vertex) == PathOutcome.NoOptimalPath);

    private Ranking RankingOf(int vertex)
    {
        if (_rankings.TryGetValue(vertex, out Ranking? ranking))
        {
            return ranking;
        }

        Link first = LinkAt(vertex, 0);
        ranking = _rankings[vertex] = new() { Links = { first } };
        ranking.IsComplete = first.IsInfimum || first.Edge == Solution.NoEdge;
        foreach (Arc arc in ranking.IsComplete ? [] : _network.Outgoing(progress)[vertex])
        {
            if (arc.Edge != first.Edge && solution.OutcomeOf(arc.Vertex) != PathOutcome.Unreachable)
            {
                Offer(ranking, arc.Edge, 0);
            }
        }

        // An offer that is taken makes way for at most one other, so the heap never grows.
        _memory.Take(BytesForARanking + ((long)BytesForAnOffer * ranking.Offers.Count));
        return ranking;
    }

    /// <summary>A walk: an edge, and then the walk of this rank from its target.</summary>
    private readonly record struct Link(int Edge, int Rank, Wide Cost, bool IsInfimum);

    /// <summary>A vertex's walks so far, and for each edge the cheapest walk by it that is not among them.</summary>
    private sealed class Ranking
    {
        public List<Link> Links { get; } = [];

        public MinHeap<Link, (Wide Cost, long Age)> Offers { get; } = new();

        public bool IsComplete { get; set; }
    }
}
