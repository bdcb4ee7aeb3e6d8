using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// The best walk from one source within a time, for any durations, where no step lowers a value. It extends labels
/// forwards. The problem is NP-hard, so two trees guide it: the values without the limit order the labels, and the
/// least times left drop those that would be late.
/// </summary>
/// <remarks>
/// The labels of a vertex come in the order of their cost with the best way on. One that came sooner, and is neither
/// later nor heavier, stays ahead on any dearer way too. So a vertex keeps only a staircase of times and weights.
/// </remarks>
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

        var kept = new Staircase?[network.VertexCount];
        MinHeap<Label, Wide> open = new();
        open.Enqueue(new(null, Solution.NoEdge, source, Segment.Empty, 0), 0);
        for (long made = 0; open.TryDequeue(out Label? label, out Wide bound);)
        {
            progress.Check();
            progress.AddWork(1);
            if (problem.IsSink(label.Vertex))
            {
                return SourceSolution.Optimal(SolverAlgorithm.Dijkstra, source, bound, label.Edges());
            }

            if (IsBeaten(label))
            {
                continue;
            }

            (kept[label.Vertex] ??= new()).Add(label.Time, label.Walk.Factor);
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

        bool IsBeaten(Label label) => kept[label.Vertex]?.Beats(label.Time, label.Walk.Factor) == true;
    }

    // The problem whose values are the least times to a sink.
    private static Problem Quickest(Problem problem)
    {
        Sinks ends = new(problem.Sinks.ToDictionary(sink => sink, _ => 0.0));
        return new(StepFactors.Ones(problem.Network.Timed()), ends, Transitions.Free, problem.Options);
    }

    /// <summary>Times and weights of which no pair beats another: the weights fall as the times rise.</summary>
    private sealed class Staircase
    {
        private readonly List<double> _times = [];
        private readonly List<Wide> _weights = [];

        public bool Beats(double time, Wide weight)
        {
            int found = _times.BinarySearch(time), latest = found < 0 ? ~found - 1 : found;
            return latest >= 0 && _weights[latest] <= weight;
        }

        public void Add(double time, Wide weight)
        {
            int found = _times.BinarySearch(time), place = found < 0 ? ~found : found;
            int lighter = _weights.FindIndex(place, other => other < weight);
            int beaten = (lighter < 0 ? _times.Count : lighter) - place;
            _times.RemoveRange(place, beaten);
            _weights.RemoveRange(place, beaten);
            _times.Insert(place, time);
            _weights.Insert(place, weight);
        }
    }

    private sealed record Label(Label? Parent, int Edge, int Vertex, Segment Walk, double Time)
    {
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
