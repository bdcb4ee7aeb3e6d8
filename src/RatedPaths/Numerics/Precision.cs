namespace RatedPaths;

/// <summary>How much rounding a problem's arithmetic has. Every figure here is relative.</summary>
internal static class Precision
{
    // Below this, a double leaves a cycle's value C / (1 − F) fewer than ten sure digits.
    private const double SmallestPlainRate = 1e-5;

    private const int RoundingsInATie = 16;

    /// <summary>Whether every value is a whole number, which a double holds exactly below 2^53.</summary>
    public static bool IsWhole(Problem problem) =>
        problem.CostRange.AreWhole
        && (problem.Lambda == 1 || (double.IsInteger(problem.Lambda) && problem.Network.DurationRange.AreWhole));

    /// <summary>
    /// Whether laps can pay, and one can change a weight so little that only <see cref="Wide"/> shows it.
    /// </summary>
    public static bool NeedsWideDigits(Problem problem) =>
        problem.Transitions.IsFree
        && (problem.Lambda < 1 || (problem.Lambda > 1 && problem.HasNegatives))
        && Math.Abs(1 - Math.Pow(problem.Lambda, problem.Network.DurationRange.SmallestSize)) < SmallestPlainRate;

    /// <summary>
    /// The difference within which two paths count as equal, so that rounding does not decide between them and
    /// scaling the costs changes no path. It is far below the tolerance, which only judges cycles.
    /// </summary>
    public static double PathSlack(Problem problem) =>
        IsWhole(problem) ? 0 : Math.Min(problem.Options.Tolerance, RoundingsInATie * Roundoff(problem));

    /// <summary>What a few roundings can explain. A wide exponent alone makes the costs no more exact.</summary>
    public static double Roundoff(Problem problem) => NeedsWideDigits(problem) ? Wide.Roundoff : Plain.Roundoff;
}
