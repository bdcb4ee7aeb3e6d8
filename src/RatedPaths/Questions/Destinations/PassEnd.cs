using RatedPaths.Problems;

namespace RatedPaths.Questions.Destinations;

/// <summary>How an attempt at a forward pass ended.</summary>
internal sealed class PassEnd
{
    private readonly ForwardPass? _pass;

    private PassEnd(ForwardPass? pass) => _pass = pass;

    /// <summary>The pass would take more memory or more work than solving for each destination.</summary>
    public static PassEnd TooLarge { get; } = new(null);

    /// <summary>A value left the range of the numbers in use.</summary>
    public static PassEnd Overflowed { get; } = new(null);

    public static PassEnd Done(ForwardPass pass) => new(pass);

    /// <summary>
    /// Tries a pass in plain numbers, and if they overflow in wide ones. It is null if it is too large.
    /// </summary>
    public static ForwardPass? InRange(Problem problem, Func<PassEnd> inPlain, Func<PassEnd> inWide) =>
        problem.Range.Run(() => UnlessOverflowed(inPlain()), () => UnlessOverflowed(inWide()))._pass;

    private static PassEnd? UnlessOverflowed(PassEnd end) => end == Overflowed ? null : end;
}
