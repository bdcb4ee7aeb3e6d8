using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// Unrolls a reduced problem along its <see cref="Timeline"/> into a free one. Vertex v at step t has the index
/// <c>t·n + v</c>, so the walks from a vertex start at its own index. It takes O(K·m) time and memory.
/// </summary>
internal static class TimeExpansion
{
    // The edges while they are collected and once they are built, and the rows and values that solving adds.
    private const int BytesPerEdge = 84;
    private const int BytesPerVertex = 80;

    /// <summary>The expansion. That of a free problem is the problem itself.</summary>
    /// <exception cref="ArgumentException">It would be past the memory limit.</exception>
    public static DerivedProblem Of(Problem problem, ProgressTracker progress)
    {
        Network network = problem.Network;
        if (problem.IsFree)
        {
            return DerivedProblem.InPlace(problem);
        }

        var timeline = new Timeline(problem);
        (int count, int capacity) = (network.VertexCount, RequireRoom(problem, timeline));
        int last = (int)timeline.Last;
        var builder = new DerivedNetwork.Builder(network, capacity);
        var factors = new EdgeNumbers.Builder();
        List<int> sinks = [];
        bool[] ends = new bool[count];
        for (int step = 0; step <= last; step++)
        {
            progress.Report(step / (last + 1.0));
            foreach (int vertex in timeline.EndsAt(step))
            {
                ends[vertex] = true;
                sinks.Add((step * count) + vertex);
            }

            for (int edge = 0; edge < network.EdgeCount; edge++)
            {
                double arrival = step + timeline.LengthOf(edge);
                if (!ends[network.Sources[edge]] && (arrival <= last || timeline.HasTail))
                {
                    factors.Add(builder.Count, OwnFactorAt(problem, step, edge));
                    int later = (int)Math.Min(arrival, last);
                    builder.Copy(edge, (step * count) + network.Sources[edge], (later * count) + network.Targets[edge]);
                }
            }
        }

        DerivedNetwork copies = builder.Build((last + 1) * count, vertex => vertex % count, factors.Build());
        copies = problem.PaysOnArrival ? WithCostsAtStart(problem, copies, progress) : copies;
        Problem unrolled = problem.Over(copies, Transitions.Free, problem.Ends.In(copies, sinks));
        return new(unrolled, copies) { StepWidth = count };
    }

    private static DerivedNetwork WithCostsAtStart(Problem problem, DerivedNetwork copies, ProgressTracker progress)
    {
        double CostOf(int copy) => Reduction.CostAtStart(
            problem, time: copies.Network.Sources[copy] / problem.Network.VertexCount, copies.OriginalEdge(copy));
        return copies.Then(new(copies.Network.WithCosts(CostOf, progress)));
    }

    private static int RequireRoom(Problem problem, Timeline timeline)
    {
        double vertexCount = (timeline.Last + 1) * problem.Network.VertexCount;
        double edgeCount = (timeline.Last + (problem.IsTimed ? 1 : 0)) * problem.Network.EdgeCount;
        string Name() => $"The time-expanded network, with {Text.Count(vertexCount, "vertex", "vertices")} and up to " +
            $"{Text.Count(edgeCount, "edge")},";
        Remedy remedy = new(
            problem.IsTimed ? "count time in a larger unit" : "use dynamic programming for the one best walk");
        MemoryCheck.Require(problem, (vertexCount * BytesPerVertex) + (edgeCount * BytesPerEdge), Name, remedy);
        MemoryCheck.RequireArray(Math.Max(vertexCount, edgeCount), Name);
        return (int)edgeCount;
    }

    // The copies all have the last λ of a schedule, so their own factors make up for the earlier ones.
    private static double OwnFactorAt(Problem problem, int time, int edge)
    {
        if (problem.Schedule is not { } schedule || time >= schedule.LastChange)
        {
            return problem.Network.Factors[edge];
        }

        double early = Math.Min(problem.Network.Durations[edge], schedule.LastChange - time);
        Wide ratio = schedule.WeightOver(time, early) / Wide.Power(schedule.LastLambda, early);
        double factor = (problem.Network.Factors[edge] * ratio).ToDouble();
        return double.IsNormal(factor) ? factor : throw Refusal.Because(
            $"Over edge {Text.Number(problem.NameOf(edge).Number)} the rates of the schedule differ by more than a " +
            "double's range");
    }
}
