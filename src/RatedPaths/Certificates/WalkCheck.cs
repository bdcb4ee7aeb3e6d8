namespace RatedPaths;

/// <summary>Checks of a witness that need no values: its edges join up, and it ends where and when it must.</summary>
internal static class WalkCheck
{
    public static Fault? CheckCostSuits(int vertex, PathOutcome outcome, Wide cost)
    {
        bool suits = outcome switch
        {
            PathOutcome.Unreachable => double.IsPositiveInfinity(cost.ToDouble()) && !cost.IsFinite,
            PathOutcome.Unbounded => double.IsNegativeInfinity(cost.ToDouble()) && !cost.IsFinite,
            _ => cost.IsFinite,
        };
        return suits ? null : new(vertex, $"it is {outcome}, so its cost cannot be {Text.Number(cost)}");
    }

    /// <summary>
    /// Checks a walk from a vertex to its first arrival at a sink that the limit on transitions allows.
    /// </summary>
    public static Fault? CheckWalk(Rules rules, int start, int[] walk)
    {
        Transitions limit = rules.Problem.Transitions;
        if (CheckJoined(rules, start, walk) is { } fault)
        {
            return fault;
        }

        if (walk.Length < limit.Least || walk.Length > limit.Most)
        {
            return new(start, $"its walk has {Text.Count(walk.Length, "edge")}, and the limit is {limit}");
        }

        int end = rules.EndOf(start, walk);
        return rules.IsSink[end] ? null : new(end, "the walk ends here, and this is no sink");
    }

    /// <summary>Checks a stem, a cycle at its end, and an exit from there to a sink.</summary>
    public static Fault? CheckCircling(Rules rules, int start, Witness witness)
    {
        if (CheckJoined(rules, start, [.. witness.Stem, .. witness.Cycle]) is { } fault)
        {
            return fault;
        }

        int entry = rules.EndOf(start, witness.Stem);
        return witness.Cycle.Length > 0 && rules.EndOf(entry, witness.Cycle) == entry
            ? CheckWalk(rules, entry, witness.Exit)
            : new(entry, "the cycle does not come back here");
    }

    public static Fault? CheckUnbounded(Rules rules, int start, Witness witness)
    {
        if (CheckCircling(rules, start, witness) is { } fault)
        {
            return fault;
        }

        int entry = rules.EndOf(start, witness.Stem);
        return rules.FallsWithoutLimit(witness.Cycle, rules.CostOfWalk(entry, witness.Exit))
            ? null
            : new(
                entry,
                "it is said to be Unbounded, but laps of its cycle do not lower the cost without limit",
                witness.Cycle[0]);
    }

    private static Fault? CheckJoined(Rules rules, int vertex, int[] edges)
    {
        for (int step = 0; step < edges.Length; vertex = rules.Network.Targets[edges[step++]])
        {
            rules.Watch.Check(step);
            if ((uint)edges[step] >= (uint)rules.Network.EdgeCount || rules.Network.Sources[edges[step]] != vertex)
            {
                return new(vertex, "the walk's next edge does not leave this vertex", edges[step]);
            }

            if (rules.IsSink[vertex] && step >= rules.Problem.Transitions.Least)
            {
                return new(vertex, "the walk goes on from a sink at which it must end", edges[step]);
            }
        }

        return null;
    }
}
