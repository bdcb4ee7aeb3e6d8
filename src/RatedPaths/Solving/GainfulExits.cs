using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Layers;
using RatedPaths.Solving.Policies;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>
/// Policy iteration among mixed factors, with an exit for each unbounded vertex that the laps of its cycle improve on.
/// A growing cycle gains only if its exit is cheap enough, and such an exit may have to lap a fading cycle first.
/// </summary>
internal sealed class GainfulExits : SolutionView
{
    // Nobody reads an exit with more laps than this, and each doubling of the search takes as long as all before it.
    private const int MostEdgesOfLaps = 1 << 22;

    private readonly Problem _problem;
    private readonly Solution _inner;
    private readonly Dictionary<int, Wide> _cycleMagnitudes;
    private readonly Once<Stops> _stops;

    private GainfulExits(Problem problem, Solution inner, Dictionary<int, Wide> cycleMagnitudes)
        : base(inner.Algorithm, _ => inner) =>
        (_problem, _inner, _cycleMagnitudes, _stops) = (problem, inner, cycleMagnitudes, new(MakeStops));

    public static GainfulExits Solve(Problem problem, ProgressTracker progress)
    {
        Dictionary<int, Wide> cycleMagnitudes = [];
        return new(problem, PolicyIteration.Solve(problem, progress, cycleMagnitudes), cycleMagnitudes);
    }

    public override Witness WitnessOf(int vertex, ProgressTracker progress)
    {
        Witness witness = _inner.WitnessOf(vertex, progress);
        bool grows = _inner.OutcomeOf(vertex) == PathOutcome.Unbounded
            && _problem.SegmentOf(witness.Cycle).Factor - 1 > _problem.Factors.FlatSlack;
        if (!grows)
        {
            return witness;
        }

        // Costs fall without limit from here, so the best exit of enough edges is cheap enough.
        int start = _problem.Network.Sources[witness.Cycle[0]];
        long longest = Math.Min(MostEdgesOfLaps + (4L * _problem.Network.VertexCount), int.MaxValue / 2);
        Witness? exit = _stops.Get(progress).WayOn(start);
        for (int most = 2 * witness.Exit.Length; exit is not null && !Gains(witness.Cycle, exit); most *= 2)
        {
            exit = most <= longest ? BestExit(start, most, progress) : null;
        }

        return witness with { Exit = exit is null ? [] : [.. exit.Stem, .. exit.Cycle], OmitsExit = exit is null };
    }

    // An exit of 0.4 − 0.3 − 0.1 gains only by rounding. But where huge costs cancel, the rounding of a long exit may
    // outgrow any gain, so no more is asked of an exit than was asked of the values that showed the gain.
    private bool Gains(int[] cycle, Witness exit)
    {
        (StepFactors factors, int start) = (_problem.Factors, _problem.Network.Sources[cycle[0]]);
        Segment lap = _problem.SegmentOf(cycle);
        Wide growth = lap.Factor - 1;
        double terminalCost = _problem.TerminalCostOf(_problem.Network.EndOf(start, exit.Stem));
        Wide ofExit = factors.MagnitudeThrough([.. exit.Stem, .. exit.Cycle], Math.Abs(terminalCost));
        Wide seen = _cycleMagnitudes.TryGetValue(start, out Wide magnitude) ? magnitude : 0;
        Wide rounding = Plain.Roundoff * (factors.MagnitudeThrough(cycle, 0) + (growth * Wide.Min(ofExit, seen)));
        Wide gain = -(lap.Cost + (growth * _problem.CostOf(start, exit.Stem, exit.Cycle)));
        return gain > rounding + (Precision.DefaultTolerance * Wide.Abs(lap.Cost));
    }

    // Null if it would be past the memory limit.
    private Witness? BestExit(int start, int most, ProgressTracker progress)
    {
        Stops stops = _stops.Get(progress);
        Problem bounded = stops.Derived.Problem.Inner with { Transitions = Transitions.AtMost(most) };
        try
        {
            int[] walk = DynamicProgramming.Solve(bounded, start, tail: null, progress).MakeWitness(progress).Stem;
            walk = stops.Derived.Copies.OriginalEdges(walk);
            Witness rest = stops.WayOn(_problem.Network.EndOf(start, walk));
            return rest with { Stem = [.. walk, .. rest.Stem] };
        }
        catch (ArgumentException error) when (Refusal.In(error)?.Remedies.Contains(Remedy.RaiseMemoryLimit) == true)
        {
            return null;
        }
    }

    // A plan's exit need reach no sink. So it may stop anywhere, for what its way on from there costs.
    private Stops MakeStops(ProgressTracker progress)
    {
        (Network network, int[] exits) = (_problem.Network, Exits.Of(_problem, progress));
        if (!_problem.MayBeEndless)
        {
            return new(DerivedProblem.InPlace(_problem), network, exits);
        }

        var ways = DerivedNetwork.Keeping(network, [.. exits.Where(edge => edge >= 0)]);
        Solution costs = PolicyIteration.Solve(_problem.Over(ways, Transitions.Free), progress);
        Dictionary<int, double> stops = _problem.Sinks.ToDictionary(sink => sink, _problem.TerminalCostOf);
        var builder = new DerivedNetwork.Builder(network);
        for (int edge = 0; edge < network.EdgeCount; edge++)
        {
            builder.Copy(edge);
        }

        int count = network.VertexCount;
        foreach (int vertex in Enumerable.Range(0, count).Where(v => exits[v] >= 0 && double.IsFinite(costs.CostOf(v))))
        {
            builder.AddFree(vertex, count + vertex);
            stops[count + vertex] = costs.CostOf(vertex);
        }

        DerivedNetwork copies = builder.Build(2 * count, copy => copy % count);
        Problem stopping = _problem.Over(copies, Transitions.Free, new(stops)) with { MayBeEndless = false };
        return new(new(stopping, copies), network, exits);
    }

    /// <summary>A problem whose sinks are where an exit may stop, and the way on from each vertex.</summary>
    private sealed record Stops(DerivedProblem Derived, Network Network, int[] Exits)
    {
        public Witness WayOn(int vertex)
        {
            (int[] stem, int[] cycle) = Network.FollowRound(vertex, next => Exits[next]);
            return new(stem, cycle, []);
        }
    }
}
