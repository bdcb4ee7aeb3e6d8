using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// Each edge's step factor, its own factor times λ^duration, by which it weights all that follows it. This is the one
/// owner of λ: an algorithm asks only for the factors, and for what holds of them all.
/// </summary>
internal sealed class StepFactors
{
    private const int KeptPowers = 64;

    private readonly bool _hasOwn;
    private readonly double _commonPower;
    private double[]? _powers;
    private bool? _comeNearOne;

    public StepFactors(Network network, double lambda)
        : this(network, lambda + 0.0, network.HasFactors)
    {
    }

    private StepFactors(Network network, double lambda, bool hasOwn)
    {
        (Network, Lambda, _hasOwn) = (network, lambda, hasOwn);
        NumberRange durations = network.Durations.Range, own = network.Factors.Range;
        _commonPower = Math.Pow(lambda, durations.Least);
        (double low, double high) =
            lambda < 1 ? (durations.Greatest, durations.Least) : (durations.Least, durations.Greatest);
        (Least, Greatest) = (Product(hasOwn ? own.Least : 1, low), Product(hasOwn ? own.Greatest : 1, high));

        // The extreme factors and durations may belong to different edges.
        if (hasOwn && Least < 1 && Greatest > 1 && !network.Durations.AreSame && lambda != 1)
        {
            var exact = NumberRange.Of([.. Enumerable.Range(0, network.EdgeCount).Select(PlainOf)]);
            (Least, Greatest) = (exact.Least, exact.Greatest);
        }
    }

    public Network Network { get; }

    /// <summary>The rate, for results and messages. No algorithm reads it.</summary>
    public double Lambda { get; }

    /// <summary>A double that no factor is under.</summary>
    public double Least { get; }

    /// <summary>A double that no factor is above.</summary>
    public double Greatest { get; }

    /// <summary>A number that no factor is above, even where <see cref="Greatest"/> overflows.</summary>
    public Wide GreatestInFull => double.IsFinite(Greatest)
        ? Greatest * (1 + Plain.Roundoff)
        : Network.Factors.Range.Greatest * Wide.Power(Lambda, Network.Durations.Range.Greatest);

    /// <summary>A double that no factor but 0 is under.</summary>
    public double LeastAboveZero => !Vanish ? Least : _hasOwn ? Network.Factors.Range.Least : 1;

    public bool AreSame => (Network.Durations.AreSame || Lambda == 1) && (!_hasOwn || Network.Factors.AreSame);

    public bool AreAllOne => NoneUnderOne && NoneAboveOne;

    // Without own factors λ decides, since a power of it can round to 1.
    public bool NoneUnderOne => _hasOwn ? Least >= 1 && !Vanish : Lambda >= 1;

    public bool NoneAboveOne => _hasOwn ? Greatest <= 1 : Lambda <= 1;

    /// <summary>Whether some factors are under 1 and some above, so that a cycle may fade or grow.</summary>
    public bool AreMixed => !NoneUnderOne && !NoneAboveOne;

    /// <summary>Whether every edge that takes time has the factor 0, so that nothing after it counts.</summary>
    public bool Vanish => Lambda == 0;

    /// <summary>Whether some edge may have the factor 1 exactly.</summary>
    public bool MayBeOne => _hasOwn ? Least <= 1 && Greatest >= 1 : Lambda == 1 || Network.Durations.Range.Least == 0;

    public bool AreWhole => (!_hasOwn || Network.Factors.Range.AreWhole)
        && (Lambda == 1 || (double.IsInteger(Lambda) && Network.Durations.Range.AreWhole));

    /// <summary>Whether <see cref="AreWhole"/> could hold if some edges were left out.</summary>
    public bool SomeMayBeWhole => double.IsInteger(Lambda);

    /// <summary>Whether a lap can change a weight, but too little for a double to value the cycle.</summary>
    public bool ComeNearOne => _comeNearOne ??= _hasOwn
        ? HasCycleNearOne()
        : Lambda != 1 && IsNearOne(Math.Pow(Lambda, Network.Durations.Range.SmallestMagnitude));

    /// <summary>The distance from 1 within which a cycle's factor counts as 1, neither fading nor growing.</summary>
    public double FlatSlack => AreMixed ? Precision.Flatness : 0;

    /// <summary>The factors, if they are just the edges' own and differ.</summary>
    public double[]? AsGiven => _hasOwn && Lambda == 1 ? Network.Factors.Each : null;

    /// <summary>The edges' own factors alone, with no weight for time.</summary>
    public StepFactors WithoutTime => new(Network, 1, _hasOwn);

    /// <summary>The factors that weight nothing, as in an ordinary shortest path.</summary>
    public static StepFactors Ones(Network network) => new(network, 1, hasOwn: false);

    public static bool IsNearOne(double factor) => Math.Abs(1 - factor) < Precision.SmallestPlainRate;

    /// <summary>The factors of a derived network's edges, by the same rule.</summary>
    public StepFactors Over(Network network) =>
        new(network, Lambda, network.HasFactors && _hasOwn == Network.HasFactors);

    /// <summary>Where no factor is under 1, a weight that no walk that takes so long ends under.</summary>
    public double LeastWeightAfter(double time) =>
        Lambda > 1 && (!_hasOwn || Network.Factors.Range.Least >= 1) ? Math.Pow(Lambda, time) : 1;

    public bool IsOne(int edge) => OwnOf(edge) == 1 ? Lambda == 1 || Network.Durations[edge] == 0 : PlainOf(edge) == 1;

    public bool IsZero(int edge) => Vanish && Network.Durations[edge] > 0;

    /// <summary>
    /// 1 less an edge's factor, to within a few roundings of itself. Subtracting would leave 7 digits at λ = 1 − 1e-9.
    /// </summary>
    public double DiscountOf(int edge)
    {
        double factor = PlainOf(edge);
        if (IsOne(edge) || Math.Abs(1 - factor) > 0.25)
        {
            return 1 - factor;
        }

        if (double.IsInteger(Network.Durations[edge]) && OwnOf(edge) != 1)
        {
            return (1 - Of<Wide>(edge)).ToDouble();
        }

        // Kahan's way to 1 − e^x: the rounding of the factor cancels between the difference and the logarithm.
        double exponent = Math.Log(OwnOf(edge)) + (Network.Durations[edge] * Math.Log(Vanish ? 1 : Lambda));
        return factor == 1 ? -exponent : (1 - factor) * (exponent / Math.Log(factor));
    }

    /// <summary>Whether laps of a cycle with this factor weigh less and less.</summary>
    public bool Fades(Wide lap) => lap < 1 - FlatSlack;

    /// <summary>How far an edge's wide factor may be from the true one, relatively.</summary>
    public double RoundoffOf(int edge) => double.IsInteger(Network.Durations[edge]) ? Wide.Roundoff : Plain.Roundoff;

    public double PlainOf(int edge) => Product(OwnOf(edge), Network.Durations[edge]);

    public T Of<T>(int edge)
        where T : struct, IReal<T> =>
        typeof(T) == typeof(Plain) ? Real<T>.Of(PlainOf(edge))
        : OwnOf(edge) == 1 ? default(T).Raise(Lambda, Network.Durations[edge])
        : PlainOf(edge) == 1 ? Real<T>.One
        : OwnOf(edge) * default(T).Raise(Lambda, Network.Durations[edge]);

    public Segment SegmentOf(int edge) => new(Network.Costs[edge], Of<Wide>(edge));

    /// <summary>The magnitude of taking an edge, and then a walk of some magnitude.</summary>
    public Wide MagnitudeThrough(int edge, Wide rest) => Math.Abs(Network.Costs[edge]) + (Of<Wide>(edge) * rest);

    /// <summary>The magnitude of taking a run of edges, and then a walk of some magnitude.</summary>
    public Wide MagnitudeThrough(int[] edges, Wide rest) =>
        Enumerable.Reverse(edges).Aggregate(rest, (later, edge) => MagnitudeThrough(edge, later));

    /// <summary>The rule in a message, such as <c>λ is 0.5</c>.</summary>
    public override string ToString() => _hasOwn
        ? $"the step factors run from {Text.Number(Least)} to {Text.Number(Greatest)}"
        : $"λ is {Text.Number(Lambda)}";

    private double OwnOf(int edge) => _hasOwn ? Network.Factors[edge] : 1;

    // A factor that undoes the rate, such as 1.1 at λ = 1 / 1.1, gives 1 whatever the rounding.
    private double Product(double own, double duration)
    {
        double power = duration == Network.Durations.Range.Least ? _commonPower : PowerOf(duration);
        double product =
            double.IsNormal(power) || own == 1 ? own * power : (own * Wide.Power(Lambda, duration)).ToDouble();
        double rounding = Math.Min(Precision.Flatness, (1 + duration) * Plain.Roundoff / 2);
        bool cancels = own != 1 && power != 1 && Math.Abs(product - 1) <= rounding;
        return cancels ? 1 : product;
    }

    // Most graphs have a few small whole durations, whose powers are kept. A race only works one out twice.
    private double PowerOf(double duration)
    {
        int whole = (int)Math.Min(duration, KeptPowers);
        if (whole != duration || whole == KeptPowers)
        {
            return Math.Pow(Lambda, duration);
        }

        double[] powers = _powers ??= new double[KeptPowers];
        return powers[whole] != 0 ? powers[whole] : powers[whole] = Math.Pow(Lambda, duration);
    }

    // Among millions of factors some are near 1 by chance, and those alone seldom form a cycle.
    private bool HasCycleNearOne()
    {
        bool IsNear(int edge) => IsNearOne(PlainOf(edge));
        return Least < 1 + Precision.SmallestPlainRate && Greatest > 1 - Precision.SmallestPlainRate
            && Enumerable.Range(0, Network.EdgeCount).Any(edge => IsNear(edge) && !IsOne(edge))
            && DerivedNetwork.Keeping(Network, IsNear, ProgressTracker.None).Network
                .ReverseTopologicalOrder(ProgressTracker.None) is null;
    }
}
