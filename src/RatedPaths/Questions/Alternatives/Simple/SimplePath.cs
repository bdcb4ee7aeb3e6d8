using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Questions.Alternatives.Simple;
using RatedPaths.Rules;

namespace RatedPaths;

/// <summary>A path that repeats no vertex, with what is known of how good it is.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class SimplePath<TVertex> : RatedWalk<TVertex>
    where TVertex : notnull
{
    private readonly Wide _lowerBound;

    internal SimplePath(Posed<TVertex> posed, PathResult<TVertex> unrestricted, BoundedPath path)
        : base(posed, unrestricted.Algorithm, unrestricted.Source, path.Edges, path.Cost)
    {
        Unrestricted = path.IsFound ? unrestricted : throw Refusal.Because(
            "The budget ran out before the search found a further path that repeats no vertex, or showed that there " +
            "is none",
            Remedy.RaiseBudget);
        IsProven = path.IsProven(posed.Problem.Precision);
        _lowerBound = posed.Problem.Shown(IsProven ? path.Cost : path.LowerBound);
    }

    /// <summary>
    /// Whether no path that repeats no vertex is cheaper, beyond <see cref="SolverOptions.Tolerance"/>. In a sequence,
    /// this speaks of the paths that come after it. If false, the budget ran out first.
    /// </summary>
    public bool IsProven { get; }

    /// <summary>
    /// A cost that none of those paths is under. It is this path's cost if that is proven. When maximizing it is an
    /// upper bound.
    /// </summary>
    public double LowerBound => _lowerBound.ToDouble();

    /// <summary>
    /// The answer for the same source when walks may repeat vertices. It leaves out a limit that no simple path is long
    /// enough to meet.
    /// </summary>
    public PathResult<TVertex> Unrestricted { get; }

    /// <summary>The path and its cost, with the lower bound if it is not proven.</summary>
    public override string ToString() => IsProven
        ? base.ToString()
        : $"{base.ToString()} (not proven best; " +
            $"{(Posed.Problem.Maximizes ? "upper" : "lower")} bound {_lowerBound})";
}
