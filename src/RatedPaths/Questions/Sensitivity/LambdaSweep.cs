using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Sensitivity;

/// <summary>
/// Finds how one source's answer depends on λ. A path's cost is not linear in λ, so two ends with the same winner say
/// nothing of the middle. It therefore solves on an even grid, and halves each cell whose ends disagree. Halving also
/// finds the winners that lie between two others, however narrow they are.
/// </summary>
/// <param name="problem">The problem at the least λ.</param>
/// <param name="source">The vertex at which walks start.</param>
/// <param name="lambdaMax">The greatest λ.</param>
/// <param name="progress">Is told of progress.</param>
internal sealed class LambdaSweep(Problem problem, int source, double lambdaMax, ProgressTracker progress)
{
    private const int SamplesAtOnce = 128;
    private const double GridShare = 0.8;

    // Breakpoints are rounded to this many decimals, so that one at 0.5 reads 0.5. A range of tiny λ gets more.
    private readonly int _decimals = 10 - (int)Math.Clamp(Math.Ceiling(Math.Log10(lambdaMax)), -300, 0);
    private readonly ProgressTracker _silent = progress.Silent;
    private readonly List<WinningInterval> _intervals = [];

    private Sample Last => _intervals[^1].Samples[^1];

    private double Resolution => Math.Pow(10, -_decimals);

    /// <summary>The number of cells in the grid. A small graph is solved so fast that it can have more.</summary>
    public static int CellsFor(Network network) => network.EdgeCount <= 256 ? 16_384 : 1_024;

    public List<WinningInterval> Run(int cells)
    {
        Sample[] samples = SolveDownwards(Grid(cells));
        for (int i = 0; i < samples.Length; i++)
        {
            AdvanceTo(samples[i]);
            progress.Report(GridShare + ((1 - GridShare) * i / samples.Length));
        }

        _intervals[^1].End = lambdaMax;
        return WithoutTies();
    }

    /// <summary>
    /// Solves the grid from the top, and hands each winner down. The less λ is, the less of a long walk shows in a
    /// double. Going up alone, each lap that came into view would have to be carried back over all samples before it.
    /// </summary>
    private Sample[] SolveDownwards(double[] grid)
    {
        var samples = new Sample[grid.Length];

        // Tried out of turn, so that a refusal of the least λ comes at once.
        _ = Solve(grid[0], problem);
        for (int end = grid.Length; end > 0; end -= SamplesAtOnce)
        {
            int[] places = [.. Enumerable.Range(1, Math.Min(SamplesAtOnce, end)).Select(back => end - back)];
            Batch.Run(
                places.Length, problem, _silent, (i, alone, _) => samples[places[i]] = Solve(grid[places[i]], alone));
            foreach (int place in places.Where(place => place + 1 < grid.Length))
            {
                samples[place] = Prefer(samples[place + 1], samples[place]);
                progress.Report(GridShare * (grid.Length - place) / grid.Length);
            }
        }

        return samples;
    }

    // λ = 1 is always a point of the grid, since an outcome can hold there and nowhere else.
    private double[] Grid(int cells)
    {
        double lambdaMin = problem.Factors.Lambda;
        double width = (lambdaMax - lambdaMin) / cells;
        IEnumerable<double> points = Enumerable.Range(0, cells).Select(i => lambdaMin + (i * width));
        points = points.Append(1).Append(lambdaMax).Where(lambda => lambda >= lambdaMin && lambda <= lambdaMax);
        return [.. points.Distinct().Order()];
    }

    // Only walks that attain their cost are compared. Any other witness may take long, and waits until it is asked for.
    private Sample Solve(double lambda, Problem unrated)
    {
        Problem rated = unrated.At(lambda);
        var sample = new Sample(lambda, Solver.SolveLazily(rated, source, _silent));
        SourceSolution kept = sample.IsAttained
            ? sample.Solution.Detached(_silent)
            : sample.Solution with { MakeWitness = later => Solver.Solve(rated, source, later).MakeWitness(later) };
        return new(lambda, kept);
    }

    /// <summary>Carries the last interval on to a sample, or else finds each change of winner on the way.</summary>
    private void AdvanceTo(Sample goal)
    {
        if (_intervals.Count == 0)
        {
            _intervals.Add(new(goal.Lambda, goal));
            return;
        }

        Stack<Sample> ahead = new([goal]);
        while (ahead.TryPop(out Sample? next))
        {
            Sample kept = Prefer(Last, next);
            double gap = next.Lambda - Last.Lambda;
            double middle = Last.Lambda + (gap / 2);
            if (kept.Agrees(Last))
            {
                _intervals[^1].Samples.Add(kept);
            }
            else if (_intervals[^1].Samples.Count > 1 && WasAlreadyCheaper(next))
            {
                ahead.Push(next);
                ahead.Push(Prefer(next, Last));
                _intervals[^1].Samples.RemoveAt(_intervals[^1].Samples.Count - 1);
            }
            else if (gap > Resolution / 10 && middle > Last.Lambda && middle < next.Lambda)
            {
                ahead.Push(next);
                ahead.Push(Prefer(next, Solve(middle, problem)));
            }
            else
            {
                _intervals[^1].End = BreakpointNear(middle);
                _intervals.Add(new(_intervals[^1].End, next));
            }
        }
    }

    // Where two paths differ by less than a double shows, the solver may keep the old one past the breakpoint.
    private bool WasAlreadyCheaper(Sample next) =>
        Last.IsAttained && next.Solution.Outcome == Last.Solution.Outcome
        && IsDearer(problem.At(Last.Lambda), Last.Walk, next.Walk);

    private double BreakpointNear(double lambda)
    {
        double start = _intervals[^1].Start;
        var scale = Wide.Power(10, _decimals);
        double units = (lambda * scale).ToDouble();
        double rounded = units < Precision.FirstGap ? (Math.Round(units) / scale).ToDouble() : lambda;
        return lambda - start < Resolution ? start
            : lambdaMax - lambda < Resolution ? lambdaMax
            : Math.Clamp(rounded, start, lambdaMax);
    }

    /// <summary>
    /// The sample, with its neighbour's path in place of its own if that is no dearer. The solver's choice among ties
    /// varies with rounding, and near a breakpoint only a comparison in more digits is to be trusted.
    /// </summary>
    private Sample Prefer(Sample neighbour, Sample sample)
    {
        if (!sample.IsAttained || neighbour.Solution.Outcome != sample.Solution.Outcome)
        {
            return sample;
        }

        Problem rated = problem.At(sample.Lambda);
        bool isSame = neighbour.Agrees(sample);
        if (!isSame && IsDearer(rated, neighbour.Walk, sample.Walk))
        {
            return sample;
        }

        Wide cost = isSame ? sample.Solution.Cost : Evaluate(rated, neighbour.Walk, shared: 0).Cost;
        return new(sample.Lambda, sample.Solution with { Cost = cost, MakeWitness = neighbour.Solution.MakeWitness });
    }

    // What the two share at the start is left out, since for λ < 1 it would swamp a difference far along.
    private bool IsDearer(Problem rated, Witness walk, Witness other)
    {
        int shared = walk.Stem.Zip(other.Stem, (a, b) => a == b).TakeWhile(same => same).Count();
        (Wide cost, Wide doubt) = Evaluate(rated, walk, shared);
        (Wide otherCost, Wide otherDoubt) = Evaluate(rated, other, shared);
        return cost - otherCost > doubt + otherDoubt;
    }

    /// <summary>The cost of a walk after its first edges, and how far rounding can have moved it.</summary>
    private (Wide Cost, Wide Doubt) Evaluate(Problem rated, Witness walk, int shared)
    {
        double end = rated.ChangesWithTime ? rated.DurationOf(walk.Stem) : 0;
        if (walk.Cycle.Length == 0)
        {
            double terminalCost = rated.TerminalCostOf(rated.Network.EndOf(source, walk.Stem));
            return Prepend(rated, walk.Stem.AsSpan(shared), end, terminalCost, Wide.Roundoff * Wide.Abs(terminalCost));
        }

        (Wide lap, Wide doubt) = Prepend(rated, walk.Cycle, end + rated.DurationOf(walk.Cycle), 0, 0);
        Wide discount = 1 - rated.SegmentOf(walk.Cycle, end).Factor;
        doubt += walk.Cycle.Sum(rated.Factors.RoundoffOf) * Wide.Abs(lap / discount);
        return Prepend(rated, walk.Stem.AsSpan(shared), end, lap / discount, doubt / discount);
    }

    // The edges end at the time given.
    private static (Wide Cost, Wide Doubt) Prepend(
        Problem rated, ReadOnlySpan<int> edges, double time, Wide cost, Wide doubt)
    {
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            Segment step = rated.SegmentAt(time -= rated.Network.Durations[edges[i]], edges[i]);
            double roundoff = rated.Factors.RoundoffOf(edges[i]);
            Wide ofCost = (rated.PaysOnArrival ? roundoff : Wide.Roundoff) * Wide.Abs(step.Cost);
            doubt = ofCost + (step.Factor * (doubt + (roundoff * Wide.Abs(cost))));
            cost = step.Then(cost);
        }

        return (cost, doubt);
    }

    /// <summary>Drops each interval of no width that has a neighbour's outcome: it is a tie at a breakpoint.</summary>
    private List<WinningInterval> WithoutTies()
    {
        List<WinningInterval> kept = [];
        for (int i = 0; i < _intervals.Count; i++)
        {
            WinningInterval interval = _intervals[i];
            WinningInterval? before = kept.LastOrDefault();
            WinningInterval? after = _intervals.ElementAtOrDefault(i + 1);
            if (before is not null && before.Samples[0].Agrees(interval.Samples[0]))
            {
                before.End = interval.End;
                before.Samples.AddRange(interval.Samples);
            }
            else if (interval.Start < interval.End
                || (interval.Outcome != before?.Outcome && interval.Outcome != after?.Outcome))
            {
                kept.Add(interval);
            }
        }

        return kept;
    }
}
