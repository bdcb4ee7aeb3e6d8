using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Checks a result under a limit on transitions by working the values out again, one plain layer a step, from the last
/// step to the first. Each value is a range that widens by the allowance of every sum, so that it holds whatever a
/// solver can rightly get, whichever of two near ties it took.
/// </summary>
internal sealed class LayerCheck(Definition definition)
{
    private readonly Network _network = definition.Network;
    private readonly Transitions _limit = definition.Problem.Transitions;

    // The values of walks that stand at each vertex after some number of steps, and after one step more.
    private Bounds[] _layer = new Bounds[definition.Network.VertexCount];
    private Bounds[] _later = new Bounds[definition.Network.VertexCount];

    public Fault? Run(Solution solution)
    {
        Fault? fault = Descend(_limit.Most.GetValueOrDefault(), []);
        for (int vertex = 0; vertex < _layer.Length && fault is null; vertex++)
        {
            definition.Progress.Check(vertex);
            fault = CheckValue(vertex, solution.OutcomeOf(vertex), solution.ValueOf(vertex))
                ?? CheckFirstEdge(vertex, solution.FirstEdgeOf(vertex, definition.Progress));
        }

        return fault;
    }

    /// <summary>
    /// Discounted, further laps may gain less than rounding, and a solver need not take them. So the walk's cost must
    /// be the best within the limit, and each of its steps must be best among walks that are no longer than it.
    /// </summary>
    public Fault? Run(SourceSolution answer, Witness witness)
    {
        (int source, int[] walk) = (answer.Source, witness.Stem);
        Fault? fault = Descend(_limit.Most.GetValueOrDefault(), []) ?? CheckValue(source, answer.Outcome, answer.Cost);
        if (fault is not null || answer.Outcome != PathOutcome.Optimal)
        {
            return fault;
        }

        Wide highest = _layer[source].High;
        bool IsCheapest() => definition.CostOfWalk(source, walk)
            <= highest + definition.Allowance(definition.MagnitudeOfWalk(source, walk));
        return WalkCheck.CheckWalk(definition, source, walk)
            ?? Descend(walk.Length, walk)
            ?? (IsCheapest() ? null : new(source, "a longer walk is cheaper"));
    }

    /// <summary>Computes the layers down to step 0, and checks each edge of a walk as its step comes by.</summary>
    private Fault? Descend(int most, int[] walk)
    {
        // Nothing counts after a factor of 0.
        int weighted = Array.FindIndex(walk, definition.Problem.Factors.IsZero);
        weighted = weighted < 0 ? walk.Length : weighted + 1;

        Array.Fill(_layer, Bounds.Unreachable);
        (Bounds[] saved, int savedAt, long wait) = ([], most, 1);
        for (int step = most; step >= 0; step--)
        {
            ComputeLayer(step);
            if (step < weighted && !MayBeBest(walk[step]))
            {
                string reason = $"a cheaper walk goes on from here after {Text.Count(step, "transition")}";
                return new(_network.Sources[walk[step]], reason, walk[step]);
            }

            // Once a layer repeats, so do all those down to the step at which sinks stop ending walks.
            int floor = Math.Max(step >= _limit.Least ? _limit.Least : 0, walk.Length);
            bool isOneRule = savedAt < _limit.Least || step >= _limit.Least;
            int period = _layer.AsSpan().SequenceEqual(_later) ? 1
                : isOneRule && _layer.AsSpan().SequenceEqual(saved) ? savedAt - step
                : 0;
            if (step > floor && period > 0)
            {
                step = floor + ((step - floor) % period);
                (saved, savedAt, wait) = ([], step, 1);
            }
            else if (savedAt - step >= wait)
            {
                (saved, savedAt, wait) = ([.. _layer], step, 2L * (savedAt - step));
            }
        }

        return null;
    }

    private void ComputeLayer(int step)
    {
        (_layer, _later) = (_later, _layer);
        Array.Fill(_layer, Bounds.Unreachable);
        for (int edge = 0; edge < _network.EdgeCount; edge++)
        {
            definition.Progress.Check(edge);
            if (_later[_network.Targets[edge]].High.IsFinite)
            {
                ref Bounds best = ref _layer[_network.Sources[edge]];
                (Wide low, Wide high) = Through(edge);
                best = new(Wide.Min(low, best.Low), Wide.Min(high, best.High));
            }
        }

        definition.Progress.Check();
        foreach (int sink in step >= _limit.Least ? definition.Problem.Sinks : [])
        {
            _layer[sink] = new(definition.Problem.TerminalCostOf(sink), definition.Problem.TerminalCostOf(sink));
        }
    }

    private Bounds Through(int edge)
    {
        (Wide low, Wide high) = _later[_network.Targets[edge]];
        Wide allowance = definition.Allowance(definition.MagnitudeThrough(edge, Wide.Max(high, -low)));
        return new(definition.Through(edge, low) - allowance, definition.Through(edge, high) + allowance);
    }

    private bool MayBeBest(int edge) =>
        _later[_network.Targets[edge]].High.IsFinite && Through(edge).Low <= _layer[_network.Sources[edge]].High;

    private Fault? CheckValue(int vertex, PathOutcome outcome, Wide value)
    {
        (Wide low, Wide high) = _layer[vertex];
        PathOutcome expected = high.IsFinite ? PathOutcome.Optimal : PathOutcome.Unreachable;
        if (outcome != expected)
        {
            return new(vertex, $"it is said to be {outcome}, but with {_limit} it is {expected}");
        }

        return WalkCheck.CheckCostSuits(definition, vertex, outcome, value) ?? (low <= value && value <= high
            ? null
            : new(
                vertex,
                $"its cost is said to be {definition.Shown(value)}, but it is {definition.Shown((low + high) / 2)}"));
    }

    private Fault? CheckFirstEdge(int vertex, int edge)
    {
        if (!_layer[vertex].High.IsFinite || (definition.IsSink[vertex] && _limit.Least == 0))
        {
            return edge == Solution.NoEdge
                ? null
                : new(vertex, "no walk goes on from here, but it has a first edge", edge);
        }

        return (uint)edge < (uint)_network.EdgeCount && _network.Sources[edge] == vertex && MayBeBest(edge)
            ? null
            : new(vertex, "its first edge starts no best walk", edge);
    }

    private readonly record struct Bounds(Wide Low, Wide High)
    {
        public static Bounds Unreachable => new(Wide.Infinity, Wide.Infinity);

        public bool Equals(Bounds other) => Low.CompareTo(other.Low) == 0 && High.CompareTo(other.High) == 0;

        public override int GetHashCode() => High.ToDouble().GetHashCode();
    }
}
