using static RatedPaths.Rules.Question;

namespace RatedPaths.Rules;

/// <summary>What can be asked of a <see cref="RatedProblem{TVertex}"/>.</summary>
internal enum Question
{
    Tree,
    Path,
    Plan,
    PathsFrom,
    Matrix,
    BestWalks,
    TiedPaths,
    SimplePaths,
    Sweep,
    PlanSweep,
    Program,
    Relaxation,
    Policy,
    Flow,
}

/// <summary>What a <see cref="RatedProblem{TVertex}"/> can state, besides its graph and one λ.</summary>
internal enum Term
{
    Schedule,
    Sinks,
    CountLimit,
    TimeLimit,
    Horizon,
    Via,
    Avoiding,
    NotThrough,
    Maximizing,
    Cutoff,
    PaidOnArrival,

    /// <summary>A function of time for the costs, or departures.</summary>
    CostsOverTime,
    StartTime,

    /// <summary>Edges with probabilities.</summary>
    Chance,
}

/// <summary>How a question takes a term.</summary>
/// <param name="IsDerived">Whether the solver is given a derived network in place of the term.</param>
/// <param name="Refusal">Why the pair has no meaning, if it has none.</param>
internal sealed record Handling(bool IsDerived, Refusal? Refusal = null);

/// <summary>
/// How each question takes each term. The refusals, the command's options, the manual's table and the property test
/// all follow from this.
/// </summary>
internal static class TermTable
{
    public const Term LastTerm = Term.Chance;

    private static readonly Handling s_asItIs = new(IsDerived: false);
    private static readonly Handling s_derived = new(IsDerived: true);

    private static readonly Handling s_sweptSchedule = Refused(
        "A sweep varies one λ that holds for all time, so it takes no schedule",
        new Remedy("sweep without the schedule"));

    private static readonly Handling s_ownEnds = Refused(
        "This question takes each destination in turn as the only sink, so it takes no other sinks",
        new Remedy("leave the sinks out"));

    private static readonly Handling s_programCutoff = Refused(
        "A linear program cannot be combined with a cutoff", new Remedy("add a row for it to the model"));

    private static readonly Handling s_memoryless = Refused(
        "The relaxation has one row for each vertex, so it cannot tell the time or where a walk has been",
        Remedy.UseExactProgram);

    private static readonly Handling s_policyHistory = Refused(
        "A policy's move depends on the state and the time alone, and chance decides where it leads, so it takes no " +
            "route and no limit",
        Remedy.GiveHorizon,
        new("make what must be remembered a part of the state"));

    private static readonly Handling s_policyCutoff = Refused(
        "A policy must have a move for every state that chance can lead to, so it takes no cutoff",
        new Remedy("compare its costs with the cutoff afterwards"));

    private static readonly Handling s_flowEnds = Refused(
        "A flow ends at its demands, so it takes no sinks", new Remedy("give each such vertex a demand"));

    private static readonly Handling s_flowHistory = Refused(
        "The units of a flow mix, and none has a walk of its own, so it takes no route, no limit and no cutoff",
        Remedy.GiveHorizon,
        new("close edges"));

    private static readonly Handling s_flowChance = Refused(
        "The graph has edges with probabilities, but a flow is certain",
        new Remedy("give an edge a factor for the share that arrives"),
        Remedy.FindPolicy);

    /// <summary>How every question about walks takes chance.</summary>
    public static Refusal CertainWalks { get; } = new(
        "The graph has edges with probabilities, so chance picks the way and no one walk is best", Remedy.FindPolicy);

    public static Handling Of(Question question, Term term) => (question, term) switch
    {
        (Policy, Term.CountLimit or Term.TimeLimit or Term.Via or Term.NotThrough) => s_policyHistory,
        (Policy, Term.Cutoff) => s_policyCutoff,
        (Policy, _) => s_asItIs,

        (Flow, Term.Sinks) => s_flowEnds,
        (Flow, Term.CountLimit or Term.TimeLimit or Term.Via or Term.NotThrough or Term.Cutoff) => s_flowHistory,
        (Flow, Term.Chance) => s_flowChance,
        (Flow, Term.Maximizing) => s_asItIs,
        (Flow, _) => s_derived,

        (_, Term.Chance) => new(IsDerived: false, CertainWalks),

        (Sweep or PlanSweep, Term.Schedule) => s_sweptSchedule,
        (PathsFrom or Matrix, Term.Sinks) => s_ownEnds,
        (Program or Relaxation, Term.Cutoff) => s_programCutoff,
        (Relaxation, Term.Schedule or Term.CostsOverTime or Term.TimeLimit or Term.Horizon) => s_memoryless,
        (Relaxation, Term.Via or Term.NotThrough) => s_memoryless,

        (_, Term.Via or Term.Avoiding or Term.NotThrough or Term.PaidOnArrival) => s_derived,

        // These work on the time-expanded network, where the other questions work on layers of values.
        (BestWalks or TiedPaths or SimplePaths or Program,
            Term.Schedule or Term.CostsOverTime or Term.CountLimit or Term.TimeLimit or Term.Horizon) => s_derived,

        _ => s_asItIs,
    };

    private static Handling Refused(string cause, params Remedy[] remedies) =>
        new(IsDerived: false, new(cause, remedies));
}
