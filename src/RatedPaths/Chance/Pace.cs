namespace RatedPaths.Chance;

/// <summary>
/// Watches the rounds of a <see cref="PolicySearch"/>, and says how much work the next is worth. It changes only how
/// soon the search ends.
/// </summary>
internal sealed class Pace(Model model)
{
    private const double RoughestReduction = 0.1;
    private const double DeepestReduction = 1e-10;
    private const int FreeSetbacks = 3;
    private const int MostSetbacks = 40;

    // News spreads while more than one state in so many switches. With more moves than this, a sweep costs too much.
    private const int StatesForASwitch = 50;
    private const int MostMovesToSweep = 16;

    // At this discount, news fades before it has gone much farther than a round takes it anyway.
    private const double SteepDiscount = 0.02;

    // A round creeps if the values fall by less than in the one before, but by more than this share of that.
    private const double Creep = 0.85;
    private const int MostCreeps = 2;
    private const int MostRoughRounds = 64;

    private double _leastExcess = double.PositiveInfinity;
    private double _fall;
    private int _rounds;
    private int _creeps;

    // Rounds in which neither the values nor the excess fell. A search that circles has one in each lap.
    private int _setbacks;

    public bool IsStuck => _setbacks > MostSetbacks || !double.IsFinite(_fall);

    // Rough values can mislead, so once the search falters it becomes plain policy iteration.
    private bool IsTrusted => _setbacks <= FreeSetbacks && _rounds < MostRoughRounds;

    private bool HasFewMoves => model.Costs.Length / MostMovesToSweep <= model.StateCount;

    // For a chain that mixes slowly. An excess that is left is worth itself over the discount.
    private double Roughest => 100 * model.LeastDiscount;

    public bool IsSpreading(int switches) => switches > model.StateCount / StatesForASwitch && HasFewMoves;

    /// <summary>Whether improving the states in place is likely to spare rounds that cost more than it does.</summary>
    public bool MaySweep(int switches) => model.LeastDiscount < SteepDiscount
        && (IsSpreading(switches) || (switches > 0 && HasFewMoves && Roughest < RoughestReduction / 100));

    /// <summary>
    /// Whether a few plain sweeps are enough. They never overshoot, as a rough solution by other means can, so they
    /// suit a policy that is about to change. Once the values only creep, it is time to solve for them. They must start
    /// above the policy's, which with no discount takes a first solution.
    /// </summary>
    public bool IsBrief(int switches) =>
        IsSpreading(switches) && IsTrusted && _creeps < MostCreeps && (_rounds > 0 || model.LeastDiscount > 0);

    /// <summary>The factor by which to reduce the excesses of a policy.</summary>
    /// <param name="switches">The number of states that have just switched.</param>
    /// <param name="isSlow">Whether the chain mixes slowly, so that each further digit is dear.</param>
    public double Reduction(int switches, bool isSlow)
    {
        double share = switches / (model.StateCount + 1.0);
        double rough = isSlow ? Math.Min(Math.Sqrt(share), Roughest) : share;
        return Math.Max(IsTrusted ? Math.Min(rough, RoughestReduction) : 0, DeepestReduction);
    }

    /// <summary>Takes note of the excess after a round, and of how far the values fell in all.</summary>
    public void Note(double excess, double fall)
    {
        _setbacks += excess < _leastExcess / 2 || fall > 0 ? 0 : 1;
        _creeps += fall < _fall && fall > Creep * _fall && _rounds > 1 ? 1 : 0;
        (_leastExcess, _fall, _rounds) = (Math.Min(_leastExcess, excess), fall, _rounds + 1);
    }
}
