using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// Unrolls a reduced problem into a free one over its <see cref="TimedStates"/>, in O(K·m) time and memory at most.
/// </summary>
internal static class TimeExpansion
{
    // The edges while they are collected and once they are built, and the rows and values that solving adds.
    private const int BytesPerEdge = 84;
    private const int BytesPerVertex = 80;

    /// <summary>The expansion for the walks from one source, or from all. A free problem is its own.</summary>
    /// <exception cref="ArgumentException">It would be past the memory limit.</exception>
    public static DerivedProblem Of(Problem problem, int? source, ProgressTracker progress)
    {
        if (problem.IsFree)
        {
            return DerivedProblem.InPlace(problem);
        }

        var states = new TimedStates(problem, progress);
        bool AreTooMany(long vertices, long edges) => BytesFor(vertices, edges) > problem.Options.MemoryLimit
            || Math.Max(vertices, edges) >= LargeArray.MaxLength;
        if (!states.Search(source, atEveryStep: false, AreTooMany, progress.Part(0, 0.3)))
        {
            RequireRoomForAll(problem, states.Timeline);
        }

        return Unroll(problem, states, progress.Part(0.3, 1));
    }

    /// <summary>The expansion that has every vertex v at every step t, with the index <c>t·n + v</c>.</summary>
    /// <exception cref="ArgumentException">It would be past the memory limit.</exception>
    public static DerivedProblem InFull(Problem problem, ProgressTracker progress)
    {
        var states = new TimedStates(problem, progress);
        RequireRoomForAll(problem, states.Timeline);
        states.Search(null, atEveryStep: true, (_, _) => false, progress.Part(0, 0.3));
        return Unroll(problem, states, progress.Part(0.3, 1));
    }

    /// <summary>Whether walks come to so few states that the expansion is about the size of the network.</summary>
    public static bool IsSmall(Problem problem, int? source, ProgressTracker progress)
    {
        long most = (4 * ((long)problem.Network.VertexCount + problem.Network.EdgeCount)) + (1 << 14);
        bool AreTooMany(long vertices, long edges) =>
            vertices + edges > most || BytesFor(vertices, edges) > problem.Options.MemoryLimit;
        return new TimedStates(problem, progress).Search(source, atEveryStep: false, AreTooMany, progress.Silent);
    }

    private static DerivedProblem Unroll(Problem problem, TimedStates states, ProgressTracker progress)
    {
        Network network = problem.Network;
        var builder = new DerivedNetwork.Builder(network, (int)states.EdgeCount);
        (ChunkedList<double> costs, EdgeNumbers.Builder factors) = (new((int)states.EdgeCount), new());
        (List<int> sinks, List<int> edges) = ([.. states.Timeline.EndsAt(0)], []);
        foreach ((long step, ArraySegment<int> movers) in states.Steps)
        {
            progress.Report(builder.Count / (states.EdgeCount + 1.0));
            edges.Clear();
            foreach (int vertex in movers.AsSpan())
            {
                states.AddEdges(vertex, step, edges);
                if (step > 0 && states.Timeline.Ends(vertex, step))
                {
                    sinks.Add(states.IndexOf(step, vertex));
                }
            }

            edges.Sort();
            foreach (int edge in edges)
            {
                if (problem.PriceAt(step, edge) is double cost and < double.PositiveInfinity)
                {
                    costs.Add(cost);
                    factors.Add(builder.Count, OwnFactorAt(problem, step, edge));
                    builder.Copy(
                        edge,
                        states.IndexOf(step, network.Sources[edge]),
                        states.IndexOf(states.ArrivalOf(step, edge), network.Targets[edge]));
                }
            }
        }

        DerivedNetwork copies = builder.Build(states.Count, states.VertexOf, costs.ToArray(), factors.Build());
        return new(problem.Over(copies, Transitions.Free, problem.Ends.In(copies, sinks)), copies) { States = states };
    }

    private static double BytesFor(double vertices, double edges) => (vertices * BytesPerVertex) + (edges * BytesPerEdge);

    private static void RequireRoomForAll(Problem problem, Timeline timeline)
    {
        double vertexCount = (timeline.Last + 1.0) * problem.Network.VertexCount;
        double edgeCount = (timeline.Last + (problem.IsTimed ? 1.0 : 0)) * problem.Network.EdgeCount;
        string Name() => $"The time-expanded network, with up to {Text.Count(vertexCount, "vertex", "vertices")} and " +
            $"{Text.Count(edgeCount, "edge")},";
        Remedy remedy = problem.IsTimed ? Remedy.Coarsen : new("use dynamic programming for the one best walk");
        MemoryCheck.Require(problem, BytesFor(vertexCount, edgeCount), Name, remedy);
        MemoryCheck.RequireArray(Math.Max(vertexCount, edgeCount), Name);
    }

    // The copies all have the last λ of a schedule, so their own factors make up for the earlier ones.
    private static double OwnFactorAt(Problem problem, long time, int edge)
    {
        double clock = problem.Start + time;
        if (problem.Schedule is not { } schedule || clock >= schedule.LastChange)
        {
            return problem.Network.Factors[edge];
        }

        double early = Math.Min(problem.Network.Durations[edge], schedule.LastChange - clock);
        Wide ratio = schedule.WeightOver(clock, early) / Wide.Power(schedule.LastLambda, early);
        double factor = (problem.Network.Factors[edge] * ratio).ToDouble();
        return double.IsNormal(factor) ? factor : throw Refusal.Because(
            $"Over edge {Text.Number(problem.NameOf(edge).Number)} the rates of the schedule differ by more than a " +
            "double's range");
    }
}
