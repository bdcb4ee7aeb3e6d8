using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Brings values nearer to those of a chain. No one method suits all chains, so it starts with the cheapest and goes on
/// to the next when progress is slow. Progress is counted in steps and never in time, so the result is repeatable.
/// </summary>
internal sealed class Evaluation
{
    private const int MostStatesToSolveDirectly = 256;
    private const int FirstPatience = 256;
    private const int LastPatience = FirstPatience << 6;
    private const int BytesOfAnEntry = 48;

    // A step of elimination takes as long as this many of a sweep.
    private const int EliminationWeight = 32;

    // A chain counts as having at least so many steps, since anyone would wait a second sooner than be refused.
    private const int LeastSteps = 200_000;

    private readonly Chain _chain;
    private readonly Workers _workers;
    private readonly long _mostEntries;
    private JacobiSteps? _jacobi;
    private KrylovSolver? _krylov;

    // The most sweeps for one policy. When they are not enough, elimination is given as much time.
    private int _patience = FirstPatience;

    public Evaluation(Model model, int[] policy, Chain chain, SolverOptions options, Workers workers)
    {
        (_chain, _workers, _mostEntries) = (chain, workers, options.MemoryLimit / BytesOfAnEntry);
        IsDirect = IsSmall = policy.Count(move => move != MoveTable.None) <= MostStatesToSolveDirectly;
        bool mayShift = !IsDirect && model.Discounts.AreSame && model.Discounts[0] > 0 && !CanEnd(model, policy);
        _jacobi = mayShift ? new(chain, model.Discounts[0], workers) : null;
    }

    /// <summary>Whether chains have so few states that they are always solved directly.</summary>
    public bool IsSmall { get; }

    /// <summary>Whether chains are solved directly, to rounding.</summary>
    public bool IsDirect { get; private set; }

    /// <summary>Whether chains are large and mix slowly, so that each digit of their values is dear.</summary>
    public bool IsSlow => _jacobi is null && !IsSmall;

    /// <summary>Whether every method has failed.</summary>
    public bool IsExhausted => _patience > LastPatience;

    /// <summary>Changes the values so that the chain's excesses fall by about a factor.</summary>
    /// <param name="values">The values.</param>
    /// <param name="excess">The largest magnitude of an excess.</param>
    /// <param name="reduction">The factor.</param>
    /// <param name="isBrief">Whether a few plain sweeps will do for a slow chain, whatever they reach.</param>
    public void Run(double[] values, double excess, double reduction, bool isBrief)
    {
        if ((IsDirect && TryDirectly(values)) || excess == 0)
        {
            return;
        }

        // Steps would only ever approach these values, and no error is small beside them.
        if (Array.TrueForAll(_chain.Costs, cost => cost == 0))
        {
            Array.Clear(values);
            return;
        }

        if ((_jacobi?.TrySolve(reduction * excess) ?? Sweep()) is double[] change)
        {
            for (int state = 0; state < values.Length; state++)
            {
                values[state] += change[state];
            }
        }

        double[]? Sweep()
        {
            (_jacobi, _krylov) = (null, _krylov ?? new(_chain, _workers));
            (double[] swept, double reached) = _krylov.Solve(excess, reduction, isBrief ? 0 : _patience);
            if (isBrief || reached <= reduction)
            {
                return swept;
            }

            _patience *= 4;
            return TryDirectly(values) || !(reached < 1) ? null : swept;
        }
    }

    /// <summary>Has the next run try elimination, since the last gained less than it seemed to.</summary>
    public void Escalate() => (_patience, IsDirect) = (4 * _patience, true);

    // An end keeps its value, so the states that lead to one do not change by the same amount as the others.
    private static bool CanEnd(Model model, int[] policy) => Array.IndexOf(policy, MoveTable.None) >= 0
        && model.StepsOf(model.OpenMoves()).Any(step => policy[step.Target] == MoveTable.None);

    private bool TryDirectly(double[] values)
    {
        // Once elimination has succeeded, it is given room for policies that fill in more.
        long mostWork = _patience * Math.Max(_chain.Steps, LeastSteps) / EliminationWeight * (IsDirect ? 4 : 1);
        double[]? exact = IsSmall
            ? Elimination.TrySolve(_chain, long.MaxValue, long.MaxValue, _workers)
            : Elimination.TrySolve(_chain, mostWork, _mostEntries, _workers);
        exact?.CopyTo(values, 0);
        return IsDirect = exact is not null;
    }
}
