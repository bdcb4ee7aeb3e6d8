using System.Runtime.CompilerServices;

namespace RatedPaths.Support;

/// <summary>Argument checks that more than one entry point makes.</summary>
internal static class Require
{
    // Generic, so that a vertex of a value type is not boxed.
    public static void Vertex<TVertex>(
        TVertex vertex, [CallerArgumentExpression(nameof(vertex))] string? parameter = null)
    {
        if (!typeof(TVertex).IsValueType && vertex is null)
        {
            throw new ArgumentNullException(parameter, "A vertex cannot be null.");
        }
    }

    public static void Lambda(double lambda, [CallerArgumentExpression(nameof(lambda))] string? parameter = null) =>
        Range(double.IsFinite(lambda) && lambda >= 0, lambda, "λ must be finite and at least 0", parameter);

    public static int Transitions(int count, [CallerArgumentExpression(nameof(count))] string? parameter = null)
    {
        Range(count >= 0, count, "A number of transitions must be at least 0", parameter);
        return count;
    }

    public static double TerminalCost<TVertex>(double cost, string role, TVertex vertex, string parameter) =>
        double.IsFinite(cost) ? cost + 0.0 : throw new ArgumentException(
            $"The {role} {Text.Quote(vertex)} has terminal cost {Text.Number(cost)}. It must be a finite number.",
            parameter);

    /// <summary>Throws with the rule and the value, unless the rule holds.</summary>
    public static void Range(bool holds, double value, string rule, string? parameter)
    {
        if (!holds)
        {
            throw new ArgumentOutOfRangeException(parameter, $"{rule}, but it is {Text.Number(value)}.");
        }
    }
}
