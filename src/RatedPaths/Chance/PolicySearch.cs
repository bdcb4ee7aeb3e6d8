using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Policy iteration (Howard, 1960), in which a policy is valued only roughly while moves still change. After each round
/// the policy is proper. It proves nothing itself: an <see cref="ErrorProof"/> does.
/// </summary>
internal sealed class PolicySearch
{
    // An excess this far under the largest value is what rounding the values leaves.
    private const double Noise = 8 * Plain.Roundoff;

    // A wary search takes only the gains that are this many times what its values may be off.
    private const int Caution = 32;

    private readonly Model _model;
    private readonly int[] _policy;
    private readonly double[] _values;
    private readonly SolverOptions _options;
    private readonly Workers _workers;
    private readonly Chain _chain;
    private readonly Evaluation _evaluation;
    private readonly Switching _switching;
    private readonly Pace _pace;

    /// <param name="model">The model.</param>
    /// <param name="policy">A proper policy to start from. It is changed in place.</param>
    /// <param name="values">The values of the ends, and guesses for the others. They are changed in place.</param>
    /// <param name="options">Gives the memory limit.</param>
    /// <param name="workers">The threads.</param>
    public PolicySearch(Model model, int[] policy, double[] values, SolverOptions options, Workers workers)
    {
        (_model, _policy, _values, _options, _workers) = (model, policy, values, options, workers);
        (_chain, _pace, LapCostOf) = (new(model, workers), new(model), move => model.Costs[move]);
        _evaluation = new(model, policy, _chain, options, workers);
        _switching = new(model, policy, values, _chain, workers);
    }

    /// <summary>The cost of each move by which a loop is judged to gain. By default it is the model's.</summary>
    public Func<int, double> LapCostOf { get; init; }

    /// <summary>Values above this in magnitude do not make the search any less careful with the others.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>The search gives up once a value is above this in magnitude.</summary>
    public double Limit { get; init; } = double.MaxValue;

    /// <summary>Is told the share of the digits that are right.</summary>
    public ProgressTracker Progress { get; init; } = ProgressTracker.None;

    /// <summary>The <see cref="Survey.Excess"/> at the end.</summary>
    public double Excess { get; private set; }

    /// <summary>Whether the values are those of the policy, to rounding.</summary>
    public bool IsExact { get; private set; }

    /// <inheritdoc cref="Evaluation.IsSmall"/>
    public bool IsSmall => _evaluation.IsSmall;

    // With no discount, a gain that is only an error can lead to a policy that never ends, or takes ages to.
    private bool IsWary => _model.LeastDiscount == 0;

    private bool IsHopeless => _pace.IsStuck || _evaluation.IsExhausted || _switching.Largest > Limit;

    /// <summary>Goes on until the <see cref="Excess"/> is within an aim, or there is no more progress.</summary>
    /// <param name="aimAt">Gives that aim from the largest magnitude of a value.</param>
    /// <returns>Null, or loops that gain without limit, if it came upon some.</returns>
    public GainfulLoops? Run(Func<double, double> aimAt)
    {
        (double aim, double noise, int switches) = (IsSmall ? 0 : aimAt(0), 0, _policy.Length);
        do
        {
            double excess = _chain.Load(_policy, _values), enough = Math.Max(aim / (IsWary ? 2 * Caution : 1), noise);
            if (switches == 0 && excess <= enough && !_evaluation.IsDirect)
            {
                return null;
            }

            double reduction = Math.Max(_pace.Reduction(switches, _evaluation.IsSlow), enough / excess / 2);
            bool isBrief = _pace.IsBrief(switches);
            _evaluation.Run(_values, excess, reduction, isBrief);

            int[]? before = IsWary ? [.. _policy] : null;
            switches = Improve(Math.Max(aim, noise) / 4, switches);
            if (switches > 0 && before is not null)
            {
                if (Mend(before) is { } loops)
                {
                    return loops;
                }

                switches = _policy.Where((move, state) => move != before[state]).Count();
            }

            double largest = Math.Min(_switching.Largest, Ceiling);
            (aim, noise) = IsSmall ? (0, 0) : (aimAt(largest), Noise * largest);
            IsExact = _evaluation.IsDirect && switches == 0;
            _pace.Note(Excess, _switching.TakeFall());
            if (switches == 0 && !isBrief && Excess > Math.Max(aim, noise) && _chain.Largest > excess / 2)
            {
                _evaluation.Escalate();
            }

            Progress.Report(Math.Log(Excess / _switching.Largest) / Math.Log(Noise));
        }
        while (!IsExact && Excess > Math.Max(aim, noise) && !IsHopeless);

        return null;
    }

    /// <summary>Lets states take better moves, and gives how many did.</summary>
    private int Improve(double leastGain, int lastSwitches)
    {
        if (IsWary && !_pace.IsBrief(lastSwitches) && !_evaluation.IsDirect)
        {
            leastGain = Math.Max(leastGain, Caution * _chain.Load(_policy, _values));
        }

        // While many states switch the search is far from its end, and need not know how far.
        int swept = _evaluation.IsSlow && _pace.MaySweep(lastSwitches) ? _switching.Sweep(leastGain) : 0;
        (Excess, int switches) = _pace.IsSpreading(swept) ? new(double.MaxValue, 0) : _switching.Run(leastGain);
        return swept + switches;
    }

    // A better policy that is not proper circles in a loop that gains, or in one that only seemed to.
    private GainfulLoops? Mend(int[] before)
    {
        int[] wished = [.. _policy];
        int[] trapped = Mending.Mend(_model, _policy, before, _workers);
        if (!Array.Exists(trapped, state => LapCostOf(wished[state]) < 0))
        {
            return null;
        }

        Model laps = _model.WithCosts((_, move) => LapCostOf(move), _workers);
        return GainfulLoops.Among(trapped, wished, laps, _options, _workers);
    }
}
