using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Solving.Policies;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>Which method solves which reduced problem, and why a forced algorithm cannot.</summary>
internal static class AlgorithmChoice
{
    // With more values than this, labels from one source are quicker than layers over all vertices.
    private const double FewLayeredValues = 1 << 22;

    // Over so many steps it is worth finding out whether walks come to only a few of them.
    private const int ManySteps = 1 << 12;

    // A state or an edge of an expansion takes as long as so many in a layer.
    private const int ValuesForAState = 256;

    /// <summary>
    /// The method for a problem, from one source or from all. Whether the acyclic pass can run is known only once it
    /// has its order.
    /// </summary>
    /// <exception cref="ArgumentException">A forced algorithm cannot solve the problem.</exception>
    public static Method For(Problem problem, int? source, ProgressTracker progress)
    {
        SolverAlgorithm algorithm = problem.Options.Algorithm;
        if (algorithm == SolverAlgorithm.Automatic && source is not null && PrefersLabels(problem))
        {
            return Method.DeadlineSearch;
        }

        if (algorithm == SolverAlgorithm.Automatic)
        {
            algorithm = Best(problem, source, progress);
        }
        else if (Objection(problem, algorithm, Refusal.NameOf) is not null)
        {
            throw new Refusal(name => $"{Objection(problem, algorithm, name)}", [Remedy.ChooseAutomatically])
                .ToException();
        }

        return algorithm switch
        {
            SolverAlgorithm.Acyclic => Method.AcyclicPass,
            SolverAlgorithm.Dijkstra => Method.Dijkstra,
            SolverAlgorithm.DualIteration => Method.DualIteration,
            SolverAlgorithm.PolicyIteration when problem.Factors.AreMixed => Method.MixedPolicyIteration,
            SolverAlgorithm.PolicyIteration => Screening.Suits(problem) ? Method.Screening : Method.PolicyIteration,
            SolverAlgorithm.DynamicProgramming => Method.Layers,
            _ => Method.TimeExpansion,
        };
    }

    /// <summary>Whether the search for one source stops early, and can ask of each edge if it is closed.</summary>
    public static bool SearchesLocally(Problem problem) => problem is
    {
        IsMonotone: true,
        Transitions.IsFree: true,
        IsTimed: false,
        PaysOnArrival: false,
        Options.Algorithm: SolverAlgorithm.Automatic or SolverAlgorithm.Dijkstra,
    };

    /// <summary>The method for one source and every destination.</summary>
    public static ForwardMethod ForDestinations(Problem problem)
    {
        bool isAutomatic = problem.Options.Algorithm == SolverAlgorithm.Automatic;
        bool allowsDijkstra = isAutomatic || problem.Options.Algorithm == SolverAlgorithm.Dijkstra;
        return problem switch
        {
            { IsFree: true, IsMonotone: true } when allowsDijkstra =>
                problem.Factors.AreAllOne ? ForwardMethod.ReversedTree : ForwardMethod.LabelSearch,
            { IsFree: true, Factors.AreAllOne: true } when isAutomatic => ForwardMethod.ReversedTree,
            { IsTimed: false, Transitions.Most: not null, Factors.AreSame: true } when isAutomatic =>
                ForwardMethod.ForwardLayers,
            _ => ForwardMethod.EachDestination,
        };
    }

    /// <summary>
    /// Whether the destinations within the cutoff are worth finding first. A reversed tree stops there itself.
    /// </summary>
    public static bool NarrowsToCutoff(Problem problem) =>
        problem is { HasCutoff: true, IsMonotone: true, Horizon: null }
        && !(problem.IsFree && problem.Factors.AreAllOne);

    /// <summary>Refuses a forced algorithm where walks can only be listed from the time-expanded network.</summary>
    public static void RequireExpansion(Problem problem)
    {
        if (problem.Options.Algorithm is not (SolverAlgorithm.Automatic or SolverAlgorithm.TimeExpanded))
        {
            throw Forced("Under a limit, a horizon or changes over time, only the time-expanded algorithm lists walks");
        }
    }

    /// <summary>Why a problem has no layers, if it has none.</summary>
    public static string? ObjectionToLayers(Problem problem, ProgressTracker progress) =>
        problem is { IsTimed: true, Network.Durations.Range.Least: 0 }
        && problem.Network.Timetable(progress).InstantSources is null
            ? "needs every cycle to take some, and one takes none"
            : null;

    public static ArgumentException CycleRefusal(Problem problem) =>
        problem.Options.Algorithm == SolverAlgorithm.Acyclic
            ? Forced("The acyclic algorithm needs a graph with no cycle on the way to a sink, and this has a cycle")
            : Refusal.Because(
                "λ = 0 needs an acyclic graph or a limit on transitions, and this graph has a cycle on the way to " +
                "a sink",
                Remedy.LimitTransitions,
                new("a λ above 0"));

    public static ArgumentException Forced(string objection) => Refusal.Because(objection, Remedy.ChooseAutomatically);

    private static SolverAlgorithm Best(Problem problem, int? source, ProgressTracker progress) => problem switch
    {
        { IsTimed: true } when ObjectionToLayers(problem, progress) is not null => SolverAlgorithm.TimeExpanded,
        { IsTimed: true } when IsSparse(problem, source, progress) => SolverAlgorithm.TimeExpanded,
        { IsFree: false } => SolverAlgorithm.DynamicProgramming,

        // Even on an acyclic graph, since it alone can stop early.
        { IsMonotone: true } when source is not null || problem.HasCutoff => SolverAlgorithm.Dijkstra,
        _ when CannotCircle(problem) || problem.Network.ReverseTopologicalOrder(progress) is not null =>
            SolverAlgorithm.Acyclic,
        { Factors.NoneUnderOne: false } => SolverAlgorithm.PolicyIteration,
        _ => problem.IsMonotone ? SolverAlgorithm.Dijkstra : SolverAlgorithm.DualIteration,
    };

    private static bool IsSparse(Problem problem, int? source, ProgressTracker progress)
    {
        // The layers may soon repeat, so the search is held to a few times the size of the network too.
        (Network network, long steps) = (problem.Network, Timeline.Coarsest(problem, progress).Last);
        double ofLayers = (double)steps * (network.VertexCount + network.Timetable(progress).Regular.Network.EdgeCount);
        double size = (double)network.VertexCount + network.EdgeCount;
        double most = Math.Min(ofLayers / ValuesForAState, (4 * size) + ManySteps);
        return steps > ManySteps && TimeExpansion.IsSmallerThan(most, problem, source, progress);
    }

    private static bool PrefersLabels(Problem problem) => DeadlineSearch.Suits(problem)
        && (!problem.Network.Durations.Range.AreWhole
            || problem.Transitions.MostTime * problem.Network.VertexCount > FewLayeredValues);

    // After a factor of 0 every way on ties, so a cycle has a meaning only if no walk could or must do something else.
    private static bool CannotCircle(Problem problem)
    {
        bool canOnlyCircle = problem is { MayBeEndless: true, Sinks: [], Ends.AreRestricted: false };
        return problem.Factors.Vanish && !(canOnlyCircle && problem.Network.Durations.Range.Least > 0);
    }

    private static string? Objection(Problem problem, SolverAlgorithm algorithm, Func<Term, string> nameOf)
    {
        string name = algorithm switch
        {
            SolverAlgorithm.Acyclic => "The acyclic algorithm",
            SolverAlgorithm.Dijkstra => "Dijkstra's algorithm",
            SolverAlgorithm.DualIteration => "Dual iteration",
            SolverAlgorithm.PolicyIteration => "Policy iteration",
            SolverAlgorithm.DynamicProgramming => "Dynamic programming",
            SolverAlgorithm.TimeExpanded => "The time-expanded algorithm",
            _ => "Linear programming",
        };
        StepFactors factors = problem.Factors;
        return algorithm switch
        {
            SolverAlgorithm.LinearProgramming =>
                $"{name} is done by the package RatedPaths.OrTools, not by this solver",
            SolverAlgorithm.DynamicProgramming when ObjectionToLayers(problem, ProgressTracker.None) is { } reason =>
                $"{name} over time {reason}",
            SolverAlgorithm.DynamicProgramming or SolverAlgorithm.TimeExpanded =>
                problem.IsFree
                    ? $"{name} needs {(problem.MayBeEndless ? "a horizon" : "a limit on transitions")}, " +
                        "and there is none"
                    : null,
            _ when !problem.Transitions.IsFree =>
                $"{name} needs free transitions, but the limit is {problem.Transitions}",
            _ when problem is { ChangesWithTime: true, Schedule: null } =>
                $"{name} cannot go with {nameOf(Term.CostsOverTime)}",
            _ when !problem.IsFree => $"{name} takes neither {nameOf(Term.Horizon)} nor {nameOf(Term.Schedule)}",
            SolverAlgorithm.Dijkstra or SolverAlgorithm.DualIteration when !factors.NoneUnderOne =>
                $"{name} needs λ of at least 1, but {factors}",
            SolverAlgorithm.Dijkstra when problem.HasNegatives =>
                $"{name} allows no {(problem.Maximizes ? "positive reward" : "negative cost")}, but " +
                FirstNegative(problem),
            SolverAlgorithm.PolicyIteration when CannotCircle(problem) || factors.NoneUnderOne =>
                $"{name} needs λ above 0 and under 1, but {factors}",
            _ => null,
        };
    }

    private static string FirstNegative(Problem problem) =>
        problem.Network.FirstEdge(edge => problem.Network.Costs[edge] < 0) is int negative
            ? $"edge {Text.Number(problem.NameOf(negative).Number)} costs " +
                Text.Number(problem.Shown(problem.Network.Costs[negative]))
            : $"a terminal cost is {Text.Number(problem.Shown(problem.CostRange.Least))}";
}
