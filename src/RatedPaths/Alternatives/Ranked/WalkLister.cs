namespace RatedPaths;

/// <summary>
/// A problem solved for every vertex, from which one source's walks are listed. Under a limit on transitions the lists
/// are made in the time-expanded network, and read back as edges of the graph.
/// </summary>
internal sealed class WalkLister
{
    private readonly Problem _problem;
    private readonly Solution _solution;
    private readonly int _source;
    private readonly Func<Answer, Answer> _readBack = answer => answer;
    private readonly Watch _watch;

    public WalkLister(Problem problem, int source, Watch watch)
    {
        (_problem, _source, _watch) = (problem, source, watch);
        if (!problem.Transitions.IsFree)
        {
            if (problem.Options.Algorithm is not (SolverAlgorithm.Automatic or SolverAlgorithm.TimeExpanded))
            {
                throw new ArgumentException(
                    "Under a limit on transitions, walks are listed only by the time-expanded algorithm. " +
                    "Leave the algorithm to be chosen automatically.");
            }

            (Problem unrolled, int[] originals) = TimeExpansion.Of(problem, watch.Part(0, 0.7));
            _problem = unrolled.With(options: problem.Options with { Algorithm = SolverAlgorithm.Acyclic });
            _readBack = answer => answer with
            {
                Algorithm = SolverAlgorithm.TimeExpanded,
                MakeWitness = () => new(Array.ConvertAll(answer.MakeWitness().Stem, edge => originals[edge])),
            };
        }

        _solution = Solver.Solve(_problem, problem.Transitions.IsFree ? watch : watch.Part(0.7, 1));
        watch.Finish();
    }

    public Answer Best => _readBack(_solution.AnswerFor(_source));

    /// <summary>The walks from the cheapest, as far as one is next, and then any other outcome.</summary>
    public IEnumerable<Answer> CheapestFirst() =>
        List(() => new RecursiveEnumeration(_problem, _solution, _watch).From(_source));

    /// <summary>The optimal paths, or else the one other outcome.</summary>
    public IEnumerable<Answer> Ties() => List(() => new TightPaths(_problem, _solution, _watch).From(_source)
        .Select(edges => _solution.AnswerFor(_source) with
        {
            Cost = Walks.Shown(_problem.CostOf(_source, edges), _solution.ValueOf(_source)),
            MakeWitness = () => new(edges),
        }));

    // The search starts afresh for each enumerator, so that they share no state.
    private IEnumerable<Answer> List(Func<IEnumerable<Answer>> search)
    {
        bool isOptimal = _solution.OutcomeOf(_source) == PathOutcome.Optimal;
        foreach (Answer answer in isOptimal ? search() : [_solution.AnswerFor(_source)])
        {
            _watch.Check();
            yield return _readBack(answer);
        }
    }
}
