using System.Collections;
using RatedPaths.Solving.Solutions;

namespace RatedPaths;

/// <summary>
/// The walks from a source to the sinks, cheapest first, each found when it is asked for. Where walks can meet a cycle
/// the sequence may have no end, so take only as many as you need.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class RankedWalks<TVertex> : IEnumerable<RatedWalk<TVertex>>
    where TVertex : notnull
{
    private readonly IEnumerable<SourceSolution> _answers;

    internal RankedWalks(PathResult<TVertex> best, IEnumerable<SourceSolution> answers) =>
        (Best, _answers) = (best, answers);

    /// <summary>The problem that this answers, with any objective and cutoff of the options.</summary>
    public RatedProblem<TVertex> Problem => Best.Problem;

    /// <summary>The answer for the source. Unless it is optimal, no walk is first and the sequence is empty.</summary>
    public PathResult<TVertex> Best { get; }

    /// <summary>
    /// Set when the sequence ends although walks remain: for λ &lt; 1 those that are left may get cheaper with each lap
    /// of a cycle, so that none is next. It gives their infimum and the cycle. Until then, and otherwise, it is null.
    /// </summary>
    public NoOptimalPath<TVertex>? Remainder { get; private set; }

    /// <summary>Goes through the walks from the cheapest.</summary>
    /// <exception cref="OperationCanceledException">The token given with the problem was cancelled.</exception>
    public IEnumerator<RatedWalk<TVertex>> GetEnumerator()
    {
        foreach (SourceSolution answer in _answers)
        {
            if (answer.Outcome == PathOutcome.Optimal)
            {
                int[] edges = answer.MakeWitness(Best.Posed.Progress).Stem;
                yield return new(Best.Posed, Best.Algorithm, Best.Source, edges, answer.Cost);
            }
            else if (answer.Outcome == PathOutcome.NoOptimalPath)
            {
                Remainder = new(Best.Posed, answer);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The first walk, or why there is none.</summary>
    public override string ToString() => Best.ToString() ?? "";
}
