namespace RatedPaths.Numerics;

/// <summary>
/// The one definition of which sums are exact and of which differences are ties, with every threshold of the solvers.
/// </summary>
/// <remarks>
/// A sum's <i>magnitude</i> is the same sum with every sign made positive. Its rounding error is in proportion to that,
/// however much of it cancels.
/// </remarks>
/// <param name="IsWhole">
/// Whether every cost and every step factor is a whole number, so that every value is too.
/// </param>
/// <param name="NeedsWideDigits">
/// Whether laps can pay, and one can change a weight so little that only <see cref="Wide"/> shows it.
/// </param>
/// <param name="Tolerance">The caller's tolerance.</param>
internal readonly record struct Precision(bool IsWhole, bool NeedsWideDigits, double Tolerance)
{
    public const double DefaultTolerance = 1e-12;

    /// <summary>From here on, a double skips whole numbers.</summary>
    public const double FirstGap = 1L << 53;

    /// <summary>A cycle whose factor is nearer than this to 1 leaves C / (1 − F) under ten sure digits.</summary>
    public const double SmallestPlainRate = 1e-5;

    /// <summary>
    /// With negative costs and less discount than this, laps add up a tight edge's slack until it shows.
    /// </summary>
    public const double SmallestSafeDiscount = 1e-3;

    /// <summary>
    /// What rounding can leave of a product that is 1 on paper, such as 0.1 × 10, round a long cycle.
    /// </summary>
    public const double Flatness = 1.0 / (1L << 40);

    /// <summary>The relative slack of a deadline, so that durations of 0.1 and 0.2 are within a time of 0.3.</summary>
    public const double TimeSlack = 1e-12;

    /// <summary>A relative rise far above the slack of a tight edge, and far below any rate that people use.</summary>
    public const double SureRise = 1e-12;

    /// <summary>A relative gain that is more than rounding and the index packed into a sum can explain.</summary>
    public const double SureGain = 1e-13;

    /// <summary>A relative gap that, with nothing negative, rounding never leaves on a chosen edge.</summary>
    public const double SureGap = 1e-6;

    /// <summary>Values this many times the smallest cost can round a cycle's gain away.</summary>
    public const double HidingRatio = 1e12;

    /// <summary>Costs this many times apart are searched for cycles separately, so that neither hides one.</summary>
    public const double SeparateScales = 1e6;

    /// <summary>Potentials this many times a cycle's own costs leave too few digits to tell cycles apart.</summary>
    public const double SwampingRatio = 1e5;

    private const int RoundingsInATie = 16;
    private const int TiesInAScreen = 1000;

    /// <summary>What a few roundings can explain. A wide exponent alone makes the costs no more exact.</summary>
    public double Roundoff => NeedsWideDigits ? Wide.Roundoff : Plain.Roundoff;

    /// <summary>
    /// The relative difference within which a solver takes two paths as equal, so that rounding does not decide between
    /// them and scaling the costs changes no path. It is far below the tolerance, which judges cycles and listed ties.
    /// </summary>
    public double PathSlack => IsWhole ? 0 : Math.Min(Tolerance, RoundingsInATie * Roundoff);

    /// <summary>A relative distance from tight past which an edge can neither improve on a value nor tie.</summary>
    public double ScreeningMargin => TiesInAScreen * Math.Max(Tolerance, DefaultTolerance);

    /// <summary>A sum of costs, or 0 if it is only what writing them in binary leaves, as of 0.3 − 0.1 − 0.2.</summary>
    public static Wide WithoutResidue(Wide sum, Wide magnitude, bool areWhole) =>
        !areWhole && Wide.Abs(sum) <= magnitude / FirstGap ? 0 : sum;

    /// <summary>
    /// A factor by which no walk of up to so many tight edges, with nothing negative, is dearer than the best, in
    /// whichever order it is added up.
    /// </summary>
    public static double TieMargin(int edges) => 1 + (2.0 * RoundingsInATie * Plain.Roundoff * (edges + 64.0));

    /// <summary>Whether a sum of this magnitude has no rounding at all.</summary>
    public bool IsExact(Wide magnitude) => IsWhole && magnitude < FirstGap;

    /// <summary>The difference within which sums of this magnitude tie.</summary>
    public Wide TieAllowance(Wide magnitude) =>
        IsExact(magnitude) ? 0 : Math.Max(Tolerance, Plain.Roundoff) * magnitude;

    /// <summary>
    /// The cost to show for a walk that ties with another: the other's if no more than the default tolerance parts
    /// them, so that rounding does not show, and else its own.
    /// </summary>
    public Wide Shown(Wide own, Wide other) =>
        Wide.Abs(own - other) <= (this with { Tolerance = DefaultTolerance }).TieAllowance(Wide.Abs(other))
            ? other
            : own;
}
