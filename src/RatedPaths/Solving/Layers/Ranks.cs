using RatedPaths.Numerics;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// The outcomes of finite values, of which the lowest wins a tie: a walk that ends, then a plan that goes on, then
/// laps that put something off. Where they can differ, the second half of a layer holds the rank of each value.
/// </summary>
/// <param name="Offset">How far after its value a rank stands, or 0 if all are the same.</param>
/// <param name="Common">The rank of them all, if they are the same.</param>
internal readonly record struct Ranks(int Offset, int Common)
{
    private static readonly PathOutcome[] s_outcomes =
        [PathOutcome.Optimal, PathOutcome.Endless, PathOutcome.NoOptimalPath];

    public bool Differ => Offset > 0;

    /// <summary>The ranks of layers that lead to the outcomes of a tail. A sink's is among those.</summary>
    public static Ranks For(IEnumerable<PathOutcome> outcomes, int vertexCount) =>
        outcomes.Distinct().Select(Of).Where(rank => rank >= 0).ToArray() switch
        {
            [] => default,
            [int only] => new(0, only),
            _ => new(vertexCount, 0),
        };

    /// <summary>The rank of an outcome, or −1 if its value is not finite.</summary>
    public static int Of(PathOutcome outcome) => Array.IndexOf(s_outcomes, outcome);

    public int At<T>(T[] values, int place)
        where T : struct, IReal<T> => Differ ? (int)values[place + Offset].ToDouble() : Common;

    public PathOutcome OutcomeAt<T>(T[] values, int place)
        where T : struct, IReal<T> =>
        values[place].IsFinite ? s_outcomes[At(values, place)]
        : values[place] < Real<T>.Zero ? PathOutcome.Unbounded
        : PathOutcome.Unreachable;
}
