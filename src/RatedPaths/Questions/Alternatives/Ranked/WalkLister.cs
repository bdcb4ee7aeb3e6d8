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
    private readonly Problem _posed;
    private readonly Problem _free;
    private readonly DerivedNetwork _copies;
    private readonly Solution _solution;
    private readonly int _source;
    private readonly SolverAlgorithm _algorithm;
    private readonly bool _isCharged;
    private readonly ProgressTracker _progress;

    public WalkLister(Problem problem, int source, ProgressTracker progress)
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
        (_free, _copies) = Reduction.ToFree(listed.Counted, progress.Part(0, 0.7));
        _solution = progress.Finish(Solver.Solve(_free, isExpanded ? progress.Part(0.7, 1) : progress));
        (_posed, _source, _progress) = (problem, source, progress.Silent);
        _algorithm = isExpanded ? SolverAlgorithm.TimeExpanded : _solution.Algorithm;
    }

    public SourceSolution Best => Cutoff.Apply(_posed, InOriginal(_solution.ForSource(_source)));

    /// <summary>The walks from the cheapest, as far as one is next, and then any other outcome.</summary>
    public IEnumerable<SourceSolution> CheapestFirst()
    {
        // Rounding must not put a walk under the one before it.
        Wide last = -Wide.Infinity;
        foreach (var answer in List(() => new RecursiveEnumeration(_free, _solution, _progress).From(_source)))
        {
            last = Wide.Max(last, answer.Cost);
            yield return answer with { Cost = last };
        }
    }

    /// <summary>The optimal paths, or else the one other outcome.</summary>
    public IEnumerable<SourceSolution> Ties() =>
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
