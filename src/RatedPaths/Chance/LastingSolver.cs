using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>The best policy where nothing changes with time.</summary>
/// <param name="Values">Each state's value: +∞ if it is unreachable, and −∞ if it is unbounded.</param>
/// <param name="Moves">Each state's move, or <see cref="MoveTable.None"/> at a sink or if the value is not finite.</param>
/// <param name="Proof">The proof of the finite values.</param>
/// <param name="Loops">The proof of the unbounded ones, if there are any.</param>
internal sealed record LastingPolicy(double[] Values, int[] Moves, ErrorProof Proof, GainfulLoops? Loops);

/// <summary>
/// Finds a <see cref="LastingPolicy"/>. It sets the unreachable states aside, searches the rest, and proves the result.
/// Whenever the search comes upon loops that gain, the states that can reach them are set aside too.
/// </summary>
internal sealed class LastingSolver
{
    // Half of the promise is left for the layers that may come before.
    private const double Aim = ErrorProof.Promise / 2;

    // Up to this size, going on to rounding takes no time that anyone would notice.
    private const int MostStepsToPolish = 50_000;

    // Shares of the largest value. Each margin suits a policy that takes a million times as long to end.
    private const double FirstFlatness = 1e-13;
    private const double FirstMargin = 1e-15;
    private const double FineMargin = 1e-21;
    private const double FinestMargin = 1e-27;

    private readonly Problem _problem;
    private readonly Workers _workers;
    private readonly Model _model;
    private readonly double _charge;
    private double[] _values;
    private ProperPolicies? _proper;
    private int[] _policy = [];
    private ErrorProof? _best;

    private LastingSolver(Problem problem, Model model, Workers workers)
    {
        (_problem, _model, _workers, _values) = (problem, model, workers, new double[model.StateCount]);
        _charge = Math.Max(problem.Options.Tolerance, 4 * model.Moves.Rounding);
    }

    private ProperPolicies Proper => _proper ??= new(_model, _workers);

    private double LeastDiscount => Math.Min(1, _model.Discounts.Range.Least);

    // A margin that stays well within the aim even if it is paid for ever.
    private double SafeMargin => Aim * LeastDiscount / 8;

    /// <exception cref="ArgumentException">A step factor is above 1, or the error cannot be bounded as promised.</exception>
    public static LastingPolicy Solve(Problem problem, MoveTable moves, bool[] isClosed, Workers workers) =>
        new LastingSolver(problem, Model.Of(problem, moves, isClosed, workers), workers).Solve();

    private LastingPolicy Solve()
    {
        bool[] isSink = _problem.MarkSinks();
        bool mayRisk = LeastDiscount <= 0
            || Enumerable.Range(0, isSink.Length).Any(state => !isSink[state] && !_model.HasOpenMove(state));
        bool[]? isLost = mayRisk ? Proper.CloseRisks(isSink) : null;
        bool[]? isUnbounded = null;
        GainfulLoops? loops = null;
        while (SearchAndProve() is { } found)
        {
            loops = loops?.With(found) ?? found;
            isUnbounded = Proper.Upstream(
                [.. found.FirstEdges.Select((edge, state) => edge >= 0 || isUnbounded?[state] == true)],
                slot => !_problem.Factors.IsZero(_model.Moves.EdgeAt(slot)));
            Enumerable.Range(0, isSink.Length).Where(state => isUnbounded[state]).ToList().ForEach(Proper.Close);
        }

        ErrorProof proof = RequireProof();
        double[] values = [.. _values];
        for (int state = 0; state < values.Length; state++)
        {
            values[state] = isLost?[state] == true ? double.PositiveInfinity
                : isUnbounded?[state] == true ? double.NegativeInfinity
                : values[state] + 0.0;
        }

        return new(values, _policy, proof, loops);
    }

    /// <summary>Leaves the best proof that it finds in <see cref="_best"/>, unless it comes upon loops that gain.</summary>
    private GainfulLoops? SearchAndProve()
    {
        Start();
        double cancelled = LeastDiscount > 0 ? LargestCancellation() : 0;
        double RoundingAt(double largest) => _model.Moves.Rounding * (cancelled + (4 * largest));
        var search = new PolicySearch(_model, _policy, _values, _problem.Options, _workers) { LapCostOf = LapCostOf };
        double share = _model.Steps > MostStepsToPolish ? Aim * LeastDiscount : 0;
        if (search.Run(largest => (share * largest) - RoundingAt(largest)) is { } loops)
        {
            return loops;
        }

        (double excess, double largest) = (search.Excess, LargestValue());
        if (!Array.TrueForAll(_values, value => double.IsFinite(value)))
        {
            throw Overflow();
        }

        _best = LeastDiscount > 0
            ? ErrorProof.Level(_values, (excess + RoundingAt(largest)) / LeastDiscount * (1 + _model.Moves.Rounding))
            : null;
        if (IsProved() || TryProve(_model.Measure, SafeMargin > FineMargin ? SafeMargin : FirstMargin, FirstFlatness, charge: 0))
        {
            return null;
        }

        bool mayCancel = _model.OpenMoves()
            .Any(own => _model.Discounts[own.Move] == 0 && _model.Costs[own.Move] < _model.Sizes[own.Move]);
        Measure wide = WideExcess.For(_problem, _model);
        foreach (double margin in SafeMargin > FineMargin ? [SafeMargin] : (double[])[FineMargin, FinestMargin])
        {
            if (Refine(wide, margin) is { } faint)
            {
                return faint;
            }

            if (TryProve(wide, margin, Plain.Roundoff, charge: 0)
                || (mayCancel && TryProve(wide, margin, Plain.Roundoff, 2 * _charge)))
            {
                break;
            }
        }

        return null;
    }

    public static ArgumentException Overflow() => Refusal.Because(
        "The values of a policy are beyond a double's range", new Remedy("count costs in a larger unit"));

    // Where every move is discounted, values start above those of every state, so that good news spreads in sweeps.
    private void Start()
    {
        _policy = ProperPolicies.FindOne(_model, () => Proper)
            ?? throw new InvalidOperationException("Every state that is left has a way out.");
        double highest = _problem.Sinks.Select(_problem.TerminalCostOf).Append(double.MinValue).Max();
        foreach (int move in _policy.Where(move => move != MoveTable.None))
        {
            highest = LeastDiscount > 0 ? Math.Max(highest, _model.Costs[move] / _model.Discounts[move]) : 0;
        }

        for (int state = 0; state < _values.Length; state++)
        {
            _values[state] = _policy[state] != MoveTable.None ? highest
                : _problem.IsSink(state) ? _problem.TerminalCostOf(state)
                : 0;
        }
    }

    /// <summary>
    /// Solves for what the values lack. That shows differences between moves that the values are too large to show, and
    /// which add up over very many steps.
    /// </summary>
    private GainfulLoops? Refine(Measure measure, double margin)
    {
        Model excesses = _model.WithCosts((state, move) => measure(state, move, _values).Excess, _workers);
        (double[] lack, double aim) = (new double[_values.Length], margin / 100 * Scale());
        GainfulLoops? loops =
            new PolicySearch(excesses, _policy, lack, _problem.Options, _workers) { LapCostOf = LapCostOf }.Run(_ => aim);
        (_values, _best) = ([.. _values.Zip(lack, (value, more) => value + more)], null);
        return loops;
    }

    private bool TryProve(Measure measure, double margin, double flatness, double charge)
    {
        double scale = Scale();
        ErrorProof? proof = new Fencing(_model, _policy, _values, _problem.Options, _workers)
            .TryProve(measure, margin * scale, flatness * scale, ErrorProof.Promise * scale, charge);
        _best = proof?.Bound < (_best?.Bound ?? double.PositiveInfinity) ? proof : _best;
        return IsProved();
    }

    private bool IsProved() => _best?.Bound <= Aim * LargestValue();

    private ErrorProof RequireProof() => IsProved() || _best?.Bound <= ErrorProof.Promise * Scale()
        ? _best!
        : throw Refusal.Because(
            "The values cannot be proved right to within 1e-9 of the largest, since a policy may take too many steps " +
            "to end or fade" + (_best is null ? "" : $": the least bound on their error is {Text.Number(_best.Bound)}"),
            new Remedy("discount more"),
            Remedy.GiveHorizon);

    private double LapCostOf(int move) => _model.Costs[move] + (_charge * _model.Sizes[move]);

    private double LargestValue() => NumberRange.Of(_values).LargestMagnitude;

    // Where costs cancel, as in a fair game, the values can be far under the rounding error of one step.
    private double Scale()
    {
        double scale = _policy.Where(move => move != MoveTable.None)
            .Aggregate(LargestValue(), (largest, move) => Math.Max(largest, _model.Sizes[move]));
        return scale > 0 ? scale : LargestCancellation();
    }

    private double LargestCancellation()
    {
        (double[] costs, double[] sizes, double largest) = (_model.Costs, _model.Sizes, 0);
        for (int move = 0; move < costs.Length; move++)
        {
            largest = Math.Max(largest, sizes[move] - Math.Abs(costs[move]));
        }

        return largest;
    }
}
