using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Ranked;

/// <summary>
/// A problem solved for every vertex, from which one source's walks are listed. The lists are made in its free
/// equivalent, and read back as edges of the graph.
/// </summary>
internal sealed class WalkLister
{
    private const int BytesForAKey = 64;

    private readonly Problem _posed;
    private readonly Problem _free;
    private readonly DerivedNetwork _copies;
    private readonly Solution _solution;
    private readonly int _source;
    private readonly SolverAlgorithm _algorithm;
    private readonly bool _isCharged;
    private readonly ProgressTracker _progress;

    private WalkLister(Problem problem, int source, ProgressTracker progress)
    {
        bool isExpanded = problem.IsTimed || !problem.Transitions.IsFree;
        if (isExpanded)
        {
            AlgorithmChoice.RequireExpansion(problem);
        }

        // Where a step can lower a value, a walk within the cutoff may pass a vertex that is beyond it.
        Problem listed = problem.IsMonotone ? problem : problem.Uncut;
        _isCharged = IdleLaps.CanGain(problem, progress);
        listed = _isCharged ? IdleLaps.Charged(listed, progress) : listed;
        (_free, _copies) = Reduction.ToFree(listed.Counted, source, progress.Part(0, 0.7));
        _solution = Solver.Solve(_free, isExpanded ? progress.Part(0.7, 1) : progress);
        (_posed, _source, _progress) = (problem, source, progress.Silent);
        _algorithm = isExpanded ? SolverAlgorithm.TimeExpanded : _solution.Algorithm;
    }

    private SourceSolution Best => Cutoff.Apply(_posed, InOriginal(_solution.ForSource(_source)));

    /// <summary>The best answer; and the walks, cheapest first while one is next, then any other outcome.</summary>
    public static (SourceSolution Best, IEnumerable<SourceSolution> Walks) Rank(
        Problem problem, int source, ProgressTracker progress)
    {
        WalkLister? loose = Loosened(problem, source, progress);
        WalkLister lister = progress.Finish(loose ?? new(problem, source, progress));
        return (lister.Best, Rising(loose is null ? lister.CheapestFirst() : loose.CheapestFirstWithin(problem)));
    }

    /// <summary>The optimal paths, or else the one other outcome.</summary>
    public static IEnumerable<SourceSolution> Ties(Problem problem, int source, ProgressTracker progress)
    {
        // Under a limit, a walk that laps a cycle for nothing ties too.
        bool everyLapCosts = problem is { IsMonotone: true, Network.CostRange.Least: > 0 };
        WalkLister? loose = everyLapCosts ? Loosened(problem, source, progress) : null;
        return progress.Finish(loose ?? new(problem, source, progress)).Ties();
    }

    private static WalkLister? Loosened(Problem problem, int source, ProgressTracker progress) =>
        IdleLimits.Loosened(problem) is { } loose && new WalkLister(loose, source, progress) is var lister
        && IdleLimits.Holds(lister.Best.Outcome)
            ? lister
            : null;

    // Rounding must not put a walk under the one before it.
    private static IEnumerable<SourceSolution> Rising(IEnumerable<SourceSolution> answers)
    {
        Wide last = -Wide.Infinity;
        foreach (SourceSolution answer in answers)
        {
            last = Wide.Max(last, answer.Cost);
            yield return answer with { Cost = last };
        }
    }

    private IEnumerable<SourceSolution> CheapestFirst() =>
        List(() => new RecursiveEnumeration(_free, _solution, _progress).From(_source));

    // A limit makes no difference to the list until it first rules a walk out. Only then is it counted.
    private IEnumerable<SourceSolution> CheapestFirstWithin(Problem limited)
    {
        int count = 0;
        foreach (SourceSolution answer in CheapestFirst())
        {
            int[] walk = answer.MakeWitness(_progress).Stem;
            if (!IdleLimits.Holds(answer.Outcome) || walk.Length > limited.Transitions.Most
                || limited.DurationOf(walk) > limited.Transitions.MostTime)
            {
                HashSet<string> listed = KeysOfFirst(count);
                foreach (SourceSolution later in new WalkLister(limited, _source, _progress).CheapestFirst())
                {
                    if (!listed.Remove(KeyOf(later)))
                    {
                        yield return later;
                    }
                }

                yield break;
            }

            count++;
            yield return answer;
        }
    }

    private HashSet<string> KeysOfFirst(int count)
    {
        (HashSet<string> keys, ListMemory memory) = ([], new(_posed));
        foreach (string key in CheapestFirst().Take(count).Select(KeyOf))
        {
            memory.Take(BytesForAKey + (sizeof(char) * (long)key.Length));
            keys.Add(key);
        }

        return keys;
    }

    private string KeyOf(SourceSolution answer) => string.Join(" ", answer.MakeWitness(_progress).Stem);

    private IEnumerable<SourceSolution> Ties() =>
        List(() => new TightPaths(_free, _solution, _progress).From(_source).Select(Tie));

    private SourceSolution Tie(int[] edges) => _solution.ForSource(_source) with
    {
        Cost = _free.Precision.Shown(_free.CostOf(_source, edges), _solution.ValueOf(_source)),
        MakeWitness = _ => new(edges),
    };

    // The search starts afresh for each enumerator, so that they share no state.
    private IEnumerable<SourceSolution> List(Func<IEnumerable<SourceSolution>> search)
    {
        bool isOptimal = _solution.OutcomeOf(_source) == PathOutcome.Optimal;
        IEnumerable<SourceSolution> answers = isOptimal ? search() : [_solution.ForSource(_source)];
        foreach (SourceSolution answer in answers.Select(InOriginal).TakeWhile(a => !Cutoff.Excludes(_posed, a.Cost)))
        {
            _progress.Check();
            yield return answer;
        }
    }

    private SourceSolution InOriginal(SourceSolution answer)
    {
        answer = answer.InOriginal(_copies, _algorithm);
        return _isCharged ? IdleLaps.Revalued(_posed, answer, _progress) : answer;
    }
}
