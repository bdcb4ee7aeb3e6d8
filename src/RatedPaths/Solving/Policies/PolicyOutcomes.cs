using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Policies;

/// <summary>
/// Reads the outcomes from a policy that cannot be improved. A search over tight edges from the sinks decides them,
/// and not the edges that the policy happened to keep, so a path that ties with a cycle is optimal.
/// </summary>
internal static class PolicyOutcomes
{
    /// <param name="problem">The problem.</param>
    /// <param name="factors">Its factors.</param>
    /// <param name="policy">The final policy.</param>
    /// <param name="firstEdges">The edges of the unbounded vertices, with the rest unmet. It receives the rest.</param>
    /// <param name="exits">An edge towards a sink for each vertex that has one.</param>
    /// <param name="progress">Cancels it.</param>
    public static Solution Read<T>(
        Problem problem,
        FactorTable<T> factors,
        Policy<T> policy,
        int[] firstEdges,
        int[] exits,
        ProgressTracker progress)
        where T : struct, IReal<T>
    {
        Network network = problem.Network;
        (T[] values, T[] magnitudes, Arc[] choices) = (policy.Values, policy.Magnitudes, policy.Choices);
        (T tolerance, T roundoff) = (Real<T>.Of(problem.Options.Tolerance), Real<T>.Of(problem.Precision.Roundoff));

        // Where a cycle could fail to fade, a gain within the tolerance may have been refused, and is a tie too.
        bool hasTies = FlatCycles.CanExist(problem) || policy.RefusedGain;
        bool IsTie(Arc arc, int target)
        {
            T gap = factors.Step(arc, values[target]) - values[arc.Vertex];
            bool isTie = arc.Edge == choices[arc.Vertex].Edge
                || gap <= (tolerance * factors.Magnitude(arc, values[target]))
                    + (roundoff * (magnitudes[arc.Vertex] + factors.Magnitude(arc, magnitudes[target])));
            hasTies |= isTie;
            return isTie;
        }

        var tight = new TightEdges<T>(problem, factors, values);
        double reach = problem.HasNegatives
            ? double.PositiveInfinity
            : Math.Max(Precision.SureGap, 2 * problem.Options.Tolerance);
        List<int> GrowFrom(int[] roots)
        {
            List<int> tree = tight.GrowTree(roots, firstEdges, progress, IsTie, Real<T>.Of(reach));

            // Where a path won a tie with a cycle, the value becomes that of the path.
            tight.Revalue(hasTies ? tree.Skip(roots.Length) : [], firstEdges);
            return tree;
        }

        Array.ForEach(problem.Sinks, sink => firstEdges[sink] = Solution.NoEdge);
        GrowFrom(problem.Sinks);
        bool[] circling = new bool[values.Length];
        for (int vertex = 0; vertex < values.Length; vertex++)
        {
            circling[vertex] = firstEdges[vertex] == Upstream.Unmet && policy.IsOpen(vertex);
        }

        // A plan that has yet to meet a vertex may not circle for ever. So a second tree grows from those that may.
        HashSet<int>? endless = null;
        if (problem.MayBeEndless && problem.Ends.AreRestricted)
        {
            int[] roots = [.. Enumerable.Range(0, values.Length).Where(v => circling[v] && problem.Ends.MayEndAt(v))];
            Array.ForEach(roots, root => firstEdges[root] = choices[root].Edge);
            endless = [.. GrowFrom(roots)];
        }

        for (int vertex = 0; vertex < values.Length; vertex++)
        {
            firstEdges[vertex] = firstEdges[vertex] == Upstream.Unmet ? choices[vertex].Edge : firstEdges[vertex];
        }

        // Where every lap discounts, any tight edge will do for circling, and the cheapest does not hang on rounding.
        bool anyWillDo = endless is null && (problem.HasNegatives
            ? 1 - problem.Factors.Greatest >= Precision.SmallestSafeDiscount
            : problem.Factors.NoneAboveOne && !problem.Factors.MayBeOne);
        int FirstEdgeOf(int vertex, ProgressTracker reading)
        {
            int cheapest = anyWillDo && circling[vertex] ? tight.CheapestEdge(vertex, reading) : Solution.NoEdge;
            return cheapest >= 0 && circling[network.Targets[cheapest]] ? cheapest : firstEdges[vertex];
        }

        PathOutcome circlingOutcome = problem.Circling;
        return new TreeSolution<T>(SolverAlgorithm.PolicyIteration, network, values, FirstEdgeOf)
        {
            FiniteOutcomeOf = vertex => !circling[vertex] ? PathOutcome.Optimal
                : endless?.Contains(vertex) == false ? PathOutcome.NoOptimalPath
                : circlingOutcome,
            ExitFrom = start =>
            {
                (int[] stem, int[] cycle) = network.FollowRound(start, vertex => exits[vertex]);
                return [.. stem, .. cycle];
            },
        };
    }
}
