using RatedPaths.Graphs;
using RatedPaths.Questions.Sensitivity;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A range of λ in which one path is best, or in which no path is, for one reason. An end that it shares with a
/// neighbour is a breakpoint, at which either may hold.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class LambdaInterval<TVertex>
    where TVertex : notnull
{
    internal LambdaInterval(Posed<TVertex> posed, WinningInterval interval)
    {
        (LambdaMin, LambdaMax) = (interval.Start, interval.End);
        Sample middle = interval.Middle();
        Result = PathResult<TVertex>.Of(posed.At(middle.Lambda), middle.Solution);
    }

    /// <summary>The λ at which the interval starts.</summary>
    public double LambdaMin { get; }

    /// <summary>The λ at which it ends. This equals the start if the outcome holds at that one λ.</summary>
    public double LambdaMax { get; }

    /// <summary>The outcome throughout the interval.</summary>
    public PathOutcome Outcome => Result.Outcome;

    /// <summary>
    /// The answer at a λ near the middle, which is its <see cref="PathResult{TVertex}.Lambda"/>. An optimal path or an
    /// endless plan is best throughout the interval. Costs and weights, and the stem and cycle of any outcome but
    /// endless, are those of that one λ.
    /// </summary>
    public PathResult<TVertex> Result { get; }

    /// <summary>The range and what holds in it, such as <c>λ from 0.5 to 0.75: a → b → c</c>.</summary>
    public override string ToString() => $"λ from {Text.Number(LambdaMin)} to {Text.Number(LambdaMax)}: {Winner}";

    private string Winner => Result switch
    {
        OptimalPath<TVertex> path => Text.Route(path.Vertices),
        EndlessPath<TVertex> plan => plan.WalkText,
        _ => Outcome.ToString(),
    };
}
