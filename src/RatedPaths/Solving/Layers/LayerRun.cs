using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>The first pass through the layers. It finds where they repeat, and whether their numbers do.</summary>
internal sealed class LayerRun<T>(Recurrence<T> recurrence, LayerBudget budget)
    where T : struct, IReal<T>
{
    private readonly Problem _problem = recurrence.Problem;
    private readonly PlainRange _range = recurrence.Problem.Range;
    private readonly Skips _skips = new(recurrence.Top);
    private bool _mayUnderflow;

    /// <summary>The solved layers, or null if a value left the range of these numbers.</summary>
    /// <param name="keepsLayers">Whether more than the first step is sure to be read.</param>
    /// <param name="progress">Is told of progress.</param>
    public ISolvedLayers? Solve(bool keepsLayers, ProgressTracker progress)
    {
        Checkpoints<T>? checkpoints = keepsLayers ? new(recurrence, _skips, budget) : null;
        LayerRing<T> ring = checkpoints?.Ring ?? recurrence.NewRing(run: 1);
        if (recurrence.Tail is { } tail && !HoldsTail(tail, ring[-1]))
        {
            return null;
        }

        double edgesInAStep = _problem.IsTimed && _problem.Network.Durations.Range.Least == 0 ? recurrence.Width : 1;
        bool isSafe = !_problem.ChangesWithTime && _range.HoldsWalksOf((recurrence.Top + 1) * edgesInAStep);
        var repeats = new Repeats<T>(recurrence.Span);
        for (long index = 0, step = recurrence.Top, steadySince = long.MaxValue; step >= 0; index++, step--)
        {
            progress.Report(1 - ((step + 1.0) / (recurrence.Top + 1)));
            recurrence.Advance(ring, index, step, progress);
            if (!isSafe && !Holds(ring[index][..recurrence.CountAt(step)], progress))
            {
                return null;
            }

            checkpoints?.Note(index);
            budget.RequireAnEnd(index, step);
            if (step < steadySince)
            {
                steadySince = recurrence.Timeline.SteadySince(step);
                repeats.Restart(index);
            }

            long left = step - steadySince, period = repeats.PeriodAt(ring, index, recurrence.CountAt(step), left);
            if (period > 0)
            {
                _skips.Add(index, step, period, left - (left % period));
                step -= left - (left % period);
                repeats.Restart(index);
            }
        }

        return new SolvedLayers<T>(recurrence, _skips, budget, ring, checkpoints);
    }

    private bool Holds(Span<T> layer, ProgressTracker progress) =>
        _mayUnderflow || _range.Holds<T>(layer) || (_mayUnderflow = budget.LetsCostsUnderflow(progress));

    // A wide value may have become 0 or an infinity.
    private bool HoldsTail(Solution tail, Span<T> values)
    {
        for (int vertex = 0; typeof(T) == typeof(Plain) && vertex < _problem.Network.VertexCount; vertex++)
        {
            if (!double.IsNormal(values[vertex].ToDouble()) && double.IsFinite(tail.ValueOf(vertex).Log10))
            {
                return false;
            }
        }

        return _range.Holds<T>(values);
    }
}
