using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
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

    // These are shares of the largest value. A policy pays the margin at each step, so a longer one needs a finer one.
    private const double FirstFlatness = 1e-13;
    private const double FirstMargin = 1e-15;
    private static readonly double[] s_fineMargins = [1e-21, 1e-24, 1e-27];

    // A loop gains only if it still does with this share of each move's size added to its cost.
    private readonly double _charge = Math.Max(problem.Options.Tolerance, 4 * model.Moves.Rounding);
    private ErrorProof? _proof;

    public double[] Values { get; private set; } = StartingValues(problem, model, policy);

    private double Largest => NumberRange.Of(Values).LargestMagnitude;

    /// <summary>Finds the values and the best proof that it can, unless it comes upon loops that gain.</summary>
    public GainfulLoops? Run()
    {
        double discount = Math.Min(1, model.LeastDiscount), cancelled = discount > 0 ? LargestCancellation() : 0;
        double share = model.Steps > MostStepsToPolish ? Aim * discount : 0;
        double RoundingAt(double largest) => model.Moves.Rounding * (cancelled + (4 * largest));
        PolicySearch search = SearchOf(model, Values, workers.Progress.Part(0, problem.IsTimed ? 0.5 : 0.9));
        if (search.Run(largest => (share * largest) - RoundingAt(largest)) is { } loops)
        {
            return loops;
        }

        if (!Array.TrueForAll(Values, value => double.IsFinite(value)))
        {
            throw ErrorProof.Overflow();
        }

        if (discount > 0)
        {
            _proof = ErrorProof.Level(Values, (search.Excess + RoundingAt(Largest)) / discount);
        }

        // A margin that stays well within the aim even if it is paid for ever is the only one that is needed.
        double safe = Aim * discount / 8;
        bool isSafe = safe > s_fineMargins[0];
        return _proof?.Bound <= Aim * Largest
            || TryFences(model.Measure, isSafe ? safe : FirstMargin, FirstFlatness, charge: 0) <= Aim * Largest
                ? null
                : RefineAndProve(isSafe ? [safe] : s_fineMargins);
    }

    /// <exception cref="ArgumentException">No proof keeps the promise.</exception>
    public ErrorProof RequireProof() => _proof is { } proof && proof.Bound <= ErrorProof.Promise * Scale()
        ? proof
        : throw ErrorProof.Unproved(
            "a policy may take too many steps to end or fade", new("discount more"), Remedy.GiveHorizon);

    // Where every move is discounted, the values start above the policy's, so that sweeps can spread good news.
    private static double[] StartingValues(Problem problem, Model model, int[] policy)
    {
        double highest = problem.Sinks.Select(problem.TerminalCostOf).Append(double.MinValue).Max();
        foreach (int move in policy.Where(move => move != MoveTable.None))
        {
            highest = model.LeastDiscount > 0 ? Math.Max(highest, model.Costs[move] / model.Discounts[move]) : 0;
        }

        return [.. policy.Select((move, state) => move == MoveTable.None ? problem.TerminalCostOf(state) : highest)];
    }

    private PolicySearch SearchOf(Model priced, double[] values, ProgressTracker progress) =>
        new(priced, policy, values, problem.Options, workers)
        {
            LapCostOf = move => model.Costs[move] + (_charge * model.Sizes[move]),
            Progress = progress,
        };

    /// <summary>
    /// Solves for what the values lack, before each proof. That shows differences between moves that the values are too
    /// large to show, and which add up over very many steps.
    /// </summary>
    private GainfulLoops? RefineAndProve(double[] margins)
    {
        Measure wide = WideExcess.For(problem, model);
        bool mayCancel = model.OpenMoves()
            .Any(own => model.Discounts[own.Move] == 0 && model.Costs[own.Move] < model.Sizes[own.Move]);
        foreach (double margin in margins)
        {
            Model excesses = model.WithCosts((state, move) => wide(state, move, Values).Excess, workers);
            (double[] lack, double scale) = (new double[policy.Length], Scale());
            if (SearchOf(excesses, lack, ProgressTracker.None).Run(_ => margin * scale / 100) is { } loops)
            {
                return loops;
            }

            (Values, _proof) = ([.. Values.Zip(lack, (value, more) => value + more)], null);
            if (TryFences(wide, margin, Plain.Roundoff, charge: 0) <= Aim * Scale()
                || (mayCancel && TryFences(wide, margin, Plain.Roundoff, 2 * _charge) <= Aim * Scale()))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Keeps the fences if they are the best proof so far, and gives the bound of that proof.</summary>
    private double? TryFences(Measure measure, double margin, double flatness, double charge)
    {
        double scale = Scale();
        ErrorProof? proof = new Fencing(model, policy, Values, problem.Options, workers)
            .TryProve(measure, margin * scale, flatness * scale, ErrorProof.Promise * scale, charge);
        _proof = proof?.Bound < (_proof?.Bound ?? double.PositiveInfinity) ? proof : _proof;
        return _proof?.Bound;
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
