using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// The best walk from one source within a time, for any durations, where no step lowers a value. It extends labels
/// forwards, and a vertex keeps each that no other beats in cost, weight and time. The problem is NP-hard, so two trees
/// guide it: the values without the limit order the labels, and the least times left drop those that would be late.
/// </summary>
internal static class DeadlineSearch
{
    private const int BytesForALabel = 256;

    private static readonly Remedy s_round = new("round the durations");

    public static bool Suits(Problem problem) => problem.HasOnlyADeadline && problem.IsMonotone;

    public static SourceSolution Solve(Problem problem, int source, ProgressTracker progress)
    {
        Network network = problem.Network;
        double slack = network.Durations.Range.AreWhole ? 0 : Precision.TimeSlack;
        double deadline = (problem.Transitions.MostTime ?? 0) * (1 + slack);
        Problem free = problem with { Transitions = Transitions.Free };
        SourceSolution unhurried = Dijkstra.Solve(free, source, progress.Silent);
        if (problem.DurationOf(unhurried.MakeWitness(progress).Stem) <= deadline)
        {
            return unhurried;
        }

        Solution values = Cutoff.Apply(free, Dijkstra.Solve(free, progress.Part(0, 0.3)));
        Solution times = Dijkstra.Solve(Quickest(problem), progress.Part(0.3, 0.6));

        Dictionary<int, List<Label>> kept = [];
        MinHeap<Label, Wide> open = new();
        open.Enqueue(new(null, Solution.NoEdge, source, Segment.Empty, 0), 0);
        for (long made = 0; open.TryDequeue(out Label? label, out Wide bound);)
        {
            progress.Check();
            if (problem.IsSink(label.Vertex))
            {
                return SourceSolution.Optimal(SolverAlgorithm.Dijkstra, source, bound, label.Edges());
            }

            if (IsBeaten(label))
            {
                continue;
            }

            kept.TryAdd(label.Vertex, []);
            kept[label.Vertex].Add(label);
            foreach (Arc arc in network.Outgoing(progress)[label.Vertex])
            {
                Segment walk = label.Walk.Then(problem.Factors.SegmentOf(arc.Edge));
                var next = new Label(label, arc.Edge, arc.Vertex, walk, label.Time + network.Durations[arc.Edge]);
                Wide least = walk.Then(values.ValueOf(arc.Vertex));
                if (least.IsFinite && next.Time + times.CostOf(arc.Vertex) <= deadline && !IsBeaten(next))
                {
                    open.Enqueue(next, least);
                    MemoryCheck.Require(
                        problem, ++made * BytesForALabel, () => "The search within a time", s_round);
                }
            }
        }

        return SourceSolution.Unreachable(SolverAlgorithm.Dijkstra, source);

        // The latest labels are the likeliest to win, so they are tried first.
        bool IsBeaten(Label label) =>
            kept.TryGetValue(label.Vertex, out List<Label>? rivals) && rivals.FindLastIndex(label.LosesTo) >= 0;
    }

    // The problem whose values are the least times to a sink.
    private static Problem Quickest(Problem problem)
    {
        Sinks ends = new(problem.Sinks.ToDictionary(sink => sink, _ => 0.0));
        return new(StepFactors.Ones(problem.Network.Timed()), ends, Transitions.Free, problem.Options);
    }

    private sealed record Label(Label? Parent, int Edge, int Vertex, Segment Walk, double Time)
    {
        public bool LosesTo(Label rival) =>
            rival.Time <= Time && rival.Walk.Cost <= Walk.Cost && rival.Walk.Factor <= Walk.Factor;

        public int[] Edges()
        {
            Stack<int> edges = [];
            for (Label label = this; label.Parent is not null; label = label.Parent)
            {
                edges.Push(label.Edge);
            }

            return [.. edges];
        }
    }
}
