using System.Globalization;
using System.Runtime.CompilerServices;

namespace RatedPaths.IO;

/// <summary>The name of a vertex that the caller does not name.</summary>
internal static class VertexText
{
    public static string Of<TVertex>(TVertex vertex, RatedGraph<TVertex> graph)
        where TVertex : notnull
    {
        if (vertex is IFormattable)
        {
            return Text.Name(vertex);
        }

        // A tuple or a record spells its numbers in the current culture, and cannot be given another.
        CultureInfo current = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return LacksText(vertex) ? $"{KindOf(vertex)} {Text.Number(IndexOf(graph, vertex))}" : Text.Name(vertex);
        }
        finally
        {
            CultureInfo.CurrentCulture = current;
        }
    }

    private static string KindOf(object vertex) => vertex is ITuple ? "Vertex" : vertex.GetType().Name.Split('`')[0];

    // A type with no text of its own gives its name for every value.
    private static bool LacksText(object? value) => value is ITuple tuple
        ? Enumerable.Range(0, tuple.Length).Any(item => LacksText(tuple[item]))
        : value is not (null or string or IFormattable) && value.ToString() == value.GetType().ToString();
}
