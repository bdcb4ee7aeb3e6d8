using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Dual;

/// <summary>Finds some walk that counts for each vertex, whatever it costs. A vertex with none is a dead end.</summary>
internal static class Exits
{
    // Stands for the logarithm of a factor of 0.
    private const double LeastLogarithm = -1e100;

    /// <summary>
    /// For each vertex, the first edge of a walk to a sink or, failing that and if walks may be endless, of one that
    /// comes to a cycle that fades. A dead end is unmet.
    /// </summary>
    public static int[] Of(Problem problem, ProgressTracker progress)
    {
        int[] first = Upstream.OfSinks(problem, progress);
        if (!problem.MayBeEndless || Array.IndexOf(first, Upstream.Unmet) < 0)
        {
            return first;
        }

        Rows outgoing = problem.Network.Outgoing(progress);
        if (problem is { Factors: { NoneAboveOne: true, MayBeOne: false }, Ends.AreRestricted: false })
        {
            AddAnyWayOn(first, outgoing, problem.Network.Incoming(progress), progress);
            return first;
        }

        bool MayCircle(int vertex) => first[vertex] == Upstream.Unmet && problem.Ends.MayEndAt(vertex);
        int[] open = [.. Enumerable.Range(0, first.Length).Where(MayCircle)];

        // The edges that a search adds close no cycle, so each cycle holds one of the edges that it started from.
        (int Vertex, int Edge)[] starts = problem.Factors.AreMixed
            ? [.. FlatCycles.UnboundedIn(Logarithms(problem, MayCircle, progress), progress)]
            : [.. DiscountsOnCycles(problem, open, StrongComponents.Of(outgoing, MayCircle, progress), outgoing)];
        Array.ForEach(starts, start => first[start.Vertex] = start.Edge);
        Upstream.Spread(problem.Network, Array.ConvertAll(starts, start => start.Vertex), first, progress);
        return first;
    }

    /// <summary>
    /// A problem whose negative cycles are those among some vertices that fade, such as one with the factors 1.08 and
    /// 0.9. An edge costs the logarithm of its step factor, and a little more, so that a flat cycle does not count.
    /// </summary>
    public static DerivedProblem Logarithms(Problem problem, Func<int, bool> isOpen, ProgressTracker progress)
    {
        (Network network, StepFactors factors) = (problem.Network, problem.Factors);
        double CostOf(int edge) => factors.IsOne(edge)
            ? 0
            : Math.Max(factors.Of<Wide>(edge).Log10 * Math.Log(10), LeastLogarithm) + (2 * Precision.Flatness);
        bool IsInside(int edge) => isOpen(network.Sources[edge]) && isOpen(network.Targets[edge]);
        List<int> edges = [.. Enumerable.Range(0, network.EdgeCount).Where(IsInside)];
        return FlatCycles.Unweighted(network.WithCosts(CostOf, progress), edges, SolverOptions.Default);
    }

    // Where every edge discounts, any will do but one to a dead end. Each unmet vertex takes its first, and moves on
    // along its row whenever that one's target turns out to be dead.
    private static void AddAnyWayOn(int[] first, Rows outgoing, Rows incoming, ProgressTracker progress)
    {
        Stack<int> dead = [];
        Dictionary<int, int> slots = [];
        for (int vertex = 0; vertex < first.Length; vertex++)
        {
            progress.Check(vertex);
            if (first[vertex] == Upstream.Unmet)
            {
                Take(vertex, 0);
            }
        }

        while (dead.TryPop(out int end))
        {
            progress.Check();
            foreach (ref readonly Arc arc in incoming[end])
            {
                if (first[arc.Vertex] == arc.Edge)
                {
                    ReadOnlySpan<Arc> row = outgoing[arc.Vertex];
                    slots.TryGetValue(arc.Vertex, out int slot);
                    while (slot < row.Length && first[row[slot].Vertex] == Upstream.Unmet)
                    {
                        slot++;
                    }

                    Take(arc.Vertex, slots[arc.Vertex] = slot);
                }
            }
        }

        void Take(int vertex, int slot)
        {
            first[vertex] = slot < outgoing[vertex].Length ? outgoing[vertex][slot].Edge : Upstream.Unmet;
            if (first[vertex] == Upstream.Unmet)
            {
                dead.Push(vertex);
            }
        }
    }

    // With no factor above 1, a cycle fades just if one of its edges discounts.
    private static IEnumerable<(int Vertex, int Edge)> DiscountsOnCycles(
        Problem problem, int[] vertices, int[] components, Rows outgoing)
    {
        foreach (int vertex in vertices)
        {
            for (int slot = outgoing.Starts[vertex]; slot < outgoing.Starts[vertex + 1]; slot++)
            {
                Arc arc = outgoing.Arcs[slot];
                if (components[arc.Vertex] == components[vertex] && !problem.Factors.IsOne(arc.Edge))
                {
                    yield return (vertex, arc.Edge);
                    break;
                }
            }
        }
    }
}
