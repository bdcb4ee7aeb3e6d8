namespace RatedPaths;

/// <summary>
/// Reads the outcomes from a policy that cannot be improved. A search over tight edges from the sinks decides them,
/// and not the edges that the policy happened to keep, so a path that ties with a cycle is optimal.
/// </summary>
internal static class PolicyOutcomes
{
    // With nothing negative, rounding leaves a chosen edge far nearer than this to being tight.
    private const double SurelyNoChoice = 1e-6;

    // With negative costs and less discount than this, laps add up the slack of a tight edge until it shows.
    private const double SmallestSafeDiscount = 1e-3;

    /// <param name="problem">The problem.</param>
    /// <param name="factors">Its factors.</param>
    /// <param name="policy">The final policy.</param>
    /// <param name="firstEdges">The edges of the unbounded vertices, with the rest unmet. It receives the rest.</param>
    /// <param name="exits">An edge towards a sink for each vertex that has one.</param>
    /// <param name="watch">Cancels it.</param>
    public static Solution Read<T>(
        Problem problem, Factors<T> factors, Policy<T> policy, int[] firstEdges, int[] exits, Watch watch)
        where T : struct, IReal<T>
    {
        (Network network, T[] values, T[] sizes, int[] choices) =
            (problem.Network, policy.Values, policy.Sizes, policy.Choices);
        (T tolerance, T roundoff) = (problem.Options.Tolerance, Precision.Roundoff(problem));

        // Where a cycle could take no time, a gain within the tolerance may have been refused, and is a tie too.
        bool hasTies = FlatCycles.CanExist(problem);
        bool IsTie(Arc arc, int target)
        {
            T gap = factors.Step(arc, values[target]) - values[arc.Vertex];
            bool isTie = arc.Edge == choices[arc.Vertex]
                || gap <= (tolerance * factors.Size(arc, values[target]))
                    + (roundoff * (sizes[arc.Vertex] + factors.Size(arc, sizes[target])));
            hasTies |= isTie;
            return isTie;
        }

        var tight = new TightEdges<T>(problem, factors, values);
        T? reach = problem.HasNegatives ? null : (T)Math.Max(SurelyNoChoice, 2 * problem.Options.Tolerance);
        List<int> tree = tight.GrowTree(firstEdges, watch, IsTie, reach);

        // Where a path won a tie with a cycle, the value becomes that of the path.
        if (hasTies)
        {
            tight.Revalue(tree, firstEdges);
        }

        bool[] circling = new bool[values.Length];
        for (int vertex = 0; vertex < values.Length; vertex++)
        {
            if (firstEdges[vertex] == Upstream.Unmet && choices[vertex] >= 0)
            {
                (circling[vertex], firstEdges[vertex]) = (true, choices[vertex]);
            }
        }

        // Where every lap discounts, any tight edge will do for circling, and the cheapest does not hang on rounding.
        double discount = 1 - Math.Pow(problem.Lambda, network.DurationRange.Least);
        bool anyWillDo = problem.HasNegatives ? discount >= SmallestSafeDiscount : network.DurationRange.Least > 0;
        Func<int, int> firstTight = tight.RememberedFirstEdges();
        int FirstEdgeOf(int vertex) =>
            anyWillDo && circling[vertex] && firstTight(vertex) is int edge and >= 0 && circling[network.Targets[edge]]
                ? edge
                : firstEdges[vertex];

        return new TreeSolution<T>(SolverAlgorithm.PolicyIteration, network, values, FirstEdgeOf)
        {
            Circling = circling,
            ExitFrom = start => network.Follow(start, vertex => exits[vertex]),
        };
    }
}
