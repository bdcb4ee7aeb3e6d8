using RatedPaths.Numerics;
using RatedPaths.Rules;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>Checks of a witness that need no values: its edges join up, and it ends where and when it must.</summary>
internal static class WalkCheck
{
    public static Fault? CheckCostSuits(Definition definition, int vertex, PathOutcome outcome, Wide cost)
    {
        bool suits = outcome switch
        {
            PathOutcome.Unreachable => double.IsPositiveInfinity(cost.ToDouble()) && !cost.IsFinite,
            PathOutcome.Unbounded => double.IsNegativeInfinity(cost.ToDouble()) && !cost.IsFinite,
            _ => cost.IsFinite,
        };
        return suits ? null : new(vertex, $"it is {outcome}, so its cost cannot be {definition.Shown(cost)}");
    }

    /// <summary>
    /// Checks a walk from a vertex to its first arrival at a sink that the limit on transitions allows.
    /// </summary>
    public static Fault? CheckWalk(Definition definition, int start, int[] walk)
    {
        Transitions limit = definition.Problem.Transitions;
        if (CheckJoined(definition, start, walk) is { } fault)
        {
            return fault;
        }

        if (walk.Length < limit.Least || walk.Length > limit.Most)
        {
            return new(start, $"its walk has {Text.Count(walk.Length, "edge")}, and the limit is {limit}");
        }

        int end = definition.Network.EndOf(start, walk);
        return definition.IsSink[end] ? null : new(end, "the walk ends here, and this is no sink");
    }

    /// <summary>
    /// Checks a stem, a cycle at its end, and an exit from there to a sink or, in a plan, a way to go on.
    /// </summary>
    public static Fault? CheckCircling(Definition definition, int start, Witness witness)
    {
        if (CheckJoined(definition, start, [.. witness.Stem, .. witness.Cycle]) is { } fault)
        {
            return fault;
        }

        int entry = definition.Network.EndOf(start, witness.Stem);
        if (witness.Cycle.Length == 0 || definition.Network.EndOf(entry, witness.Cycle) != entry)
        {
            return new(entry, "the cycle does not come back here");
        }

        if (witness.OmitsExit)
        {
            return null;
        }

        return definition.Problem.MayBeEndless && !definition.IsSink[definition.Network.EndOf(entry, witness.Exit)]
            ? CheckGoesOn(definition, entry, witness.Exit.Length > 0 ? witness.Exit : witness.Cycle)
            : CheckWalk(definition, entry, witness.Exit);
    }

    public static Fault? CheckUnbounded(Definition definition, int start, Witness witness)
    {
        if (CheckCircling(definition, start, witness) is { } fault)
        {
            return fault;
        }

        if (witness.OmitsExit)
        {
            throw Refusal.Because("The proof of this unbounded result is its exit, which is too long to list");
        }

        int entry = definition.Network.EndOf(start, witness.Stem);
        return definition.FallsWithoutLimit(witness.Cycle, definition.CostOfExit(entry, witness.Exit))
            ? null
            : new(
                entry,
                "it is said to be Unbounded, but laps of its cycle do not lower the cost without limit",
                witness.Cycle[0]);
    }

    // The edges must end with a lap of a cycle that fades.
    private static Fault? CheckGoesOn(Definition definition, int start, int[] edges)
    {
        if (CheckJoined(definition, start, edges) is { } fault)
        {
            return fault;
        }

        int end = definition.Network.EndOf(start, edges);
        int lap = definition.StartOfLastLap(edges);
        bool fades = lap >= 0 && definition.Problem.Factors.Fades(definition.Measure(edges.AsSpan(lap)).Factor);
        return fades && definition.Problem.Ends.MayEndAt(end)
            ? null
            : new(end, "the plan neither ends here nor comes to a cycle that is discounted");
    }

    private static Fault? CheckJoined(Definition definition, int vertex, int[] edges)
    {
        for (int step = 0; step < edges.Length; vertex = definition.Network.Targets[edges[step++]])
        {
            definition.Progress.Check(step);
            if ((uint)edges[step] >= (uint)definition.Network.EdgeCount
                || definition.Network.Sources[edges[step]] != vertex)
            {
                return new(vertex, "the walk's next edge does not leave this vertex", edges[step]);
            }

            if (definition.IsSink[vertex] && step >= definition.Problem.Transitions.Least)
            {
                return new(vertex, "the walk goes on from a sink at which it must end", edges[step]);
            }
        }

        return null;
    }
}
