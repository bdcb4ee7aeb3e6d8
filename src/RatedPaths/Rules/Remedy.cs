namespace RatedPaths.Rules;

/// <summary>
/// A way round a <see cref="Refusal"/>. Those that an option or a command provides are named here, so that a front end
/// can say them in its own words.
/// </summary>
/// <param name="Words">The advice to a caller of the library, as a clause.</param>
internal sealed record Remedy(string Words)
{
    public static Remedy NameSink { get; } = new("name a sink");

    public static Remedy GiveHorizon { get; } = new("give a horizon");

    public static Remedy LimitTransitions { get; } = new("give a limit on transitions");

    public static Remedy RaiseMemoryLimit { get; } = new("raise the memory limit");

    public static Remedy Coarsen { get; } = new("count time in a larger unit");

    public static Remedy MeetFewerVertices { get; } = new("go by way of fewer vertices");

    public static Remedy SweepDiscountsOnly { get; } = new("sweep only where λ is under 1");

    public static Remedy RaiseBudget { get; } = new("raise the budget");

    public static Remedy ChooseAutomatically { get; } = new("leave the algorithm to be chosen automatically");

    public static Remedy FindPlan { get; } = new("find a plan instead");

    public static Remedy FindPolicy { get; } = new("ask FindPolicy for the best move in each state");

    public static Remedy FindBestCycle { get; } = new("find the best cycle for the best cost per unit of time");

    public static Remedy UseExactProgram { get; } = new("use SinglePair with a limit on transitions, which is exact");
}
