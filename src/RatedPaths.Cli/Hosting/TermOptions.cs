using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>The command's words for the core's terms and remedies.</summary>
internal static class TermOptions
{
    private static readonly Dictionary<Remedy, string> Remedies = new()
    {
        [Remedy.NameSink] = "give --sink V",
        [Remedy.GiveHorizon] = "give --horizon T",
        [Remedy.LimitTransitions] = "give --at-most K",
        [Remedy.RaiseMemoryLimit] = "raise --memory-limit",
        [Remedy.MeetFewerVertices] = "give fewer --via",
        [Remedy.SweepDiscountsOnly] = "narrow the range (--lambda-max must be under 1, --discount-rate-min above 0%)",
        [Remedy.RaiseBudget] = "raise --budget",
        [Remedy.ChooseAutomatically] = "leave out --algorithm",
        [Remedy.FindPlan] = "use the command plan",
        [Remedy.FindPolicy] = "use the command policy",
        [Remedy.FindBestCycle] = "use the command cycle for the best cost per unit of time",
    };

    /// <summary>The option that states a term, or the first of several that do.</summary>
    public static string NameOf(Term term) => term switch
    {
        Term.Schedule => "--rate-from",
        Term.Sinks => "--sink",
        Term.CountLimit => "--at-most",
        Term.TimeLimit => "--within-time",
        Term.Horizon => "--horizon",
        Term.Via => "--via",
        Term.Avoiding => "--avoid",
        Term.NotThrough => "--not-through",
        Term.Maximizing => "--maximize",
        Term.Cutoff => "--cutoff",
        Term.CostsOverTime => "--time-column",
        Term.StartTime => "--start-time",
        Term.Chance => "--probability-column",
        _ => "--pay-on-arrival",
    };

    public static string Describe(Refusal refusal) =>
        refusal.InWords(NameOf, remedy => Remedies.GetValueOrDefault(remedy, remedy.Words));
}
