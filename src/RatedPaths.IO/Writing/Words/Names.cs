using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>How the members of enums are spelled for programs.</summary>
internal static class Names
{
    public static string Of(PathOutcome outcome) => outcome switch
    {
        PathOutcome.Optimal => "optimal",
        PathOutcome.NoOptimalPath => "noOptimalPath",
        PathOutcome.Unbounded => "unbounded",
        PathOutcome.Endless => "endless",
        _ => "unreachable",
    };

    public static string Of(FlowOutcome outcome) => JsonNamingPolicy.CamelCase.ConvertName(outcome.ToString());

    public static string KindOf<TVertex>(FlowAmount<TVertex> amount)
        where TVertex : notnull => amount.IsSupply ? "supply" : "demand";

    public static string Of(Objective objective) => objective == Objective.Maximize ? "maximize" : "minimize";

    public static string Of(SolverAlgorithm algorithm) =>
        JsonNamingPolicy.KebabCaseLower.ConvertName(algorithm.ToString());
}
