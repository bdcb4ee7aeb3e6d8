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

    // A state that is searched for costs several that are not, and a search that is given up is wasted.
    private const int StatesForEachSought = 32;

    /// <summary>The expansion for the walks from one source, or from all. A free problem is its own.</summary>
    /// <exception cref="ArgumentException">It would be past the memory limit.</exception>
    public static DerivedProblem Of(Problem problem, int? source, ProgressTracker progress)
    {
        if (problem.IsFree)
        {
            return DerivedProblem.InPlace(problem);
        }

        var all = new TimedStates(problem, progress);
        double most = Fits(problem, all.Count, all.EdgeCount) ? all.Count / StatesForEachSought : all.Count;
        bool AreTooMany(double states, double edges) => states > most || !Fits(problem, all.Width + states, edges);
        return Unroll(problem, ReachedStates.Of(problem, source, AreTooMany, progress) ?? all, progress);
    }

    /// <summary>The expansion that has every vertex v at every step t, with the index <c>t·n + v</c>.</summary>
    /// <exception cref="ArgumentException">It would be past the memory limit.</exception>
    public static DerivedProblem InFull(Problem problem, ProgressTracker progress) =>
        Unroll(problem, new(problem, progress), progress);

    /// <summary>Whether the states that walks come to and the edges between them are fewer than some number.</summary>
    public static bool IsSmallerThan(double size, Problem problem, int? source, ProgressTracker progress)
    {
        bool AreTooMany(double states, double edges) =>
            states + edges >= size || !Fits(problem, problem.Network.VertexCount + states, edges);
        return ReachedStates.Of(problem, source, AreTooMany, progress) is not null;
    }

    private static DerivedProblem Unroll(Problem problem, TimedStates states, ProgressTracker progress)
    {
        RequireRoom(problem, states);
        (Network network, bool changes) = (problem.Network, problem.ChangesWithTime);
        int capacity = (int)states.EdgeCount;
        var builder = new DerivedNetwork.Builder(network, capacity);
        (ChunkedList<double> costs, EdgeNumbers.Builder factors) = (new(changes ? capacity : 0), new());
        (List<int> sinks, List<int> edges) = ([], []);
        for (int row = 0; row < states.RowCount; row++, edges.Clear())
        {
            progress.Report((double)row / states.RowCount);
            long step = states.Visit(row, sinks, edges);
            foreach (int edge in edges)
            {
                if (!changes || AddNumbers(step, edge))
                {
                    int target = states.IndexOf(states.ArrivalOf(step, edge), network.Targets[edge]);
                    builder.Copy(edge, states.IndexOf(step, network.Sources[edge]), target);
                }
            }
        }

        DerivedNetwork copies = changes
            ? builder.Build((int)states.Count, states.VertexOf, costs.ToArray(), factors.Build())
            : builder.Build((int)states.Count, states.VertexOf);
        return new(problem.Over(copies, Transitions.Free, problem.Ends.In(copies, sinks)), copies) { States = states };

        // False if the edge's price closes it.
        bool AddNumbers(long time, int edge)
        {
            double cost = problem.PriceAt(time, edge);
            if (cost < double.PositiveInfinity)
            {
                costs.Add(cost);
                factors.Add(builder.Count, OwnFactorAt(problem, time, edge));
            }

            return cost < double.PositiveInfinity;
        }
    }

    private static double BytesFor(double states, double edges) => (states * BytesPerVertex) + (edges * BytesPerEdge);

    private static bool Fits(Problem problem, double states, double edges) =>
        BytesFor(states, edges) <= problem.Options.MemoryLimit && Math.Max(states, edges) < LargeArray.MaxLength;

    private static void RequireRoom(Problem problem, TimedStates states)
    {
        string Name() => $"The time-expanded network, with {Text.Count(states.Count, "vertex", "vertices")} and " +
            $"up to {Text.Count(states.EdgeCount, "edge")},";
        Remedy remedy = problem.IsTimed ? Remedy.Coarsen : new("use dynamic programming for the one best walk");
        MemoryCheck.Require(problem, BytesFor(states.Count, states.EdgeCount), Name, remedy);
        MemoryCheck.RequireArray(Math.Max(states.Count, states.EdgeCount), Name);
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
