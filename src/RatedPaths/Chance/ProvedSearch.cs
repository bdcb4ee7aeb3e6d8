using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Searches a model in which every state has a proper policy, and proves the result. It tries the cheapest proof first.
/// With little discount or none, it goes on to fences, and then refines the values for ever finer ones.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="model">Its model.</param>
/// <param name="policy">A proper policy. It is changed in place.</param>
/// <param name="workers">The threads.</param>
internal sealed class ProvedSearch(Problem problem, Model model, int[] policy, Workers workers)
{
    // Half of the promise is left for the layers that may come before.
    private const double Aim = ErrorProof.Promise / 2;

    // Up to this size, going on to rounding takes no time that anyone would notice.
    private const int MostStepsToPolish = 50_000;

    // With less discount and a greater bound than these, a small model is refined until it is right to rounding.
    private const double LeastPlainDiscount = 1e-3;
    private const double RoundedBound = 1e-12;

    // Values may be so many times what usual costs add up to, before they count as those of penalties.
    private const double UsualSpread = 1000;
    private const double UsualRun = 1000;
    private const int SampledStates = 1000;

    // These are shares of the largest value. A policy pays the margin at each step, so a longer one needs a finer one.
    private const double FirstFlatness = 1e-13;
    private const double FirstMargin = 1e-15;
    private static readonly double[] s_fineMargins = [1e-21, 1e-24, 1e-27];

    // A loop gains only if it still does with this share of each move's size added to its cost.
    private readonly double _charge = Math.Max(problem.Options.Tolerance, 4 * model.Moves.Rounding);

    private readonly double _ceiling =
        UsualSpread * UsualCost(model, policy) / (model.LeastDiscount > 0 ? model.LeastDiscount : 1 / UsualRun);

    private ErrorProof? _proof;

    public double[] Values { get; private set; } = [];

    /// <summary>The proof, if one was found that keeps the promise.</summary>
    public ErrorProof? Proof =>
        _proof?.Bound <= Aim * Largest || _proof?.Bound <= ErrorProof.Promise * Scale() ? _proof : null;

    public bool HasOverflowed => !Array.TrueForAll(Values, value => double.IsFinite(value));

    private double Largest => NumberRange.Of(Values).LargestMagnitude;

    /// <summary>Finds the values and the best proof that it can, unless it comes upon loops that gain.</summary>
    public GainfulLoops? Run()
    {
        double discount = Math.Min(1, model.LeastDiscount), cancelled = discount > 0 ? LargestCancellation() : 0;
        double share = model.Steps > MostStepsToPolish ? Aim * discount : 0;
        double RoundingAt(double largest) => model.Moves.Rounding * (cancelled + (6 * largest));
        var search = new PolicySearch(model, policy, Values = StartingValues(), problem.Options, workers)
        {
            LapCostOf = LapCostOf,
            Ceiling = _ceiling,
            Progress = workers.Progress.Part(0, problem.IsTimed ? 0.5 : 0.9),
        };
        if (search.Run(largest => (share * largest) - RoundingAt(largest)) is { } loops)
        {
            return loops;
        }

        if (HasOverflowed)
        {
            return null;
        }

        if (discount > 0)
        {
            _proof = ErrorProof.Level(Values, (search.Excess + RoundingAt(Largest)) / discount);
        }

        // A margin that stays well within the aim even if it is paid for ever is the only one that is needed.
        double safe = Aim * discount / 8;
        bool isSafe = safe > s_fineMargins[0];
        bool isProved = _proof?.Bound <= Aim * Largest
            || TryFences(new(model.Measure, isSafe ? safe : FirstMargin, FirstFlatness), Aim * Largest);
        if (isProved && !(search.IsSmall && discount < LeastPlainDiscount && _proof?.Bound > RoundedBound * Largest))
        {
            return null;
        }

        // Refining can lead to a policy that lingers too long to be proved. One that was proved then stands.
        (double[] values, int[] moves, ErrorProof? proof) = (Values, [.. policy], isProved ? _proof : null);
        GainfulLoops? faint = RefineAndProve(isSafe ? [safe] : s_fineMargins);
        if (proof is not null && Proof is null)
        {
            (Values, _proof) = (values, proof);
            moves.CopyTo(policy, 0);
        }

        return faint;
    }

    // Where every move is discounted, the values start above the policy's, so that sweeps can spread good news.
    private double[] StartingValues()
    {
        double highest = problem.Sinks.Select(problem.TerminalCostOf).Append(double.MinValue).Max();
        foreach (int move in policy.Where(move => move != MoveTable.None))
        {
            highest = model.LeastDiscount > 0 ? Math.Max(highest, model.Costs[move] / model.Discounts[move]) : 0;
        }

        highest = Math.Min(highest, _ceiling);
        return [.. policy.Select((move, state) => move == MoveTable.None ? problem.TerminalCostOf(state) : highest)];
    }

    // The lower quartile of the sizes of the first moves, from a sample and without those of no cost.
    private static double UsualCost(Model model, int[] policy)
    {
        int stride = (policy.Length / SampledStates) + 1;
        IEnumerable<int> moves = Enumerable.Range(0, policy.Length / stride).Select(place => policy[place * stride]);
        double[] sizes =
            [.. moves.Select(move => move == MoveTable.None ? 0 : model.Sizes[move]).Where(size => size > 0).Order()];
        return sizes.Length > 0 ? sizes[sizes.Length / 4] : double.PositiveInfinity;
    }

    private double LapCostOf(int move) => model.Costs[move] + (_charge * model.Sizes[move]);

    private GainfulLoops? RefineAndProve(double[] margins)
    {
        Measure wide = WideExcess.For(problem, model);
        foreach (double margin in margins)
        {
            if (Refine(wide, margin / 100 * Math.Min(Scale(), _ceiling)) is { } loops)
            {
                return loops;
            }

            if (HasOverflowed || TryFences(new(wide, margin, Plain.Roundoff), Aim * Scale()))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>
    /// Solves for what the values lack, until that is next to nothing. It shows differences between moves that the
    /// values are too large to show, and which add up over very many steps.
    /// </summary>
    private GainfulLoops? Refine(Measure measure, double aim)
    {
        for (double last = double.PositiveInfinity; ;)
        {
            Model excesses = model.WithCosts((state, move) => measure(state, move, Values).Excess, workers);
            double[] lack = new double[policy.Length];
            var search = new PolicySearch(excesses, policy, lack, problem.Options, workers) { LapCostOf = LapCostOf };
            GainfulLoops? loops = search.Run(_ => aim);
            (Values, _proof) = ([.. Values.Zip(lack, (value, more) => value + more)], null);
            double change = NumberRange.Of(lack).LargestMagnitude;
            if (loops is not null || !(change > RoundedBound * Largest && change < last / 2))
            {
                return loops;
            }

            last = change;
        }
    }

    /// <summary>Tries each kind of fence, keeps the best proof, and gives whether its bound is within an aim.</summary>
    private bool TryFences(Attempt first, double aim)
    {
        // The charge on a small cost must still outweigh the margin.
        Attempt Charged(Attempt attempt) =>
            attempt with { Charge = 2 * _charge, Margin = Math.Min(attempt.Margin, s_fineMargins[0]) };
        int[] undiscounted = [.. model.OpenMoves().Select(own => own.Move).Where(move => model.Discounts[move] == 0)];
        bool mayCancel = Array.Exists(undiscounted, move => model.Costs[move] < model.Sizes[move]);
        bool hasFreeMoves = Array.Exists(undiscounted, move => model.Costs[move] == 0);

        // A plateau can hide a risk, as of ruin among chances that are all tiny. So it is also tried without any.
        Attempt[] attempts = hasFreeMoves ? [first, first with { Flatness = null }] : [first];
        var fencing = new Fencing(model, policy, Values, problem.Options, workers)
        {
            UsualSize = Math.Min(Scale(), _ceiling),
            Reach = ErrorProof.Promise * Scale(),
        };
        foreach (Attempt attempt in attempts.Concat(mayCancel ? attempts.Select(Charged) : []))
        {
            ErrorProof? proof = fencing.TryProve(attempt);
            _proof = proof?.Bound < (_proof?.Bound ?? double.PositiveInfinity) ? proof : _proof;
            if (_proof?.Bound <= aim)
            {
                return true;
            }
        }

        return false;
    }

    // Where costs cancel, as in a fair game, the values can be far under the cost of one step.
    private double Scale()
    {
        double scale = policy.Where(move => move != MoveTable.None)
            .Aggregate(Largest, (largest, move) => Math.Max(largest, model.Sizes[move]));
        return scale > 0 ? scale : LargestCancellation();
    }

    private double LargestCancellation()
    {
        (double[] costs, double[] sizes, double largest) = (model.Costs, model.Sizes, 0);
        for (int move = 0; move < costs.Length; move++)
        {
            largest = Math.Max(largest, sizes[move] - Math.Abs(costs[move]));
        }

        return largest;
    }
}
